// The ways in which an event misses the spec, put in the spec's words.

import { type Bindings, closed } from "../../action/close.js";
import type { Json } from "../../base/json.js";
import { counted } from "../../base/phrases.js";
import type { Reason } from "../../base/result.js";
import { placeOf, type Span, textOf } from "../../base/source.js";
import { changesOf, isLong, isSame } from "../../explain/difference.js";
import { attempt } from "../../explain/effort.js";
import { cellsIn, type Moment, nameOf, valueAt, valuesIn } from "../../explain/moment.js";
import type { Completion } from "../../explain/refusals.js";
import { whyFalseAt } from "../../explain/why-false.js";
import type { Term } from "../../model/term.js";
import { Fault } from "../../values/fault.js";
import { brief } from "../../values/show.js";
import { FiniteSet, type State } from "../../values/value.js";
import { firstMismatch, partAt } from "../events/matching.js";
import type { Occurrence } from "../events/occurrence.js";
import { updateMismatch } from "../events/updates.js";
import { atEvent } from "../events/where.js";
import type { Prefix } from "../search/prefix.js";
import { mismatchBefore } from "../search/stepper.js";
import { fractionIn, loggedText, mismatchText, onNearestElement } from "./mismatch.js";
import type { Miss } from "./refusals.js";
import { lastWrites } from "./scene.js";
import { labelReason } from "./wrong-label.js";

const MAX_REASONS = 3;
const MAX_WORDED = 50;

/** An event, and the prefix of a witness that it cannot follow. */
export interface Stuck {
  readonly occurrence: Occurrence;
  readonly from: Prefix | undefined;
  /** The same prefix without the steps that the event's `via` has added to it. */
  readonly origin: Prefix | undefined;
}

function onFractions(json: Json): string {
  const fraction = fractionIn(json);
  if (fraction === undefined) return "";
  return ` ${fraction} is a fraction, and a spec has whole numbers only: log it in smaller units, or as a string.`;
}

/** How the logged values differ from those of a state, if they do, and the slot of the first that does. */
function difference(
  { occurrence, from }: Stuck,
  next: State,
  subject: string,
): { slot: number; text: string } | undefined {
  const { event, kind, specialised } = occurrence;
  const { log } = kind;
  const index = firstMismatch(kind, event.values, next);
  if (index >= 0) {
    const [{ slot, keys, text: path }, json] = [kind.paths[index], event.values[index]];
    const actual = partAt(next[slot], keys, log);
    const verb = from && isSame(partAt(from.state[slot], keys, log), actual) ? "leaves it at" : "makes it";
    const text =
      actual === undefined
        ? `The log has ${path} = ${loggedText(json)}, but there is no such part of ${brief(next[slot])}.`
        : mismatchText(path, json, actual, { subject, verb, log });
    return { slot, text: text + onFractions(json) };
  }
  const update =
    from && event.updates && updateMismatch(event.updates, specialised.slots, [from.state, next, from.initial], log);
  if (!update) return undefined;
  const { slot, expected } = update;
  const { name } = specialised.system.model.variables[slot];
  if (expected instanceof Fault)
    return { slot, text: `The logged updates do not apply to ${name}. ${expected.message}` };
  const [change] = changesOf(name, expected, next[slot]);
  const text = change.difference
    ? `Compared with what the logged updates make of ${change.name}, ${subject} ${change.difference}.`
    : `The logged updates make ${change.name} ${change.before}, but after ${subject} it is ${change.value}.`;
  return { slot, text };
}

function momentOf({ occurrence, from }: Stuck, next: State): Moment {
  return { system: occurrence.specialised.system, state: from ? from.state : next, next };
}

/** `about` is the term whose variables' last changes are worth telling. */
function reasonAt(stuck: Stuck, moment: Moment, span: Span, text: string, about?: Term): Reason {
  return { place: placeOf(span), text: text + (about ? lastWrites(cellsIn(moment, about), stuck.from) : "") };
}

function otherValue(stuck: Stuck, { next, action, assigned }: Completion): Reason {
  const moment = momentOf(stuck, next);
  const { actions, model } = moment.system;
  const subject = stuck.from ? (actions[action]?.name ?? "this step") : "Init";
  const { slot, text } = difference(stuck, next, subject) ?? { slot: 0, text: "" };
  const { span, value } = assigned(slot) ?? { span: model.variables[slot].span };
  const changed = value?.kind === "except" ? value.value : value;
  const source = value?.kind === "variable" ? undefined : changed;
  // The start of a long value would only bury the difference.
  const values = source ? valuesIn(moment, source).filter((shown) => !shown.includes("…")) : [];
  return reasonAt(stuck, moment, span, values.length > 0 ? `${text} Before it, ${values.join(", ")}.` : text, source);
}

