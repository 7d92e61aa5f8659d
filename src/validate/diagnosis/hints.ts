// Guesses at what went wrong around an event that no step matches: a stale read, or steps that the log lacks. They take
// steps that are no part of the trace, so each has a fixed amount of fuel, and an error in one bears on no verdict.

import { type Action, nodesOf } from "../../action/action.js";
import { failedAssertIn } from "../../action/asserts.js";
import { Note, onlyActions } from "../../action/labels.js";
import type { Notes } from "../../compile/index.js";
import { isSame } from "../../explain/difference.js";
import { attempt, Fuel } from "../../explain/effort.js";
import { procText } from "../../explain/show-step.js";
import { digest, hashList } from "../../values/hash.js";
import { brief } from "../../values/show.js";
import type { State } from "../../values/value.js";
import { type LoggedPath, Occurrence } from "../events/occurrence.js";
import type { Run } from "../run.js";
import type { DeadEnd } from "../search/furthest.js";
import { lastPrefixes, Prefix } from "../search/prefix.js";
import { lineOf, transitionTo } from "./scene.js";

const MAX_UNLOGGED_STEPS = 4;
const MAX_CHOICES = 10_000;
/** Trying the event costs about as much as this many choices. */
const COST_OF_A_STATE = 5;
const MAX_STEPS_BACK = 200;

/** The steps by which the event follows a prefix. */
function stepsAfter({ stepper }: Run, prefix: Prefix, occurrence: Occurrence): readonly Prefix[] {
  return attempt(() => stepper.successors(prefix, occurrence)) ?? [];
}

function changesNothing({ state, origin }: Prefix): boolean {
  return state.every((value, slot) => isSame(value, origin?.state[slot]));
}

function hashOf(state: State): number {
  hashList(state);
  return digest.low;
}

/** The shortest way on from a dead end, by at most `most` steps that are `allowed`, after which its event is legal. */
function detour(
  run: Run,
  { prefix, occurrence }: DeadEnd,
  most: number,
  allowed: { action(index: number): boolean; step?(step: Prefix): boolean },
): Prefix[] {
  if (!prefix) return [];
  const { resolver, system } = run;
  const unlogged = resolver.unloggedStep("step", undefined, undefined, occurrence.event);
  const { specialised } = unlogged;
  const fuel = new Fuel(MAX_CHOICES);
  const code = specialised.compile(fuel.meter(onlyActions(specialised.tree.action, allowed.action)));
  const keepsProperties = ({ parent, state }: Prefix): boolean =>
    !parent || !resolver.spec.invariants.brokenBy(parent.state, state);
  const seen = new Set<number>();
  const queue = [prefix];
  let found: Prefix[] = [];
  for (const from of queue) {
    const length = from.index - prefix.index + 1;
    if (length > most || fuel.left < 0 || found.length > 0) break;
    const notes: Notes = [];
    const take = (next: State, action: number): boolean => {
      // A state that cannot be hashed, such as one with a function on Nat, always counts as new.
      const key = attempt(() => hashOf(next));
      if (failedAssertIn(notes) || (key !== undefined && seen.has(key))) return false;
      fuel.burn(COST_OF_A_STATE);
      const step = new Prefix(from, unlogged, action, next.slice());
      const way = lastPrefixes(step, length);
      const opens = stepsAfter(run, step, occurrence).length > 0;
      if (opens && (allowed.step?.(step) ?? true) && way.every(keepsProperties)) found = way;
      if (!opens && key !== undefined) seen.add(key);
      queue.push(step);
      return found.length > 0;
    };
    attempt(() => code(from.state, system.scratch(), notes, take, unlogged));
  }
  return found;
}

/** The indices of the actions that some event has named, by their own name or that of a definition around them. */
function loggedIndices({ resolver, system }: Run): Set<number> {
  const named = new Set([...resolver.loggedActions].flatMap((name) => [...resolver.spec.action(name)]));
  const indicesIn = (action: Action): number[] =>
    nodesOf(action).flatMap((node) =>
      node.kind === "note" && node.register === Note.action && node.value.kind === "value"
        ? Number(node.value.value)
        : [],
    );
  const around = nodesOf(system.next.action).filter((node) => node.kind === "named" && named.has(node.definition));
  return new Set(around.flatMap(indicesIn));
}

function stepText(step: Prefix): string {
  const { action, args = [] } = transitionTo(step) ?? {};
  const call = args.length > 0 ? `${action?.name}(${args.map(brief).join(", ")})` : action?.name;
  return `${call ?? "the event"} ${step.occurrence.kind.logged ? "at" : "before"} ${lineOf(step.occurrence)}`;
}

/** For an event that only reads: the write after which it would have been legal, and the one that ended that. */
function staleRead(run: Run, { prefix, occurrence }: DeadEnd): string | undefined {
  const fits = (one: Prefix): boolean => stepsAfter(run, one, occurrence).some(changesNothing);
  const past = lastPrefixes(prefix, MAX_STEPS_BACK);
  const last = past.findLastIndex(fits);
  if (last < 0 || last === past.length - 1) return undefined;
  const first = past.findLastIndex((one, i) => i < last && !fits(one)) + 1;
  const overwritten = `${stepText(past[last + 1])} has since overwritten`;
  if (first > 0) return `This looks like a stale read of what ${stepText(past[first])} wrote, which ${overwritten}.`;
  return `This looks like a stale read of ${past[0].index === 0 ? "the initial" : "an earlier"} state, which ${overwritten}.`;
}

