import type { NativeModule } from "../operator.js";
import { finiteSets } from "./finite-sets.js";
import { integers } from "./integers.js";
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
]);
