import { TracecalError } from "../../base/errors.js";
import type { Definition } from "../../model/term.js";
import type { State } from "../../values/value.js";
import { type Cut, FINISHED, type Item, NEEDS_EVENTS, type Schedule } from "../order/schedule.js";
import type { Forms } from "../step/forms.js";
import type { Point } from "../step/point.js";
import type { Stepper } from "../step/stepper.js";
import { Frontier, type Node } from "./frontier.js";
import { Progress } from "./progress.js";
import type { Reduction } from "./reduction.js";
import { Sweeper, type SweepSettings } from "./sweeper.js";
import { Visited } from "./visited.js";

export interface SearchSettings extends SweepSettings {
  readonly schedule: Schedule;
  readonly forms: Forms;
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
  | { readonly kind: "explained" | "lacking" | "broken"; readonly point: Point };

/** What an unlogged step costs, in events: first the due event's own process is tried, and then the others. */
const DETOUR = { own: 2, any: 4 };
/** Along a stretch with no choice, nodes are remembered only at every so many events. */
const CHECKPOINT = 16;

/** A best-first search for an explanation. It keeps nothing for a step that has no alternative. */
export class Search {
  states = 0;
  readonly progress: Progress = new Progress();
  readonly sweeper: Sweeper;
  private readonly frontier: Frontier = new Frontier();
  private readonly visited: Visited = new Visited();

  constructor(private readonly settings: SearchSettings) {
    this.sweeper = new Sweeper(settings, this.frontier, this.visited, settings.schedule);
    this.frontier.push({ point: undefined, cut: [], depth: 0, detour: 0, moves: "events" });
  }

  /** Goes on until there is something to say, or about this many more states have been visited. */
  run(states: number): Signal {
    const stopAt = this.states + states;
    while (this.states < stopAt) {
      const node = this.sweeper.next(this.states);
      if (!node) return { kind: "exhausted" };
      const signal = node.moves === "own" || node.moves === "any" ? this.tryUnlogged(node) : this.follow(node, stopAt);
      if (signal) return signal;
    }
    return { kind: "pause" };
  }

  private isNew(point: Point, cut: Cut, depth: number): boolean {
    const { reduction, canonical, forms, schedule } = this.settings;
    const state = canonical(point.state, cut);
    const counts = reduction && schedule.lanes.length > 1 ? reduction.dependence.relevant : undefined;
    const familiarity = this.visited.visit(point, state, cut, depth, forms.updates, counts);
    if (familiarity === "history" && reduction) reduction.used = true;
    return familiarity === "new";
  }

  /** The first of `points` is to be tried first. */
  private open(points: readonly Point[], cut: Cut, depth: number, detour: number): void {
    this.states += points.length;
    for (const point of points) if (point.breach?.point === point) this.settings.reduction?.meet(point.breach);
    const fresh = points.filter((point) => this.isNew(point, cut, depth));
    for (const point of fresh.reverse()) this.frontier.push({ point, cut, depth, detour, moves: "events" });
  }

  private tryUnlogged(node: Node): undefined {
    const { schedule, forms, stepper, hidden } = this.settings;
    const { point, cut, depth, detour, moves } = node;
    const due = schedule.head(cut, schedule.dueLane(cut)) as Item;
    const proc = moves === "own" ? due.form.shape.proc : undefined;
    this.states++;
    if (proc !== undefined) this.frontier.push({ ...node, detour: detour + DETOUR.any - DETOUR.own, moves: "any" });
    this.open(stepper.successors(point, forms.made("step", hidden?.targets, proc, due.event)), cut, depth, detour);
  }

  /** Among very many lanes, the due event alone is tried first, and the others only if that leads nowhere. */
  private hurry(point: Point, cut: Cut, depth: number, lane: number, due: Item): boolean {
    const { schedule, stepper } = this.settings;
    const points = point.breach || schedule.blocker(due, cut) >= 0 ? [] : stepper.successors(point, due);
    if (points.every(({ breach }) => breach)) return false;
    this.frontier.push({ point, cut, depth, detour: 0, moves: "rest" });
    this.open(points, cut.with(lane, cut[lane] + 1), depth + 1, 0);
    return true;
  }

