// From a temporal formula to a Streett automaton, by a tableau that is built on the fly (Gerth, Peled, Vardi and Wolper
// 1995).
//
// `[]F` is F now and `[]F` from the next step on. `<>F` is F now, or `<>F` from the next step on. Expanding a formula
// by these two laws leaves a set of formulas that the rest of the behaviour owes, and each such set is a state. A run
// satisfies the formula if it puts no `<>F` off for ever, which is one Streett pair for each. A fairness formula is a
// Streett pair as it stands, so it adds no states.

import {
  constant,
  type Formula,
  holds,
  isPropositional,
  junction,
  negation,
  partsOf,
  propositionsOf,
} from "./formula.js";

/** A behaviour that takes infinitely many steps of `trigger` must take infinitely many of `response`. */
interface StreettPair {
  readonly trigger: Formula;
  readonly response: Formula;
}

/** One way to go on after a step. Its sets have a bit for each temporal formula. */
interface Expansion {
  /** What the rest of the behaviour must satisfy. */
  readonly owed: bigint;
  /** The eventualities that this step puts off. */
  readonly postponed: bigint;
}

/** Each bit is a Streett pair. A loop is accepted if its moves respond to every pair that they trigger. */
export interface AutomatonMove {
  readonly target: number;
  readonly triggers: bigint;
  readonly responses: bigint;
}

const FREE: readonly Expansion[] = [{ owed: 0n, postponed: 0n }];

/** The P of []<>P or <>[]P, if it is about a single step. */
function within(outer: "always" | "eventually", formula: Formula): Formula | undefined {
  if (formula.kind !== outer || !("body" in formula.body)) return undefined;
  return isPropositional(formula.body.body) ? formula.body.body : undefined;
}

/** `<>[]P \/ []<>Q \/ []<>R` and its parts: the form of all fairness. */
function streettPairOf(formula: Formula): StreettPair | undefined {
  const parts = partsOf("or", formula);
  const often = parts.flatMap((part) => within("always", part) ?? []);
  const forGood = parts.flatMap((part) => within("eventually", part) ?? []);
  if (forGood.length > 1 || often.length + forGood.length < parts.length) return undefined;
  return { trigger: negation(forGood[0] ?? constant(false)), response: junction("or", often) };
}

/** Drops each expansion that asks at least as much as another. */
function withoutSubsumed(expansions: readonly Expansion[]): readonly Expansion[] {
  const covers = (a: Expansion, b: Expansion): boolean =>
    (a.owed & ~b.owed) === 0n && (a.postponed & ~b.postponed) === 0n;
  return expansions.filter(
    (expansion, i) =>
      !expansions.some((other, j) => j !== i && covers(other, expansion) && (j < i || !covers(expansion, other))),
  );
}

/** Accepts the behaviours that satisfy a formula. Its moves are built only for the letters that occur. */
export class Automaton {
  private readonly pairs: (StreettPair & { readonly bit: bigint })[] = [];
  private readonly bits = new Map<Formula, bigint>();
  /** The first is the initial state. */
  private readonly states: Formula[] = [];
  private readonly numbers = new Map<bigint, number>();
  /** The pairs that stand for "this eventuality is not put off for ever". */
  private eventualities = 0n;
  /** The indices of the propositions that it looks at. */
  private readonly propositions: readonly number[];
  private readonly known = new Map<string, readonly number[]>();
  /** The moves that have been needed so far. */
  readonly moves: AutomatonMove[] = [];
  /** The number of Streett pairs. */
  readonly size: number;

  constructor(formula: Formula) {
    this.propositions = [...new Set(propositionsOf(formula))];
    const rest: Formula[] = [];
    for (const part of partsOf("and", formula)) {
      const pair = streettPairOf(part);
      if (pair) this.pairs.push({ ...pair, bit: 1n << BigInt(this.pairs.length) });
      else rest.push(part);
    }
    for (const part of rest) this.giveBits(part);
    this.size = this.pairs.length + this.bits.size;
    this.states.push(junction("and", rest));
    if (rest.every((part) => "body" in part))
      this.numbers.set(
        rest.reduce((all, part) => all | this.bit(part), 0n),
        0,
      );
  }

  /** The indices in `moves` of those that a state has for a letter. */
  movesOn(state: number, letter: Uint8Array): readonly number[] {
    const words = new Array<number>(2 + (this.propositions.length >> 3)).fill(0);
    for (let i = 0; i < this.propositions.length; i++)
      words[1 + (i >> 3)] |= letter[this.propositions[i]] << (2 * (i & 7));
    words[0] = state;
    const key = words.join();
    const indices = this.known.get(key) ?? this.newMoves(state, letter).map((move) => this.moves.push(move) - 1);
    this.known.set(key, indices);
    return indices;
  }

  private newMoves(state: number, letter: Uint8Array): AutomatonMove[] {
    let triggers = 0n;
    let responses = 0n;
    for (const { trigger, response, bit } of this.pairs) {
      if (holds(trigger, letter)) triggers |= bit;
      if (holds(response, letter)) responses |= bit;
    }
    return this.expand(this.states[state], letter).map(({ owed, postponed }) => ({
      target: this.stateOf(owed),
      triggers: triggers | postponed,
      responses: responses | (this.eventualities & ~postponed),
    }));
  }

  private giveBits(formula: Formula): void {
    if ("parts" in formula) for (const part of formula.parts) this.giveBits(part);
    if (!("body" in formula) || this.bits.has(formula)) return;
    const bit = 1n << BigInt(this.pairs.length + this.bits.size);
    this.bits.set(formula, bit);
    if (formula.kind === "eventually") this.eventualities |= bit;
    this.giveBits(formula.body);
  }

  private bit(formula: Formula): bigint {
    return this.bits.get(formula) ?? 0n;
  }

  private stateOf(owed: bigint): number {
    let number = this.numbers.get(owed);
    if (number === undefined) {
      const parts = [...this.bits].filter(([, bit]) => (owed & bit) !== 0n).map(([formula]) => formula);
      number = this.states.push({ kind: "and", parts }) - 1;
      this.numbers.set(owed, number);
    }
    return number;
  }

  private expand(formula: Formula, letter: Uint8Array): readonly Expansion[] {
    const bit = this.bit(formula);
    switch (formula.kind) {
      case "proposition":
        return holds(formula, letter) ? FREE : [];
      case "or":
        return withoutSubsumed(formula.parts.flatMap((part) => this.expand(part, letter)));
      case "and":
        return formula.parts.reduce((sofar, part) => {
          const expansions = sofar.length > 0 ? this.expand(part, letter) : [];
          const both = (a: Expansion, b: Expansion): Expansion => ({
            owed: a.owed | b.owed,
            postponed: a.postponed | b.postponed,
          });
          return withoutSubsumed(sofar.flatMap((a) => expansions.map((b) => both(a, b))));
        }, FREE);
      case "always":
        return this.expand(formula.body, letter).map((expansion) => ({ ...expansion, owed: expansion.owed | bit }));
      case "eventually":
        return withoutSubsumed([...this.expand(formula.body, letter), { owed: bit, postponed: bit }]);
    }
  }
}
