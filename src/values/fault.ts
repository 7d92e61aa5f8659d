// How an operation on values fails: it has no result, or its result would not fit in memory.

import { Budget } from "../base/budget.js";

/** An operation on values that has no result. The compiled code adds the place in the spec. */
export class Fault extends Error {
  constructor(
    message: string,
    readonly code: "evaluation" | "unsupported" | "limit" | "assertion" = "evaluation",
  ) {
    super(message);
  }
}

/** The most items that a set or function is ever spelled out to. */
export const MAX_ITEMS = 2_000_000;

/** How the fault begins, by which a search knows that the spec is not to blame. */
export const SHORT_OF_MEMORY = "The values computed here pass the limit of memory";

const ITEMS_PER_MEMORY_CHECK = 1 << 12;

/** Takes the length of a list that has just grown by one. A full heap would end the process without a verdict. */
export function mindMemory(length: number): void {
  if ((length & (ITEMS_PER_MEMORY_CHECK - 1)) !== 0) return;
  // A budget without limits can only run short of memory.
  if (new Budget({}).passed({ states: 0 }) === undefined) return;
  throw new Fault(`${SHORT_OF_MEMORY} (NODE_OPTIONS=--max-old-space-size=MB).`, "limit");
}
