// The search for a witness: best first, over nodes that pair a state of the spec with a cut of the trace. It is Wing and
// Gong's search for a linearisation with Lowe's table of visited nodes, for any spec in place of a sequential object.
//
// From a node it takes each event that may come next, in each way that the spec allows. Optional steps, which are hidden
// steps and floating events, are put off: the node is queued again at a cost, and tries them when it comes up. So every
// behaviour that matches the trace is reached in the end, but the plainest first. A step with no alternative queues nothing.

import { TracecalError } from "../../base/errors.js";
import type { State } from "../../values/value.js";
import type { HiddenSteps } from "../events/hidden-steps.js";
import type { Occurrence } from "../events/occurrence.js";
import type { Resolver } from "../events/resolver.js";
import { type Available, Used } from "../order/floating.js";
import { type Cut, FINISHED, NEEDS_EVENTS, type Schedule } from "../order/schedule.js";
import type { Reduction } from "../reduction/persistent-sets.js";
import type { Reliance } from "../shortcuts.js";
import type { Steering } from "../steering/steering.js";
import { Furthest } from "./furthest.js";
import { type Node, OpenNodes } from "./open-nodes.js";
import { Prefix, SKIPPED } from "./prefix.js";
import type { Stepper } from "./stepper.js";
import { SweepLine, type SweepSettings } from "./sweep-line.js";
import type { ViaSearch } from "./via.js";
import { VisitedNodes } from "./visited.js";

export interface SearchSettings extends SweepSettings {
  readonly schedule: Schedule;
  readonly resolver: Resolver;
  readonly stepper: Stepper;
  readonly hidden: HiddenSteps | undefined;
  /** The bits of the required actions. */
  readonly required: number;
  readonly reduction: Reduction | undefined;
  readonly steering: Steering | undefined;
  readonly relied: Reliance;
  readonly wide: number;
  readonly via: number;
  /** A state that stands for all those that the rest of the trace cannot tell from this one. */
  readonly canonical: ((prefix: Prefix, cut: Cut) => State) | undefined;
}

export type Signal =
  | { readonly kind: "needs-events" | "pause" | "exhausted" }
  /** "lacking": it matches the trace, but without a required action. "violated": it gets further than any that holds. */
  | { readonly kind: "witness" | "lacking" | "violated"; readonly prefix: Prefix };

/** What a hidden step costs, in events: first those of the due event's own process are tried, and then all. */
const HIDDEN_COST = { own: 2, any: 4 };
/** What a floating event costs, unless they are so many that a witness must take one every few events. */
const MAX_FLOATING_COST = 8;
/** What each further turn of the search for an event's `via` steps costs. */
const VIA_COST = 2;
/** Along a stretch with no choice, nodes are remembered only at every so many events. */
const CHECKPOINT = 16;

/** A node once the behaviour has its initial state. */
type Started = Node & { readonly prefix: Prefix };

type Position = Pick<Node, "cut" | "depth" | "used">;

/** Where a stretch with no choice ends: after `passed` events, at `prefix`, whose steps for the next event are `own`. */
interface Stretch {
  readonly passed: number;
  readonly prefix: Prefix;
  readonly due: Occurrence;
  readonly own: readonly Prefix[];
}

export class Search {
  states = 0;
  readonly furthest: Furthest = new Furthest();
  private readonly sweepLine: SweepLine;
  private readonly open: OpenNodes;
  private readonly visited: VisitedNodes = new VisitedNodes();
  private readonly floatingCost: number;

  /** Floating events must be in the schedule already. */
  constructor(private readonly settings: SearchSettings) {
    const { schedule, relied } = settings;
    const eventsForEach = schedule.size / (schedule.floating?.events.length ?? 1);
    this.floatingCost = Math.min(MAX_FLOATING_COST, Math.max(1, eventsForEach / 2));
    this.open = new OpenNodes(this.floatingCost);
    this.sweepLine = new SweepLine(settings, this.open, this.visited, schedule, relied);
    this.open.push({
      prefix: undefined,
      cut: [],
      depth: 0,
      used: Used.NONE,
      cost: 0,
      distance: Infinity,
      moves: "events",
    });
  }

