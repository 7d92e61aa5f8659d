import { TracecalError } from "../../base/errors.js";
import type { Definition } from "../../model/term.js";
import type { State } from "../../values/value.js";
import type { Occurrence } from "../events/occurrence.js";
import type { Resolver } from "../events/resolver.js";
import { type Cut, FINISHED, NEEDS_EVENTS, type Schedule } from "../order/schedule.js";
import type { Reduction } from "../reduction/persistent-sets.js";
import { Furthest } from "./furthest.js";
import { type Node, OpenNodes } from "./open-nodes.js";
import type { Prefix } from "./prefix.js";
import type { Stepper } from "./stepper.js";
import { SweepLine, type SweepSettings } from "./sweep-line.js";
import { VisitedNodes } from "./visited.js";

export interface SearchSettings extends SweepSettings {
  readonly schedule: Schedule;
  readonly resolver: Resolver;
  readonly stepper: Stepper;
  /** Which steps may go unlogged; `targets` is undefined if any may. */
  readonly hidden: { readonly targets: ReadonlySet<Definition> | undefined } | undefined;
  /** The bits of the required actions. */
  readonly required: number;
  readonly reduction: Reduction | undefined;
  readonly wide: number;
  /** A state that stands for all those that the rest of the trace cannot tell from this one. */
  readonly canonical: (state: State, cut: Cut) => State;
}

export type Signal =
  | { readonly kind: "events" | "pause" | "exhausted" }
  /** "lacking": it explains the trace, but without a required action. "broken": it gets further than any that holds. */
  | { readonly kind: "explained" | "lacking" | "broken"; readonly prefix: Prefix };

/** What an unlogged step costs, in events: first the due event's own process is tried, and then the others. */
const DETOUR = { own: 2, any: 4 };
/** Along a stretch with no choice, nodes are remembered only at every so many events. */
const CHECKPOINT = 16;

/** A best-first search for an explanation. It keeps nothing for a step that has no alternative. */
export class Search {
  states = 0;
  readonly progress: Furthest = new Furthest();
  readonly sweepLine: SweepLine;
  private readonly open: OpenNodes = new OpenNodes();
  private readonly visited: VisitedNodes = new VisitedNodes();

  constructor(private readonly settings: SearchSettings) {
    this.sweepLine = new SweepLine(settings, this.open, this.visited, settings.schedule);
    this.open.push({ prefix: undefined, cut: [], depth: 0, detour: 0, moves: "events" });
  }

  /** Goes on until there is something to say, or about this many more states have been visited. */
  run(states: number): Signal {
    const stopAt = this.states + states;
    while (this.states < stopAt) {
      const node = this.sweepLine.next(this.states);
      if (!node) return { kind: "exhausted" };
      const signal = node.moves === "own" || node.moves === "any" ? this.tryUnlogged(node) : this.follow(node, stopAt);
      if (signal) return signal;
    }
    return { kind: "pause" };
  }

  private isNew(prefix: Prefix, cut: Cut, depth: number): boolean {
    const { reduction, canonical, resolver, schedule } = this.settings;
    const state = canonical(prefix.state, cut);
    const counts = reduction && schedule.lanes.length > 1 ? reduction.dependence.relevant : undefined;
    const familiarity = this.visited.visit(prefix, state, cut, depth, resolver.updates, counts);
    if (familiarity === "history" && reduction) reduction.used = true;
    return familiarity === "new";
  }

  /** The first of `prefixes` is to be tried first. */
  private admit(prefixes: readonly Prefix[], cut: Cut, depth: number, detour: number): void {
    this.states += prefixes.length;
    for (const prefix of prefixes)
      if (prefix.violation?.prefix === prefix) this.settings.reduction?.meet(prefix.violation);
    const fresh = prefixes.filter((prefix) => this.isNew(prefix, cut, depth));
    for (const prefix of fresh.reverse()) this.open.push({ prefix, cut, depth, detour, moves: "events" });
  }

  private tryUnlogged(node: Node): undefined {
    const { schedule, resolver, stepper, hidden } = this.settings;
    const { prefix, cut, depth, detour, moves } = node;
    const due = schedule.head(cut, schedule.dueLane(cut)) as Occurrence;
    const proc = moves === "own" ? due.kind.proc : undefined;
    this.states++;
    if (proc !== undefined) this.open.push({ ...node, detour: detour + DETOUR.any - DETOUR.own, moves: "any" });
    this.admit(
      stepper.successors(prefix, resolver.unloggedStep("step", hidden?.targets, proc, due.event)),
      cut,
      depth,
      detour,
    );
  }

  /** Among very many lanes, the due event alone is tried first, and the others only if that leads nowhere. */
  private hurry(prefix: Prefix, cut: Cut, depth: number, lane: number, due: Occurrence): boolean {
    const { schedule, stepper } = this.settings;
    const prefixes = prefix.violation || schedule.blocker(due, cut) >= 0 ? [] : stepper.successors(prefix, due);
    if (prefixes.every(({ violation }) => violation)) return false;
    this.open.push({ prefix, cut, depth, detour: 0, moves: "rest" });
    this.admit(prefixes, cut.with(lane, cut[lane] + 1), depth + 1, 0);
    return true;
  }

