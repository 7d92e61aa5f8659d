export const TAB = 9;
export const LF = 10;
export const CR = 13;
export const SPACE = 32;
export const QUOTE = 34;
export const PLUS = 43;
export const COMMA = 44;
export const MINUS = 45;
export const DOT = 46;
export const ZERO = 48;
const NINE = 57;
export const COLON = 58;
export const OPEN_BRACKET = 91;
export const BACKSLASH = 92;
export const CLOSE_BRACKET = 93;
export const OPEN_BRACE = 123;
export const CLOSE_BRACE = 125;
export const DELETE = 127;

export function isDigit(byte: number): boolean {
  return byte >= ZERO && byte <= NINE;
}

/** "e" or "E". */
export function isExponentMark(byte: number): boolean {
  return (byte | 32) === 101;
}

/** Whether the byte at `at` ends a line. CRLF counts at its CR, so that the answer never waits for more input. */
export function endsLine(bytes: Uint8Array, at: number): boolean {
  return bytes[at] === CR || (bytes[at] === LF && bytes[at - 1] !== CR);
}
