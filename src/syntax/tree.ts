// The syntax trees of a module, of a PlusCal algorithm and of a config. Every node keeps its span in the source.

import type { Source, Span } from "../base/source.js";

export interface Name {
  readonly name: string;
  readonly span: Span;
}

/** `x`, `F(_, _)` or `_ + _` in a parameter list, CONSTANT or RECURSIVE. */
export interface Declared extends Name {
  readonly arity: number;
}

/** `x \in S` or `<<x, y>> \in S`. `x, y \in S` becomes two bounds; an unbounded `\A x : P` has no set. */
export interface Bound {
  readonly names: readonly Name[];
  readonly tuple: boolean;
  readonly set?: Expr;
}

/** One `I(a)!` in front of a name. */
export interface Qualifier extends Name {
  readonly args: readonly Expr[];
}

/** `![a].b[c, d] = value`. A field is a string, and several indices are one tuple. */
export interface ExceptUpdate {
  readonly path: readonly Expr[];
  readonly value: Expr;
}

export type BindingForm = "forall" | "exists" | "choose" | "filter" | "map" | "function";

export type Expr = { readonly span: Span } & (
  | { readonly kind: "number"; readonly value: bigint }
  | { readonly kind: "string"; readonly value: string }
  /**
   * Any use of a name or operator symbol, TRUE, BOOLEAN and `@` included; with no arguments it may be an operator
   * passed to another. Symbols have one spelling, listed in scan/vocabulary.ts: `/\` `\/` `~` `=>` `<=>` `=` `#` `<=` `>=`
   * `\in` `\notin` `\cup` `\cap` `\` `\o` `\X` `(+)` `(-)` `..` `\div` `'` `[]` `<>` `~>` `-+->` `\cdot`, `-.` for prefix minus,
   * and the keywords ENABLED, UNCHANGED, SUBSET, UNION and DOMAIN. `/\`, `\/` and `\X` take any number of arguments.
   */
  | {
      readonly kind: "call";
      readonly name: string;
      readonly args: readonly Expr[];
      /** In `Op!2!:`, the name and the later qualifiers are positions, spelt as written. `!(a)` is `@` with arguments. */
      readonly via?: readonly Qualifier[];
      /** A list with bullets, which may have one item. */
      readonly bulleted?: boolean;
    }
  /** `f[a]`; `f[a, b]` has a tuple as its key and `r.a` a string. */
  | { readonly kind: "apply"; readonly fn: Expr; readonly key: Expr }
  | { readonly kind: "set" | "tuple"; readonly items: readonly Expr[] }
  | { readonly kind: "record" | "record-set"; readonly fields: readonly (Name & { readonly value: Expr })[] }
  | { readonly kind: "function-set"; readonly domain: Expr; readonly range: Expr }
  | { readonly kind: "except"; readonly fn: Expr; readonly updates: readonly ExceptUpdate[] }
  | { readonly kind: "bind"; readonly form: BindingForm; readonly bounds: readonly Bound[]; readonly body: Expr }
  | { readonly kind: "if"; readonly condition: Expr; readonly yes: Expr; readonly no: Expr }
  | {
      readonly kind: "case";
      readonly arms: readonly { readonly condition: Expr; readonly value: Expr }[];
      readonly other?: Expr;
    }
  | { readonly kind: "let"; readonly units: readonly DefiningUnit[]; readonly body: Expr }
  | { readonly kind: "lambda"; readonly params: readonly Name[]; readonly body: Expr }
  /** `[A]_v`, `<<A>>_v`, `WF_v(A)` and `SF_v(A)`. */
  | { readonly kind: "square" | "angle" | "weak" | "strong"; readonly action: Expr; readonly subscript: Expr }
  /** `name(params):: body`. Only `Op!name` gives the label a meaning. */
  | { readonly kind: "label"; readonly name: string; readonly params: readonly string[]; readonly body: Expr }
  /** Parsed, but with no meaning here: real numbers, `\EE`. An error only if it is evaluated. */
  | { readonly kind: "unsupported"; readonly what: string }
);

export interface InstanceClause {
  readonly module: Name;
  /** The name on the left of `<-` may be an operator symbol. */
  readonly substitutions: readonly (Name & { readonly value: Expr })[];
}