  /** Opens the successors by several lanes, unless one of them makes the others needless. `first` are those by the first. */
  private branch(prefix: Prefix, cut: Cut, depth: number, lanes: readonly number[], first: readonly Prefix[]): void {
    const { schedule, reduction, stepper } = this.settings;
    const live: { lane: number; prefixes: readonly Prefix[] }[] = [];
    this.states += 1 + (lanes.length >> 3);
    for (const lane of lanes) {
      const item = schedule.head(cut, lane) as Occurrence;
      const prefixes = lane === lanes[0] ? first : stepper.successors(prefix, item);
      if (prefixes.length === 0) continue;
      if (lanes.length > 1 && reduction?.harmless(item)) {
        reduction.used = true;
        this.admit(prefixes, cut.with(lane, cut[lane] + 1), depth + 1, 0);
        return;
      }
      live.push({ lane, prefixes });
    }
    for (const { lane, prefixes } of live.reverse()) this.admit(prefixes, cut.with(lane, cut[lane] + 1), depth + 1, 0);
  }

  private start(cut: Cut, lane: number, due: Occurrence | undefined): undefined {
    const { schedule, resolver, stepper } = this.settings;
    const first = due ?? schedule.lanes[0].items[0];
    const logged = first.specialised.signature.mode === "init";
    const prefixes = stepper.successors(
      undefined,
      logged ? first : resolver.unloggedStep("init", undefined, undefined, first.event),
    );
    if (prefixes.length === 0 && !logged && !resolver.log.guess) {
      const { name, init } = resolver.spec.system.model;
      throw new TracecalError("evaluation", `${name} has no initial state with these constants.`, init?.span);
    }
    if (due) {
      this.progress.reach(due, this.states, 0);
      if (prefixes.every((prefix) => prefix.violation))
        this.progress.stuck(logged ? undefined : prefixes[0], cut, lane, schedule);
    }
    this.admit(prefixes, logged ? cut.with(lane, 1) : cut, logged ? 1 : 0, 0);
  }

  /** Takes events from a node for as long as there is just one way to go on. */
  private follow(node: Node, stopAt: number): Signal | undefined {
    const { schedule, stepper, hidden, required, reduction, wide } = this.settings;
    const { progress, sweepLine } = this;
    const cut = node.cut.slice();
    let { prefix, depth, detour, moves } = node;
    for (;;) {
      const lane = schedule.dueLane(cut);
      if (lane === NEEDS_EVENTS || this.states >= stopAt || depth >= sweepLine.ceiling) {
        this.open.push({ prefix, cut, depth, detour, moves });
        return lane === NEEDS_EVENTS ? { kind: "events" } : undefined;
      }
      const due = lane === FINISHED ? undefined : schedule.head(cut, lane);
      if (!prefix) return this.start(cut, lane, due);
      if (prefix.violation && !sweepLine.active && (due ? due.due : Infinity) > progress.due)
        return { kind: "broken", prefix };
      if (!due) return prefix.violation ? undefined : this.finish(prefix, cut, depth, required);
      if (!prefix.violation) progress.reach(due, this.states, depth);
      let lanes = schedule.lanes[lane].only;
      if (!schedule.isAlone(cut, lane, due)) {
        if (cut.length > wide && moves === "events" && this.hurry(prefix, cut, depth, lane, due)) return undefined;
        lanes = reduction ? reduction.lanes(cut, lane, due, prefix.state) : schedule.readyLanes(cut, due);
      }
      const first = lanes.length > 0 ? stepper.successors(prefix, schedule.head(cut, lanes[0]) as Occurrence) : [];
      const next = first[0];
      if (next === undefined || next.violation !== prefix.violation || first.length > 1 || lanes.length > 1 || hidden) {
        if (!prefix.violation && (lanes[0] !== lane || first.every(({ violation }) => violation)))
          progress.stuck(prefix, cut, lane, schedule);
        if (hidden) this.open.push({ prefix, cut, depth, detour: detour + DETOUR.own, moves: "own" });
        this.branch(prefix, cut, depth, lanes, first);
        return undefined;
      }
      const taken = schedule.head(cut, lanes[0]) as Occurrence;
      prefix = next;
      cut[lanes[0]]++;
      depth++;
      detour = 0;
      moves = "events";
      this.states++;
      if (taken.serial % CHECKPOINT === 0 && sweepLine.hasRivals && !this.isNew(prefix, cut.slice(), depth))
        return undefined;
    }
  }

  /** Every event that finished has been explained. One that did not may still supply a required action. */
  private finish(prefix: Prefix, cut: Cut, depth: number, required: number): Signal {
    if ((prefix.marks & required) === required) return { kind: "explained", prefix };
    const { schedule, stepper } = this.settings;
    this.progress.due = Infinity;
    for (const lane of cut.keys()) {
      const item = schedule.head(cut, lane);
      if (item && schedule.blocker(item, cut) < 0)
        this.admit(stepper.successors(prefix, item), cut.with(lane, cut[lane] + 1), depth + 1, 0);
    }
    return { kind: "lacking", prefix };
  }
}
