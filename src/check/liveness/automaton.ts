import { atomsOf, constant, type Formula, holds, isPropositional, junction, negation, partsOf } from "./formula.js";

/** A behaviour that takes infinitely many steps of `request` must take infinitely many of `grant`. */
interface Pair {
  readonly request: Formula;
  readonly grant: Formula;
}

/** One way to go on after a step. Its sets have a bit for each temporal formula. */
interface Way {
  /** What the rest of the behaviour must satisfy. */
  readonly owed: bigint;
  /** The eventualities that this step puts off. */
  readonly postponed: bigint;
}

/** A loop is accepted if each condition that one of its moves requests, one of them grants. A bit is a condition. */
export interface Move {
  readonly target: number;
  readonly requests: bigint;
  readonly grants: bigint;
}

const FREE: readonly Way[] = [{ owed: 0n, postponed: 0n }];

/** The P of []<>P or <>[]P, if it is about a single step. */
function within(outer: "always" | "eventually", formula: Formula): Formula | undefined {
  if (formula.kind !== outer || !("body" in formula.body)) return undefined;
  return isPropositional(formula.body.body) ? formula.body.body : undefined;
}

/** `<>[]P \/ []<>Q \/ []<>R` and its parts: the form of all fairness. */
function pairOf(formula: Formula): Pair | undefined {
  const parts = partsOf("or", formula);
  const often = parts.flatMap((part) => within("always", part) ?? []);
  const forGood = parts.flatMap((part) => within("eventually", part) ?? []);
  if (forGood.length > 1 || often.length + forGood.length < parts.length) return undefined;
  return { request: negation(forGood[0] ?? constant(false)), grant: junction("or", often) };
}

/** Drops each way that asks at least as much as another. */
function easiest(ways: readonly Way[]): readonly Way[] {
  const covers = (a: Way, b: Way): boolean => (a.owed & ~b.owed) === 0n && (a.postponed & ~b.postponed) === 0n;
  return ways.filter(
    (way, i) => !ways.some((other, j) => j !== i && covers(other, way) && (j < i || !covers(way, other))),
  );
}

/**
 * Accepts the behaviours that satisfy some formulas. Fairness needs no states: it becomes conditions on the loop, as in
 * a Streett automaton. The rest is a tableau, built only for the letters that occur: a state is what is still owed.
 */
export class Automaton {
  private readonly pairs: (Pair & { readonly bit: bigint })[] = [];
  private readonly bits = new Map<Formula, bigint>();
  /** The first is the initial state. */
  private readonly states: Formula[] = [];
  private readonly numbers = new Map<bigint, number>();
  /** The conditions that stand for "this eventuality is not put off for ever". */
  private eventualities = 0n;
  /** The indices of the atoms that it looks at. */
  private readonly atoms: readonly number[];
  private readonly known = new Map<string, readonly number[]>();
  /** The moves that have been needed so far. */
  readonly moves: Move[] = [];
  /** The number of conditions. */
  readonly size: number;

  constructor(formula: Formula) {
    this.atoms = [...new Set(atomsOf(formula))];
    const rest: Formula[] = [];
    for (const part of partsOf("and", formula)) {
      const pair = pairOf(part);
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
    const words = new Array<number>(2 + (this.atoms.length >> 3)).fill(0);
    for (let i = 0; i < this.atoms.length; i++) words[1 + (i >> 3)] |= letter[this.atoms[i]] << (2 * (i & 7));
    words[0] = state;
    const key = words.join();
    const indices = this.known.get(key) ?? this.newMoves(state, letter).map((move) => this.moves.push(move) - 1);
    this.known.set(key, indices);
    return indices;
  }

  private newMoves(state: number, letter: Uint8Array): Move[] {
    let requests = 0n;
    let grants = 0n;
    for (const { request, grant, bit } of this.pairs) {
      if (holds(request, letter)) requests |= bit;
      if (holds(grant, letter)) grants |= bit;
    }
    return this.ways(this.states[state], letter).map(({ owed, postponed }) => ({
      target: this.stateOf(owed),
      requests: requests | postponed,
      grants: grants | (this.eventualities & ~postponed),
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

  private ways(formula: Formula, letter: Uint8Array): readonly Way[] {
    const bit = this.bit(formula);
    switch (formula.kind) {
      case "atom":
        return holds(formula, letter) ? FREE : [];
      case "or":
        return easiest(formula.parts.flatMap((part) => this.ways(part, letter)));
      case "and":
        return formula.parts.reduce((sofar, part) => {
          const ways = sofar.length > 0 ? this.ways(part, letter) : [];
          const both = (a: Way, b: Way): Way => ({ owed: a.owed | b.owed, postponed: a.postponed | b.postponed });
          return easiest(sofar.flatMap((a) => ways.map((b) => both(a, b))));
        }, FREE);
      case "always":
        return this.ways(formula.body, letter).map((way) => ({ ...way, owed: way.owed | bit }));
      case "eventually":
        return easiest([...this.ways(formula.body, letter), { owed: bit, postponed: bit }]);
    }
  }
}
