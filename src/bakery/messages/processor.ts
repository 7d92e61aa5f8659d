import { setTimeout } from "node:timers/promises";
import type { Dice } from "../faults.js";
import { isAhead, scanOrder } from "../locks/bakery.js";
import { BAKERY_OPENINGS, type LockStep } from "../steps.js";
import { ClockedLog, type LogSettings } from "./clocked-log.js";
import type { CellName } from "./network.js";
import { Network, type NetworkSettings } from "./network.js";

export interface ProcessorSettings extends LogSettings, NetworkSettings {
  readonly torn: boolean;
  readonly dice: Dice;
  /** Awaited before each step; the processor goes on answering meanwhile. */
  before(step: LockStep): Promise<void> | undefined;
}

const MAX_POLL_MS = 8;

/** The bakery algorithm with no shared memory: the cells are private, and others read them by asking. */
export class Processor {
  readonly network: Network;
  private readonly log: ClockedLog;
  private readonly cells: Record<CellName, number> = { choosing: 0, number: 0 };
  private scans = 0;

  constructor(private readonly settings: ProcessorSettings) {
    this.log = new ClockedLog(settings);
    this.network = new Network(settings, (cell) => ({ value: this.cells[cell], clock: this.log.clock }));
  }

  async lock(): Promise<void> {
    const { me, procs } = this.settings;
    await this.write("raised", "choosing", 1);
    let highest = 0;
    for (const k of scanOrder(procs, this.scans++)) highest = Math.max(highest, await this.read("scan", "number", k));
    const ticket = highest + 1;
    await this.write("drawn", "number", ticket);
    await this.write("lowered", "choosing", 0);
    for (let j = 1; j <= procs; j++) {
      await this.waitWhile("L2", "choosing", j, (choosing) => choosing !== 0);
      await this.waitWhile("L3", "number", j, (theirs) => isAhead(theirs, j, ticket, me));
    }
  }

  unlock(): Promise<void> {
    return this.write("left", "number", 0);
  }

  /** The first thing that a restarted processor does. It died at some time since its last event. */
  fail(): void {
    this.mark("Fail", this.log.time);
    this.cells.choosing = this.settings.dice.garbage("choosing");
    this.cells.number = this.settings.dice.garbage("number");
  }

  /** Only once every peer has its link again: one that has none reads 0 whatever the cells hold. */
  settle(): void {
    this.mark("Settle");
    this.cells.choosing = 0;
    this.cells.number = 0;
  }

  private mark(step: LockStep, start?: number): void {
    this.log.add({ step, cell: undefined, owner: this.settings.me, value: 0 }, start);
  }

  private async write(step: keyof typeof BAKERY_OPENINGS, cell: CellName, value: number): Promise<void> {
    const { me, torn, dice, before } = this.settings;
    await before(BAKERY_OPENINGS[step]);
    this.mark(BAKERY_OPENINGS[step]);
    for (const piece of torn ? dice.pieces(cell, value) : []) {
      this.cells[cell] = piece;
      await setTimeout(1);
    }
    await before(step);
    // Logged before it can be served, so that no clock that goes out counts an event that a kill could lose.
    this.log.add({ step, cell, owner: me, value });
    this.cells[cell] = value;
  }

  /** An owner that does not answer has failed, and a failed processor's cells end at 0. A `repeat` is not logged. */
  private async read(step: LockStep, cell: CellName, owner: number, repeat?: number): Promise<number> {
    await this.settings.before(step);
    const start = this.log.now();
    const own = owner === this.settings.me;
    const answer = own ? { value: this.cells[cell], clock: [] } : await this.network.ask(owner, cell);
    const value = answer?.value ?? 0;
    if (value !== repeat) this.log.add({ step, cell, owner, value, isRead: true }, start, answer?.clock);
    return value;
  }

  private async waitWhile(
    step: LockStep,
    cell: CellName,
    j: number,
    blocks: (value: number) => boolean,
  ): Promise<void> {
    let value = await this.read(step, cell, j);
    for (let polls = 1; blocks(value); polls++) {
      await setTimeout(Math.min(polls, MAX_POLL_MS));
      value = await this.read(step, cell, j, value);
    }
  }
}
