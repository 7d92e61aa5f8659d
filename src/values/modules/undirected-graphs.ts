import { itemsOf } from "../expect.js";
import { product } from "../lazy-sets.js";
import { type NativeModule, operator } from "../operator.js";
import { has, isSubset, setOf } from "../sets.js";
import type { FiniteSet, Value } from "../value.js";
import { Adjacency, edgesOf, graphsOn, isGraph, nodesOf, pathOperators, subgraphs } from "./adjacency.js";
import { rangeOf } from "./functions.js";

function adjacency(graph: Value): Adjacency {
  const edges = edgesOf(graph);
  return new Adjacency(nodesOf(graph), (from, to) => has(edges, setOf([from, to])));
}

/** An edge is the set of its ends, so a loop has one element. */
function joins(nodes: Value, edge: Value, fewestEnds = 1): boolean {
  const ends = itemsOf(edge).length;
  return ends >= fewestEnds && ends <= 2 && isSubset(edge, nodes);
}

function components(graph: Value): FiniteSet {
  const edges = adjacency(graph);
  return setOf(edges.nodes.items.map((_, i) => edges.setOf(edges.reach(i))));
}

export const undirectedGraphs: NativeModule = {
  yields: true,
  operators: [
    ...pathOperators(adjacency),
    operator("IsUndirectedGraph", (graph) => isGraph(graph, (edge) => joins(nodesOf(graph), edge))),
    operator("IsLoopFreeUndirectedGraph", (graph) => isGraph(graph, (edge) => joins(nodesOf(graph), edge, 2))),
    operator("UndirectedSubgraph", (graph) => setOf(subgraphs(graph, joins))),
    operator("ConnectedComponents", components),
    operator("IsStronglyConnected", (graph) => components(graph).items.length === 1),
    operator("UndirectedGraphs", (nodes) => graphsOn(nodes, setOf(itemsOf(product(nodes, nodes)).map(rangeOf)))),
  ],
};
