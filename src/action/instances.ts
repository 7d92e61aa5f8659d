import { TracecalError } from "../base/errors.js";
import type { Range, Term, TermOf } from "../model/term.js";
import { asSequence, itemsOf, wrongKind } from "../values/expect.js";
import { Fault } from "../values/fault.js";
import { brief } from "../values/show.js";
import type { Value } from "../values/value.js";
import { withValues } from "./close.js";

export interface Instance {
  readonly body: Term;
  /** As in "i = 2". */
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
    const witnesses = locals.map(({ name }, i) => `${name} = ${brief(values[i])}`);
    yield { body: withValues(body, locals, values, body.span), witnesses };
  }
}