  /** Opens the successors by several lanes, unless one of them makes the others needless. `first` are those by the first. */
  private branch(point: Point, cut: Cut, depth: number, lanes: readonly number[], first: readonly Point[]): void {
    const { schedule, reduction, stepper } = this.settings;
    const live: { lane: number; points: readonly Point[] }[] = [];
    this.states += 1 + (lanes.length >> 3);
    for (const lane of lanes) {
      const item = schedule.head(cut, lane) as Item;
      const points = lane === lanes[0] ? first : stepper.successors(point, item);
      if (points.length === 0) continue;
      if (lanes.length > 1 && reduction?.harmless(item)) {
        reduction.used = true;
        this.open(points, cut.with(lane, cut[lane] + 1), depth + 1, 0);
        return;
      }
      live.push({ lane, points });
    }
    for (const { lane, points } of live.reverse()) this.open(points, cut.with(lane, cut[lane] + 1), depth + 1, 0);
  }

  private start(cut: Cut, lane: number, due: Item | undefined): undefined {
    const { schedule, forms, stepper } = this.settings;
    const first = due ?? schedule.lanes[0].items[0];
    const logged = first.plan.outline.mode === "init";
    const points = stepper.successors(
      undefined,
      logged ? first : forms.made("init", undefined, undefined, first.event),
    );
    if (points.length === 0 && !logged && !forms.log.guess) {
      const { name, init } = forms.catalogue.system.model;
      throw new TracecalError("evaluation", `${name} has no initial state with these constants.`, init?.span);
    }
    if (due) {
      this.progress.reach(due, this.states, 0);
      if (points.every((point) => point.breach))
        this.progress.stuck(logged ? undefined : points[0], cut, lane, schedule);
    }
    this.open(points, logged ? cut.with(lane, 1) : cut, logged ? 1 : 0, 0);
  }

  /** Takes events from a node for as long as there is just one way to go on. */
  private follow(node: Node, stopAt: number): Signal | undefined {
    const { schedule, stepper, hidden, required, reduction, wide } = this.settings;
    const { progress, sweeper } = this;
    const cut = node.cut.slice();
    let { point, depth, detour, moves } = node;
    for (;;) {
      const lane = schedule.dueLane(cut);
      if (lane === NEEDS_EVENTS || this.states >= stopAt || depth >= sweeper.ceiling) {
        this.frontier.push({ point, cut, depth, detour, moves });
        return lane === NEEDS_EVENTS ? { kind: "events" } : undefined;
      }
      const due = lane === FINISHED ? undefined : schedule.head(cut, lane);
      if (!point) return this.start(cut, lane, due);
      if (point.breach && !sweeper.active && (due ? due.due : Infinity) > progress.due)
        return { kind: "broken", point };
      if (!due) return point.breach ? undefined : this.finish(point, cut, depth, required);
      if (!point.breach) progress.reach(due, this.states, depth);
      let lanes = schedule.lanes[lane].only;
      if (!schedule.isAlone(cut, lane, due)) {
        if (cut.length > wide && moves === "events" && this.hurry(point, cut, depth, lane, due)) return undefined;
        lanes = reduction ? reduction.lanes(cut, lane, due, point.state) : schedule.readyLanes(cut, due);
      }
      const first = lanes.length > 0 ? stepper.successors(point, schedule.head(cut, lanes[0]) as Item) : [];
      const next = first[0];
      if (next === undefined || next.breach !== point.breach || first.length > 1 || lanes.length > 1 || hidden) {
        if (!point.breach && (lanes[0] !== lane || first.every(({ breach }) => breach)))
          progress.stuck(point, cut, lane, schedule);
        if (hidden) this.frontier.push({ point, cut, depth, detour: detour + DETOUR.own, moves: "own" });
        this.branch(point, cut, depth, lanes, first);
        return undefined;
      }
      const taken = schedule.head(cut, lanes[0]) as Item;
      point = next;
      cut[lanes[0]]++;
      depth++;
      detour = 0;
      moves = "events";
      this.states++;
      if (taken.serial % CHECKPOINT === 0 && sweeper.hasRivals && !this.isNew(point, cut.slice(), depth))
        return undefined;
    }
  }

  /** Every event that finished has been explained. One that did not may still supply a required action. */
  private finish(point: Point, cut: Cut, depth: number, required: number): Signal {
    if ((point.marks & required) === required) return { kind: "explained", point };
    const { schedule, stepper } = this.settings;
    this.progress.due = Infinity;
    for (const lane of cut.keys()) {
      const item = schedule.head(cut, lane);
      if (item && schedule.blocker(item, cut) < 0)
        this.open(stepper.successors(point, item), cut.with(lane, cut[lane] + 1), depth + 1, 0);
    }
    return { kind: "lacking", point };
  }
}