function unloggedSteps(run: Run, deadEnd: DeadEnd, logged: ReadonlySet<number>): string | undefined {
  const { hidden, system } = run;
  const way = detour(run, deadEnd, MAX_UNLOGGED_STEPS, { action: (index) => !logged.has(index) });
  const names = way.map(({ action }) => system.actions[action].name);
  if (names.every((name) => hidden.includes(name))) return undefined;
  const steps = way.length === 1 ? `An unlogged ${names[0]} step` : `Unlogged steps (${names.join(", ")})`;
  const flag = `--hidden ${[...new Set([...hidden, ...names])].join(",")}`;
  return `${steps} would explain this event. If the program takes such steps without logging them, add ${flag}.`;
}

function lostStep(run: Run, deadEnd: DeadEnd): string | undefined {
  const { occurrence } = deadEnd;
  const { proc } = occurrence.kind;
  // Nearly any wrong value could be put down to a lost event of another process, and any wrong read to a lost write.
  const isPlausible = (step: Prefix): boolean => {
    if (stepsAfter(run, step, occurrence).every(changesNothing)) return false;
    const taker = proc === undefined ? undefined : transitionTo(step)?.proc;
    return taker === undefined || procText(taker) === proc;
  };
  const [lost] = detour(run, deadEnd, 1, { action: () => true, step: isPlausible });
  if (!lost) return undefined;
  const { name } = run.system.actions[lost.action];
  return `A ${name} step just before would explain this event. The program may have skipped it, or its event may be lost (see --hidden).`;
}

/** For a first event that logs every variable, as the first line of a log that starts in the middle of a run often does. */
function lateStart({ start, system }: Run, { occurrence, depth }: DeadEnd): string | undefined {
  const isWhole = (paths: readonly LoggedPath[] = []): boolean =>
    system.model.variables.every((_, slot) => paths.some((path) => path.slot === slot));
  const earlier = isWhole(occurrence.details?.resolved.before.paths);
  const isStep = occurrence.specialised.signature.mode !== "init";
  if (depth > 0 || start.length > 0 || !isStep || !(earlier || isWhole(occurrence.kind.paths))) return undefined;
  const advice = earlier
    ? `give its "before" in the header too`
    : `give its "state" in the header, in place of the event`;
  return `This first event has a whole state. If the log starts in the middle of a run, ${advice}: {"trace":2,"init":{…}}.`;
}

/** The event would be legal if its `via` allowed its steps more often. */
function moreViaSteps(run: Run, { prefix, occurrence }: DeadEnd): string | undefined {
  const { event, kind, details } = occurrence;
  if (!prefix || !details?.via.length) return undefined;
  const via = details.resolved.via.map((entry) => ({ ...entry, max: Infinity }));
  const unbounded = new Occurrence(event, { ...kind, details: { ...details.resolved, via } });
  const way = stepsAfter(run, prefix, unbounded).find(({ violation }) => !violation);
  if (!way) return undefined;
  const taken = lastPrefixes(way, way.index - prefix.index);
  const needs = event.kind.details?.via.flatMap(({ action, max }, i) => {
    const count = taken.filter(({ occurrence }) => occurrence === unbounded.details?.via[i]).length;
    return count > max ? [`${count} ${action} steps`] : [];
  });
  return needs?.length
    ? `${needs.join(" and ")} would explain this event, which is more than its "via" allows. Raise "max".`
    : undefined;
}

export function hintsAt(run: Run, deadEnd: DeadEnd): string[] {
  const late = lateStart(run, deadEnd);
  return [...(late ? [late] : []), ...guessesAt(run, deadEnd)];
}

function guessesAt(run: Run, deadEnd: DeadEnd): string[] {
  const more = moreViaSteps(run, deadEnd);
  if (more) return [more];
  const stale = attempt(() => staleRead(run, deadEnd));
  if (stale) return [stale];
  if (run.hidden.includes("*")) return [];
  const hint = attempt(() => unloggedSteps(run, deadEnd, loggedIndices(run))) ?? attempt(() => lostStep(run, deadEnd));
  return hint ? [hint] : [];
}

/** What would let a search that ran into a limit finish. It asks for nothing that the log has already. */
export function adviceOnLimit({ hidden, resolver, ordering }: Run): string {
  if (hidden.includes("*"))
    return "Name only the unlogged actions in --hidden, or log more actions, or raise the limit.";
  if (hidden.length > 0) return `Log some of the hidden actions (${hidden.join(", ")}), or raise the limit.`;
  const signatures = [...resolver.specialisations]
    .map(({ signature }) => signature)
    .filter(({ mode }) => mode === "step");
  const hasParameters = ({ targets = new Set() }: (typeof signatures)[number]): boolean =>
    [...targets].some(({ params, captured }) => params.slice(captured).some(({ name }) => name !== "self"));
  const silent = signatures.filter(({ args, paths, updates }) => !args && paths.length === 0 && !updates);
  const ways = [
    ...([...resolver.specialisations].some(({ signature }) => signature.via)
      ? ['give the entries of "via" their "args", or a lower "max"']
      : []),
    ...(resolver.loggedActions.size === 0 ? ["log each event's action"] : []),
    ...(silent.some(hasParameters) ? ["log the arguments of actions"] : []),
    ...(silent.some((signature) => !hasParameters(signature)) ? ["log what steps change"] : []),
    ...(ordering.stamps ? ["stamp events more closely, or run fewer processes at once"] : []),
    ...(ordering.byProcess && !ordering.stamps ? ["stamp the events"] : []),
  ];
  return ways.length === 0 ? "Raise the limit." : `Raise the limit, or narrow the search: ${ways.join("; ")}.`;
}
