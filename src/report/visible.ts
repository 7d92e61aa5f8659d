// Controls, line separators, bidi and zero-width marks, noncharacters that XML refuses, and lone surrogates.
const UNSAFE =
  /[^ -~\u00a0-\u061b\u061d-\u200a\u200c-\u200d\u2010-\u2027\u202f-\u205f\u2070-\ud7ff\ue000-\ufefe\uff00-\ufff8\ufffc\ufffd\u{10000}-\u{dffff}\u{e0080}-\u{10ffff}]/gu;

const NAMED: ReadonlyMap<string, string> = new Map([
  ["\n", "\\n"],
  ["\r", "\\r"],
  ["\t", "\\t"],
]);

function escaped(character: string): string {
  const hex = (character.codePointAt(0) ?? 0).toString(16);
  return NAMED.get(character) ?? (hex.length > 4 ? `\\u{${hex}}` : `\\u${hex.padStart(4, "0")}`);
}

/** The text on one line, with whatever could move the cursor, reorder text or hide in it written as an escape. */
export function visible(text: string): string {
  return text.replace(UNSAFE, escaped);
}

/** At most `room` UTF-16 units and an ellipsis, never cutting a character in two. */
export function clipped(text: string, room: number): string {
  return text.length <= room ? text : `${text.slice(0, room).replace(/[\ud800-\udbff]$/, "")}…`;
}
