// Controls, line separators, bidi and zero-width marks, noncharacters that XML refuses, and lone surrogates.
const UNSAFE =
  /[^ -~\u00a0-\u061b\u061d-\u200a\u200c-\u200d\u2010-\u2027\u202f-\u205f\u2070-\ud7ff\ue000-\ufefe\uff00-\ufff8\ufffc\ufffd\u{10000}-\u{dffff}\u{e0080}-\u{10ffff}]/gu;

// The bracket of "##[", and of Azure Pipelines' "##vso[".
const OLD_COMMAND = /(?<=##(?:vso)?)\[/g;
// Whatever a runner trims may come before the "::".
const COMMAND = /^((?:[^\S\r\n]|\u0085)*):(?=:)/gm;

const NAMED: ReadonlyMap<string, string> = new Map([
  ["\n", "\\n"],
  ["\r", "\\r"],
  ["\t", "\\t"],
]);

function escaped(character: string): string {
  const hex = (character.codePointAt(0) ?? 0).toString(16);
  return NAMED.get(character) ?? (hex.length > 4 ? `\\u{${hex}}` : `\\u${hex.padStart(4, "0")}`);
}

/** The text on one line, with whatever could move the cursor, reorder it, hide in it or start a command escaped. */
export function visible(text: string): string {
  return text.replace(UNSAFE, escaped).replace(OLD_COMMAND, escaped);
}

/**
 * The text with nothing that a CI runner would obey. GitHub Actions takes `##[` anywhere, and `::` at the start of a
 * line, for a workflow command. In JSON these can only stand inside strings, where the escapes keep their meaning.
 */
export function withoutCommands(text: string): string {
  return text.replace(OLD_COMMAND, escaped).replace(COMMAND, (_, indent: string) => indent + escaped(":"));
}

/** At most `room` UTF-16 units and an ellipsis, never cutting a character in two. */
export function clipped(text: string, room: number): string {
  return text.length <= room ? text : `${text.slice(0, room).replace(/[\ud800-\udbff]$/, "")}…`;
}

/** Text for an XML or HTML attribute or element, on one line. */
export function markupLine(text: string): string {
  return visible(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Text for an XML or HTML element, with its line ends kept. */
export function markupLines(text: string): string {
  return text.split("\n").map(markupLine).join("\n");
}
