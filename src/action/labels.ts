// Which action a step is a step of. Each way through the next-state relation is made to end in notes that give its
// action, and on request its arguments and process.

import { TracecalError } from "../base/errors.js";
import type { Span } from "../base/source.js";
import { formTerm, localTerm } from "../model/substitute.js";
import type { Definition, Term } from "../model/term.js";
import { tupleOf } from "../values/functions.js";
import type { Callback, Operator } from "../values/operator.js";
import type { Value } from "../values/value.js";
import { type Action, type ActionOf, allOf, anyOf, mapParts, never, partsOf } from "./action.js";
import { rewrite } from "./rewrite.js";

/** A definition through which the next-state relation takes a step, and no other below it: a PlusCal label. */
export interface ActionName extends Partial<Pick<Definition, "params" | "captured" | "role">> {
  readonly name: string;
  readonly span: Span;
  /** All its text. */
  readonly extent: Span;
  /** The step is written out in the SPECIFICATION, so no definition has this name for it. */
  readonly unnamed?: boolean;
}

/** The registers in which a step leaves word of how it was taken. */
export const Note = { action: 0, args: 1, proc: 2, failed: 3, free: 4 } as const;

/** The arguments that the spec writes: not those that a nested definition captures. */
export function ownArgs({ definition, args }: ActionOf<"named">): readonly Term[] {
  return args.slice(definition.captured);
}

/** The process that takes a named action, if it says so. */
export function procOf(action: ActionOf<"named">): Term | undefined {
  const { params, captured, owner } = action.definition;
  const self = params.findIndex((param, i) => i >= captured && param.name === "self" && param.arity === 0);
  return self >= 0 ? action.args[self] : owner;
}

/** Whether every way through the action goes through a definition of its own. */
function isNamedThroughout(action: Action): boolean {
  if (action.kind === "or") return action.parts.every(isNamedThroughout);
  if (action.kind === "if") return isNamedThroughout(action.yes) && isNamedThroughout(action.no);
  if (action.kind === "exists" || action.kind === "let") return isNamedThroughout(action.body);
  return action.kind === "named";
}

export interface Labelled {
  readonly action: Action;
  readonly names: readonly ActionName[];
}

interface Taker {
  readonly named?: ActionOf<"named">;
  readonly proc?: Term;
}

/** Has each step note the definition that is best called its action and, if `detailed`, its arguments and process. */
export function labelled(root: Action, detailed: boolean): Labelled {
  const indices = new Map<Definition | undefined, number>();
  const noted = (action: Action, { named, proc }: Taker): Action => {
    const { span } = action;
    const index = indices.get(named?.definition) ?? indices.size;
    indices.set(named?.definition, index);
    const note = (register: number, value: Term): Action => ({ kind: "note", register, value, span });
    const notes = [note(Note.action, { kind: "value", value: index, span })];
    const args = named ? ownArgs(named) : [];
    if (detailed && args.every((arg) => arg.kind !== "lambda")) notes.push(note(Note.args, argumentList(args, span)));
    if (detailed && proc) notes.push(note(Note.proc, proc));
    return allOf([action, ...notes], span);
  };
  const visit = (action: Action, taker: Taker): Action => {
    if (action.kind === "named") {
      const inner = { named: action, proc: procOf(action) ?? taker.proc };
      return mapParts(action, (body) => (action.definition.role === "label" ? noted(body, inner) : visit(body, inner)));
    }
    if (action.kind === "exists") {
      const self = action.range.locals.find((local) => local.name === "self");
      return mapParts(action, (body) =>
        visit(body, { ...taker, proc: taker.proc ?? (self && localTerm(self, action.span)) }),
      );
    }
    if (action.kind === "or" || action.kind === "let" || isNamedThroughout(action)) {
      return mapParts(action, (part) => visit(part, taker));
    }
    // In `Guard /\ (A \/ B)` the action is A or B.
    const forks = action.kind === "and" ? action.parts.filter(isFork) : [];
    return forks.length === 1
      ? mapParts(action, (part) => (part === forks[0] ? visit(part, taker) : part))
      : noted(action, taker);
  };
  const action = visit(root, {});
  const unnamed = { name: "Next", span: root.span, extent: root.span, unnamed: true };
  return { action, names: [...indices.keys()].map((definition) => definition ?? unnamed) };
}

/** The part of a labelled action whose steps are those of the chosen indices in its `names`. */
export function onlyActions(root: Action, chosen: (index: number) => boolean): Action {
  const isNever = (action: Action): boolean => action.kind === "or" && action.parts.length === 0;
  return rewrite(root, (node) => {
    const { span } = node;
    if (node.kind === "note") {
      const other = node.register === Note.action && node.value.kind === "value" && !chosen(Number(node.value.value));
      return other ? never(span) : node;
    }
    if (node.kind === "or")
      return anyOf(
        node.parts.filter((part) => !isNever(part)),
        span,
      );
    if (node.kind === "forall") return node;
    const parts = partsOf(node);
    return (node.kind === "if" ? parts.every(isNever) : parts.some(isNever)) ? never(span) : node;
  });
}

/** A choice between named actions, or a way to a PlusCal label. */
function isFork(action: Action): boolean {
  if (action.kind === "named" && action.definition.role) return true;
  if (action.kind === "exists" || action.kind === "named") return isFork(action.body);
  return action.kind === "or" && isNamedThroughout(action);
}

/** An argument that the action never read may have no value; then the step is shown without arguments. */
function argumentList(args: readonly Term[], span: Span): Term {
  const body = formTerm("tuple", args, span);
  return { kind: "native", operator: ATTEMPT, args: [{ kind: "lambda", params: [], body, span }], span };
}

const ATTEMPT: Operator = {
  name: "attempt",
  params: [1],
  run(compute: Callback): Value {
    try {
      return compute();
    } catch (error) {
      if (error instanceof TracecalError) return tupleOf([]);
      throw error;
    }
  },
};
