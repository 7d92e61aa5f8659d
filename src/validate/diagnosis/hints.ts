import { TracecalError } from "../../base/errors.js";
import { procText } from "../../explain/show-step.js";
import type { Resolver } from "../events/resolver.js";
import type { DeadEnd } from "../search/furthest.js";
import { lastPrefixes, type Prefix } from "../search/prefix.js";
import type { Stepper } from "../search/stepper.js";
import { VisitedNodes } from "../search/visited.js";
import { transitionTo } from "./scene.js";

const MAX_STEPS = 4;
const MAX_STATES = 1500;

/** The shortest way on from a dead end by steps that `allowed` takes, after which its event is legal. */
function detour(
  { prefix, item }: DeadEnd,
  resolver: Resolver,
  stepper: Stepper,
  allowed: (step: Prefix) => boolean,
  most: number,
): Prefix[] {
  const occurrence = resolver.unloggedStep("step", undefined, undefined, item.event);
  const visited = new VisitedNodes();
  const queue = prefix ? [prefix] : [];
  for (const from of queue) {
    const length = from.index - (prefix?.index ?? 0) + 1;
    if (length > most || queue.length > MAX_STATES) break;
    for (const step of stepper.successors(from, occurrence)) {
      if (step.violation || !allowed(step) || visited.visit(step, step.state, [], 0, false) !== "new") continue;
      if (stepper.successors(step, item).length > 0) return lastPrefixes(step, length);
      queue.push(step);
    }
  }
  return [];
}

function hintAt(deadEnd: DeadEnd, resolver: Resolver, stepper: Stepper, hidden: readonly string[]): string | undefined {
  const { actions } = resolver.spec.system;
  const nameOf = (step: Prefix): string => actions[step.action].name;
  const unlogged = detour(deadEnd, resolver, stepper, (step) => !resolver.loggedActions.has(nameOf(step)), MAX_STEPS);
  const names = [...new Set(unlogged.map(nameOf))];
  if (names.some((name) => !hidden.includes(name))) {
    const steps =
      unlogged.length === 1 ? `An unlogged ${names[0]} step` : `Unlogged steps (${unlogged.map(nameOf).join(", ")})`;
    return `${steps} would explain this event. If the program takes such steps without logging them, add --hidden ${[...new Set([...hidden, ...names])].join(",")}.`;
  }
  // Nearly any wrong value could be put down to a lost event of another process, which would only mislead.
  const { proc } = deadEnd.item.kind;
  const isOwn = (step: Prefix): boolean => {
    const taker = proc === undefined ? undefined : transitionTo(step)?.proc;
    return taker === undefined || procText(taker) === proc;
  };
  const [lost] = detour(deadEnd, resolver, stepper, isOwn, 1);
  return (
    lost &&
    `A ${nameOf(lost)} step just before would explain this event. The program may have skipped it, or its event may be lost (see --hidden).`
  );
}

/** Says so if steps that the log lacks would explain the event. */
export function hintsAt(deadEnd: DeadEnd, resolver: Resolver, stepper: Stepper, hidden: readonly string[]): string[] {
  if (hidden.includes("*")) return [];
  try {
    const hint = hintAt(deadEnd, resolver, stepper, hidden);
    return hint ? [hint] : [];
  } catch (error) {
    // These steps are no part of the trace, so what goes wrong in them has no bearing on its verdict.
    if (error instanceof TracecalError) return [];
    throw error;
  }
}
