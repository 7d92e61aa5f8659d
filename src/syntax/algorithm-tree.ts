import type { Span } from "../base/source.js";
import type { DefiningUnit, Expr, Name } from "./tree.js";

export type Fairness = "unfair" | "weak" | "strong";

/** `x`, `x = e` or `x \in S`. */
export interface VariableDeclaration extends Name {
  readonly initial?: { readonly choice: boolean; readonly value: Expr };
}

/** `x[a].b := value`; the path is spelled as in an `Update`. */
export interface Assignment {
  readonly span: Span;
  readonly variable: Name;
  readonly path: readonly Expr[];
  readonly value: Expr;
}

export interface Label extends Name {
  readonly mark?: "+" | "-";
}

export type Block = readonly Statement[];

/** C and P syntax give the same tree. `elsif` is an `if` inside `no`, and a nested `{ }` is spliced into its block. */
export type Statement = { readonly span: Span; readonly label?: Label } & (
  | { readonly kind: "assign"; readonly assignments: readonly Assignment[] }
  | { readonly kind: "if"; readonly condition: Expr; readonly yes: Block; readonly no: Block }
  | { readonly kind: "while"; readonly condition: Expr; readonly body: Block }
  | { readonly kind: "either"; readonly branches: readonly Block[] }
  | { readonly kind: "with"; readonly bindings: readonly Required<VariableDeclaration>[]; readonly body: Block }
  | { readonly kind: "await" | "assert" | "print"; readonly value: Expr }
  | { readonly kind: "skip" | "return" }
  | { readonly kind: "goto"; readonly target: Name }
  | { readonly kind: "call" | "macro"; readonly target: Name; readonly args: readonly Expr[] }
);

export interface Macro extends Name {
  readonly params: readonly Name[];
  readonly body: Block;
}

export interface Procedure extends Name {
  readonly params: readonly VariableDeclaration[];
  readonly variables: readonly VariableDeclaration[];
  readonly body: Block;
}

export interface Process extends Name {
  readonly fairness: Fairness;
  /** `\in id` rather than `= id`. */
  readonly many: boolean;
  readonly id: Expr;
  readonly variables: readonly VariableDeclaration[];
  readonly body: Block;
}

export interface Algorithm extends Name {
  /** `--fair algorithm`, or `fair` in front of the body as in version 1.5. */
  readonly fair: boolean;
  /** The words of a `PlusCal options (…)` line anywhere in the file, without leading dashes. */
  readonly options: readonly Name[];
  readonly variables: readonly VariableDeclaration[];
  readonly definitions: readonly DefiningUnit[];
  readonly macros: readonly Macro[];
  readonly procedures: readonly Procedure[];
  /** Empty in a uniprocess algorithm, which has a `body` instead. */
  readonly processes: readonly Process[];
  readonly body: Block;
}