  /** Goes on until there is something to say, or about this many more states have been visited. */
  run(states: number): Signal {
    const stopAt = this.states + states;
    while (this.states < stopAt) {
      const node = this.sweepLine.next(this.states);
      if (!node) return { kind: "exhausted" };
      if (node.moves === "own-hidden") this.tryOwnHidden(node as Started);
      else if (node.moves === "optional") this.tryOptional(node as Started);
      else if (node.rest) {
        const { cut, depth, used } = node.rest.arrival;
        this.admit(this.viaTurn(node, node.rest.search), cut, depth, used);
      } else {
        const signal = this.follow(node, stopAt);
        if (signal) return signal;
      }
    }
    return { kind: "pause" };
  }

  private isNew(prefix: Prefix, cut: Cut, depth: number, used: Used): boolean {
    const { reduction, canonical, resolver, schedule, relied } = this.settings;
    const state = canonical ? canonical(prefix, cut) : prefix.state;
    const hasOrders = schedule.lanes.length > 1 || schedule.floating !== undefined;
    const relevant = reduction && hasOrders ? reduction.dependence.relevant : undefined;
    const familiarity = this.visited.visit(prefix, state, cut, depth, resolver.updates, relevant, used);
    if (familiarity === "history") relied.ordersLeftOut = true;
    return familiarity === "new";
  }

  /** Queues the prefixes that have not been met, the first one to be tried first. For hidden steps, `hiddenAfter` is the node that took them. */
  private admit(prefixes: readonly Prefix[], cut: Cut, depth: number, used: Used, hiddenAfter?: Node): void {
    const { reduction, steering, schedule } = this.settings;
    this.states += prefixes.length;
    for (const prefix of prefixes) if (prefix.violation && prefix.newlyViolates) reduction?.meet(prefix.violation);
    const fresh = prefixes.filter((prefix) => this.isNew(prefix, cut, depth, used));
    const dueLane = steering && fresh.length > 0 ? schedule.dueLane(cut) : FINISHED;
    const due = dueLane === FINISHED ? undefined : schedule.head(cut, dueLane);
    if (due && fresh.length > 1) steering?.sortChoices(fresh, due);
    for (const prefix of fresh.reverse()) {
      const before = hiddenAfter?.distance ?? Infinity;
      const distance = hiddenAfter && due && steering ? Math.min(before, steering.distance(prefix, due)) : Infinity;
      // A hidden step that brings the due event closer is free. Distances are natural numbers, so that cannot go on for ever.
      const cost = !hiddenAfter || distance < before ? 0 : hiddenAfter.cost;
      this.open.push({ prefix, cut, depth, used, cost, distance, moves: "events" });
    }
  }

  private admitEvent(prefixes: readonly Prefix[], { cut, depth, used }: Node, lane: number): void {
    this.admit(prefixes, cut.with(lane, cut[lane] + 1), depth + 1, used);
  }

  /** One turn of the search for an event's `via` steps. If it has more to go, the node is queued again at a cost. */
  private viaTurn(node: Node, search: ViaSearch): Prefix[] {
    const known = search.reached.length;
    const ways = search.next();
    this.states += search.reached.length - known;
    if (!search.done) this.open.push({ ...node, cost: node.cost + VIA_COST });
    return ways;
  }

  /** The first ways to take an event that has `via`. */
  private viaSteps(prefix: Prefix, occurrence: Occurrence, from: Position, arrival: Position): Prefix[] {
    const search = this.settings.stepper.via(prefix, occurrence, this.settings.via);
    if (!search) return [];
    const { cut, depth, used } = from;
    const rest = { search, arrival };
    return this.viaTurn(
      { prefix, cut: cut.slice(), depth, used, cost: 0, distance: Infinity, moves: "via", rest },
      search,
    );
  }

  /** The ways past the next event of a lane. One that never finished may also be skipped. */
  private stepsOf(prefix: Prefix, cut: Cut, depth: number, used: Used, lane: number, latest: number): Prefix[] {
    const { schedule, stepper } = this.settings;
    const occurrence = schedule.head(cut, lane) as Occurrence;
    const finished = occurrence.event.end !== Infinity;
    let steps: Prefix[];
    if (!finished && occurrence.notBefore > latest) steps = [];
    else if (!occurrence.details?.via.length) steps = stepper.successors(prefix, occurrence);
    else
      steps = this.viaSteps(
        prefix,
        occurrence,
        { cut, depth, used },
        { cut: cut.with(lane, cut[lane] + 1), depth: depth + 1, used },
      );
    if (finished) return steps;
    if (schedule.isAwaited(occurrence, cut, lane)) steps.push(new Prefix(prefix, occurrence, SKIPPED, prefix.state));
    return steps;
  }

