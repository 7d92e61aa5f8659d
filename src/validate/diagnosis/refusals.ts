// Why no step of the spec matches an event: its specialised action is run with probes, and the ways through it are
// ranked. The way that gets furthest leads, unless another would have fitted the log better but for a false guard.

import type { EventGuard } from "../../action/narrow.js";
import type { Json } from "../../base/json.js";
import type { Moment } from "../../explain/moment.js";
import { type Completion, ProbedAction, type Refusal } from "../../explain/refusals.js";
import { labelTest } from "../../explain/why-disabled.js";
import type { Term } from "../../model/term.js";
import type { State, Value } from "../../values/value.js";
import type { Choice } from "../events/choices.js";
import { matches, partAt } from "../events/matching.js";
import type { Occurrence } from "../events/occurrence.js";
import type { Prefix } from "../search/prefix.js";
import { agrees } from "../search/stepper.js";

/** One way through an event's action, and why it does not match the event. */
export type Miss = { readonly depth: number } & (
  | { readonly kind: "false-guard" | "wrong-label"; readonly refusal: Refusal }
  /** `condition` is the conjunct of the event's `where` that is false. */
  | { readonly kind: "false-where"; readonly refusal: Refusal; readonly condition: Term }
  | { readonly kind: "other-taker"; readonly refusal: Refusal; readonly guard: EventGuard }
  | {
      readonly kind: "no-choice";
      readonly refusal: Refusal;
      readonly choice: Choice;
      readonly wanted: Json | undefined;
    }
  /** The step is possible, but not with the logged values. */
  | { readonly kind: "other-value"; readonly completion: Completion }
);

const MAX_COMPLETIONS = 500;

/** How many of the logged values a state contradicts. A variable with no value contradicts none. */
function misfitOf(occurrence: Occurrence, from: Prefix | undefined, next: readonly (Value | undefined)[]): number {
  const { event, kind } = occurrence;
  const wrong = kind.paths.filter(({ slot, keys }, i) => {
    const whole = next[slot];
    if (whole === undefined) return false;
    const part = partAt(whole, keys, kind.log);
    return part === undefined || !matches(event.values[i], part, kind.log);
  });
  if (wrong.length > 0 || next.includes(undefined)) return wrong.length;
  return agrees(occurrence, from, next as State) ? 0 : 1;
}

/** The misses of the event's own step that are worth telling, the best first. */
export function missesOf(occurrence: Occurrence, from: Prefix | undefined): Miss[] {
  const { specialised } = occurrence;
  const { system, signature } = specialised;
  if (signature.mode === "none" || (signature.mode === "step" && !from)) return [];
  let absent: { readonly choice: Choice; readonly json: Json } | undefined;
  const { action, eventGuards, choices, conditions } = specialised.probedTree((choice, json) => {
    absent = { choice, json };
  });
  const probed = new ProbedAction({
    system,
    action,
    identifies: (term) => eventGuards.has(term),
    compile(tree) {
      const code = specialised.compile(tree);
      return (next, notes, emit) => code(from?.state ?? [], next, notes, emit, occurrence);
    },
  });

  const moment: Moment = { system, state: from?.state };
  const missOf = (refusal: Refusal): Miss | undefined => {
    const { depth, term, kind } = refusal;
    const [guard, choice] = [eventGuards.get(term), choices.get(term)];
    if (guard) return { kind: "other-taker", depth, refusal, guard };
    const condition = conditions.get(term);
    if (condition) return { kind: "false-where", depth, refusal, condition };
    if (kind !== "choice") return { kind: labelTest(moment, refusal) ? "wrong-label" : "false-guard", depth, refusal };
    const wanted = absent?.choice === choice ? absent?.json : undefined;
    absent = undefined;
    return choice && { kind: "no-choice", depth, refusal, choice, wanted };
  };
  const refused: (Miss | undefined)[] = [];
  const misfits = new Map<Miss, number>();
  probed.tryAll(
    (refusal) => refused.push(missOf(refusal)),
    (completion) => {
      const misfit = misfits.size < MAX_COMPLETIONS ? misfitOf(occurrence, from, completion.next) : 0;
      if (misfit > 0) misfits.set({ kind: "other-value", depth: probed.depth + 1, completion }, misfit);
    },
  );

  const fit = (miss: Miss): number => misfits.get(miss) ?? Number.MAX_SAFE_INTEGER;
  const all = [...misfits.keys(), ...refused.filter((miss) => miss !== undefined)];
  const telling = all.filter(({ kind }) => kind !== "other-taker" && kind !== "wrong-label");
  const candidates = telling.length > 0 ? telling : all;
  if (telling.length > 1) {
    const waivable = (miss: Miss | undefined): boolean =>
      miss?.kind === "false-guard" || (miss?.kind === "no-choice" && miss.wanted === undefined);
    const wanted = new Set(refused.flatMap((miss, i) => (waivable(miss) ? [i] : [])));
    for (const [i, misfit] of probed.misfits(wanted, (next) => misfitOf(occurrence, from, next))) {
      const miss = refused[i];
      if (miss) misfits.set(miss, misfit);
    }
  }
  const ranked = candidates.toSorted((a, b) => b.depth - a.depth || fit(a) - fit(b));
  const [furthest] = ranked;
  // A logged value that is not in its set is the cause itself, though there is no way to go on from it.
  const bar = furthest?.kind === "no-choice" && furthest.wanted !== undefined ? 1 : furthest && fit(furthest);
  const better = ranked.filter((miss) => fit(miss) < bar).sort((a, b) => fit(a) - fit(b));
  // Of a named action only the furthest way matters; without a name, each action that could have been meant.
  const rest = ranked.filter((miss) => !better.includes(miss) && (!signature.targets || miss.depth === furthest.depth));
  return [...better, ...rest];
}
