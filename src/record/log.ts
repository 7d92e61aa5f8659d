import type { JsonObject } from "../base/json.js";

/** Where a recorder keeps its lines. */
export interface Log {
  readonly file?: string;
  add(line: JsonObject): void;
  /** Adds a step that has not finished, and returns what replaces it by the finished one, or by nothing. */
  begin(line: JsonObject, mayGrow: boolean): (finished: JsonObject | undefined) => void;
  lines(): readonly JsonObject[];
  close(): void;
}

export class MemoryLog implements Log {
  private readonly kept: (JsonObject | undefined)[];

  constructor(header: JsonObject | undefined) {
    this.kept = header ? [header] : [];
  }

  add(line: JsonObject): void {
    this.kept.push(line);
  }

  begin(line: JsonObject): (finished: JsonObject | undefined) => void {
    const index = this.kept.push(line) - 1;
    return (finished) => {
      this.kept[index] = finished;
    };
  }

  lines(): readonly JsonObject[] {
    return this.kept.filter((line) => line !== undefined);
  }

  close(): void {}
}
