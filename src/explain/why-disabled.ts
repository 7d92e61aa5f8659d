// Which actions a state allows, and why the others cannot happen there.

import { type Action, nodesOf } from "../action/action.js";
import { withSoftAsserts } from "../action/asserts.js";
import { closed } from "../action/close.js";
import { labelled, Note, onlyActions } from "../action/labels.js";
import { hostTerm, rewrite } from "../action/rewrite.js";
import type { Reason } from "../base/result.js";
import { placeOf, textOf } from "../base/source.js";
import { type CompiledModel, compileAction, type Notes } from "../compile/index.js";
import { isForm } from "../model/substitute.js";
import type { Term } from "../model/term.js";
import { has, setOf } from "../values/sets.js";
import { brief } from "../values/show.js";
import type { State, Value } from "../values/value.js";
import { FiniteSet, Fn, LazySet } from "../values/value.js";
import { listed } from "./difference.js";
import { attempt, Fuel } from "./effort.js";
import { type Moment, nameOf, valueAt } from "./moment.js";
import { ProbedAction, type Refusal } from "./refusals.js";
import { procText } from "./show-step.js";
import { whyFalse } from "./why-false.js";

/** The stuttering step that PlusCal adds for when every process is done. That it cannot happen is no news. */
export const TERMINATING = "Terminating";

const MAX_REASONS = 8;

/** If a refusal is of the guard that opens a PlusCal label: `pc[self]`, or `pc`, and the label. */
export function labelTest({ system }: Moment, refusal: Refusal): { counter: Term; label: Value } | undefined {
  const { kind, within, term, bindings } = refusal;
  if (kind !== "guard" || within?.role !== "label" || !isForm(term, "equal")) return undefined;
  const [counter, label] = term.args;
  const variable = isForm(counter, "apply") ? counter.args[0] : counter;
  const isPc = variable.kind === "variable" && system.model.variables[variable.slot].name === "pc";
  return isPc && label.kind === "value" ? { counter: closed(counter, bindings), label: label.value } : undefined;
}

function whoIs(moment: Moment, { within, bindings }: Refusal): string {
  if (!within) return "A step";
  const args = within.args.map((arg) => valueAt(moment, closed(arg, bindings)));
  const list = args.map((value) => (value === undefined ? "…" : brief(value))).join(", ");
  return args.length > 0 ? `${within.name}(${list})` : within.name;
}

function causeOf(moment: Moment, { kind, term, bindings }: Refusal): Reason {
  const whole = closed(term, bindings);
  if (kind !== "choice") return whyFalse(moment, whole).reason;
  const set = nameOf(moment, whole) ?? textOf(term.span);
  return { place: placeOf(term.span), text: `There is nothing to choose from: ${set} is empty.` };
}

/** For a state without a step: the first false condition of each action, leaving out labels where no process is. */
export function whyBlocked(system: CompiledModel, state: State): Reason[] {
  const refusals: Refusal[] = [];
  const probed = new ProbedAction({
    system,
    action: system.next.action,
    compile(action) {
      const code = compileAction(system.program, action, "step", system.actions);
      return (next, notes, emit) => code(state, next, notes, emit);
    },
  });
  probed.tryAll(
    (refusal) => refusals.push(refusal),
    () => {},
  );
  const reasons = new Map<string, Reason>();
  for (const refusal of refusals) {
    const moment = { system, state, next: refusal.next };
    if (refusal.within?.name === TERMINATING || labelTest(moment, refusal)) continue;
    const reason = attempt(() => {
      const { place, text } = causeOf(moment, refusal);
      return { place, text: `${whoIs(moment, refusal)} cannot happen. ${text}` };
    });
    if (reason && reasons.set(`${reason.place.line} ${reason.text}`, reason).size === MAX_REASONS) break;
  }
  return [...reasons.values()];
}

const MAX_ACTIONS = 200;
const MAX_CHOICES_FOR_AN_ACTION = 5000;
const MAX_LISTED = 1000;
const MAX_PARTS = 4;

/** What is tried of a vast or infinite set: a few plain values, the variables', and the first parts of those. */
function samplesIn(state: State): Value[] {
  const partsOf = (value: Value): Value[] => {
    if (!(value instanceof Fn || value instanceof FiniteSet)) return [];
    return Array.from({ length: Math.min(value.size, MAX_PARTS) }, (_, i) => value.at(i));
  };
  return [-1, 0, 1, "", ...state.filter((value) => typeof value !== "object"), ...state.flatMap(partsOf)];
}

/** The action with each vast or infinite set cut down to a few samples, which `sampled` is told of. */
function sampling(action: Action, samples: readonly Value[], sampled: () => void): Action {
  const sample = (set: Value): Value => {
    if (!(set instanceof LazySet) || set.rule.bound <= MAX_LISTED) return set;
    sampled();
    return setOf(samples.filter((value) => attempt(() => has(set, value))));
  };
  const cut = (set: Term): Term => hostTerm(sample, [set], set.span);
  return rewrite(action, (node) => {
    if (node.kind === "exists") return { ...node, range: { ...node.range, set: cut(node.range.set) } };
    return node.kind === "choose" ? { ...node, choices: cut(node.choices) } : node;
  });
}

/** As in "Reset", "take by 1, 3", and "Get (perhaps)" for one that has too many ways to try them all. */
export function enabledActions(system: CompiledModel, state: State): string[] {
  const { action: next, names } = labelled(system.tree("step"), true);
  return names.slice(0, MAX_ACTIONS).flatMap(({ name }, index) => {
    if (name === TERMINATING) return [];
    const action = onlyActions(next, (other) => other === index);
    const hasProcs = nodesOf(action).some((node) => node.kind === "note" && node.register === Note.proc);
    const procs = new Set<string>();
    const notes: Notes = [];
    let [enabled, sampled] = [false, false];
    const take = (): boolean => {
      const proc = notes[Note.proc];
      enabled = true;
      if (proc !== undefined) procs.add(procText(proc));
      return !hasProcs;
    };
    const tried = new Fuel(MAX_CHOICES_FOR_AN_ACTION).meter(
      sampling(withSoftAsserts(action), samplesIn(state), () => (sampled = true)),
    );
    const ended = attempt(() => compileAction(system.program, tried, "step", names)(state, state.slice(), notes, take));
    const complete = ended !== undefined && !sampled;
    if (!enabled) return complete ? [] : [`${name} (perhaps)`];
    const others = !complete ? " and perhaps others" : "";
    return [procs.size === 0 ? name : `${name} by ${listed([...procs], String)}${others}`];
  });
}
