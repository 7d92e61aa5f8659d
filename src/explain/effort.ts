// Explaining a failure evaluates parts of the spec that the search never did. Whatever happens there, the verdict
// stands: an explanation that cannot be had, or not at a fair price, is left out.

import { type Action, allOf, guard } from "../action/action.js";
import { hostTerm, rewrite } from "../action/rewrite.js";
import { TracecalError } from "../base/errors.js";
import { AssertionFailure, type TransitionSystem } from "../compile/index.js";
import { Fault } from "../values/fault.js";

class OutOfFuel extends Error {}

/** Undefined if the work meets an error in the spec, or runs out of fuel. */
export function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if ([TracecalError, Fault, AssertionFailure, OutOfFuel].some((kind) => error instanceof kind)) return undefined;
    throw error;
  }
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

  /** The same action, burning fuel for each value that it chooses. */
  meter(action: Action): Action {
    return rewrite(action, (node) => {
      const { span } = node;
      const burn = guard(hostTerm(() => this.burn(), [], span));
      if (node.kind === "exists") return { ...node, body: allOf([burn, node.body], span) };
      return node.kind === "choose" ? allOf([node, burn], span) : node;
    });
  }
}
