// Searches the independent parts of a trace one by one (P-compositionality: Horn and Kroening 2015), so that their
// costs add up and do not multiply.
//
// A part is searched from the whole initial state, with the other parts' events left out. Its steps read nothing that
// those write, so each behaviour of the whole trace gives one of the part: if nothing gets past an event in its part,
// nothing does in the whole. The converse is not assumed. The parts' prefixes are merged and taken again (merge.ts), and
// that real behaviour is the witness, or shows that the failing event is the first. If it does not, the parts say nothing.

import type { Occurrence } from "../events/occurrence.js";
import { FINISHED, type Schedule } from "../order/schedule.js";
import type { Feed } from "../order/stream-feed.js";
import type { Problem } from "../problem.js";
import { dependenceOf } from "../reduction/persistent-sets.js";
import type { Visible } from "../reduction/visible.js";
import { Furthest } from "../search/furthest.js";
import type { Prefix } from "../search/prefix.js";
import { Reliance, type Strategy } from "../shortcuts.js";
import { type Decision, Solver } from "../solver.js";
import { Merge, type Merged } from "./merge.js";
import { partition, schedulesOf } from "./partition.js";

/** Each initial state may need a merge of its own. */
const MAX_INITIAL_STATES = 64;

/** The number of each occurrence's part, if there are several parts and they can be searched apart. */
function partsOf({ run }: Problem, feed: Feed, visible: Visible): number[] | undefined {
  const { resolver, ordering, hiddenSteps } = run;
  // A hidden step has no logged key, and a vector clock counts the events of every part.
  if (hiddenSteps || ordering.clocks) return undefined;
  const dependence = dependenceOf(resolver, [], feed.procsOrdered, visible);
  const parts = partition(feed.schedule.occurrences(), dependence, visible);
  return parts.some((part) => part > 0) ? parts : undefined;
}

/** Whether the events that a feed holds fall into several parts. If they do not, the whole trace hardly will. */
export function fallsApart(problem: Problem, feed: Feed, { visible }: Strategy): boolean {
  return partsOf(problem, feed, visible) !== undefined;
}

interface Part {
  /** Dropped once it has a witness. */
  solver: Solver | undefined;
  decision: Decision | undefined;
  /** Its witness, or else the prefix that got furthest with every property kept. */
  prefix: Prefix | undefined;
  /** The event that it has not got past. */
  occurrence: Occurrence | undefined;
}

async function advance(part: Part): Promise<void> {
  const solver = part.solver as Solver;
  part.decision = await solver.advance();
  const outcome = part.decision?.outcome;
  if (outcome?.kind === "witness")
    Object.assign(part, { solver: undefined, prefix: outcome.prefix, occurrence: undefined });
  else {
    const { occurrence, prefix, deadEnds } = (solver.leader as NonNullable<Solver["leader"]>).furthest;
    Object.assign(part, { occurrence, prefix: deadEnds.at(0)?.prefix ?? prefix });
  }
}

function isEarlier(a: Occurrence | undefined, b: Occurrence | undefined): boolean {
  return !a || (b !== undefined && (a.due < b.due || (a.due === b.due && a.serial < b.serial)));
}

/** Always works on the part that has got least far, so none is searched beyond the first failure. Returns that part. */
async function firstFailure(parts: readonly Part[]): Promise<Part | undefined> {
  for (const part of parts) await advance(part);
  for (let open = parts; ; ) {
    open = open.filter(({ solver }) => solver);
    if (open.length === 0) return undefined;
    const behind = open.reduce((least, part) => (isEarlier(part.occurrence, least.occurrence) ? part : least));
    if (behind.decision) return behind;
    await advance(behind);
  }
}

class PartsSearch {
  constructor(
    private readonly problem: Problem,
    private readonly schedule: Schedule,
    private readonly initial: readonly Prefix[],
    private readonly parts: readonly Part[],
  ) {}

  /** The first merge, of those from each initial state, that passes the test. */
  private async merged(
    prefixes: readonly (Prefix | undefined)[],
    last: number | undefined,
    test: (merged: Merged) => boolean,
  ): Promise<Merged | undefined> {
    const merge = new Merge(this.problem, this.schedule, prefixes);
    for (const state of this.initial) {
      const merged = await merge.from(state, last);
      if (merged && test(merged)) return merged;
    }
    return undefined;
  }

