import { equal } from "../compare.js";
import { itemsOf } from "../expect.js";
import { apply, tupleOf } from "../functions.js";
import { product } from "../lazy-sets.js";
import { type NativeModule, operator } from "../operator.js";
import { EMPTY_SET, has, indexOf, intersection, isSubset, setOf, union } from "../sets.js";
import { FiniteSet, type Value } from "../value.js";
import { Adjacency, edgesOf, graphsOn, isGraph, nodesOf, pathOperators, subgraphs } from "./adjacency.js";
import { record } from "./define.js";

type Direction = "forward" | "backward";

function hasEdge(graph: Value, from: Value, to: Value, direction: Direction): boolean {
  return has(edgesOf(graph), tupleOf(direction === "forward" ? [from, to] : [to, from]));
}

function adjacency(graph: Value, direction: Direction = "forward"): Adjacency {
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

function neighbours(graph: Value, sources: readonly Value[], direction: Direction): FiniteSet {
  return nodesWhere(graph, (to) => sources.some((from) => hasEdge(graph, from, to, direction)));
}

function degree(graph: Value, node: Value, direction: Direction): number {
  return neighbours(graph, [node], direction).items.length;
}

function beyond(graph: Value, node: Value, direction: Direction): Value {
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
