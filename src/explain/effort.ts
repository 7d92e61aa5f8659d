// Explaining a failure evaluates parts of the spec that the search never did. Whatever happens there, the verdict
// stands: an explanation that cannot be had, or not at a fair price, is left out.

import { type Action, allOf, guard } from "../action/action.js";
import { hostTerm, rewrite } from "../action/rewrite.js";
import { TracecalError } from "../base/errors.js";
import { isStackOverflow } from "../base/stack.js";
import { AssertionFailure, LimitReached, type TransitionSystem, watchdog } from "../compile/index.js";
import { Fault } from "../values/fault.js";
import { brief } from "../values/show.js";
import { LazySet, type Value } from "../values/value.js";

class OutOfFuel extends Error {}

/** Undefined if the work meets an error in the spec, or runs out of fuel. */
export function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    const expected = [TracecalError, Fault, AssertionFailure, OutOfFuel].some((kind) => error instanceof kind);
    if (expected || isStackOverflow(error)) return undefined;
    throw error;
  }
}

/** Fuel counts only choices, and a single guard can take for ever. This is the last resort against that. */
const MAX_SECONDS = 10;

/** For an extra, such as a hint: as `attempt`, and also undefined if it takes too long. */
export function attemptInTime<T>(work: () => T, seconds: number = MAX_SECONDS): T | undefined {
  try {
    return watchdog(seconds)(() => attempt(work));
  } catch (error) {
    if (error instanceof LimitReached) return undefined;
    throw error;
  }
}

/** A value's text for a message. A lazy value is spelled out for that, which may fail. */
export function shownSafely(value: Value, text: (value: Value) => string = brief): string {
  return attempt(() => text(value)) ?? "(cannot be shown)";
}

/** What the spec prints or warns of during this work is no part of the run. */
export function quietly<T>({ context }: TransitionSystem, work: () => T): T {
  const { print, warn } = context;
  context.print = context.warn = () => {};
  try {
    return work();
  } finally {
    Object.assign(context, { print, warn });
  }
}

/** A bound on work that counts choices and not time, so that a message is the same on every machine. */
export class Fuel {
  constructor(public left: number) {}

  /** Ends the enclosing `attempt` when there is none left. */
  burn(amount: number = 1): true {
    this.left -= amount;
    if (this.left < 0) throw new OutOfFuel();
    return true;
  }

  /** The same action, burning fuel for each value that it chooses, and for each element of a set that it must list. */
  meter(action: Action): Action {
    const listing = (set: Value): Value => {
      if (set instanceof LazySet && !set.forced) this.burn(set.rule.bound);
      return set;
    };
    return rewrite(action, (node) => {
      const { span } = node;
      const burn = guard(hostTerm(() => this.burn(), [], span));
      if (node.kind === "choose")
        return allOf([{ ...node, choices: hostTerm(listing, [node.choices], span) }, burn], span);
      if (node.kind !== "exists") return node;
      const range = { ...node.range, set: hostTerm(listing, [node.range.set], span) };
      return { ...node, range, body: allOf([burn, node.body], span) };
    });
  }
}
