import { type Action, allOf, nodesOf } from "../../action/action.js";
import { withValues } from "../../action/close.js";
import { Note } from "../../action/labels.js";
import { boundTerms, hostTerm, rewrite } from "../../action/rewrite.js";
import type { Reason } from "../../base/result.js";
import { placeOf, textOf } from "../../base/source.js";
import type { Notes } from "../../compile/index.js";
import { type Moment, valueAt, valuesIn } from "../../explain/moment.js";
import { procText } from "../../explain/show-step.js";
import { isForm } from "../../model/substitute.js";
import type { Term } from "../../model/term.js";
import { equalLists } from "../../values/compare.js";
import type { State, Value } from "../../values/value.js";
import type { Prefix } from "../search/prefix.js";
import type { Refusal } from "./refusals.js";
import { lineOf, transitionTo } from "./scene.js";

/** The guard that opens a PlusCal label is false. */
export interface WrongLabel {
  readonly guard: Term;
  readonly slot: number;
  readonly id: Value | undefined;
  readonly wanted: Value;
  readonly at: Value;
}

export function wrongLabel(moment: Moment, refusal: Refusal): WrongLabel | undefined {
  if (refusal.kind !== "false-guard" || refusal.within?.role !== "label") return undefined;
  const { guard } = refusal;
  if (!isForm(guard, "equal") || guard.args[1].kind !== "value") return undefined;
  const [counter] = guard.args;
  const [variable, self] = isForm(counter, "apply") ? counter.args : [counter];
  if (variable.kind !== "variable" || moment.system.model.variables[variable.slot].name !== "pc") return undefined;
  const [at, id] = [valueAt(moment, counter), self && valueAt(moment, self)];
  return at === undefined ? undefined : { guard, slot: variable.slot, id, wanted: guard.args[1].value, at };
}

function leadsTo(action: Action, { slot, wanted }: WrongLabel): boolean {
  return nodesOf(action).some((node) => {
    if (node.kind !== "assign" || node.slot !== slot) return false;
    const target = node.value.kind === "except" ? node.value.value : node.value;
    return target.kind === "value" && target.value === wanted;
  });
}

interface Fork {
  readonly condition: Term;
  readonly held: boolean;
}

/** The `if` at which a step turned away from the wanted label. */
function forkIn({ occurrence, state, parent }: Prefix, label: WrongLabel): Fork | undefined {
  const probed = rewrite(occurrence.specialised.tree.action, (node, around) => {
    if (node.kind !== "if" || leadsTo(node.yes, label) === leadsTo(node.no, label)) return node;
    const { condition, span } = node;
    const held = leadsTo(node.no, label);
    const describe = (...values: Value[]): Fork => ({ condition: withValues(condition, around.bound, values), held });
    const value = hostTerm(describe, boundTerms(around, span), span);
    const arm = allOf([{ kind: "note", register: Note.free, value, span }, held ? node.yes : node.no], span);
    return held ? { ...node, yes: arm } : { ...node, no: arm };
  });
  const notes: Notes = [];
  let fork: Fork | undefined;
  const keep = (next: State): boolean => {
    if (equalLists(next, state)) fork = notes[Note.free] as unknown as Fork | undefined;
    return fork !== undefined;
  };
  if (parent)
    occurrence.specialised.compile(probed)(
      parent.state,
      occurrence.specialised.system.scratch(),
      notes,
      keep,
      occurrence,
    );
  return fork;
}

function lastStepOf(id: Value | undefined, from: Prefix | undefined): Prefix | undefined {
  const proc = id === undefined ? undefined : procText(id);
  for (let prefix = from; prefix; prefix = prefix.parent) {
    const logged = prefix.occurrence.kind.proc;
    const step = proc !== undefined && logged !== undefined && logged !== proc ? undefined : transitionTo(prefix);
    if (step && (proc === undefined || (step.proc !== undefined && procText(step.proc) === proc))) return prefix;
  }
  return undefined;
}

/** Where the process is instead, and what in its last step took it there. */
export function labelReason({ system }: Moment, label: WrongLabel, from: Prefix | undefined): Reason {
  const { guard, id, at, wanted } = label;
  const fact = `${id === undefined ? "The algorithm" : `Process ${procText(id)}`} is at ${procText(at)}, not at ${procText(wanted)}.`;
  const last = lastStepOf(id, from);
  if (!last) return { place: placeOf(guard.span), text: fact };
  const { occurrence, action, parent, state } = last;
  const step = `${system.actions[action].name}${occurrence.kind.logged ? " at" : ", unlogged, before"} ${lineOf(occurrence)}`;
  const fork = forkIn(last, label);
  if (!fork) return { place: placeOf(guard.span), text: `${fact} Its last step was ${step}.` };
  const { condition, held } = fork;
  // PlusCal writes no prime on a variable that the step has already assigned.
  const values = valuesIn({ system, state: parent?.state, next: state }, condition).map((text) =>
    text.replace(/^(\w+)'/, "$1"),
  );
  const where = values.length > 0 ? `, with ${values.join(", ")}` : "";
  return {
    place: placeOf(condition.span),
    text: `${fact} In its last step (${step}), ${textOf(condition.span)} was ${held}${where}.`,
  };
}
