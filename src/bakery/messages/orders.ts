// What the supervisor and its processes say to each other. None of it is part of the lock.
import type { Life } from "../faults.js";
import type { Run } from "../options.js";

/** The descriptor on which a process finds its log open. */
export const LOG_FD = 4;

/** The supervisor sends these in turn, each once the one before is reported done. */
export interface Orders {
  readonly listen: { readonly run: Run; readonly life: Life; readonly key: string; readonly origin: bigint };
  readonly dial: { readonly ports: ReadonlyMap<number, number> };
  readonly run: Record<string, never>;
}

export interface Reports {
  readonly listen: { readonly port: number };
  readonly dial: Record<string, never>;
  /** A doomed process has come to the step at which it is to be killed. */
  readonly run: { readonly doomed: boolean };
}
