import { TracecalError } from "../base/errors.js";
import type { Span } from "../base/source.js";

/** The size of one spec or config file. */
export const MAX_SOURCE_BYTES: number = 8 * 1024 * 1024;

/** Names, numbers and symbols in one module or config. It bounds the memory that a parse takes. */
export const MAX_TOKENS: number = 500_000;

/** The depth of a syntax tree, so that later stages may walk it by recursion. `a + b + c` is `(a + b) + c`. */
export const MAX_NESTING: number = 500;

export function tooDeep(at: Span): TracecalError {
  const message = `This is nested more than ${MAX_NESTING} levels deep, counting each operator of a chain such as a + b + c.`;
  return new TracecalError("limit", `${message} Split it into definitions.`, at);
}

/** Refuses a tree that is too deep. The parser has its own guard, but builds chains in a loop. */
export function checkNesting(tree: object): void {
  // `x, y \in S` shares S between two bounds.
  const sets = new Set<unknown>();
  const nodes = [tree as Record<string, unknown>];
  const depths = [0];
  for (let node = nodes.pop(); node; node = nodes.pop()) {
    const depth = (depths.pop() as number) + (node.kind && node.span ? 1 : 0);
    if (depth > MAX_NESTING) throw tooDeep(node.span as Span);
    for (const key of Object.keys(node)) {
      const child = node[key];
      if (typeof child !== "object" || key === "span") continue;
      if (key === "set") {
        if (sets.has(child)) continue;
        sets.add(child);
      }
      nodes.push(child as Record<string, unknown>);
      depths.push(depth);
    }
  }
}
