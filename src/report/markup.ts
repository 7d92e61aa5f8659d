import { visible } from "./visible.js";

/** Text for an XML or HTML attribute or element, on one line. */
export function markupLine(text: string): string {
  return visible(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Text for an XML or HTML element, with its line ends kept. */
export function markupLines(text: string): string {
  return text.split("\n").map(markupLine).join("\n");
}
