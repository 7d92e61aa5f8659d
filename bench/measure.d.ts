/** One process to time. Its output must contain `expect`, so that a quick wrong answer is never counted. */
export interface Contender {
  readonly command: readonly string[];
  readonly expect?: RegExp;
  readonly cwd?: string;
  readonly env?: Readonly<Record<string, string>>;
  /** A file to pipe to it. */
  readonly input?: string;
  /** For one that takes too long to run as often as the others. */
  readonly mostRuns?: number;
}
export interface Figures {
  readonly seconds: number;
  /** Undefined where there is no /proc, or the process was too brief to be seen. */
  readonly megabytes: number | undefined;
}
export declare function runOnce({ command, expect, cwd, env, input }: Contender): Promise<Figures>;
/** Median time and highest peak of each. They take turns, so that a slow spell of the machine falls on all alike. */
export declare function race(contenders: readonly Contender[], runs: number): Promise<Figures[]>;
