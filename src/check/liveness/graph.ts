// The behaviour graph: the explored states and their steps. Each edge has a letter, which is the value of every
// proposition of the temporal formulas in that step. A TLA+ behaviour may stutter at any time, so each state also has
// an edge to itself.

import { TracecalError } from "../../base/errors.js";
import type { TransitionSystem } from "../../compile/index.js";
import { factsOf } from "../../model/facts.js";
import { isForm } from "../../model/substitute.js";
import type { State } from "../../values/value.js";
import { IntList } from "../int-collections.js";
import { CachedPredicate } from "../properties/cached-predicate.js";
import type { SearchObserver } from "../search/breadth-first.js";
import { withoutRandomChoices } from "../search/registers.js";
import type { StepHashes } from "../search/step-hashes.js";
import { NO_VALUE, type Proposition } from "./formula.js";

/** The edges of node `n` are those from `starts[n]` up to `starts[n + 1]`. Each has a target and a label. */
export class EdgeList {
  readonly starts = new IntList();
  readonly targets = new IntList();
  readonly labels = new IntList();

  constructor() {
    this.starts.push(0);
  }

  get nodes(): number {
    return this.starts.length - 1;
  }

  addNode(): void {
    this.starts.push(this.targets.length);
  }

  /** From the latest node. */
  addEdge(target: number, label: number): void {
    this.targets.push(target);
    this.labels.push(label);
    this.starts.items[this.starts.length - 1] = this.targets.length;
  }
}

interface AtomTest {
  readonly proposition: Proposition;
  readonly condition: CachedPredicate;
}

/**
 * No state is kept: the propositions are evaluated as the search goes, and an edge's label is the number of its letter.
 * The stuttering step is the first edge of each state.
 */
export class BehaviourGraph implements SearchObserver {
  readonly edges = new EdgeList();
  readonly letters: Uint8Array[] = [];
  private readonly stateTests: readonly AtomTest[];
  private readonly actionTests: readonly AtomTest[];
  private readonly letter: Uint8Array;
  /** For each proposition, whether it may make a random choice. */
  private readonly volatile: readonly boolean[];
  /** Finds a letter's number: a tree with a level for each proposition, and three places for each node. 0 is none. */
  private readonly tree = new IntList();
  /** Where the state predicates of the current state lead in the tree. */
  private branch = 0;

  constructor(
    private readonly system: TransitionSystem,
    propositions: readonly Proposition[],
  ) {
    const tests = propositions.map((proposition) => ({
      proposition,
      condition: new CachedPredicate(system, proposition.term),
    }));
    this.stateTests = tests.filter(({ proposition }) => !proposition.action);
    this.actionTests = tests.filter(({ proposition }) => proposition.action);
    this.letter = new Uint8Array(propositions.length);
    this.volatile = propositions.map(({ term }) => factsOf(term).volatile);
    this.newNode();
  }

  state(step: StepHashes): void {
    let node = 0;
    for (const { proposition, condition } of this.stateTests) {
      node = this.descend(
        node,
        proposition,
        this.truthOf(proposition, () => condition.holdsIn(step.state, step.before)),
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
    return this.actionTests.every(({ proposition, condition }) => {
      const unasked = proposition.guard !== undefined && letter[proposition.guard.index] === 0;
      return unasked || this.truthOf(proposition, () => condition.predicate(state, next)) === letter[proposition.index];
    });
  }

  private truthOf({ index }: Proposition, holds: () => boolean): number {
    try {
      const where = "fairness or a temporal property";
      return (this.volatile[index] ? withoutRandomChoices(this.system.context, where, holds) : holds()) ? 1 : 0;
    } catch (error) {
      if (error instanceof TracecalError && error.code === "evaluation") return NO_VALUE;
      throw error;
    }
  }

  private descend(node: number, proposition: Proposition, value: number): number {
    const { tree } = this;
    this.letter[proposition.index] = value;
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
    for (const { proposition, condition } of this.actionTests) {
      const unguarded = proposition.guard !== undefined && letter[proposition.guard.index] === 0;
      const impossible = unguarded || (step.changed === 0 && isForm(proposition.term, "angle"));
      node = this.descend(
        node,
        proposition,
        impossible ? 0 : this.truthOf(proposition, () => condition.holdsOver(step)),
      );
    }
    if (tree.items[node] === 0) tree.items[node] = this.letters.push(letter.slice());
    return tree.items[node] - 1;
  }
}
