import { equal } from "../compare.js";
import { asFiniteSet, asFn, isSequence, itemsOf } from "../expect.js";
import { apply, domainOf, tupleOf } from "../functions.js";
import { infiniteSet, powerSet, product, recordSet } from "../lazy-sets.js";
import { type Operator, operator } from "../operator.js";
import { has, indexOf, setOf } from "../sets.js";
import { brief } from "../show.js";
import { FiniteSet, Fn, LazyFn, type Value } from "../value.js";
import { checkSize, record } from "./define.js";

/** A graph or relation whose nodes are known by their place in a set. */
export class Adjacency {
  readonly nodes: FiniteSet;
  private readonly rows: (readonly number[] | undefined)[] = [];

  constructor(
    nodes: Value,
    private readonly linked: (from: Value, to: Value) => boolean,
  ) {
    this.nodes = asFiniteSet(nodes);
  }

  next(from: number): readonly number[] {
    const { items } = this.nodes;
    this.rows[from] ??= items.flatMap((to, i) => (this.linked(items[from], to) ? [i] : []));
    return this.rows[from];
  }

  /** What one or more edges lead to; nothing if `from` is negative, as the place of a missing node is. */
  beyond(from: number): Set<number> {
    const reached = new Set(from < 0 ? [] : this.next(from));
    for (const node of reached) for (const next of this.next(node)) reached.add(next);
    return reached;
  }

  /** What zero or more edges lead to. */
  reach(from: number): Set<number> {
    return from < 0 ? new Set() : this.beyond(from).add(from);
  }

  setOf(places: Iterable<number>): FiniteSet {
    return setOf([...places].map((place) => this.nodes.items[place]));
  }

  isConnected(): boolean {
    return this.nodes.items.every((_, i, all) => this.reach(i).size === all.length);
  }

  /** [m, n \in nodes |-> n is in m's row] */
  closure(row: "beyond" | "reach"): Value {
    const { items } = this.nodes;
    const pairs = asFiniteSet(product(this.nodes, this.nodes));
    const rows = items.map((_, from) => this[row](from));
    const values = rows.flatMap((reached) => items.map((_, to) => reached.has(to)));
    return new Fn(pairs, values);
  }

  isPath(value: Value): boolean {
    if (!(value instanceof Fn || value instanceof LazyFn) || !isSequence(asFn(value))) return false;
    const path = asFn(value).values;
    const follows = (node: Value, i: number): boolean => i === 0 || this.linked(path[i - 1], node);
    return path.length > 0 && path.every((node, i) => has(this.nodes, node) && follows(node, i));
  }

  simplePaths(): Value {
    const paths = this.nodes.items.map((_, i) => [i]);
    for (const path of paths) {
      for (const next of this.next(path[path.length - 1])) if (!path.includes(next)) paths.push([...path, next]);
      checkSize(paths.length, "This set of paths");
    }
    return setOf(paths.map((path) => tupleOf(path.map((place) => this.nodes.items[place]))));
  }

  hasCycle(): boolean {
    return this.nodes.items.some((_, i) => this.beyond(i).has(i));
  }
}

const FIELDS: FiniteSet = new FiniteSet(["edge", "node"]);

export const nodesOf = (graph: Value): Value => apply(graph, "node");
export const edgesOf = (graph: Value): Value => apply(graph, "edge");

export function isGraph(graph: Value, isEdge: (edge: Value) => boolean): boolean {
  return equal(domainOf(graph), FIELDS) && itemsOf(edgesOf(graph)).every(isEdge);
}

export function graphsOn(nodes: Value, edges: Value): Value {
  return recordSet(FIELDS, [powerSet(edges), new FiniteSet([nodes])]);
}

/** `joins` says whether an edge stays within some nodes. */
export function subgraphs(graph: Value, joins: (nodes: Value, edge: Value) => boolean): Value[] {
  const all: Value[] = [];
  for (const node of itemsOf(powerSet(nodesOf(graph)))) {
    const edges = itemsOf(edgesOf(graph)).filter((edge) => joins(node, edge));
    checkSize(all.length + 2 ** edges.length, "This set of graphs");
    for (const edge of itemsOf(powerSet(new FiniteSet(edges)))) all.push(record({ node, edge }));
  }
  return all;
}

/** The operators that directed and undirected graphs share. */
export function pathOperators(adjacency: (graph: Value) => Adjacency): Operator[] {
  const paths = (graph: Value): Value => {
    const edges = adjacency(graph);
    if (!edges.hasCycle()) return edges.simplePaths();
    return infiniteSet(
      () => `Path(${brief(graph)})`,
      (path) => edges.isPath(path),
    );
  };
  const areConnected = (from: Value, to: Value, graph: Value): Value => {
    const edges = adjacency(graph);
    return edges.reach(indexOf(edges.nodes, from)).has(indexOf(edges.nodes, to));
  };
  return [
    operator("Path", paths),
    operator("SimplePath", (graph) => adjacency(graph).simplePaths()),
    operator("AreConnectedIn", areConnected),
  ];
}
