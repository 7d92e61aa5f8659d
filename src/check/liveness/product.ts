import { IntList } from "../int-list.js";
import { NO_STATE } from "../visited.js";
import type { Automaton, Move } from "./automaton.js";
import { Edges, type Graph } from "./graph.js";

/** Work that yields now and then, so that its caller can mind the budget. */
export type Work<T> = Generator<void, T>;

export const NODES_A_YIELD = 1 << 12;

/** A move of the automaton on one letter of the graph. */
export interface Mark extends Move {
  readonly letter: number;
}

/** The graph run through an automaton. Nodes are numbered breadth first, and an edge's label is its mark's index. */
export class Product {
  readonly edges = new Edges();
  readonly marks: Mark[] = [];
  /** For each node its state in the graph, and the node and edge that first led to it. */
  readonly states = new IntList();
  readonly parents = new IntList();
  readonly arrivals = new IntList();
  private readonly automatonStates = new IntList();
  /** By the automaton's state and then the graph's: the node's number plus one. */
  private readonly numbers: (Int32Array | undefined)[] = [];

  constructor(
    private readonly graph: Graph,
    private readonly automaton: Automaton,
  ) {}

  *build(initialStates: number): Work<void> {
    const explored = this.graph.edges.nodes;
    for (let state = 0; state < Math.min(initialStates, explored); state++) this.node(state, 0, NO_STATE);
    const known: (readonly number[] | undefined)[][] = [];
    for (let from = 0; from < this.states.length; ) {
      from = this.expand(from, from + NODES_A_YIELD, known);
      yield;
    }
  }

  /** `known` has the marks for each state of the automaton and each letter. */
  private expand(first: number, limit: number, known: (readonly number[] | undefined)[][]): number {
    const { edges, marks } = this;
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
        byLetter[letter] ??= this.marksOf(at, letter);
        for (const mark of byLetter[letter]) edges.addEdge(this.node(targets[edge], marks[mark].target, from), mark);
      }
    }
    return from;
  }

  private marksOf(at: number, letter: number): number[] {
    return this.automaton.moves(at, this.graph.letters[letter]).map((move) => this.marks.push({ ...move, letter }) - 1);
  }

  private node(state: number, at: number, parent: number): number {
    this.numbers[at] ??= new Int32Array(this.graph.edges.nodes);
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
