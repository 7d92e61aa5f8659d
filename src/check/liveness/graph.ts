import { TracecalError } from "../../base/errors.js";
import type { TransitionSystem } from "../../compile/index.js";
import { factsOf } from "../../model/facts.js";
import { isForm } from "../../model/substitute.js";
import type { State } from "../../values/value.js";
import { Condition } from "../conditions.js";
import { withoutRandomChoices } from "../figures.js";
import { IntList } from "../int-list.js";
import type { Observer } from "../setting.js";
import type { StepHashes } from "../step-hashes.js";
import { Edges } from "./edges.js";
import { type Atom, NO_VALUE } from "./formula.js";

interface Test {
  readonly atom: Atom;
  readonly condition: Condition;
}

/**
 * The explored states and their steps, with a stuttering step first at each. No state is kept: the atoms are evaluated
 * as the search goes, and an edge's label is the number of its letter, which gives the value of every atom.
 */
export class Graph implements Observer {
  readonly edges = new Edges();
  readonly letters: Uint8Array[] = [];
  private readonly stateTests: readonly Test[];
  private readonly actionTests: readonly Test[];
  private readonly letter: Uint8Array;
  /** For each atom, whether it may make a random choice. */
  private readonly volatile: readonly boolean[];
  /** Finds a letter's number: a tree with a level for each atom, and three places for each node. 0 is none. */
  private readonly tree = new IntList();
  /** Where the state predicates of the current state lead in the tree. */
  private branch = 0;

  constructor(
    private readonly system: TransitionSystem,
    atoms: readonly Atom[],
  ) {
    const tests = atoms.map((atom) => ({ atom, condition: new Condition(system, atom.term) }));
    this.stateTests = tests.filter(({ atom }) => !atom.action);
    this.actionTests = tests.filter(({ atom }) => atom.action);
    this.letter = new Uint8Array(atoms.length);
    this.volatile = atoms.map(({ term }) => factsOf(term).volatile);
    this.newNode();
  }

  state(step: StepHashes): void {
    let node = 0;
    for (const { atom, condition } of this.stateTests) {
      node = this.descend(
        node,
        atom,
        this.truthOf(atom, () => condition.holdsIn(step.state, step.before)),
      );
    }
    this.branch = node;
    step.stay();
    const label = this.labelOf(step);
    this.edges.addNode();
    this.edges.addEdge(this.edges.nodes - 1, label);
  }

  step(step: StepHashes, target: number): void {
    if (step.changed !== 0) this.edges.addEdge(target, this.labelOf(step));
  }

  /** Whether a step from a state would have this label, as far as the actions go. */
  fits(label: number, state: State, next: State): boolean {
    const letter = this.letters[label];
    return this.actionTests.every(({ atom, condition }) => {
      const unasked = atom.guard !== undefined && letter[atom.guard.index] === 0;
      return unasked || this.truthOf(atom, () => condition.predicate(state, next)) === letter[atom.index];
    });
  }

  private truthOf({ index }: Atom, holds: () => boolean): number {
    try {
      const where = "fairness or a temporal property";
      return (this.volatile[index] ? withoutRandomChoices(this.system.context, where, holds) : holds()) ? 1 : 0;
    } catch (error) {
      if (error instanceof TracecalError && error.code === "evaluation") return NO_VALUE;
      throw error;
    }
  }

  private descend(node: number, atom: Atom, value: number): number {
    const { tree } = this;
    this.letter[atom.index] = value;
    if (tree.items[node + value] === 0) {
      const child = this.newNode();
      tree.items[node + value] = child;
    }
    return tree.items[node + value];
  }

  private newNode(): number {
    for (let i = 0; i <= NO_VALUE; i++) this.tree.push(0);
    return this.tree.length - NO_VALUE - 1;
  }

  private labelOf(step: StepHashes): number {
    const { letter, tree } = this;
    let node = this.branch;
    for (const { atom, condition } of this.actionTests) {
      const unguarded = atom.guard !== undefined && letter[atom.guard.index] === 0;
      const impossible = unguarded || (step.changed === 0 && isForm(atom.term, "angle"));
      node = this.descend(node, atom, impossible ? 0 : this.truthOf(atom, () => condition.holdsOver(step)));
    }
    if (tree.items[node] === 0) tree.items[node] = this.letters.push(letter.slice());
    return tree.items[node] - 1;
  }
}
