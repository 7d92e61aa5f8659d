import { type Json, jsonText } from "../../base/json.js";
import type { Reason } from "../../base/result.js";
import { placeOf, type Span, textOf } from "../../base/source.js";
import { cellsIn, type Moment, nameOf, valueAt, valuesIn } from "../../explain/moment.js";
import { showStep } from "../../explain/show-step.js";
import { whyFalse } from "../../explain/why-false.js";
import type { Term } from "../../model/term.js";
import { equal } from "../../values/compare.js";
import { Fault } from "../../values/fault.js";
import { brief } from "../../values/show.js";
import type { State } from "../../values/value.js";
import { firstMismatch, partAt } from "../events/matching.js";
import type { Occurrence } from "../events/occurrence.js";
import { updateMismatch } from "../events/updates.js";
import type { Prefix } from "../search/prefix.js";
import type { Refusal } from "./refusals.js";
import { lastWrites } from "./scene.js";
import { labelReason, wrongLabel } from "./wrong-label.js";

const LONGEST_JSON = 160;

function logged(json: Json): string {
  const text = jsonText(json);
  return text.length > LONGEST_JSON ? `${text.slice(0, LONGEST_JSON)}…` : text;
}

/** How the logged values differ from those of a state, if they do, and the slot of the first that does. */
export function difference(
  occurrence: Occurrence,
  from: Prefix | undefined,
  next: State,
  subject: string,
): { slot: number; text: string } | undefined {
  const { event, kind, specialised } = occurrence;
  const index = firstMismatch(kind, event.values, next);
  if (index >= 0) {
    const { slot, keys, text } = kind.paths[index];
    const actual = partAt(next[slot], keys, kind.log);
    const before = from && partAt(from.state[slot], keys, kind.log);
    const claim = `The log has ${text} = ${logged(event.values[index])}`;
    if (actual === undefined) return { slot, text: `${claim}, but there is no such part of ${brief(next[slot])}.` };
    const verb = before !== undefined && equal(before, actual) ? "leaves it at" : "makes it";
    return { slot, text: `${claim}, but ${subject} ${verb} ${brief(actual)}.` };
  }
  const update =
    from &&
    event.updates &&
    updateMismatch(event.updates, specialised.slots, [from.state, next, from.initial], kind.log);
  if (!update) return undefined;
  const { slot, expected } = update;
  const { model } = specialised.system;
  const { name } = model.variables[slot];
  if (expected instanceof Fault)
    return { slot, text: `The logged updates do not apply to ${name}. ${expected.message}` };
  const [change] = showStep(model, 0, next, next.with(slot, expected)).changes;
  return {
    slot,
    text: `The logged updates make ${change.name} ${change.before}, but after ${subject} it is ${change.value}.`,
  };
}

/** A refusal in the spec's words. */
export function reasonFor(occurrence: Occurrence, from: Prefix | undefined, refusal: Refusal): Reason {
  const { system } = occurrence.specialised;
  const moment: Moment = { system, state: from ? from.state : refusal.next, next: refusal.next };
  const reason = (span: Span, text: string, about?: Term): Reason => ({
    place: placeOf(span),
    text: text + (about ? lastWrites(cellsIn(moment, about), from) : ""),
  });
  const shown = (term: Term): string => {
    const value = valueAt(moment, term);
    return value === undefined ? "another" : brief(value);
  };
  switch (refusal.kind) {
    case "false-guard": {
      const label = wrongLabel(moment, refusal);
      if (label) return labelReason(moment, label, from);
      const { reason: why, term } = whyFalse(moment, refusal.guard, refusal.bound);
      return reason(term.span, why.text, term);
    }
    case "other-taker": {
      const { source, term } = refusal.claim;
      if (source === "proc")
        return reason(refusal.span, `This is a step of process ${shown(term)}, not of ${occurrence.kind.proc}.`);
      const given = logged(occurrence.event.args?.[source] ?? null);
      return reason(refusal.span, `The log has ${given} as argument ${source + 1}, but here it is ${shown(term)}.`);
    }
    case "no-choice": {
      const { name, set, wanted } = refusal;
      const [label, value] = [nameOf(moment, set) ?? textOf(set.span), shown(set)];
      const fact = label === value ? `that is not in ${value}` : `${label} is ${value}`;
      const need =
        wanted === undefined ? `There is no ${name} to choose:` : `The log needs ${name} = ${logged(wanted)}, but`;
      return reason(set.span, `${need} ${fact}.`, set);
    }
    case "other-value": {
      const { slot, text } = difference(
        occurrence,
        from,
        refusal.next,
        from ? (refusal.within?.name ?? "this step") : "Init",
      ) ?? { slot: 0, text: "" };
      const { span, value } = refusal.assigned(slot) ?? { span: system.model.variables[slot].span };
      const source = value?.kind === "except" ? value.value : value?.kind === "variable" ? undefined : value;
      const values = source ? valuesIn(moment, source) : [];
      return reason(span, values.length > 0 ? `${text} Before it, ${values.join(", ")}.` : text, source);
    }
  }
}