  async witness(): Promise<Decision | undefined> {
    const required = 2 ** this.problem.run.required.length - 1;
    const holds = ({ prefix, lane }: Merged): boolean =>
      lane === FINISHED && !prefix.violation && prefix.marks === required;
    const merged = await this.merged(
      this.parts.map(({ prefix }) => prefix),
      undefined,
      holds,
    );
    return merged && { outcome: { kind: "witness", prefix: merged.prefix }, relied: new Reliance() };
  }

  async failure(failed: Part, { outcome, relied }: Decision): Promise<Decision | undefined> {
    const { schedule, parts } = this;
    const index = parts.indexOf(failed);
    const prefixes = parts.map(({ prefix }) => prefix);
    const dueAt = ({ cut, lane }: Merged): Occurrence | undefined =>
      lane === FINISHED ? undefined : schedule.head(cut, lane);
    const getsThere = (merged: Merged): boolean => !merged.prefix.violation && dueAt(merged) === failed.occurrence;
    const furthest = new Furthest();
    const tried = outcome.kind === "stuck" && schedule.size < MAX_FOR_ALL_DEAD_ENDS ? outcome.deadEnds : [failed];
    for (const { prefix } of tried) {
      const merged = await this.merged(prefixes.with(index, prefix), index, getsThere);
      if (!merged) continue;
      furthest.reach(failed.occurrence as Occurrence, merged.prefix, 0, 0);
      furthest.stuck(merged.prefix, merged.cut, merged.lane, schedule);
    }
    if (furthest.deadEnds.length === 0) return undefined;
    if (outcome.kind === "stuck") return { outcome: { kind: "stuck", deadEnds: furthest.deadEnds }, relied };
    const getsPast = (merged: Merged): boolean =>
      merged.prefix.violation !== undefined && (dueAt(merged)?.due ?? Infinity) > furthest.due;
    const merged = await this.merged(prefixes.with(index, outcome.prefix), undefined, getsPast);
    return merged && { outcome: { kind: "violated", prefix: merged.prefix }, relied };
  }
}

/** A failure is explained best from several dead ends, but each costs a merge. */
const MAX_FOR_ALL_DEAD_ENDS = 2000;

/** Undefined if the parts do not settle the trace, which must then be searched whole. The feed has been read to its end. */
export async function searchByParts(problem: Problem, feed: Feed, strategy: Strategy): Promise<Decision | undefined> {
  const { schedule, procsOrdered } = feed;
  const numbers = partsOf(problem, feed, strategy.visible);
  if (!numbers) return undefined;
  const initial = problem.run.stepper.initial(problem.run.resolver, schedule.occurrences()[0].event);
  if (initial.length > MAX_INITIAL_STATES || initial.some(({ violation }) => violation)) return undefined;
  const parts = schedulesOf(schedule, numbers).map((own): Part => {
    const solver = new Solver({ ...problem, isPart: true }, strategy, feedOf(own, procsOrdered));
    return { solver, decision: undefined, prefix: undefined, occurrence: undefined };
  });
  const search = new PartsSearch(problem, schedule, initial, parts);
  const failed = await firstFailure(parts);
  if (!failed) return search.witness();
  const decision = failed.decision as Decision;
  // The other parts' cells never changed in this one's states, so an error or a violation there may be no real one.
  if (decision.relied.undefinedStep) return undefined;
  if (decision.outcome.kind === "stuck") return search.failure(failed, decision);
  const { visible, reduce } = (failed.solver as Solver).strategy;
  if (!reduce) return undefined;
  // The properties that broke now join the parts that they read, and within one part they are judged rightly.
  if (visible !== strategy.visible) return searchByParts(problem, feed, { ...strategy, visible });
  return search.failure(failed, decision);
}

function feedOf(schedule: Schedule, procsOrdered: boolean): Feed {
  const done = async (): Promise<boolean> => true;
  const unfinished = schedule.occurrences().filter((occurrence) => occurrence.unfinished).length;
  return {
    schedule,
    procsOrdered,
    events: schedule.size,
    unfinished,
    ended: true,
    more: done,
    drain: done,
    close: async () => {},
  };
}
