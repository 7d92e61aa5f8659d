// The values of a term's parts in one state or step, and what to call them in a message.

import { textOf } from "../base/source.js";
import type { TransitionSystem } from "../compile/index.js";
import { factsOf, isRecursive, Level } from "../model/facts.js";
import { above } from "../model/levels.js";
import { childrenOf, isForm, unfold } from "../model/substitute.js";
import type { Term } from "../model/term.js";
import { brief } from "../values/show.js";
import type { State, Value } from "../values/value.js";
import { isLong, keyText } from "./difference.js";
import { attempt, shownSafely } from "./effort.js";

/** The state or step that is being explained. */
export interface Moment {
  readonly system: TransitionSystem;
  readonly state?: State;
  readonly next?: State;
}

/** A variable, or a part of one. */
export interface VariablePart {
  readonly name: string;
  readonly slot: number;
  readonly keys: readonly Value[];
}

/** Undefined if the term has a free local or cannot be evaluated here. */
export function valueAt({ system, state, next }: Moment, term: Term): Value | undefined {
  const { free, volatile, level } = factsOf(term);
  // An action under ENABLED has no value in one state.
  if (!next && level === Level.action && above(Level.state, term)) return undefined;
  if (free.size > 0 || volatile || term.kind === "lambda") return undefined;
  return term.kind === "value" ? term.value : attempt(() => system.evaluator(term)(state, next));
}

function cellOf(moment: Moment, term: Term): VariablePart | undefined {
  if (isForm(term, "prime")) return cellOf(moment, term.args[0]);
  if (term.kind === "variable")
    return { name: moment.system.model.variables[term.slot].name, slot: term.slot, keys: [] };
  if (!isForm(term, "apply")) return undefined;
  const outer = cellOf(moment, term.args[0]);
  const key = outer && valueAt(moment, term.args[1]);
  if (!outer || key === undefined) return undefined;
  return { name: outer.name + keyText(key), slot: outer.slot, keys: [...outer.keys, key] };
}

/** What to call a term whose value is worth showing, with its own locals filled in: `number[2]`, `Number(1)`. */
export function nameOf(moment: Moment, term: Term): string | undefined {
  if (term.kind === "form" && term.form === "prime") {
    const name = nameOf(moment, term.args[0]);
    // PlusCal writes no prime on a variable that the step has already assigned.
    return name && (/^\w+$/.test(textOf(term.span)) ? name : `${name}'`);
  }
  if (term.kind === "form" && term.form === "apply") {
    const [name, key] = [nameOf(moment, term.args[0]), valueAt(moment, term.args[1])];
    return name === undefined || key === undefined ? undefined : name + keyText(key);
  }
  if (term.kind === "value")
    return /^[A-Za-z_]\w*$/.test(textOf(term.span)) && typeof term.value !== "string" ? textOf(term.span) : undefined;
  if (term.kind !== "call") return cellOf(moment, term)?.name;
  const { name, captured } = term.definition;
  const args = term.args.slice(captured).map((arg) => valueAt(moment, arg));
  if (!/^\w/.test(name) || !args.every((arg) => arg !== undefined)) return undefined;
  const shown = args.map((arg, i) => (isLong(arg) && nameOf(moment, term.args[captured + i])) || brief(arg));
  return args.length === 0 ? name : `${name}(${shown.join(", ")})`;
}

/** The direct parts of a term, less those that its evaluation passes over, which may have no value or a costly one. */
function evaluatedParts(moment: Moment, term: Term): readonly Term[] {
  const parts = childrenOf(term);
  if (isForm(term, "if")) {
    const condition = valueAt(moment, parts[0]);
    return condition === undefined ? parts : [parts[0], parts[condition ? 1 : 2]];
  }
  if (!isForm(term, "and") && !isForm(term, "or") && !isForm(term, "implies")) return parts;
  const last = parts.findIndex((part) => valueAt(moment, part) === isForm(term, "or"));
  return last < 0 ? parts : parts.slice(0, last + 1);
}

const MAX_VALUES = 8;
const MAX_NAME = 40;

/** The text of a term such as `Len(log)`, which makes a short value of a long one, and so says more than that would. */
function nameOfDigest(moment: Moment, term: Term): string | undefined {
  const text = textOf(term.span);
  if (term.kind !== "native" || text.length > MAX_NAME) return undefined;
  const value = valueAt(moment, term);
  if (value === undefined || typeof value === "boolean" || isLong(value)) return undefined;
  const args = term.args.map((arg) => valueAt(moment, arg));
  return args.some((arg) => arg !== undefined && isLong(arg)) ? text : undefined;
}

/** "number[2] = 5" for each variable, call and bound name in a term. */
export function valuesIn(moment: Moment, term: Term): string[] {
  const found = new Set<string>();
  const visit = (part: Term): void => {
    if (found.size >= MAX_VALUES) return;
    const name = nameOf(moment, part) ?? attempt(() => nameOfDigest(moment, part));
    const value = name === undefined ? undefined : valueAt(moment, part);
    if (value === undefined || (part === term && typeof value === "boolean" && part.kind === "call")) {
      for (const child of evaluatedParts(moment, part)) visit(child);
    } else if (name !== shownSafely(value) && part.kind !== "value") found.add(`${name} = ${shownSafely(value)}`);
  };
  visit(term);
  return [...found];
}

const CALL_DEPTH = 4;

/** The parts of the state that decide a term's value here, those in the arm that an IF takes first. */
export function cellsIn(moment: Moment, term: Term, depth: number = CALL_DEPTH): VariablePart[] {
  if (factsOf(term).level === Level.constant) return [];
  const cell = cellOf(moment, term);
  if (cell) return [cell];
  if (term.kind === "let" || (term.kind === "call" && !isRecursive(term.definition))) {
    return depth > 0 ? cellsIn(moment, unfold(term) ?? term, depth - 1) : [];
  }
  const parts = evaluatedParts(moment, term);
  const read = isForm(term, "if") && parts.length === 2 ? parts.toReversed() : parts;
  return read.flatMap((part) => cellsIn(moment, part, depth));
}
