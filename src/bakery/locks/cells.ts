import type { Step } from "../steps.js";

/** Each processor has one of each, and only it writes them. */
export const OWNED_CELLS = ["choosing", "number", "priority", "ticket"] as const;
/** `colour` is the exception: the black-white lock has a single one, which everyone writes. */
export const CELLS = [...OWNED_CELLS, "colour"] as const;
export type Cell = (typeof CELLS)[number];

/** The owner of `colour`. */
export const NOBODY = 0;

// A black-white `ticket` holds a number and a colour, so that one read returns both.
export const ticketOf = (number: number, colour: number): number => 2 * number + colour;
export const numberOf = (ticket: number): number => Math.floor(ticket / 2);
export const colourOf = (ticket: number): number => ticket % 2;

export interface Reading {
  readonly cell: Cell;
  readonly owner: number;
  readonly value: number;
}

/**
 * All that a lock may do to memory, as processor `me` of 1..`procs`: plain reads, and plain writes of its own cells.
 * `step` is the label of the access in the lock's spec, for implementations that record it.
 */
export interface Cells {
  readonly procs: number;
  readonly me: number;
  read(step: Step, cell: Cell, owner: number): number;
  write(step: Step, cell: Cell, value: number): void;
  /** Sleeps while all these cells are unchanged. It only saves work: returning at once would be correct too. */
  idle(readings: readonly Reading[]): void;
  /** Sets the processor's own cells to 0 after it has failed. */
  clear(): void;
}