/** What a definition made from PlusCal stands for. */
export interface Origin {
  readonly role: "label" | "process" | "procedure";
  /** Its text in the algorithm. */
  readonly extent: Span;
  /** The id of the only process that takes it, where it has no `self` parameter. */
  readonly owner?: Expr;
}

/** A variable of a PlusCal process or procedure in a multiprocess algorithm; also `pc` and `stack`. */
export interface ProcessVariable {
  /** As the algorithm spells it, before any renaming. */
  readonly declared: string;
  /** Whether it is a function of the process id. */
  readonly indexed: boolean;
  /** The set of ids that have a copy. */
  readonly owners: Expr;
}

export interface DeclaredVariable extends Name {
  readonly process?: ProcessVariable;
  /** For an algorithm's `pc`: every string that it can hold. */
  readonly labels?: readonly string[];
}

/** `span` is the name's. */
export type DefiningUnit = { readonly span: Span; readonly local?: boolean } & (
  | {
      readonly kind: "operator";
      readonly name: string;
      readonly params: readonly Declared[];
      readonly body: Expr;
      readonly origin?: Origin;
    }
  | { readonly kind: "function"; readonly name: string; readonly bounds: readonly Bound[]; readonly body: Expr }
  | {
      readonly kind: "named-instance";
      readonly name: string;
      readonly params: readonly Declared[];
      readonly instance: InstanceClause;
    }
  | { readonly kind: "recursive"; readonly names: readonly Declared[] }
);

export type Unit =
  | DefiningUnit
  | { readonly kind: "constants"; readonly names: readonly Declared[] }
  | { readonly kind: "variables"; readonly names: readonly DeclaredVariable[] }
  | { readonly kind: "instance"; readonly instance: InstanceClause; readonly local?: boolean }
  | { readonly kind: "assume"; readonly name?: Name; readonly body: Expr }
  /** Only named theorems are kept, without proofs. ASSUME … PROVE has an `unsupported` body. */
  | { readonly kind: "theorem"; readonly name: Name; readonly body: Expr }
  | { readonly kind: "module"; readonly module: Module }
  /** Stands where its translation would: at BEGIN TRANSLATION, or else after the comment that holds it. */
  | { readonly kind: "algorithm"; readonly algorithm: Algorithm };

export interface Module extends Name {
  readonly source: Source;
  readonly extends: readonly Name[];
  readonly units: readonly Unit[];
  /** The text from BEGIN TRANSLATION to END TRANSLATION, where the algorithm has been read in its place. */
  readonly translation?: Span;
}

export type Fairness = "unfair" | "weak" | "strong";

/** `x`, `x = e` or `x \in S`. */
export interface VariableDeclaration extends Name {
  readonly initial?: { readonly choice: boolean; readonly value: Expr };
}

/** `x[a].b := value`; the path is spelled as in an `ExceptUpdate`. */
export interface SingleAssignment {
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
  | { readonly kind: "assign"; readonly assignments: readonly SingleAssignment[] }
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

/** A value in a config. A bare name is a model value. */
export type ConfigValue = { readonly span: Span } & (
  | { readonly kind: "literal"; readonly value: bigint | string | boolean }
  | { readonly kind: "model-value"; readonly name: string }
  | { readonly kind: "set"; readonly items: readonly ConfigValue[] }
);

/** `N = 3`, `F(0) = 1` or `Nat <- Tickets`; with `[Module]` after the sign it holds within that module. */
export type ConstantSetting = Name & { readonly module?: Name } & (
    | { readonly kind: "value"; readonly value: ConfigValue }
    | { readonly kind: "entry"; readonly args: readonly ConfigValue[]; readonly value: ConfigValue }
    | { readonly kind: "override"; readonly by: Name }
  );

export interface Config {
  readonly constants: readonly ConstantSetting[];
  readonly specification?: Name;
  readonly init?: Name;
  readonly next?: Name;
  readonly invariants: readonly Name[];
  readonly properties: readonly Name[];
  readonly constraints: readonly Name[];
  readonly actionConstraints: readonly Name[];
  readonly postconditions: readonly Name[];
  readonly possibilities: readonly Name[];
  readonly periodic?: Name;
  readonly symmetry?: Name;
  readonly view?: Name;
  readonly alias?: Name;
  readonly checkDeadlock?: boolean;
}
