import { Budget } from "../base/budget.js";
import { Fault } from "./fault.js";

/** How the fault begins, by which a search knows that the spec is not to blame. */
export const SHORT_OF_MEMORY = "The values computed here pass the limit of memory";

const ITEMS_A_LOOK = 1 << 12;

/** Takes the length of a list that has just grown by one. A full heap would end the process without a verdict. */
export function mindMemory(length: number): void {
  if ((length & (ITEMS_A_LOOK - 1)) !== 0) return;
  // A budget without limits can only run short of memory.
  if (new Budget({}).passed({ states: 0 }) === undefined) return;
  throw new Fault(`${SHORT_OF_MEMORY} (NODE_OPTIONS=--max-old-space-size=MB).`, "limit");
}
