// The synchronous product of the behaviour graph and an automaton. A node is a state of each, and an edge is a step
// together with a move that the automaton has for the step's letter. So the paths of the product are exactly the runs
// of the automaton on behaviours of the spec.

import { allocate, IntList } from "../int-collections.js";
import { NO_STATE } from "../search/fingerprint-set.js";
import type { Automaton } from "./automaton.js";
import type { BehaviourGraph } from "./graph.js";
import { EdgeList } from "./graph.js";

/** Work that yields now and then, so that its caller can mind the budget. */
export type Pausable<T> = Generator<void, T>;

const NODES_PER_YIELD = 1 << 12;

/** The graph run through an automaton. Nodes are numbered breadth first, and an edge's label is its move's index. */
export class ProductGraph {
  readonly edges = new EdgeList();
  /** For each node its state in the graph, and the node and edge that first led to it. */
  readonly states = new IntList();
  readonly parents = new IntList();
  readonly arrivals = new IntList();
  /** The step that the automaton was last asked about, in case that throws. */
  asked = { node: 0, target: 0 };
  private readonly automatonStates = new IntList();
  /** By the automaton's state and then the graph's: the node's number plus one. */
  private readonly numbers: (Int32Array | undefined)[] = [];

  constructor(
    private readonly graph: BehaviourGraph,
    readonly automaton: Automaton,
  ) {}

  *build(initialStates: number): Pausable<void> {
    const explored = this.graph.edges.nodes;
    for (let state = 0; state < Math.min(initialStates, explored); state++) this.node(state, 0, NO_STATE);
    const known: (readonly number[] | undefined)[][] = [];
    for (let from = 0; from < this.states.length; ) {
      from = this.expand(from, from + NODES_PER_YIELD, known);
      yield;
    }
  }

  /** The letter of a step of the graph that gives this edge of a node. Undefined if stuttering gives it. */
  letterOf(node: number, edge: number): number | undefined {
    const { edges, letters } = this.graph;
    const start = edges.starts.items[this.states.items[node]];
    const target = this.states.items[this.edges.targets.items[edge]];
    for (let step = start; ; step++) {
      if (edges.targets.items[step] !== target) continue;
      const letter = edges.labels.items[step];
      const moves = this.automaton.movesOn(this.automatonStates.items[node], letters[letter]);
      if (moves.includes(this.edges.labels.items[edge])) return step === start ? undefined : letter;
    }
  }

  /** `known` has the moves for each state of the automaton and each letter. */
  private expand(first: number, limit: number, known: (readonly number[] | undefined)[][]): number {
    const { edges, automaton } = this;
    const explored = this.graph.edges.nodes;
    const starts = this.graph.edges.starts.items;
    const targets = this.graph.edges.targets.items;
    const labels = this.graph.edges.labels.items;
    let from = first;
    for (; from < limit && from < this.states.length; from++) {
      const state = this.states.items[from];
      const at = this.automatonStates.items[from];
      known[at] ??= new Array(this.graph.letters.length);
      const byLetter = known[at];
      edges.addNode();
      for (let edge = starts[state]; edge < starts[state + 1]; edge++) {
        if (targets[edge] >= explored) continue;
        const letter = labels[edge];
        if (byLetter[letter] === undefined) {
          this.asked = { node: from, target: targets[edge] };
          byLetter[letter] = automaton.movesOn(at, this.graph.letters[letter]);
        }
        const moves = byLetter[letter];
        for (let i = 0; i < moves.length; i++) {
          edges.addEdge(this.node(targets[edge], automaton.moves[moves[i]].target, from), moves[i]);
        }
      }
    }
    return from;
  }

  private node(state: number, at: number, parent: number): number {
    this.numbers[at] ??= allocate(this.graph.edges.nodes);
    const numbers = this.numbers[at];
    if (numbers[state] === 0) {
      this.states.push(state);
      this.automatonStates.push(at);
      this.parents.push(parent);
      this.arrivals.push(this.edges.targets.length);
      numbers[state] = this.states.length;
    }
    return numbers[state] - 1;
  }
}
