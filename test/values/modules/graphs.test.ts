import { examples } from "./evaluate.js";

const CHAIN = "[node |-> 1..3, edge |-> {<<1, 2>>, <<2, 3>>}]";
const RING = "[node |-> 1..2, edge |-> {<<1, 2>>, <<2, 1>>}]";
const both = (name: string) => `<<${name}(${CHAIN}), ${name}(${RING})>>`;

examples(
  "Graphs",
  String.raw`
  <<IsDirectedGraph(${CHAIN}), IsDirectedGraph([node |-> {1}, edge |-> {<<1, 2>>}])>> ==> <<TRUE, FALSE>>
  ${both("IsUndirectedGraph")} ==> <<FALSE, TRUE>>
  ${both("IsStronglyConnected")} ==> <<FALSE, TRUE>>
  ${both("HasCycle")} ==> <<FALSE, TRUE>>
  ${both("IsDag")} ==> <<TRUE, FALSE>>
  ${both("Roots")} ==> <<{1}, {}>>
  ${both("Leaves")} ==> <<{3}, {}>>
  <<Cardinality(DirectedSubgraph(${RING})), Cardinality(UndirectedSubgraph(${RING})), Cardinality(Graphs(1..2))>> ==> <<7, 5, 16>>
  Transpose(${CHAIN}).edge ==> {<<2, 1>>, <<3, 2>>}
  Path(${CHAIN}) ==> {<<1>>, <<2>>, <<3>>, <<1, 2>>, <<2, 3>>, <<1, 2, 3>>}
  <<<<1, 2, 1>> \in Path(${RING}), <<1, 1>> \in Path(${RING}), <<>> \in Path(${RING})>> ==> <<TRUE, FALSE, FALSE>>
  SimplePath(${RING}) ==> {<<1>>, <<2>>, <<1, 2>>, <<2, 1>>}
  <<AreConnectedIn(1, 3, ${CHAIN}), AreConnectedIn(3, 1, ${CHAIN}), AreConnectedIn(9, 9, ${CHAIN})>> ==> <<TRUE, FALSE, FALSE>>
  <<ConnectionsIn(${CHAIN})[1, 3], ConnectionsIn(${CHAIN})[3, 1], ConnectionsIn(${CHAIN})[2, 2]>> ==> <<TRUE, FALSE, TRUE>>
  <<IsTreeWithRoot(${CHAIN}, 3), IsTreeWithRoot(${CHAIN}, 1), IsTreeWithRoot(${RING}, 1)>> ==> <<TRUE, FALSE, FALSE>>
  GraphUnion(${CHAIN}, ${RING}) ==> [edge |-> {<<1, 2>>, <<2, 1>>, <<2, 3>>}, node |-> {1, 2, 3}]
  <<IsBipartiteWithPartitions(${CHAIN}, {1, 3}, {2}), IsBipartiteWithPartitions(${CHAIN}, {1, 2}, {3})>> ==> <<TRUE, FALSE>>
  <<Successors(${CHAIN}, 2), Predecessors(${CHAIN}, 2), InDegree(${CHAIN}, 1), OutDegree(${CHAIN}, 1)>> ==> <<{3}, {1}, 0, 1>>
  <<AllSuccessors(${CHAIN}, 1..3), AllPredecessors(${CHAIN}, 1..3)>> ==> <<{2, 3}, {1, 2}>>
  <<Ancestors(${CHAIN}, 3), Descendants(${CHAIN}, 1), Descendants(${RING}, 1)>> ==> <<{1, 2}, {2, 3}, {1, 2}>>
  EmptyGraph ==> [edge |-> {}, node |-> {}]`,
);

const SPLIT = "[node |-> 1..3, edge |-> {{1, 2}, {3}}]";

examples(
  "UndirectedGraphs",
  String.raw`
  <<IsUndirectedGraph(${SPLIT}), IsLoopFreeUndirectedGraph(${SPLIT}), IsUndirectedGraph([node |-> 1..3, edge |-> {1..3}])>> ==> <<TRUE, FALSE, FALSE>>
  ConnectedComponents(${SPLIT}) ==> {{3}, {1, 2}}
  <<IsStronglyConnected(${SPLIT}), IsStronglyConnected([node |-> 1..2, edge |-> {1..2}])>> ==> <<FALSE, TRUE>>
  <<AreConnectedIn(2, 1, ${SPLIT}), AreConnectedIn(2, 3, ${SPLIT}), <<3, 3>> \in Path(${SPLIT})>> ==> <<TRUE, FALSE, TRUE>>
  <<Cardinality(SimplePath(${SPLIT})), Cardinality(UndirectedSubgraph(${SPLIT})), Cardinality(UndirectedGraphs(1..2))>> ==> <<5, 15, 8>>`,
);

/** For <, <=, # and "is the successor of", on 1..3. */
const under = (name: string) =>
  `<<${["a < b", "a <= b", "(a = b) = FALSE", "a + 1 = b"].map((test) => `${name}Under(LAMBDA a, b : ${test}, 1..3)`).join(", ")}>>`;
const STEP = "<<1, 1>> :> FALSE @@ <<1, 2>> :> TRUE @@ <<2, 1>> :> TRUE @@ <<2, 2>> :> FALSE";

examples(
  "Relation",
  `
  ${under("IsReflexive")} ==> <<FALSE, TRUE, FALSE, FALSE>>
  ${under("IsIrreflexive")} ==> <<TRUE, FALSE, TRUE, TRUE>>
  ${under("IsSymmetric")} ==> <<FALSE, FALSE, TRUE, FALSE>>
  ${under("IsAntiSymmetric")} ==> <<TRUE, TRUE, FALSE, TRUE>>
  ${under("IsAsymmetric")} ==> <<TRUE, FALSE, FALSE, TRUE>>
  ${under("IsTransitive")} ==> <<TRUE, TRUE, FALSE, FALSE>>
  ${under("IsStrictlyPartiallyOrdered")} ==> <<TRUE, FALSE, FALSE, FALSE>>
  ${under("IsPartiallyOrdered")} ==> <<FALSE, TRUE, FALSE, FALSE>>
  ${under("IsStrictlyTotallyOrdered")} ==> <<TRUE, FALSE, FALSE, FALSE>>
  ${under("IsTotallyOrdered")} ==> <<FALSE, TRUE, FALSE, FALSE>>
  IsTotallyOrderedUnder(LAMBDA a, b : a = b, 1..2) ==> FALSE
  <<IsSymmetric(${STEP}, 1..2), IsTransitive(${STEP}, 1..2), IsConnected(${STEP}, 1..2)>> ==> <<TRUE, FALSE, TRUE>>
  <<TransitiveClosure(${STEP}, 1..2)[1, 1], TransitiveClosure(${STEP}, {1})[1, 1], ReflexiveTransitiveClosure(${STEP}, {1})[1, 1]>> ==> <<TRUE, FALSE, TRUE>>`,
);
