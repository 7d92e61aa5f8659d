// A disjunction or an \E runs the rest of the step once for each way through it. If two ways both give no variable a
// value and leave no note, the rest would do exactly the same after each, so it runs after the first alone. Without
// this, `\A i \in 1..40 : P \/ Q` would be tried in 2^40 ways.

import { type Action, nodesOf, partsOf } from "../../action/action.js";
import type { CodeScope } from "../script/scope.js";
import type { Js } from "../script/unit.js";
import type { Known, Then } from "./next-state.js";

/** Whether every way through the action gives some variable its value. */
function mustGive(action: Action, known: Known): boolean {
  const gives = (part: Action): boolean => mustGive(part, known);
  switch (action.kind) {
    case "assign":
    case "choose":
      return known[action.slot] === "no";
    case "or":
    case "if":
      return partsOf(action).every(gives);
    case "forall":
      return false;
    case "compose":
      return gives(action.parts[1]);
    default:
      return partsOf(action).some(gives);
  }
}

export function mayRepeat(action: Action, known: Known): boolean {
  const forks = action.kind === "or" || action.kind === "exists" || action.kind === "compose";
  return forks && !mustGive(action, known);
}

/** The rest of the step, skipped when the action reaches it a second time having given nothing. */
export function onceIfNothingGiven(action: Action, { unit, frame }: CodeScope, before: Known, then: Then): Then {
  const nodes = nodesOf(action);
  const slots = [...new Set(nodes.flatMap((node) => ("slot" in node ? [node.slot] : [])))];
  const registers = new Set(nodes.flatMap((node) => (node.kind === "note" ? [node.register] : [])));
  const sameAsNow = (place: Js): Js => `${place}===${unit.hold(place)}`;
  const untouched = [
    ...[...registers].map((register) => sameAsNow(`n[${register}]`)),
    ...slots.filter((slot) => before[slot] === "maybe").map((slot) => sameAsNow(`${frame.t}[${slot}]`)),
  ];
  const empty = slots.filter((slot) => before[slot] === "no");
  const passed = unit.fresh();
  unit.line(`let ${passed}=false;`);
  const emit = (after: Known): void => {
    if (empty.some((slot) => after[slot] === "yes")) {
      then.emit(after);
      return;
    }
    const stillEmpty = empty.filter((slot) => after[slot] === "maybe").map((slot) => `${frame.t}[${slot}]===undefined`);
    unit.block((skip) => {
      unit.line(`if(${["true", ...untouched, ...stillEmpty].join("&&")}){if(${passed}){${skip}}${passed}=true;}`);
      then.emit(after);
    });
  };
  return { brief: then.brief, emit };
}
