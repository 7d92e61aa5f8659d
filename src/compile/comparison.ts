import { isForm } from "../model/substitute.js";
import type { Term, TermOf } from "../model/term.js";
import { equal, specEqual } from "../values/compare.js";
import { asInteger } from "../values/expect.js";
import { has } from "../values/sets.js";
import { bindItem } from "./binders.js";
import { binderBehind } from "./calls.js";
import { emitTruth } from "./condition.js";
import { emitValue, isHoistable, literalOf } from "./expression.js";
import type { Scope } from "./scope.js";
import type { Js } from "./unit.js";

/** JavaScript's own operators order numbers and bigints alike. */
const ORDERINGS: ReadonlySet<string> = new Set(["<", "<=", ">", ">="]);
const SHORT_LIST = 8;

/** The JavaScript type of a literal that `===` compares. */
function primitiveType(term: Term): string | undefined {
  const type = typeof literalOf(term)?.value;
  return type === "string" || type === "number" || type === "boolean" ? type : undefined;
}

function emitEqual({ args, span }: TermOf<"form">, scope: Scope): Js {
  const [a, b] = args.map((arg) => emitValue(arg, scope));
  const type = primitiveType(args[1]) ?? primitiveType(args[0]);
  const slow = `${scope.unit.ref(specEqual)}(${a},${b})`;
  scope.unit.at(span);
  return type ? `typeof ${a}==="${type}"&&typeof ${b}==="${type}"?${a}===${b}:${slow}` : `${a}===${b}||${slow}`;
}

function emitInteger(term: Term, scope: Scope): Js {
  const value = emitValue(term, scope);
  if (primitiveType(term) === "number") return value;
  scope.unit.at(term.span);
  return scope.unit.hold(`typeof ${value}==="number"?${value}:${scope.unit.ref(asInteger)}(${value})`);
}

function emitMembership({ args: [element, set], span }: TermOf<"form">, scope: Scope): Js {
  const { unit } = scope;
  const value = emitValue(element, scope);
  if (set.kind === "native" && set.operator.name === "..") {
    const [from, to] = set.args.map((arg) => emitInteger(arg, scope));
    return `(typeof ${value}==="number"||typeof ${value}==="bigint")&&${value}>=${from}&&${value}<=${to}`;
  }
  if (isForm(set, "set") && set.args.length <= SHORT_LIST && (set.args.every(primitiveType) || !isHoistable(set))) {
    const tests = set.args.map((arg) => {
      const item = emitValue(arg, scope);
      return primitiveType(arg) ? `${value}===${item}` : `${unit.ref(equal)}(${value},${item})`;
    });
    unit.at(span);
    return tests.join("||") || "false";
  }
  const filter = set.kind === "bind" ? set : binderBehind(set);
  if (filter?.form === "filter") {
    // The condition need not have a value for the other elements.
    const [range] = filter.ranges;
    const result = unit.fresh();
    unit.line(`let ${result}=${unit.call(span, has, emitValue(range.set, scope), value)};if(${result}){`);
    unit.line(`${result}=${emitTruth(filter.body, bindItem(range, value, scope))};}`);
    return result;
  }
  const within = emitValue(set, scope);
  unit.at(span);
  return `${unit.ref(has)}(${within},${value})`;
}

/** A JavaScript condition for `=`, `\in` or an ordering, to be used by the very next line. */
export function emitComparison(term: Term, scope: Scope): Js | undefined {
  if (term.kind === "form" && term.form === "equal") return emitEqual(term, scope);
  if (term.kind === "form" && term.form === "in") return emitMembership(term, scope);
  if (term.kind !== "native" || !ORDERINGS.has(term.operator.name)) return undefined;
  return term.args.map((arg) => emitInteger(arg, scope)).join(term.operator.name);
}
