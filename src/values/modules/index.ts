import type { NativeModule } from "../operator.js";
import { finiteSets } from "./finite-sets.js";
import { NAMES_ONLY } from "./names-only.js";
import { integers, naturals, reals } from "./numbers.js";
import { randomization } from "./randomization.js";
import { sequences } from "./sequences.js";
import { tlc } from "./tlc.js";

type Loader = () => NativeModule | Promise<NativeModule>;

/** The modules that ship with tracecal. One that few specs use is imported on demand, to keep start-up short. */
export const NATIVE_MODULES: ReadonlyMap<string, Loader> = new Map<string, Loader>([
  ["Naturals", () => naturals],
  ["Integers", () => integers],
  ["Sequences", () => sequences],
  ["FiniteSets", () => finiteSets],
  ["TLC", () => tlc],
  ["Bags", async () => (await import("./bags.js")).bags],
  ["Randomization", () => randomization],
  ["Reals", () => reals],
  ["TLCExt", async () => (await import("./tlc-ext.js")).tlcExt],
  ["_Possible", async () => (await import("./tlc-ext.js")).possible],
  ["Apalache", async () => (await import("./community/apalache.js")).apalache],
  ["BagsExt", async () => (await import("./community/bags-ext.js")).bagsExt],
  ["Bitwise", async () => (await import("./community/arithmetic.js")).bitwise],
  ["Combinatorics", async () => (await import("./community/arithmetic.js")).combinatorics],
  ["CSV", async () => (await import("./community/files.js")).csv],
  ["DyadicRationals", async () => (await import("./community/arithmetic.js")).dyadicRationals],
  ["FiniteSetsExt", async () => (await import("./community/finite-sets-ext.js")).finiteSetsExt],
  ["Folds", async () => (await import("./community/functions.js")).folds],
  ["Functions", async () => (await import("./community/functions.js")).functions],
  ["Graphs", async () => (await import("./community/graphs.js")).graphs],
  ["IOUtils", async () => (await import("./community/files.js")).ioUtils],
  ["Json", async () => (await import("./community/json.js")).json],
  ["Relation", async () => (await import("./community/relation.js")).relation],
  ["SequencesExt", async () => (await import("./community/sequences-ext.js")).sequencesExt],
  ["SVG", async () => (await import("./community/svg.js")).svg],
  ["UndirectedGraphs", async () => (await import("./community/graphs.js")).undirectedGraphs],
  ["VectorClocks", async () => (await import("./community/vector-clocks.js")).vectorClocks],
  ...NAMES_ONLY,
]);
