import type { Schedule } from "../order/schedule.js";
import type { Point } from "../step/point.js";
import type { Frontier, Node } from "./frontier.js";
import type { Visited } from "./visited.js";

export interface SweepSettings {
  /** Never give up a node, however much memory that takes. */
  readonly lossless: boolean;
  /** How many steps of each explanation to keep for the report. */
  readonly keep: number;
  /** Called on a point before the steps that lead to it are forgotten. */
  readonly onCut?: (point: Point) => void;
  /** The number of events between sweeps. Tests make it small. */
  readonly window: number;
}

/** A node is given up when it is this many windows behind, or when there are more than this many. */
const PATIENCE = 16;
const MOST_LAGGING = 20_000;
/** A search that gives nothing up will probably have to try everything, and doing so early keeps memory flat. */
const LOSSLESS_CREDIT = 256;

/**
 * Keeps memory flat. Now and then it lets the alternatives that the search has left far behind catch up, and nearly
 * all of them die or merge at once. Then it forgets the events and steps that no open node can return to.
 */
export class Sweeper {
  /** A node was given up, so finding no explanation proves nothing. */
  lossy = false;
  /** The search hands a node back when it gets this deep. */
  ceiling: number;
  /** While it is, only lagging nodes are in the frontier, and the others wait in `parked`. */
  active = false;
  private parked: Node[] = [];
  private lead = 0;
  private stopAt = 0;
  /** How many states a sweep may visit for each event since the last. It shrinks while sweeps are in vain. */
  private credit = 4;

  constructor(
    private readonly settings: SweepSettings,
    private readonly frontier: Frontier,
    private readonly visited: Visited,
    private readonly schedule: Schedule,
  ) {
    this.ceiling = settings.window;
  }

  /** Whether any other node may come where the current one is. */
  get hasRivals(): boolean {
    return this.active || this.frontier.size > 0;
  }

  /** The node to go on with. */
  next(states: number): Node | undefined {
    for (;;) {
      if (this.active && (this.frontier.size === 0 || states >= this.stopAt)) this.end();
      const node = this.frontier.pop();
      if (!node || node.depth < this.ceiling) return node;
      if (this.active) this.parked.push(node);
      else this.begin(node, states);
    }
  }

  private begin(leader: Node, states: number): void {
    const { window, lossless } = this.settings;
    const nodes = [...this.frontier.drain(), leader];
    this.active = true;
    this.stopAt = states + (leader.depth - this.lead) * (lossless ? LOSSLESS_CREDIT : this.credit);
    this.lead = leader.depth;
    this.ceiling = leader.depth - Math.ceil(window / 4);
    for (const node of nodes) {
      if (node.depth < this.ceiling) this.frontier.push(node);
      else this.parked.push(node);
    }
  }

  private end(): void {
    const { lossless, window } = this.settings;
    const lagging = this.frontier.drain();
    this.credit = lagging.length === 0 ? 4 : Math.max(this.credit / 2, 1 / 8);
    const kept = lossless
      ? lagging
      : lagging.filter(({ depth }) => depth > this.lead - PATIENCE * window).slice(-MOST_LAGGING);
    this.lossy ||= kept.length < lagging.length;
    const nodes = [...kept, ...this.parked];
    for (const node of nodes) this.frontier.push(node);
    const shallowest = nodes.reduce((least, { depth }) => Math.min(least, depth), this.lead);
    this.visited.forgetBelow(shallowest);
    this.schedule.forget(nodes.map(({ cut }) => cut));
    this.cutTrails(nodes);
    this.parked = [];
    this.active = false;
    // A sweep reads all that is kept, so the more there is, the rarer they are.
    this.ceiling = this.lead + Math.max(window, nodes.length, (this.lead - shallowest) >> 1);
  }

  private cutTrails(nodes: readonly Node[]): void {
    const { keep, onCut } = this.settings;
    const oldest = nodes.reduce((least, { point }) => Math.min(least, point?.index ?? 0), Infinity) - keep;
    const seen = new Set<Point>();
    for (const node of nodes) {
      let { point } = node;
      while (point && point.index > oldest && !(nodes.length > 1 && point.index % 16 === 0 && seen.has(point))) {
        if (nodes.length > 1 && point.index % 16 === 0) seen.add(point);
        point = point.parent;
      }
      // The steps up to a breach are what the report shows of it.
      if (
        !point ||
        point.index > oldest ||
        (point.breach && point.breach.point.index - keep < point.index && point.index <= point.breach.point.index)
      )
        continue;
      onCut?.(point);
      point.parent = undefined;
    }
  }
}
