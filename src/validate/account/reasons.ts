import { type Json, jsonText } from "../../base/json.js";
import type { Reason } from "../../base/result.js";
import { placeOf, type Span, textOf } from "../../base/source.js";
import { type Cell, cellsIn, type Moment, nameOf, valueAt, valuesIn } from "../../compile/involved.js";
import { procText, showStep } from "../../compile/show-step.js";
import { whyFalse } from "../../compile/why-false.js";
import { isForm } from "../../model/substitute.js";
import type { Term } from "../../model/term.js";
import { equal } from "../../values/compare.js";
import { Fault } from "../../values/fault.js";
import { lookUp } from "../../values/functions.js";
import { brief } from "../../values/show.js";
import type { State, Value } from "../../values/value.js";
import type { Task } from "../step/log.js";
import { firstMismatch, partAt } from "../step/matching.js";
import type { Point } from "../step/point.js";
import { updateMismatch } from "../step/updates.js";
import type { Refusal } from "./refusals.js";

const LONGEST_JSON = 160;
const MOST_CELLS = 2;

function logged(json: Json): string {
  const text = jsonText(json);
  return text.length > LONGEST_JSON ? `${text.slice(0, LONGEST_JSON)}…` : text;
}

export function lineOf({ event }: Task): string {
  return `${event.shape.file}:${event.line}`;
}

/** " number[1] was last written at run.jsonl:9.", for the first few cells that a remembered step has changed. */
export function lastWrites(cells: readonly Cell[], from: Point | undefined): string {
  const sentences = new Set<string>();
  for (const { name, slot, keys } of cells) {
    const at = (state: State): Value | undefined =>
      keys.reduce<Value | undefined>((value, key) => (value === undefined ? value : lookUp(value, key)), state[slot]);
    const changes = ({ state, parent }: Point): boolean => {
      const [now, before] = [at(state), parent && at(parent.state)];
      return parent !== undefined && (now === undefined || before === undefined ? now !== before : !equal(now, before));
    };
    let point = from;
    while (point && !changes(point)) point = point.parent;
    if (point)
      sentences.add(
        ` ${name} was last changed ${point.task.form.logged ? "at" : "by an unlogged step before"} ${lineOf(point.task)}.`,
      );
    if (sentences.size === MOST_CELLS) break;
  }
  return [...sentences].join("");
}

/** How the logged values differ from those of a state, if they do, and the slot of the first that does. */
export function difference(
  task: Task,
  from: Point | undefined,
  next: State,
  subject: string,
): { slot: number; text: string } | undefined {
  const { event, form, plan } = task;
  const index = firstMismatch(form, event.values, next);
  if (index >= 0) {
    const { slot, keys, text } = form.paths[index];
    const actual = partAt(next[slot], keys, form.log);
    const before = from && partAt(from.state[slot], keys, form.log);
    const claim = `The log has ${text} = ${logged(event.values[index])}`;
    if (actual === undefined) return { slot, text: `${claim}, but there is no such part of ${brief(next[slot])}.` };
    const verb = before !== undefined && equal(before, actual) ? "leaves it at" : "makes it";
    return { slot, text: `${claim}, but ${subject} ${verb} ${brief(actual)}.` };
  }
  const update =
    from && event.updates && updateMismatch(event.updates, plan.slots, [from.state, next, from.initial], form.log);
  if (!update) return undefined;
  const { slot, expected } = update;
  const { model } = plan.system;
  const { name } = model.variables[slot];
  if (expected instanceof Fault)
    return { slot, text: `The logged updates do not apply to ${name}. ${expected.message}` };
  const [change] = showStep(model, 0, next, next.with(slot, expected)).changes;
  return {
    slot,
    text: `The logged updates make ${change.name} ${change.before}, but after ${subject} it is ${change.value}.`,
  };
}

/** For the guard that opens a PlusCal label: where the process is instead. */
function wrongLabel(moment: Moment, guard: Term, { within }: Refusal): string | undefined {
  if (within?.role !== "label" || !isForm(guard, "equal") || guard.args[1].kind !== "value") return undefined;
  const [counter] = guard.args;
  const [variable, self] = isForm(counter, "apply") ? counter.args : [counter];
  if (variable.kind !== "variable" || moment.system.model.variables[variable.slot].name !== "pc") return undefined;
  const [at, id] = [valueAt(moment, counter), self && valueAt(moment, self)];
  if (at === undefined) return undefined;
  return `${id === undefined ? "The algorithm" : `Process ${procText(id)}`} is at ${procText(at)}, not at ${procText(guard.args[1].value)}.`;
}

export function isWrongLabel(task: Task, from: Point | undefined, refusal: Refusal): boolean {
  const moment = { system: task.plan.system, state: from?.state };
  return refusal.kind === "false-guard" && wrongLabel(moment, refusal.guard, refusal) !== undefined;
}

/** A refusal in the spec's words. */
export function reasonFor(task: Task, from: Point | undefined, refusal: Refusal): Reason {
  const { system } = task.plan;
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
      const label = wrongLabel(moment, refusal.guard, refusal);
      if (label) return reason(refusal.guard.span, label, refusal.guard);
      const { reason: why, term } = whyFalse(moment, refusal.guard, refusal.bound);
      return reason(term.span, why.text, term);
    }
    case "other-taker": {
      const { source, term } = refusal.claim;
      if (source === "proc")
        return reason(refusal.span, `This is a step of process ${shown(term)}, not of ${task.form.shape.proc}.`);
      const given = logged(task.event.args?.[source] ?? null);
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
        task,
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
