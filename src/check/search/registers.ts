// What a spec can learn of the search and do to it: the figures behind TLCGet, `TLCSet("exit", TRUE)` and random
// choices.

import { seededRandom } from "../../base/random.js";
import type { TransitionSystem } from "../../compile/index.js";
import { factsOf } from "../../model/facts.js";
import type { Model } from "../../model/model.js";
import { Fault } from "../../values/fault.js";
import { fnOf } from "../../values/functions.js";
import { digest, hashList } from "../../values/hash.js";
import type { Context } from "../../values/operator.js";
import type { State, Value } from "../../values/value.js";

export interface SearchCounts {
  readonly distinct: number;
  readonly generated: number;
  readonly queue: number;
  readonly diameter: number;
}

/** Whether anything that a search evaluates prints, draws at random or uses a register. */
export function isVolatile(model: Model): boolean {
  const properties = [
    ...model.assumedInvariants,
    ...model.invariants,
    ...model.initialProperties,
    ...model.actionProperties,
    ...model.temporalProperties,
    ...model.constraints,
    ...model.actionConstraints,
    ...model.possibilities,
  ];
  const terms = [model.init, model.next, model.view, ...model.fairness, ...properties.map(({ term }) => term)];
  return terms.some((term) => term !== undefined && factsOf(term).volatile);
}

/**
 * Judges a step that was already taken. A random choice would come out differently than it did in the step, and so
 * deny that the step is the action's, which is why it is an error here.
 */
export function withoutRandomChoices<T>(context: Context, where: string, judge: () => T): T {
  const { random } = context;
  context.random = () => {
    const advice = "Write \\E x \\in S in place of RandomElement(S).";
    throw new Fault(
      `A random choice cannot be checked in ${where}, since it differs each time. ${advice}`,
      "unsupported",
    );
  };
  try {
    return judge();
  } finally {
    context.random = random;
  }
}

/** What a search offers to TLCGet and RandomElement. */
export class SearchRegisters {
  /** Whether anything that is evaluated during the search could ask. If not, it need not be kept up to date. */
  readonly inUse: boolean;
  private readonly context: Context;
  private readonly started = performance.now();
  private readonly seed: number;

  constructor({ model, context }: TransitionSystem, mode: "bfs" | "simulate") {
    this.inUse = isVolatile(model);
    this.context = context;
    this.seed = (context.random() * 2 ** 32) | 0;
    const config: Record<string, Value> = { mode, deadlock: model.checkDeadlock, worker: 1, depth: -1, traces: -1 };
    context.registers.set("config", fnOf(Object.entries(config)));
    this.count({ distinct: 0, generated: 0, queue: 0, diameter: 0 });
    this.level(0);
  }

  /** Whether the spec has evaluated `TLCSet("exit", TRUE)`. */
  get exitRequested(): boolean {
    return this.context.registers.has("exit");
  }

  /** Before the search is begun again. */
  reset(): void {
    this.context.registers.delete("exit");
  }

  /** 1 in an initial state, and 0 while those are computed. */
  level(level: number): void {
    this.context.registers.set("level", level);
  }

  count(counts: SearchCounts): void {
    const duration = Math.floor((performance.now() - this.started) / 1000);
    const entries = Object.entries({ ...counts, duration });
    for (const [name, value] of entries) this.context.registers.set(name, value);
    this.context.registers.set("stats", fnOf([...entries, ["worker", 0]]));
  }

  /** Before the successors of a state. Random choices depend on the state alone, so that a replay meets them again. */
  leave(state: State, level: number, counts?: SearchCounts): void {
    this.level(level);
    if (counts) this.count(counts);
    hashList(state);
    this.context.random = seededRandom(digest.low ^ this.seed);
  }
}