  /** The ways past the due event, which has none while the clocks put another before it. */
  private dueSteps(prefix: Prefix, cut: Cut, depth: number, used: Used, lane: number): Prefix[] {
    const { schedule } = this.settings;
    const due = schedule.head(cut, lane) as Occurrence;
    return schedule.blocker(due, cut) < 0 ? this.stepsOf(prefix, cut, depth, used, lane, schedule.latest(due)) : [];
  }

  /** The one to try first comes first. */
  private inOrder(cut: Cut, lanes: number[]): number[] {
    const { schedule, steering } = this.settings;
    if (lanes.length < 2) return lanes;
    const head = (lane: number): Occurrence => schedule.head(cut, lane) as Occurrence;
    const byDue = (a: Occurrence, b: Occurrence): number => a.due - b.due || a.serial - b.serial;
    const bySteering = (a: Occurrence, b: Occurrence): number => steering?.compare(a, b) || byDue(a, b);
    return lanes.sort((a, b) => bySteering(head(a), head(b)));
  }

  private hasOptional(latest: number): boolean {
    const { hidden, schedule } = this.settings;
    return hidden !== undefined || (schedule.floating !== undefined && schedule.floating.firstStart <= latest);
  }

  /** Queues the node again, to try the optional steps once what is cheaper has failed. `tried` are the lanes taken now. */
  private putOff(node: Started, due: Occurrence, tried: readonly number[]): void {
    const { hidden, steering } = this.settings;
    const ownFirst = hidden !== undefined && due.kind.proc !== undefined;
    const cost = node.cost + (hidden ? HIDDEN_COST.own : this.floatingCost);
    const distance = hidden && steering ? Math.min(node.distance, steering.distance(node.prefix, due)) : Infinity;
    this.open.push({ ...node, cost, distance, moves: ownFirst ? "own-hidden" : "optional", tried });
  }

  private tryOwnHidden(node: Started): void {
    const { schedule, stepper, hidden } = this.settings;
    const { prefix, cut, depth, used } = node;
    const due = schedule.head(cut, schedule.dueLane(cut)) as Occurrence;
    this.states++;
    this.open.push({ ...node, cost: node.cost + HIDDEN_COST.any - HIDDEN_COST.own, moves: "optional" });
    this.admit(stepper.successors(prefix, (hidden as HiddenSteps).ofProcess(due)), cut, depth, used, node);
  }

  /** Takes the optional steps that matter to the due event, and the lanes that matter only because of those. */
  private tryOptional(node: Started): void {
    const { schedule, hidden, reduction } = this.settings;
    const { prefix, cut, used, tried = [] } = node;
    const dueLane = schedule.dueLane(cut);
    const due = schedule.head(cut, dueLane) as Occurrence;
    const latest = schedule.latest(due);
    const floating = schedule.floating?.available(cut, used, latest) ?? [];
    const unlogged = hidden?.before(due, reduction !== undefined) ?? [];
    const offered = [...floating.map(({ occurrence }) => occurrence), ...unlogged];
    // A floating event that waits for its process would have to count as a lane, so then every order is tried.
    const set =
      reduction && !schedule.floating?.hasWaiting(cut, latest)
        ? reduction.persistentSet(cut, dueLane, latest, prefix.state, offered)
        : { lanes: schedule.readyLanes(cut, latest), optional: offered };
    const chosen = new Set(set.optional);
    this.states += 1 + (offered.length >> 1);
    const floats = floating.filter(({ occurrence }) => chosen.has(occurrence));
    this.takeOptional(
      node,
      floats,
      unlogged.filter((step) => chosen.has(step)),
    );
    for (const lane of this.inOrder(cut, set.lanes).reverse())
      if (!tried.includes(lane)) this.admitEvent(this.stepsOf(prefix, cut, node.depth, used, lane, latest), node, lane);
  }

