import { createRequire } from "node:module";
import { addMatcher, type ConformanceMatchers, type Expect } from "./matcher.js";

// The types of the global `expect`, from @types/jest.
declare global {
  namespace jest {
    interface Matchers<R> extends ConformanceMatchers {}
  }
}

// The types of the `expect` in @jest/globals.
// @ts-expect-error: jest is no dependency of this package.
declare module "expect" {
  interface Matchers<R extends void | Promise<void>> extends ConformanceMatchers {}
}

// With `injectGlobals: false` there is no global, and jest itself answers the require.
addMatcher((globalThis as { expect?: Expect }).expect ?? createRequire(import.meta.url)("@jest/globals").expect);
