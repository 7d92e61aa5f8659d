import { type Action, mapParts } from "../../action/action.js";
import type { Local, Term } from "../../model/term.js";
import { type Choice, narrowedSet, type OnMiss } from "./choices.js";
import { pinsOf, type Seeking } from "./routes.js";

export interface Pinned {
  readonly action: Action;
  /** By the term that stands in the action for the choice's set. */
  readonly choices: ReadonlyMap<Term, Choice>;
}

/** Pushes the logged values into the choices of an action, so that it tries only those, even from an infinite set. */
export function pinned(
  root: Action,
  from: Pick<Seeking, "claims" | "logs">,
  names: readonly string[],
  onMiss?: OnMiss,
): Pinned {
  const choices = new Map<Term, Choice>();
  const setFor = (choice: Choice): Term => {
    const term = narrowedSet(choice, onMiss);
    choices.set(term, choice);
    return term;
  };
  const visit = (action: Action, outer: readonly Local[], final: boolean): Action => {
    // What the first half of a composition assigns is not what the log shows.
    const logs = final ? from.logs : () => false;
    if (action.kind === "choose") {
      const pins = logs(action.slot) ? [[{ source: { slot: action.slot }, keys: [], member: false }]] : [];
      return { ...action, choices: setFor({ name: names[action.slot], set: action.set, pins }) };
    }
    if (action.kind === "compose") return mapParts(action, (part, i) => visit(part, outer, final && i === 1));
    if (!("range" in action)) return mapParts(action, (part) => visit(part, outer, final));
    const { locals, tuple, set } = action.range;
    const body = visit(action.body, [...outer, ...locals], final);
    if (action.kind === "forall") return { ...action, body };
    const pins = tuple ? [] : pinsOf(action.body, { claims: from.claims, logs, local: locals[0], outer });
    const choice = { name: locals.map(({ name }) => name).join(", "), set, pins };
    return { ...action, range: { ...action.range, set: setFor(choice) }, body };
  };
  return { action: visit(root, [], true), choices };
}
