import { type Span, textOf } from "../../base/source.js";
import type { Term } from "../../model/term.js";
import type { CodeScope } from "./scope.js";
import type { Js } from "./unit.js";

/** The statement that records a branch for coverage, if that is wanted. */
export function probe(name: () => string, span: Span, { unit, quiet }: CodeScope): Js {
  const { probes } = unit.program;
  return probes && !quiet ? `${unit.ref(probes.trail)}.push(${probes.branch(name(), span)});` : "";
}

export function armName(arm: "THEN" | "ELSE", condition: Term): string {
  return `${textOf(condition.span)} is ${arm === "THEN" ? "true" : "false"}`;
}

/** Returns the code that forgets the branches recorded from here on. */
export function coverageMark({ unit }: CodeScope): Js {
  const trail = unit.program.probes && unit.ref(unit.program.probes.trail);
  return trail ? `${trail}.length=${unit.hold(`${trail}.length`)};` : "";
}
