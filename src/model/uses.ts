// Uses of the operators that reach beyond a spec's variables: files, the environment and TLC's registers.

import type { Operator } from "../values/operator.js";
import { factsOf } from "./facts.js";
import type { Model } from "./model.js";
import { childrenOf } from "./substitute.js";
import type { Definition, Term, TermOf } from "./term.js";

type OperatorTest = (operator: Operator) => boolean;

/** The first use of a sought operator, through every definition but not in the arguments of a skipped operator. */
function firstUse(
  terms: readonly Term[],
  isSought: OperatorTest,
  isSkipped: OperatorTest = () => false,
  seen: Set<Definition> = new Set(),
): TermOf<"native"> | undefined {
  for (const term of terms) {
    if (term.kind === "native" && isSought(term.operator)) return term;
    if (term.kind === "native" && isSkipped(term.operator)) continue;
    const parts = [...childrenOf(term)];
    if (term.kind === "call" && !seen.has(term.definition)) {
      seen.add(term.definition);
      parts.push(term.definition.body);
    }
    const use = firstUse(parts, isSought, isSkipped, seen);
    if (use) return use;
  }
  return undefined;
}

/** The first use of an operator that reads a file or an environment variable. */
export function externalUse(terms: readonly Term[]): TermOf<"native"> | undefined {
  return firstUse(terms, ({ external }) => external === true);
}

/** Whether steps or properties write registers and act on what they read there. Counting and printing do not matter. */
export function keepsStateInRegisters({ next, invariants, actionProperties }: Model): boolean {
  const terms = [...(next ? [next] : []), ...[...invariants, ...actionProperties].map(({ term }) => term)];
  if (!terms.some((term) => factsOf(term).stateful)) return false;
  const writes: OperatorTest = ({ name }) => name === "TLCSet" || name === "TLCGetAndSet";
  const reads: OperatorTest = ({ name }) => name.startsWith("TLCGet");
  const onlyRecords: OperatorTest = ({ name }) => name === "TLCSet" || name === "PrintT";
  return firstUse(terms, writes) !== undefined && firstUse(terms, reads, onlyRecords) !== undefined;
}