  private takeOptional(node: Started, floating: readonly Available[], unlogged: readonly Occurrence[]): void {
    const { stepper, reduction, relied } = this.settings;
    const { prefix, cut, depth, used } = node;
    const afterFloating = prefix.occurrence.floats;
    for (const { occurrence, index } of floating.toReversed()) {
      // The node before this one takes it too, and gets to the same state with one floating event less.
      if (afterFloating && reduction?.dependence.overwritesAll(occurrence)) relied.ordersLeftOut = true;
      else {
        const steps = occurrence.details?.via.length
          ? this.viaSteps(prefix, occurrence, node, { cut, depth, used: used.plus(index) })
          : stepper.successors(prefix, occurrence);
        if (steps.length > 0) this.admit(steps, cut, depth, used.plus(index));
      }
    }
    const steps = unlogged.flatMap((step) => stepper.successors(prefix, step));
    this.admit(steps, cut, depth, used, node);
  }

  /** Takes the next event of several lanes, unless one of them makes the others needless. `own` are the due lane's steps. */
  private branch(node: Started, dueLane: number, due: Occurrence, own: readonly Prefix[], lanes: number[]): void {
    const { schedule, reduction } = this.settings;
    const { prefix, cut } = node;
    const latest = schedule.latest(due);
    const live: { lane: number; steps: readonly Prefix[] }[] = [];
    this.states += 1 + (lanes.length >> 3);
    for (const lane of this.inOrder(cut, lanes)) {
      const steps = lane === dueLane ? own : this.stepsOf(prefix, cut, node.depth, node.used, lane, latest);
      if (steps.length === 0) continue;
      if (lane !== dueLane && reduction?.takesAtOnce(schedule.head(cut, lane) as Occurrence, steps)) {
        this.admitEvent(steps, node, lane);
        return;
      }
      live.push({ lane, steps });
    }
    if (this.hasOptional(latest)) this.putOff(node, due, lanes);
    for (const { lane, steps } of live.reverse()) this.admitEvent(steps, node, lane);
  }

  private start(node: Node, lane: number, due: Occurrence | undefined): void {
    const { schedule, resolver, stepper } = this.settings;
    const first = due ?? schedule.occurrences()[0];
    const logged = first.specialised.signature.mode === "init";
    const prefixes = logged ? stepper.successors(undefined, first) : stepper.initial(resolver, first.event);
    if (prefixes.length === 0 && !logged && !resolver.log.guess) {
      const { name, init } = resolver.spec.system.model;
      throw new TracecalError("evaluation", `${name} has no initial state with these constants.`, init?.span);
    }
    if (due) {
      this.furthest.reach(due, undefined, this.states, 0);
      if (prefixes.every((prefix) => prefix.violation))
        this.furthest.stuck(logged ? undefined : prefixes[0], node.cut, lane, schedule);
    }
    if (logged) this.admitEvent(prefixes, node, lane);
    else this.admit(prefixes, node.cut, 0, node.used);
  }

  /**
   * Tries at most `most` plain events of the only lane, from the one at `first`, and goes past each that has just one step
   * and breaks nothing. With no optional step and no other node, the search would do no more than count those.
   */
  private straightOn(from: Prefix, first: number, most: number): Stretch {
    const { furthest } = this;
    const { stepper, schedule } = this.settings;
    const [lane] = schedule.lanes;
    let prefix = from;
    let due = lane.at(first) as Occurrence;
    for (let passed = 0; ; passed++) {
      // A limit may end the search in the middle of a step, and the result then says how far it had got.
      furthest.depth = Math.max(furthest.depth, first + passed);
      const own = stepper.ownSteps(prefix, due, prefix);
      const next = passed + 1 < most ? lane.at(first + passed + 1) : undefined;
      const goesOn = own.length === 1 && own[0].violation === undefined && next?.isPlain === true;
      if (!goesOn) return { passed, prefix, due, own };
      prefix = own[0];
      due = next;
    }
  }

