// An event names a PlusCal label that its process is not at. The cause is seldom there, and mostly in the branch that
// the process took in its last step, so that step is run again to find the branch.

import { type Action, allOf, nodesOf } from "../../action/action.js";
import { withValues } from "../../action/close.js";
import { Note } from "../../action/labels.js";
import { boundTerms, hostTerm, rewrite } from "../../action/rewrite.js";
import type { Reason } from "../../base/result.js";
import { placeOf, textOf } from "../../base/source.js";
import type { Notes } from "../../compile/index.js";
import { isSameState } from "../../explain/difference.js";
import { type Moment, valueAt, valuesIn } from "../../explain/moment.js";
import type { Refusal } from "../../explain/refusals.js";
import { procText } from "../../explain/show-step.js";
import { labelTest } from "../../explain/why-disabled.js";
import { whyFalseAt } from "../../explain/why-false.js";
import { isForm } from "../../model/substitute.js";
import type { Term } from "../../model/term.js";
import type { State, Value } from "../../values/value.js";
import type { Prefix } from "../search/prefix.js";
import { lineOf, transitionTo } from "./scene.js";

/** A process that is not at the label that its event names. */
interface WrongLabel {
  /** The slot of `pc`. */
  readonly slot: number;
  readonly wanted: Value;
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
function forkIn({ occurrence, state, parent, origin }: Prefix, label: WrongLabel): Fork | undefined {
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
    if (isSameState(next, state)) fork = notes[Note.free] as unknown as Fork | undefined;
    return fork !== undefined;
  };
  if (origin) occurrence.startsAt(origin.state);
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
export function labelReason(moment: Moment, refusal: Refusal, from: Prefix | undefined): Reason {
  const { system } = moment;
  const guard = refusal.term;
  const test = labelTest(moment, refusal);
  const at = test && valueAt(moment, test.counter);
  if (!test || at === undefined) return whyFalseAt(moment, guard, refusal.bindings).reason;
  const { counter, label: wanted } = test;
  const id = isForm(counter, "apply") ? valueAt(moment, counter.args[1]) : undefined;
  const label = { slot: system.model.variables.findIndex(({ name }) => name === "pc"), wanted };
  const fact = `${id === undefined ? "The algorithm" : `Process ${procText(id)}`} is at ${procText(at)}, not at ${procText(wanted)}.`;
  const last = lastStepOf(id, from);
  if (!last) return { place: placeOf(guard.span), text: fact };
  const { occurrence, action, parent, state } = last;
  const step = `${system.actions[action].name}${occurrence.kind.logged ? " at" : ", unlogged, before"} ${lineOf(occurrence)}`;
  const fork = forkIn(last, label);
  if (!fork) return { place: placeOf(guard.span), text: `${fact} Its last step was ${step}.` };
  const { condition, held } = fork;
  const values = valuesIn({ system, state: parent?.state, next: state }, condition);
  const where = values.length > 0 ? `, with ${values.join(", ")}` : "";
  return {
    place: placeOf(condition.span),
    text: `${fact} In its last step (${step}), ${textOf(condition.span)} was ${held}${where}.`,
  };
}
