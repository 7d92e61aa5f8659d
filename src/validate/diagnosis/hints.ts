import { TracecalError } from "../../base/errors.js";
import { procText } from "../../explain/show-step.js";
import type { DeadEnd } from "../search/progress.js";
import { Visited } from "../search/visited.js";
import type { Forms } from "../step/forms.js";
import { lastPoints, type Point } from "../step/point.js";
import type { Stepper } from "../step/stepper.js";
import { transitionTo } from "./scene.js";

const MOST_STEPS = 4;
const MOST_STATES = 1500;

/** The shortest way on from a dead end by steps that `allowed` takes, after which its event is legal. */
function detour(
  { point, item }: DeadEnd,
  forms: Forms,
  stepper: Stepper,
  allowed: (step: Point) => boolean,
  most: number,
): Point[] {
  const task = forms.made("step", undefined, undefined, item.event);
  const visited = new Visited();
  const queue = point ? [point] : [];
  for (const from of queue) {
    const length = from.index - (point?.index ?? 0) + 1;
    if (length > most || queue.length > MOST_STATES) break;
    for (const step of stepper.successors(from, task)) {
      if (step.breach || !allowed(step) || visited.visit(step, step.state, [], 0, false) !== "new") continue;
      if (stepper.successors(step, item).length > 0) return lastPoints(step, length);
      queue.push(step);
    }
  }
  return [];
}

function hintAt(deadEnd: DeadEnd, forms: Forms, stepper: Stepper, hidden: readonly string[]): string | undefined {
  const { actions } = forms.catalogue.system;
  const nameOf = (step: Point): string => actions[step.action].name;
  const unlogged = detour(deadEnd, forms, stepper, (step) => !forms.loggedActions.has(nameOf(step)), MOST_STEPS);
  const names = [...new Set(unlogged.map(nameOf))];
  if (names.some((name) => !hidden.includes(name))) {
    const steps =
      unlogged.length === 1 ? `An unlogged ${names[0]} step` : `Unlogged steps (${unlogged.map(nameOf).join(", ")})`;
    return `${steps} would explain this event. If the program takes such steps without logging them, add --hidden ${[...new Set([...hidden, ...names])].join(",")}.`;
  }
  // Nearly any wrong value could be put down to a lost event of another process, which would only mislead.
  const { proc } = deadEnd.item.form.shape;
  const isOwn = (step: Point): boolean => {
    const taker = proc === undefined ? undefined : transitionTo(step)?.proc;
    return taker === undefined || procText(taker) === proc;
  };
  const [lost] = detour(deadEnd, forms, stepper, isOwn, 1);
  return (
    lost &&
    `A ${nameOf(lost)} step just before would explain this event. The program may have skipped it, or its event may be lost (see --hidden).`
  );
}

/** Says so if steps that the log lacks would explain the event. */
export function hintsAt(deadEnd: DeadEnd, forms: Forms, stepper: Stepper, hidden: readonly string[]): string[] {
  if (hidden.includes("*")) return [];
  try {
    const hint = hintAt(deadEnd, forms, stepper, hidden);
    return hint ? [hint] : [];
  } catch (error) {
    // These steps are no part of the trace, so what goes wrong in them has no bearing on its verdict.
    if (error instanceof TracecalError) return [];
    throw error;
  }
}
