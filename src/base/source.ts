/** The text of one spec, config or command-line expression. Line ends are "\n". */
export interface Source {
  readonly file: string;
  readonly text: string;
}

/** The half-open range [start, end) of UTF-16 offsets in a source. */
export interface Span {
  readonly source: Source;
  readonly start: number;
  readonly end: number;
}

/** A position that can be printed and sent as JSON. Lines and columns count from 1, columns in code points. */
export interface Place {
  readonly file: string;
  readonly line?: number;
  readonly column?: number;
  readonly endLine?: number;
  /** One past the last marked column. */
  readonly endColumn?: number;
  /** The whole first line, for a code frame. */
  readonly text?: string;
}

function locate(text: string, offset: number): { line: number; column: number; lineStart: number } {
  let line = 1;
  let lineStart = 0;
  for (let at = text.indexOf("\n"); at >= 0 && at < offset; at = text.indexOf("\n", at + 1)) {
    line++;
    lineStart = at + 1;
  }
  return { line, column: [...text.slice(lineStart, offset)].length + 1, lineStart };
}

export function placeOf({ source, start, end }: Span): Required<Place> {
  const first = locate(source.text, start);
  const last = locate(source.text, end);
  const lineEnd = source.text.indexOf("\n", start);
  return {
    file: source.file,
    line: first.line,
    column: first.column,
    endLine: last.line,
    endColumn: last.column,
    text: source.text.slice(first.lineStart, lineEnd < 0 ? undefined : lineEnd),
  };
}

/** What the span covers, on one line. */
export function textOf({ source, start, end }: Span): string {
  return source.text.slice(start, end).replace(/\s*\n\s*/g, " ");
}

export function joinSpans(first: Span, last: Span): Span {
  return { source: first.source, start: first.start, end: last.end };
}

/** file:line:column, as far as they are known. */
export function where({ file, line, column }: Place): string {
  return [file, line, line && column].filter((part) => part !== undefined).join(":");
}