function noChoice(stuck: Stuck, { refusal, choice, wanted }: Miss & { kind: "no-choice" }): Reason {
  const moment = momentOf(stuck, refusal.next);
  const set = closed(choice.set, refusal.bindings);
  const [label, value] = [nameOf(moment, set) ?? textOf(set.span), valueAt(moment, set)];
  const shown = value === undefined ? label : brief(value);
  let fact = label === shown ? `that is not in ${shown}.` : `${label} is ${shown}.`;
  if (wanted === undefined)
    return reasonAt(stuck, moment, set.span, `There is no ${choice.name} to choose: ${fact}`, set);
  if (value instanceof FiniteSet && isLong(value)) {
    const closest = onNearestElement(choice.name, wanted, value, stuck.occurrence.kind.log);
    fact = `that is not among the ${counted(value.size, "element")} of ${label}.${closest}`;
  }
  const text = `The log needs ${choice.name} = ${loggedText(wanted)}, but ${fact}${onFractions(wanted)}`;
  return reasonAt(stuck, moment, set.span, text, set);
}

function otherTaker(stuck: Stuck, { refusal, guard }: Miss & { kind: "other-taker" }): Reason {
  const { event, kind } = stuck.occurrence;
  const place = placeOf(refusal.term.span);
  const value = valueAt(momentOf(stuck, refusal.next), closed(guard.term, refusal.bindings));
  const actual = value === undefined ? "another" : brief(value);
  if (guard.source === "proc") return { place, text: `This is a step of process ${actual}, not of ${kind.proc}.` };
  const json = event.args?.[guard.source] ?? null;
  const argument = `argument ${guard.source + 1}`;
  const text =
    value !== undefined && isLong(value)
      ? mismatchText(`(${argument})`, json, value, { subject: "the spec", verb: "makes it", log: kind.log })
      : `The log has ${loggedText(json)} as ${argument}, but here it is ${actual}.`;
  return { place, text: text + onFractions(json) };
}

function falseWhere({ occurrence, origin }: Stuck, next: State, condition: Term, bindings: Bindings): Reason {
  const moment = { system: occurrence.specialised.system, state: origin?.state, next };
  const { reason, term } = whyFalseAt(moment, condition, bindings);
  const text = `The event's "where" does not hold. ${reason.text}${lastWrites(cellsIn(moment, term), origin)}`;
  return { place: atEvent(reason.place, occurrence.event), text };
}

function lastStepOf({ index }: Prefix): string {
  return index === 0 ? "the initial state" : "the step before";
}

/** How `before` differs from the state that the event starts in, if it does. */
export function reasonBefore(occurrence: Occurrence, from: Prefix): Reason | undefined {
  const { details, event, kind, specialised } = occurrence;
  const index = mismatchBefore(occurrence, from.state);
  if (index < 0 || !details || !event.details) return undefined;
  const [{ slot, keys, text: path }, json] = [details.resolved.before.paths[index], event.details.before[index]];
  const actual = partAt(from.state[slot], keys, kind.log);
  const text =
    actual === undefined
      ? `The log has ${path} = ${loggedText(json)}, but there is no such part of ${brief(from.state[slot])}.`
      : mismatchText(path, json, actual, { subject: lastStepOf(from), verb: "leaves it at", log: kind.log });
  const { name, span } = specialised.system.model.variables[slot];
  const written = keys.length === 0 ? lastWrites([{ name, slot, keys: [] }], from) : "";
  return { place: placeOf(span), text: `The event's "before" does not hold. ${text}${onFractions(json)}${written}` };
}

/** Why the event is not true of a step that changes nothing. */
function reasonUnchanged(stuck: Stuck, from: Prefix): Reason | undefined {
  const { state } = from;
  const { specialised, details } = stuck.occurrence;
  const still = difference(stuck, state, lastStepOf(from));
  if (still) return { place: placeOf(specialised.system.model.variables[still.slot].span), text: still.text };
  const { where, mayStutter } = specialised.signature;
  if (!where || !details || !mayStutter) return undefined;
  return falseWhere(stuck, state, where.term, { locals: where.given, values: details.given });
}

function reasonFor(stuck: Stuck, miss: Miss): Reason {
  switch (miss.kind) {
    case "false-where":
      return falseWhere(stuck, miss.refusal.next, miss.condition, miss.refusal.bindings);
    case "false-guard": {
      const moment = momentOf(stuck, miss.refusal.next);
      const { reason, term } = whyFalseAt(moment, miss.refusal.term, miss.refusal.bindings);
      return reasonAt(stuck, moment, term.span, reason.text, term);
    }
    case "wrong-label":
      return labelReason(momentOf(stuck, miss.refusal.next), miss.refusal, stuck.from);
    case "other-taker":
      return otherTaker(stuck, miss);
    case "no-choice":
      return noChoice(stuck, miss);
    case "other-value":
      return otherValue(stuck, miss.completion);
  }
}

/** The first few misses, one for each place in the spec. */
export function reasonsFor(stuck: Stuck, misses: readonly Miss[]): Reason[] {
  const reasons = new Map<string, Reason>();
  const told = new Set<Term>();
  for (const miss of misses.slice(0, MAX_WORDED)) {
    if ("refusal" in miss && told.has(miss.refusal.term)) continue;
    if ("refusal" in miss) told.add(miss.refusal.term);
    const reason = attempt(() => reasonFor(stuck, miss));
    const key = `${reason?.place.line}:${reason?.place.column}`;
    if (reason && !reasons.has(key)) reasons.set(key, reason);
    if (reasons.size === MAX_REASONS) break;
  }
  const { from } = stuck;
  const still = from && reasons.size === 0 ? attempt(() => reasonUnchanged(stuck, from)) : undefined;
  return still ? [still] : [...reasons.values()];
}
