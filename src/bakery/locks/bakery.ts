import { TracecalError } from "../../base/errors.js";
import { BAKERY_OPENINGS, type LockStep, type Openings } from "../steps.js";
import type { Cell, Cells } from "./cells.js";

/** Whether processor j, seen holding `theirs`, is served before `me`: by ticket, and by id among equal tickets. */
export function isAhead(theirs: number, j: number, mine: number, me: number): boolean {
  return theirs !== 0 && (theirs < mine || (theirs === mine && j < me));
}

/** 1..procs, starting one further on each turn: the numbers may be read in any order. */
export function scanOrder(procs: number, turn: number): number[] {
  const order: number[] = [];
  for (let i = 0; i < procs; i++) order.push(((i + turn) % procs) + 1);
  return order;
}

/**
 * Lamport's bakery lock, as in spec/Bakery.tla: first come, first served, from plain reads and writes alone.
 * Each thread makes its own instance. It is not reentrant.
 */
export class BakeryLock {
  /** For a recording: the step of the spec that opens each write which takes two steps. */
  static readonly openings: Openings = BAKERY_OPENINGS;

  protected readonly cells: Cells;
  private held = false;
  private scans = 0;

  constructor(cells: Cells) {
    this.cells = cells;
  }

  /** Blocks the thread until it may enter the critical section. */
  lock(): void {
    if (this.held) throw new TracecalError("usage", "this thread holds the lock already");
    this.enter();
    this.held = true;
  }

  unlock(): void {
    if (!this.held) throw new TracecalError("usage", "this thread does not hold the lock");
    this.held = false;
    this.leave();
  }

  /** Gives up whatever a terminated thread with this id held or waited for, so that the others go on. */
  recover(): void {
    this.held = false;
    this.cells.clear();
  }

  protected enter(): void {
    this.cells.write("raised", "choosing", 1);
    const ticket = this.draw();
    this.cells.write("lowered", "choosing", 0);
    this.awaitTurn(ticket);
  }

  protected leave(): void {
    this.cells.write("left", "number", 0);
  }

  protected draw(): number {
    const ticket = this.ticketAfter(Math.max(...this.scan("number")));
    this.cells.write("drawn", "number", ticket);
    return ticket;
  }

  protected scan(cell: Cell): number[] {
    return scanOrder(this.cells.procs, this.scans++).map((k) => this.cells.read("scan", cell, k));
  }

  protected ticketAfter(highest: number): number {
    return highest + 1;
  }

  protected awaitTurn(ticket: number): void {
    for (let j = 1; j <= this.cells.procs; j++) {
      this.awaitChosen(j);
      this.awaitNotAhead(j, ticket);
    }
  }

  protected awaitChosen(j: number): void {
    this.waitWhile("L2", "choosing", j, (choosing) => choosing !== 0);
  }

  protected awaitNotAhead(j: number, ticket: number): void {
    this.waitWhile("L3", "number", j, (theirs) => isAhead(theirs, j, ticket, this.cells.me));
  }

  protected waitWhile(step: LockStep, cell: Cell, owner: number, blocks: (value: number) => boolean): void {
    for (;;) {
      const value = this.cells.read(step, cell, owner);
      if (!blocks(value)) return;
      this.cells.idle([{ cell, owner, value }]);
    }
  }
}
