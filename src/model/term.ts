import type { Span } from "../base/source.js";
import type { Operator } from "../values/operator.js";
import type { Value } from "../values/value.js";

/** A parameter, bound name, LET name or `@`. Two are the same only if they are one object. */
export interface Local {
  readonly name: string;
  readonly arity: number;
}

/**
 * An operator of the spec. Its body has no free locals but its parameters: an operator defined in a LET, or in an
 * instance with parameters, takes the locals around it as its first `captured` parameters.
 */
export interface Definition {
  /** As a user would write it: `Send`, or `Channel!Send`. */
  readonly name: string;
  readonly span: Span;
  /** All its text: from its name to the end of its body, or from a PlusCal label to the next. */
  readonly extent: Span;
  readonly params: readonly Local[];
  readonly captured: number;
  /** Assigned after the definition exists, since it may call itself. */
  body: Term;
  readonly role?: "label" | "process" | "procedure";
  /** The id of the only PlusCal process that takes this action, where it has no `self` parameter. */
  owner?: Term;
  /** For what a WITH gives: the INSTANCE, as an identity alone. */
  readonly instance?: object;
}

/** `x \in S` or `<<x, y>> \in S`. No set may mention a local of the same binder. */
export interface Range {
  readonly locals: readonly Local[];
  readonly tuple: boolean;
  readonly set: Term;
}

/** The constructs that do not simply evaluate their arguments, or that the compiler looks into. */
export type Form =
  | "and" // any number of arguments
  | "or" // any number
  | "not"
  | "implies"
  | "if" // condition, then, else
  | "case" // condition, value, condition, value, …, and OTHER's value if the count is odd
  | "equal" // `a # b` is "not" of this
  | "in" // `a \notin S` is "not" of this
  | "set"
  | "tuple"
  | "apply" // function, key
  | "prime"
  | "unchanged"
  | "enabled" // action, then a call for each variable of its instance that stands for an expression
  | "compose" // A \cdot B
  | "steps" // made by the compiler: the set of ways to take a recursive action, each a function from slots to values
  | "square" // [A]_v: action, subscript
  | "angle" // <<A>>_v: action, subscript
  | "weak" // WF_v(A): action, subscript, then as for "enabled"
  | "strong" // SF_v(A): likewise
  | "always"
  | "eventually"
  | "leads-to";

/** An expression with every name resolved, and instances, constants and overrides substituted away. */
export type Term = { readonly span: Span } & (
  | { readonly kind: "value"; readonly value: Value }
  | { readonly kind: "variable"; readonly slot: number }
  /** `args` is empty unless the local is an operator parameter. */
  | { readonly kind: "local"; readonly local: Local; readonly args: readonly Term[] }
  /** `enters` is the INSTANCE whose definition this calls from outside. */
  | { readonly kind: "call"; readonly definition: Definition; readonly args: readonly Term[]; readonly enters?: object }
  | { readonly kind: "native"; readonly operator: Operator; readonly args: readonly Term[] }
  | { readonly kind: "form"; readonly form: Form; readonly args: readonly Term[] }
  /** `fields` are distinct and sorted with `<`, and `args` follow them. */
  | { readonly kind: "record" | "record-set"; readonly fields: readonly string[]; readonly args: readonly Term[] }
  /** One update; several are nested, the first innermost. `old` is `@`. */
  | {
      readonly kind: "except";
      readonly fn: Term;
      readonly path: readonly Term[];
      readonly old: Local;
      readonly value: Term;
    }
  | {
      readonly kind: "bind";
      readonly form: "forall" | "exists" | "choose" | "filter" | "map" | "function";
      readonly ranges: readonly Range[];
      readonly body: Term;
      /** Present for `f[x \in S] == …`: the function's name within its own body. */
      readonly self?: Local;
    }
  /** Every operator argument is one of these: passing `F` is passing `LAMBDA x : F(x)`. */
  | { readonly kind: "lambda"; readonly params: readonly Local[]; readonly body: Term }
  /** A LET name without parameters. It is evaluated when first used, and `value` does not mention it. */
  | { readonly kind: "let"; readonly local: Local; readonly value: Term; readonly body: Term }
  /** An error, with this message, only if it is evaluated: an unbounded CHOOSE, a real number, `\EE`. */
  | { readonly kind: "unsupported"; readonly message: string }
);

export type TermOf<Kind extends Term["kind"]> = Term & { readonly kind: Kind };
