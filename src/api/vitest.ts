import { expect } from "vitest";
import { addMatcher, type ConformanceMatchers } from "./matcher.js";

declare module "vitest" {
  interface Matchers<T> extends ConformanceMatchers {}
}

addMatcher(expect);