  /** Takes events from a node for as long as there is just one way to go on. */
  private follow(node: Node, stopAt: number): Signal | undefined {
    const { schedule, stepper, reduction, steering, wide } = this.settings;
    const { furthest, sweepLine } = this;
    const { used } = node;
    const cut = node.cut.slice();
    let { prefix, depth, cost, distance, moves } = node;
    const inLineOrder = !schedule.timed && schedule.lanes.length === 1;
    const isOnlyOrder = inLineOrder && !this.hasOptional(Infinity) && !sweepLine.hasRivals;
    for (;;) {
      const lane = schedule.dueLane(cut);
      // In line order any further event lies beyond the furthest, so a log that is followed need not bring one first.
      if (lane === NEEDS_EVENTS && prefix?.violation && !sweepLine.active && !schedule.timed)
        return { kind: "violated", prefix };
      if (lane === NEEDS_EVENTS || this.states >= stopAt || depth >= sweepLine.ceiling) {
        this.open.push({ prefix, cut, depth, used, cost, distance, moves });
        return lane === NEEDS_EVENTS ? { kind: "needs-events" } : undefined;
      }
      let due = lane === FINISHED ? undefined : schedule.head(cut, lane);
      if (!prefix) return void this.start({ ...node, cut }, lane, due);
      const { violation } = prefix;
      if (violation && (due ? due.due : Infinity) > furthest.due) {
        // Violations come last among the open nodes, so outside a sweep no prefix without one can get further.
        if (!sweepLine.active) return { kind: "violated", prefix };
        return void sweepLine.park({ prefix, cut, depth, used, cost, distance, moves });
      }
      if (!due) return violation ? undefined : this.finish({ prefix, cut, depth, used, cost, distance, moves });
      if (!violation) furthest.reach(due, prefix, this.states, depth);

      let own: readonly Prefix[];
      if (!due.isPlain) own = this.dueSteps(prefix, cut, depth, used, lane);
      else if (!isOnlyOrder || violation) own = stepper.ownSteps(prefix, due, prefix);
      else {
        const most = Math.min(stopAt - this.states, sweepLine.ceiling - depth);
        const stretch = this.straightOn(prefix, cut[lane], most);
        ({ prefix, due, own } = stretch);
        cut[lane] += stretch.passed;
        depth += stretch.passed;
        this.states += stretch.passed;
        furthest.reach(due, prefix, this.states, depth);
      }
      const latest = schedule.latest(due);
      const onlyOneWay = own.length === 1 && own[0].violation === violation;
      const getsPast = own.length === 1 ? !own[0].violation : own.some((step) => !step.violation);
      if (!violation && !getsPast) furthest.stuck(prefix, cut, lane, schedule);
      const optional = this.hasOptional(latest);
      let onlyDue = (!optional && schedule.isAlone(cut, lane, due)) || reduction?.takesAtOnce(due, own) === true;
      if (!onlyDue) {
        const here = { prefix, cut, depth, used, cost, distance, moves };
        // Among very many lanes the due event alone is tried first, and the others only if that leads nowhere.
        if (cut.length > wide && moves === "events" && getsPast && !steering) {
          this.open.push({ ...here, moves: "other-lanes" });
          return void this.admitEvent(own, here, lane);
        }
        const lanes =
          reduction?.persistentSet(cut, lane, latest, prefix.state, []).lanes ?? schedule.readyLanes(cut, latest);
        onlyDue = !optional && lanes.length === 1 && lanes[0] === lane;
        if (!onlyDue) return void this.branch(here, lane, due, own, lanes);
      }
      if (!onlyOneWay) {
        this.states++;
        return void this.admit(own, cut.with(lane, cut[lane] + 1), depth + 1, used);
      }
      prefix = own[0];
      cut[lane]++;
      depth++;
      cost = 0;
      distance = Infinity;
      moves = "events";
      this.states++;
      if (due.serial % CHECKPOINT === 0 && sweepLine.hasRivals && !this.isNew(prefix, cut.slice(), depth, used))
        return undefined;
    }
  }

  /** Every event that finished has been matched. One that did not may still supply a required action. */
  private finish(node: Started): Signal {
    const { schedule, hidden, required } = this.settings;
    const { prefix, cut, used } = node;
    if ((prefix.marks & required) === required) return { kind: "witness", prefix };
    this.furthest.due = Infinity;
    const lanes = schedule.readyLanes(cut, Infinity);
    const floating = schedule.floating?.available(cut, used, Infinity) ?? [];
    const next = floating.at(0)?.occurrence ?? (lanes.length > 0 ? schedule.head(cut, lanes[0]) : undefined);
    const unlogged = hidden && next ? hidden.before(next, false) : [];
    this.takeOptional({ ...node, cost: node.cost + HIDDEN_COST.any }, floating, unlogged);
    for (const lane of lanes) this.admitEvent(this.stepsOf(prefix, cut, node.depth, used, lane, Infinity), node, lane);
    return { kind: "lacking", prefix };
  }
}
