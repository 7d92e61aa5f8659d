import type { NativeModule } from "../operator.js";
import { finiteSets } from "./finite-sets.js";
import { integers } from "./integers.js";
import { NAMES_ONLY } from "./names-only.js";
import { naturals } from "./naturals.js";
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
  ["Randomization", async () => (await import("./randomization.js")).randomization],
  ["Reals", async () => (await import("./reals.js")).reals],
  ["TLCExt", async () => (await import("./tlc-ext.js")).tlcExt],
  ["Apalache", async () => (await import("./apalache.js")).apalache],
  ["BagsExt", async () => (await import("./bags-ext.js")).bagsExt],
  ["Bitwise", async () => (await import("./bitwise.js")).bitwise],
  ["Combinatorics", async () => (await import("./combinatorics.js")).combinatorics],
  ["CSV", async () => (await import("./csv.js")).csv],
  ["DyadicRationals", async () => (await import("./dyadic-rationals.js")).dyadicRationals],
  ["FiniteSetsExt", async () => (await import("./finite-sets-ext.js")).finiteSetsExt],
  ["Folds", async () => (await import("./folds.js")).folds],
  ["Functions", async () => (await import("./functions.js")).functions],
  ["Graphs", async () => (await import("./graphs.js")).graphs],
  ["IOUtils", async () => (await import("./io-utils.js")).ioUtils],
  ["Json", async () => (await import("./json.js")).json],
  ["Relation", async () => (await import("./relation.js")).relation],
  ["SequencesExt", async () => (await import("./sequences-ext.js")).sequencesExt],
  ["Statistics", async () => (await import("./statistics.js")).statistics],
  ["SVG", async () => (await import("./svg.js")).svg],
  ["UndirectedGraphs", async () => (await import("./undirected-graphs.js")).undirectedGraphs],
  ["VectorClocks", async () => (await import("./vector-clocks.js")).vectorClocks],
  ...NAMES_ONLY,
]);
