import { TlaParser } from "./generated/TlaParser.js";
import { OPERATORS } from "./operators.js";

export interface Spelling {
  readonly kind: string;
  readonly text: string;
}

/** Other ways to write the grammar's literals. */
const SYNONYMS: Readonly<Record<string, string>> = {
  "==": "≜",
  "<-": "←",
  "->": "→",
  "|->": "↦",
  "::": "∷",
  "<<": "⟨ 〈",
  ">>": "⟩ 〉",
  "\\A": "\\forall ∀",
  "\\E": "\\exists ∃",
  "\\AA": "∀∀",
  "\\EE": "∃∃",
  CONSTANT: "CONSTANTS",
  VARIABLE: "VARIABLES",
  ASSUME: "ASSUMPTION AXIOM",
  THEOREM: "LEMMA PROPOSITION COROLLARY",
  DEF: "DEFS",
  await: "when",
  variables: "variable",
};

const NUMBER_SETS: Readonly<Record<string, string>> = { ℕ: "Nat", ℤ: "Int", ℝ: "Real" };

const tla = new Map<string, Spelling>();
const pluscal = new Map<string, Spelling>();

for (const quoted of TlaParser.literalNames) {
  if (quoted === null) continue;
  const kind = quoted.slice(1, -1);
  const table = /^[a-z]|^:=|^\|\|/.test(kind) ? pluscal : tla;
  table.set(kind, { kind, text: kind });
  for (const synonym of SYNONYMS[kind]?.split(" ") ?? []) table.set(synonym, { kind, text: kind });
}
for (const [spelling, { name, fixity }] of OPERATORS) {
  tla.set(spelling, tla.get(name) ?? { kind: fixity.toUpperCase(), text: name });
}
for (const [symbol, text] of Object.entries(NUMBER_SETS)) tla.set(symbol, { kind: "NAME", text });

/** The keywords and symbols of TLA+. */
export const TLA_SPELLINGS: ReadonlyMap<string, Spelling> = tla;

/** What is reserved only inside an algorithm. */
export const PLUSCAL_SPELLINGS: ReadonlyMap<string, Spelling> = pluscal;

export const CLOSERS: ReadonlyMap<string, string> = new Map([
  ["(", ")"],
  ["[", "]"],
  ["{", "}"],
  ["<<", ">>"],
]);

const CLOSING: ReadonlySet<string> = new Set(CLOSERS.values());

/** 1 for an opening bracket, -1 for a closing one, or else 0. */
export function bracketStep(kind: string): number {
  return CLOSERS.has(kind) ? 1 : CLOSING.has(kind) ? -1 : 0;
}
