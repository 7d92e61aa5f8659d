// Walks over terms, and capture-avoiding substitution. A local is known by its identity and every copy of a binder gets
// fresh ones, so no replacement can be captured.

import type { Span } from "../base/source.js";
import type { Form, Local, Term, TermOf } from "./term.js";

export function formTerm(form: Form, args: readonly Term[], span: Span): Term {
  return { kind: "form", form, args, span };
}

export function localTerm(local: Local, span: Span): Term {
  return { kind: "local", local, args: [], span };
}

export function isForm<F extends Form>(term: Term, form: F): term is TermOf<"form"> & { readonly form: F } {
  return term.kind === "form" && term.form === form;
}

/** The terms directly inside a term. The body of a called definition is not among them. */
export function childrenOf(term: Term): readonly Term[] {
  switch (term.kind) {
    case "value":
    case "variable":
    case "unsupported":
      return [];
    case "except":
      return [term.fn, ...term.path, term.value];
    case "bind":
      return [...term.ranges.map((range) => range.set), term.body];
    case "lambda":
      return [term.body];
    case "let":
      return [term.value, term.body];
    default:
      return term.args;
  }
}

/** The locals that a term itself introduces. */
export function bindersOf(term: Term): readonly Local[] {
  switch (term.kind) {
    case "except":
      return [term.old];
    case "bind":
      return [...term.ranges.flatMap((range) => range.locals), ...(term.self ? [term.self] : [])];
    case "lambda":
      return term.params;
    case "let":
      return [term.local];
    default:
      return [];
  }
}

type Replacements = ReadonlyMap<Local, Term>;

function copy(term: Term, replacements: Replacements, renamed: Map<Local, Local>, go: (inner: Term) => Term): Term {
  const fresh = (local: Local): Local => {
    const twin = { ...local };
    renamed.set(local, twin);
    return twin;
  };
  switch (term.kind) {
    case "value":
    case "variable":
    case "unsupported":
      return term;
    case "local": {
      const args = term.args.map(go);
      const by = replacements.get(term.local);
      if (!by) return { ...term, local: renamed.get(term.local) ?? term.local, args };
      if (by.kind === "lambda") return substitute(by.body, pairUp(by.params, args));
      // A name or a constant is best shown where it is used; anything larger where it was written.
      return by.kind === "local" || by.kind === "value" ? { ...by, span: term.span } : by;
    }
    case "except":
      return { ...term, fn: go(term.fn), path: term.path.map(go), old: fresh(term.old), value: go(term.value) };
    case "bind": {
      const sets = term.ranges.map((range) => go(range.set));
      const ranges = term.ranges.map((range, i) => ({ ...range, set: sets[i], locals: range.locals.map(fresh) }));
      return { ...term, ranges, self: term.self && fresh(term.self), body: go(term.body) };
    }
    case "lambda":
      return { ...term, params: term.params.map(fresh), body: go(term.body) };
    case "let":
      return { ...term, value: go(term.value), local: fresh(term.local), body: go(term.body) };
    default:
      return { ...term, args: term.args.map(go) };
  }
}

/** Replaces free locals; an operator parameter by a lambda. Bound locals are renewed, so that none is captured. */
export function substitute(term: Term, replacements: Replacements): Term {
  const renamed = new Map<Local, Local>();
  const go = (inner: Term): Term => copy(inner, replacements, renamed, go);
  return go(term);
}

/** Changes every part of a term, the innermost first. Bound locals are renewed. */
export function rewrite(term: Term, change: (part: Term) => Term): Term {
  const [none, renamed] = [new Map<Local, Term>(), new Map<Local, Local>()];
  const go = (inner: Term): Term => change(copy(inner, none, renamed, go));
  return go(term);
}

export function pairUp(locals: readonly Local[], terms: readonly Term[]): Map<Local, Term> {
  return new Map(locals.map((local, i) => [local, terms[i]]));
}

/** What a call or a LET stands for, one level down; undefined for any other term. */
export function unfold(term: Term): Term | undefined {
  if (term.kind === "let") return substitute(term.body, pairUp([term.local], [term.value]));
  if (term.kind !== "call") return undefined;
  const { params, body } = term.definition;
  return params.length === 0 ? body : substitute(body, pairUp(params, term.args));
}
