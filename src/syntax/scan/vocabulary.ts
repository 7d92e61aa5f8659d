// The keywords and operator symbols, with their spellings and precedence ranges.

import { TlaParser } from "../generated/TlaParser.js";

export type Fixity = "prefix" | "infix" | "postfix";

/** One operator binds tighter than another if its whole range is higher. Ranges that overlap need parentheses. */
export interface OperatorSyntax {
  readonly name: string;
  readonly fixity: Fixity;
  readonly low: number;
  readonly high: number;
  /** Whether `a op b op c` is allowed. It groups to the left. */
  readonly chains: boolean;
}

/** Each word is one operator: its canonical name, then its other spellings, joined by commas. */
type Row = readonly [fixity: Fixity | "chain", low: number, high: number, words: string];

const ROWS: readonly Row[] = [
  ["infix", 1, 1, "=>,⇒,⟹"],
  ["infix", 2, 2, "<=>,\\equiv,≡,⇔,⟺ ~>,↝,⇝ -+->,⇸,⥅"],
  ["chain", 3, 3, "/\\,\\land,∧ \\/,\\lor,∨"],
  ["prefix", 4, 4, "~,\\lnot,\\neg,¬"],
  ["prefix", 4, 15, "[],□ <>,◇,⋄,◊ ENABLED UNCHANGED"],
  ["infix", 5, 5, "= #,/=,≠ < > <=,=<,\\leq,≤ >=,\\geq,≥ \\in,∈ \\notin,∉ :=,≔ ::=,⩴ -|,⊣ |-,⊢ |=,⊨ =|,⫤"],
  ["infix", 5, 5, "\\subset,⊂ \\subseteq,⊆ \\supset,⊃ \\supseteq,⊇ \\prec,≺ \\preceq,⪯ \\succ,≻ \\succeq,⪰"],
  ["infix", 5, 5, "\\sqsubset,⊏ \\sqsubseteq,⊑ \\sqsupset,⊐ \\sqsupseteq,⊒ \\ll,≪ \\gg,≫ \\sim,∼ \\simeq,≃"],
  ["infix", 5, 5, "\\approx,≈ \\asymp,≍ \\cong,≅ \\doteq,≐ \\propto,∝"],
  ["chain", 5, 14, "\\cdot,⋅"],
  ["chain", 6, 6, "@@"],
  ["infix", 7, 7, ":> <:"],
  ["infix", 8, 8, "\\"],
  ["chain", 8, 8, "\\cup,\\union,∪ \\cap,\\intersect,∩"],
  ["infix", 9, 9, "..,‥ ...,…"],
  ["infix", 9, 13, "!!,‼"],
  ["chain", 9, 13, "## $ $$ ??,⁇ \\sqcap,⊓ \\sqcup,⊔ \\uplus,⊎"],
  ["infix", 9, 14, "\\wr,≀"],
  ["chain", 10, 10, "+ ++ (+),\\oplus,⊕"],
  ["infix", 10, 11, "%,\\mod"],
  ["chain", 10, 11, "%% | ||,‖"],
  ["chain", 10, 13, "\\X,\\times,×"],
  // As TLC's parser has them. "Specifying Systems" gives 8 and 9, which would refuse `SUBSET S \ T`.
  ["prefix", 10, 13, "SUBSET UNION DOMAIN"],
  ["chain", 11, 11, "- -- (-),\\ominus,⊖"],
  ["prefix", 12, 12, "-."],
  ["chain", 13, 13, "* ** & && \\o,\\circ,∘ (.),\\odot,⊙ (\\X),\\otimes,⊗ \\bullet,● \\star,⋆ \\bigcirc,◯"],
  ["infix", 13, 13, "/ // \\div,÷ (/),\\oslash,⊘"],
  ["infix", 14, 14, "^ ^^"],
  ["postfix", 15, 15, "' ^+,⁺ ^* ^#"],
];

function bySpelling(): Map<string, OperatorSyntax> {
  const table = new Map<string, OperatorSyntax>();
  for (const [form, low, high, words] of ROWS) {
    for (const word of words.split(" ")) {
      const spellings = word.split(",");
      const chains = form === "chain";
      const operator: OperatorSyntax = { name: spellings[0], fixity: chains ? "infix" : form, low, high, chains };
      for (const spelling of spellings) table.set(spelling, operator);
    }
  }
  return table;
}

/** Every operator symbol, under each of its spellings. */
export const OPERATORS: ReadonlyMap<string, OperatorSyntax> = bySpelling();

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
