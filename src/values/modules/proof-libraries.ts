import type { NativeModule } from "../operator.js";
import { refused } from "./define.js";

function library(
  parents: readonly string[],
  names: Readonly<Record<string, readonly number[]>> = {},
): () => NativeModule {
  const operators = Object.entries(names).map(([name, params]) => refused(name, params, "it only serves proofs"));
  return () => ({ extends: parents, yields: true, operators });
}

/** Proofs are skipped, so these need only what they pass on and the operators that a definition might mention. */
export const PROOF_LIBRARIES: readonly (readonly [string, () => NativeModule])[] = Object.entries({
  TLAPS: library([]),
  NaturalsInduction: library(["Integers"], {
    NatInductiveDefHypothesis: [0, 0, 2],
    NatInductiveDefConclusion: [0, 0, 2],
    FiniteNatInductiveDefHypothesis: [0, 0, 2, 0, 0],
    FiniteNatInductiveDefConclusion: [0, 0, 2, 0, 0],
  }),
  WellFoundedInduction: library(["NaturalsInduction"], {
    IsTransitivelyClosedOn: [0, 0],
    IsWellFoundedOn: [0, 0],
    SetLessThan: [0, 0, 0],
    WFDefOn: [0, 0, 2],
    OpDefinesFcn: [0, 0, 2],
    WFInductiveDefines: [0, 0, 2],
    WFInductiveUnique: [0, 2],
    TransitiveClosureOn: [0, 0],
    OpToRel: [2, 0],
    PreImage: [1, 0, 0],
    LexPairOrdering: [0, 0, 0, 0],
    LexProductOrdering: [0, 0, 0],
  }),
  FiniteSetTheorems: library(["FiniteSets", "Sequences", "Functions", "WellFoundedInduction"], {
    FiniteSubsetsOf: [0],
    StrictSubsetOrdering: [0],
  }),
  SequenceTheorems: library(["Sequences", "Functions", "WellFoundedInduction"]),
  FunctionTheorems: library(["Functions", "FiniteSets", "WellFoundedInduction"]),
  BagsTheorems: library(["Bags", "FiniteSetTheorems"]),
  FoldsTheorems: library(["Folds", "FiniteSetTheorems"]),
  FiniteSetsExtTheorems: library(["FiniteSetsExt", "FiniteSetTheorems"]),
  SequencesExtTheorems: library(["SequencesExt", "SequenceTheorems"]),
  GraphTheorems: library(["Graphs", "Integers"]),
});
