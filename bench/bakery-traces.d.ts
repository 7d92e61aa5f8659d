export interface Logged {
  readonly proc: number;
  readonly action: string;
  readonly state?: Readonly<Record<string, number>>;
  start?: number;
  end?: number;
}
export interface Recording {
  readonly header: string;
  readonly events: readonly Logged[];
}
export declare function readRecording(file: string): Recording | undefined;
export declare function write(file: string, { header, events }: Recording): string;
/** A run ends as it began, so it can follow itself. */
export declare function writeRepeated(file: string, recording: Recording, times: number): string;
export declare function first(count: number, { header, events }: Recording): Recording;
/** A processor's last read of its own ticket, which nobody can be writing, returns another number. */
export declare function withWrongRead({ header, events }: Recording): Recording;
/** An order that explains the recording: each write lasts as long as it can, and each read happens as soon as it can. */
export declare function inLineOrder({ header, events }: Recording): Recording;
/** Stretches each interval until it meets its process's neighbouring events, as a core for each thread does. */
export declare function overlapping({ header, events }: Recording): Recording;
