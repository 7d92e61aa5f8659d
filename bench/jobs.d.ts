import { type Contender } from "./measure.js";
/** A contender, and what it is measured against. */
export interface Job {
  readonly name: string;
  readonly runs?: number;
  /** Makes the inputs, so that a job which is left out costs nothing. */
  prepare(): Promise<{
    readonly ours: Contender;
    readonly others: Readonly<Record<string, Contender>>;
  }>;
}
export declare class Jobs {
  private readonly scratch;
  private readonly spec;
  private files;
  constructor(scratch: string, spec: string | undefined);
  private file;
  private validate;
  private record;
  /** Any trace is measured against the floor, and a bakery's gives the other jobs too. */
  ofTrace(trace: string, name?: string): Job[];
  ofModel(spec: string, config: string | undefined): Job;
  /** The jobs on recordings of our own lock. */
  own(rounds: number): Promise<Job[]>;
}
