// Graphs and UndirectedGraphs, over one breadth-first search of an adjacency list.

import { equal } from "../../compare.js";
import { asFiniteSet, asFn, isSequence, itemsOf } from "../../expect.js";
import { apply, domainOf, tupleOf } from "../../functions.js";
import { infiniteSet, powerSet, product, recordSet } from "../../lazy-sets.js";
import { type NativeModule, type Operator, operator } from "../../operator.js";
import { EMPTY_SET, has, indexOf, intersection, isSubset, setOf, union } from "../../sets.js";
import { brief } from "../../show.js";
import { FiniteSet, Fn, LazyFn, type Value } from "../../value.js";
import { checkSize, record } from "../define.js";
import { rangeOf } from "./functions.js";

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
const edgesOf = (graph: Value): Value => apply(graph, "edge");

function isGraph(graph: Value, isEdge: (edge: Value) => boolean): boolean {
  return equal(domainOf(graph), FIELDS) && itemsOf(edgesOf(graph)).every(isEdge);
}

function graphsOn(nodes: Value, edges: Value): Value {
  return recordSet(FIELDS, [powerSet(edges), new FiniteSet([nodes])]);
}

/** `joins` says whether an edge stays within some nodes. */
function subgraphs(graph: Value, joins: (nodes: Value, edge: Value) => boolean): Value[] {
  const all: Value[] = [];
  for (const node of itemsOf(powerSet(nodesOf(graph)))) {
    const edges = itemsOf(edgesOf(graph)).filter((edge) => joins(node, edge));
    checkSize(all.length + 2 ** edges.length, "This set of graphs");
    for (const edge of itemsOf(powerSet(new FiniteSet(edges)))) all.push(record({ node, edge }));
  }
  return all;
}

