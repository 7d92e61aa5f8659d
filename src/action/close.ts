// Closing a term: replacing its free names by what they stand for, so that it can be evaluated on its own.

import { TracecalError } from "../base/errors.js";
import { factsOf } from "../model/facts.js";
import { substitute } from "../model/substitute.js";
import type { Local, Range, Term, TermOf } from "../model/term.js";
import { asSequence, itemsOf, wrongKind } from "../values/expect.js";
import { Fault } from "../values/fault.js";
import { brief } from "../values/show.js";
import type { Value } from "../values/value.js";
import { letValue } from "./lets.js";

/**
 * Replaces each free LET name by its definition, and each other free name by its `meaning`, again and again. A name
 * that is its own meaning stays. Undefined if some name has no meaning.
 */
export function closeOver(term: Term, meaning: (local: Local) => Term | undefined): Term | undefined {
  const replacements = new Map<Local, Term>();
  for (const local of factsOf(term).free) {
    const open = letValue(local) ?? meaning(local);
    if (open?.kind === "local" && open.local === local) continue;
    const replacement = open && closeOver(open, meaning);
    if (!replacement) return undefined;
    replacements.set(local, replacement);
  }
  return replacements.size > 0 ? substitute(term, replacements) : term;
}

/** The term with these values for its bound names; undefined if it has another. */
export function closedBy(term: Term, values: ReadonlyMap<Local, Value>): Term | undefined {
  return closeOver(term, (local) => {
    const value = values.get(local);
    return value === undefined ? undefined : { kind: "value", value, span: term.span };
  });
}

/** The same, except that any other name stays free. */
export function withValues(term: Term, locals: readonly Local[], values: readonly Value[]): Term {
  const { span } = term;
  const meaning = (local: Local): Term => {
    const index = locals.lastIndexOf(local);
    return index < 0 ? { kind: "local", local, args: [], span } : { kind: "value", value: values[index], span };
  };
  return closeOver(term, meaning) ?? term;
}

/** The bound names at some node of an action, with their values on one way through it. */
export interface Bindings {
  readonly locals: readonly Local[];
  readonly values: readonly Value[];
}

export function closed(term: Term, { locals, values }: Bindings): Term {
  return withValues(term, locals, values);
}

/** As in "i = 2". */
export function bindingTexts(locals: readonly Local[], values: readonly Value[]): string[] {
  return locals.map(({ name }, i) => `${name} = ${brief(values[i])}`);
}

export interface Instance {
  readonly body: Term;
  readonly witnesses: readonly string[];
}

function bindingsOf({ tuple, locals, set: { span } }: Range, set: Value): (readonly Value[])[] {
  try {
    return itemsOf(set).map((item) => {
      const values = tuple ? asSequence(item) : [item];
      return values.length === locals.length ? values : wrongKind(`a tuple of ${locals.length}`, item);
    });
  } catch (error) {
    throw error instanceof Fault ? new TracecalError("evaluation", error.message, span) : error;
  }
}

function* product(lists: readonly (readonly Value[])[][], first: readonly Value[]): Generator<readonly Value[]> {
  if (lists.length === 0) yield first;
  else for (const values of lists[0]) yield* product(lists.slice(1), [...first, ...values]);
}

/** The body of a quantifier for each value of its names, given the value of each of its sets. */
export function* instancesOf({ ranges, body }: TermOf<"bind">, sets: readonly Value[]): Generator<Instance> {
  const locals = ranges.flatMap((range) => range.locals);
  const lists = ranges.map((range, i) => bindingsOf(range, sets[i]));
  for (const values of product(lists, [])) {
    yield { body: withValues(body, locals, values), witnesses: bindingTexts(locals, values) };
  }
}
