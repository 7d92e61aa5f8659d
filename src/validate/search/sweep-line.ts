// The sweep-line method (Christensen, Kristensen and Mailund 2001), which keeps memory flat on a long trace.
//
// A prefix only ever uses more events, so once no open node is at some depth or below, the visited nodes, events and
// steps of that depth can be forgotten. A depth-first search leaves untried nodes behind, though. So after each window
// of events those get a turn, in which most of them reach a dead end or a visited node. One that still lags many windows
// behind is given up, which the pass notes: if it then finds no witness, another pass gives nothing up.

import type { Schedule } from "../order/schedule.js";
import type { Reliance } from "../shortcuts.js";
import type { Node, OpenNodes } from "./open-nodes.js";
import type { Prefix } from "./prefix.js";
import type { VisitedNodes } from "./visited.js";

export interface SweepSettings {
  /** Never give up a node, however much memory that takes. */
  readonly lossless: boolean;
  /** How many steps of each prefix to keep for the report. */
  readonly keep: number;
  /** False where other passes share the schedule. */
  readonly forgetsEvents: boolean;
  /** Called on a prefix before the steps that lead to it are forgotten. */
  readonly onCut?: (prefix: Prefix) => void;
  /** The number of events between sweeps. Tests make it small. */
  readonly window: number;
}

/** A node is given up when it is this many windows behind, or when there are more than this many. */
const PATIENCE = 16;
const MAX_LAGGING = 20_000;
const FULL_CREDIT = 4;
/** A search that gives nothing up will probably have to try everything, and doing so early keeps memory flat. */
const LOSSLESS_CREDIT = 256;
/** With one node a sweep costs next to nothing, and each state that it drops is one that the collector need not copy. */
const SOONER_WHEN_ALONE = 4;

export class SweepLine {
  /** The search hands a node back when it gets this deep. */
  ceiling: number;
  /** While it is, only lagging nodes are in the open, and the others wait in `parked`. */
  active = false;
  private parked: Node[] = [];
  private lead = 0;
  private stopAt = 0;
  /** How many states a sweep may visit for each event since the last. It shrinks while sweeps are in vain. */
  private credit = FULL_CREDIT;

  constructor(
    private readonly settings: SweepSettings,
    private readonly open: OpenNodes,
    private readonly visited: VisitedNodes,
    private readonly schedule: Schedule,
    private readonly relied: Reliance,
  ) {
    this.ceiling = settings.window;
  }

  /** Whether any other node may come where the current one is. */
  get hasRivals(): boolean {
    return this.active || this.open.size > 0;
  }

  /** The node to go on with. */
  next(states: number): Node | undefined {
    for (;;) {
      if (this.active && (this.open.size === 0 || states >= this.stopAt)) this.end();
      const node = this.open.pop();
      if (!node || node.depth < this.ceiling) return node;
      if (this.active) this.parked.push(node);
      else if (this.open.size > 0) this.begin(node, states);
      else return this.sweepAlone(node);
    }
  }

  /** No node lags, so there is only the past to forget. */
  private sweepAlone(node: Node): Node {
    this.lead = node.depth;
    this.credit = FULL_CREDIT;
    this.forget([node], node.depth);
    this.ceiling = node.depth + Math.ceil(this.settings.window / SOONER_WHEN_ALONE);
    return node;
  }

  private forget(nodes: readonly Node[], shallowest: number): void {
    this.visited.forgetBelow(shallowest);
    if (this.settings.forgetsEvents) this.schedule.forget(nodes.map(({ cut }) => cut));
    if (this.settings.keep < Infinity) this.cutTrails(nodes);
  }

  /** Keeps a node until the sweep is over. */
  park(node: Node): void {
    this.parked.push(node);
  }

  private begin(leader: Node, states: number): void {
    const { window, lossless } = this.settings;
    const nodes = [...this.open.drain(), leader];
    this.active = true;
    this.stopAt = states + (leader.depth - this.lead) * (lossless ? LOSSLESS_CREDIT : this.credit);
    this.lead = leader.depth;
    this.ceiling = leader.depth - Math.ceil(window / 4);
    for (const node of nodes) {
      if (node.depth < this.ceiling) this.open.push(node);
      else this.parked.push(node);
    }
  }

  private end(): void {
    const { lossless, window } = this.settings;
    const lagging = this.open.drain();
    this.credit = lagging.length === 0 ? FULL_CREDIT : Math.max(this.credit / 2, 1 / 8);
    const kept = lossless
      ? lagging
      : lagging.filter(({ depth }) => depth > this.lead - PATIENCE * window).slice(-MAX_LAGGING);
    this.relied.nodesDropped ||= kept.length < lagging.length;
    const nodes = [...kept, ...this.parked];
    for (const node of nodes) this.open.push(node);
    const shallowest = nodes.reduce((least, { depth }) => Math.min(least, depth), this.lead);
    this.forget(nodes, shallowest);
    this.parked = [];
    this.active = false;
    // A sweep reads all that is kept, so the more there is, the rarer they are.
    this.ceiling = this.lead + Math.max(window, nodes.length, (this.lead - shallowest) >> 1);
  }

  private cutTrails(nodes: readonly Node[]): void {
    const { keep, onCut } = this.settings;
    const oldest = nodes.reduce((least, { prefix }) => Math.min(least, prefix?.index ?? 0), Infinity) - keep;
    // Trails that meet are followed only a little further.
    const seen = nodes.length > 1 ? new Set<Prefix>() : undefined;
    for (const node of nodes) {
      let { prefix } = node;
      for (; prefix !== undefined && prefix.index > oldest; prefix = prefix.parent) {
        if (seen === undefined || prefix.index % 16 !== 0) continue;
        if (seen.has(prefix)) break;
        seen.add(prefix);
      }
      // The steps up to a violation are what the report shows of it.
      if (
        !prefix ||
        prefix.index > oldest ||
        (prefix.violation &&
          prefix.violation.prefix.index - keep < prefix.index &&
          prefix.index <= prefix.violation.prefix.index)
      )
        continue;
      onCut?.(prefix);
      prefix.parent = undefined;
    }
  }
}