/** The operators that directed and undirected graphs share. */
function pathOperators(adjacency: (graph: Value) => Adjacency): Operator[] {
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

type EdgeDirection = "forward" | "backward";

function hasEdge(graph: Value, from: Value, to: Value, direction: EdgeDirection): boolean {
  return has(edgesOf(graph), tupleOf(direction === "forward" ? [from, to] : [to, from]));
}

function adjacency(graph: Value, direction: EdgeDirection = "forward"): Adjacency {
  return new Adjacency(nodesOf(graph), (from, to) => hasEdge(graph, from, to, direction));
}

function joins(nodes: Value, edge: Value): boolean {
  return has(product(nodes, nodes), edge);
}

function reversed(edge: Value): Value {
  return tupleOf([apply(edge, 2), apply(edge, 1)]);
}

function isDirected(graph: Value): boolean {
  return isGraph(graph, (edge) => joins(nodesOf(graph), edge));
}

function isUndirected(graph: Value): boolean {
  return isDirected(graph) && itemsOf(edgesOf(graph)).every((edge) => has(edgesOf(graph), reversed(edge)));
}

function nodesWhere(graph: Value, test: (node: Value) => boolean): FiniteSet {
  return new FiniteSet(itemsOf(nodesOf(graph)).filter(test));
}

function neighbours(graph: Value, sources: readonly Value[], direction: EdgeDirection): FiniteSet {
  return nodesWhere(graph, (to) => sources.some((from) => hasEdge(graph, from, to, direction)));
}

function degree(graph: Value, node: Value, direction: EdgeDirection): number {
  return neighbours(graph, [node], direction).items.length;
}

function beyond(graph: Value, node: Value, direction: EdgeDirection): Value {
  const edges = adjacency(graph, direction);
  return edges.setOf(edges.beyond(indexOf(edges.nodes, node)));
}

/** Edges point towards the root. */
function isTree(graph: Value, root: Value): boolean {
  if (!isDirected(graph) || !has(nodesOf(graph), root)) return false;
  const above = beyond(graph, root, "backward");
  return itemsOf(nodesOf(graph)).every((node) =>
    equal(node, root) ? degree(graph, node, "forward") === 0 : degree(graph, node, "forward") === 1 && has(above, node),
  );
}

function isBipartite(graph: Value, left: Value, right: Value): boolean {
  const crosses = (edge: Value): boolean => has(product(left, right), edge) || has(product(right, left), edge);
  const split = equal(intersection(left, right), EMPTY_SET) && isSubset(nodesOf(graph), union(left, right));
  return split && itemsOf(edgesOf(graph)).every(crosses);
}

export const graphs: NativeModule = {
  extends: ["SequencesExt", "Relation"],
  yields: true,
  operators: [
    ...pathOperators((graph) => adjacency(graph)),
    operator("IsDirectedGraph", isDirected),
    operator("DirectedSubgraph", (graph) => setOf(subgraphs(graph, joins))),
    operator("Transpose", (g) => record({ node: nodesOf(g), edge: setOf(itemsOf(edgesOf(g)).map(reversed)) })),
    operator("IsUndirectedGraph", isUndirected),
    operator("UndirectedSubgraph", (graph) => setOf(subgraphs(graph, joins).filter(isUndirected))),
    operator("IsStronglyConnected", (graph) => adjacency(graph).isConnected()),
    operator("ConnectionsIn", (graph) => adjacency(graph).closure("reach")),
    operator("IsTreeWithRoot", isTree),
    operator("GraphUnion", (g, h) =>
      record({ node: union(nodesOf(g), nodesOf(h)), edge: union(edgesOf(g), edgesOf(h)) }),
    ),
    operator("IsBipartiteWithPartitions", isBipartite),
    operator("HasCycle", (graph) => adjacency(graph).hasCycle()),
    operator("IsDag", (graph) => isDirected(graph) && !adjacency(graph).hasCycle()),
    operator("Successors", (graph, node) => neighbours(graph, [node], "forward")),
    operator("AllSuccessors", (graph, nodes) => neighbours(graph, itemsOf(nodes), "forward")),
    operator("Predecessors", (graph, node) => neighbours(graph, [node], "backward")),
    operator("AllPredecessors", (graph, nodes) => neighbours(graph, itemsOf(nodes), "backward")),
    operator("Ancestors", (graph, node) => beyond(graph, node, "backward")),
    operator("Descendants", (graph, node) => beyond(graph, node, "forward")),
    operator("InDegree", (graph, node) => degree(graph, node, "backward")),
    operator("OutDegree", (graph, node) => degree(graph, node, "forward")),
    operator("Roots", (graph) => nodesWhere(graph, (node) => degree(graph, node, "backward") === 0)),
    operator("Leaves", (graph) => nodesWhere(graph, (node) => degree(graph, node, "forward") === 0)),
    operator("EmptyGraph", () => record({ node: EMPTY_SET, edge: EMPTY_SET })),
    operator("Graphs", (nodes) => graphsOn(nodes, product(nodes, nodes))),
  ],
};

function undirectedAdjacency(graph: Value): Adjacency {
  const edges = edgesOf(graph);
  return new Adjacency(nodesOf(graph), (from, to) => has(edges, setOf([from, to])));
}

/** An edge is the set of its ends, so a loop has one element. */
function joinsUndirected(nodes: Value, edge: Value, fewestEnds = 1): boolean {
  const ends = itemsOf(edge).length;
  return ends >= fewestEnds && ends <= 2 && isSubset(edge, nodes);
}

function components(graph: Value): FiniteSet {
  const edges = undirectedAdjacency(graph);
  return setOf(edges.nodes.items.map((_, i) => edges.setOf(edges.reach(i))));
}

export const undirectedGraphs: NativeModule = {
  yields: true,
  operators: [
    ...pathOperators(undirectedAdjacency),
    operator("IsUndirectedGraph", (graph) => isGraph(graph, (edge) => joinsUndirected(nodesOf(graph), edge))),
    operator("IsLoopFreeUndirectedGraph", (graph) =>
      isGraph(graph, (edge) => joinsUndirected(nodesOf(graph), edge, 2)),
    ),
    operator("UndirectedSubgraph", (graph) => setOf(subgraphs(graph, joinsUndirected))),
    operator("ConnectedComponents", components),
    operator("IsStronglyConnected", (graph) => components(graph).items.length === 1),
    operator("UndirectedGraphs", (nodes) => graphsOn(nodes, setOf(itemsOf(product(nodes, nodes)).map(rangeOf)))),
  ],
};
