/** The patterns are slow to build, so they are not made at start-up. */
function widthBeyondAscii(character: string): number {
  const zeroWidth = /[\p{Mn}\p{Me}\u200c\u200d]/u;
  const wide =
    /[\u1100-\u115f\u2e80-\u303e\u3041-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}\p{Emoji_Presentation}]/u;
  if (zeroWidth.test(character)) return 0;
  return wide.test(character) ? 2 : 1;
}

/** The terminal columns that visible text takes. */
export function widthOf(text: string): number {
  let width = 0;
  for (const character of text) width += character <= "~" ? 1 : widthBeyondAscii(character);
  return width;
}

/** Wider cells overflow their column, so that one long name does not push every row aside. */
const WIDEST = 32;

/** Pads the cells of visible text so that the columns line up. A column that is empty throughout stays empty. */
export function aligned(rows: readonly (readonly string[])[]): string[][] {
  const widths: number[] = [];
  for (const row of rows) {
    row.forEach((cell, column) => {
      const width = widthOf(cell);
      widths[column] = Math.max(widths[column] ?? 0, width > WIDEST ? 0 : width);
    });
  }
  return rows.map((row) => row.map((cell, column) => cell + " ".repeat(Math.max(0, widths[column] - widthOf(cell)))));
}
