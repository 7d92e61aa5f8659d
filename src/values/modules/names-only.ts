import type { NativeModule } from "../operator.js";
import { refused } from "./define.js";

type Signatures = Readonly<Record<string, readonly number[]>>;

function namesOnly(why: string, parents: readonly string[], names: Signatures): () => NativeModule {
  return () => {
    const operators = Object.entries(names).map(([name, params]) => refused(name, params, why));
    return { extends: parents, yields: true, operators };
  };
}

function library(parents: readonly string[], names: Signatures = {}): () => NativeModule {
  return namesOnly("it only serves proofs", parents, names);
}

/** The provers and tactics that a proof can ask for. */
const PRAGMAS: Signatures = Object.fromEntries([
  ..."SMT CVC3 CVC4 Yices veriT Z3 Spass LS4 PTL Zenon Isa Auto Force Blast SimpleArithmetic AllSMT AllIsa AllProvers"
    .split(" ")
    .map((name) => [name, []]),
  ..."SMTT CVC3T CVC4T YicesT veriTT Z3T SpassT ZenonT IsaT IsaM AllSMTT AllIsaT AllProversT"
    .split(" ")
    .map((name) => [name, [0]]),
  ["IsaMT", [0, 0]],
]);

const EXPLORER = "it serves the Toolbox's trace explorer";

/** Proofs are skipped, so these need only what they pass on and the operators that a definition might mention. */
const PROOF_LIBRARIES: Readonly<Record<string, () => NativeModule>> = {
  TLAPS: library([], PRAGMAS),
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
  SequencesExtTheorems: library(["SequencesExt", "SequenceTheorems"], {
    StrictPrefixesDetermineDef: [0, 2],
    StrictSuffixesDetermineDef: [0, 2],
    TailInductiveDefHypothesis: [0, 0, 0, 2],
    TailInductiveDefConclusion: [0, 0, 0, 2],
    FrontInductiveDefHypothesis: [0, 0, 0, 2],
    FrontInductiveDefConclusion: [0, 0, 0, 2],
  }),
  GraphTheorems: library(["Graphs", "Integers"]),
};

/** Modules that a spec may extend, but whose operators cannot be evaluated. */
export const NAMES_ONLY: readonly (readonly [string, () => NativeModule])[] = Object.entries({
  ...PROOF_LIBRARIES,
  Toolbox: namesOnly(EXPLORER, [], { _TETrace: [], _TEPosition: [] }),
  ShiViz: namesOnly(EXPLORER, ["Toolbox"], { Host: [], Clock: [] }),
  Statistics: namesOnly("it needs real numbers", ["Naturals"], { ChiSquare: [0, 0, 0] }),
  GraphViz: namesOnly("it draws a picture", [], { DotDiGraph: [0, 1, 1] }),
  DifferentialEquations: namesOnly("there are no real numbers here", [], { Integrate: [0, 0, 0, 0] }),
});
