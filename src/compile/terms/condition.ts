// Conditions to JavaScript, as jumping code: a formula is compiled to tests that leave a block when it has the unwanted
// truth value, so /\, \/ and the quantifiers stop as soon as their value is known and build no Booleans on the way.

import { isAssert } from "../../action/asserts.js";
import { NO_ARM, unchanged } from "../../action/build.js";
import { conjunctsOf } from "../../action/conjuncts.js";
import { conditionsOf } from "../../action/equations.js";
import { factsOf } from "../../model/facts.js";
import { formTerm, isForm, localTerm } from "../../model/substitute.js";
import type { Form, Term, TermOf } from "../../model/term.js";
import { equal, specEqual } from "../../values/compare.js";
import { asBoolean, asInteger } from "../../values/expect.js";
import { has } from "../../values/sets.js";
import { fail, failAssertion, isAmong } from "../runtime/operations.js";
import { armName, probe } from "../script/probes.js";
import type { CodeScope } from "../script/scope.js";
import { bind, plain } from "../script/scope.js";
import type { Js } from "../script/unit.js";
import { emitEnabled } from "../steps/nested.js";
import { bindItem, emitLoops, emitMapped } from "./binders.js";
import { binderBehind, emitLet } from "./calls.js";
import { emitValue, isHoistable, literalOf } from "./expression.js";

const CONDITIONS: ReadonlySet<Form> = new Set<Form>([
  ...(["and", "or", "not", "implies", "equal", "in"] as const),
  ...(["unchanged", "enabled", "compose", "square", "angle"] as const),
]);

/** Whether a term is compiled to jumps, and not to a value that is then tested. */
export function isCondition(term: Term): boolean {
  if (term.kind === "bind") return term.form === "forall" || term.form === "exists";
  return term.kind === "form" ? CONDITIONS.has(term.form) : isAssert(term);
}

/** IF and CASE. `take` writes the code for one arm. */
export function emitBranches({ form, args, span }: TermOf<"form">, scope: CodeScope, take: (arm: Term) => void): void {
  const { unit } = scope;
  unit.block((done) => {
    for (let i = 0; i + 1 < args.length; i += 2) {
      unit.block((skip) => {
        emitRequire(args[i], true, skip, scope);
        unit.line(probe(() => armName("THEN", args[i]), args[i].span, scope));
        take(args[i + 1]);
        unit.line(done);
      });
    }
    const other = args[args.length - 1];
    if (args.length % 2 === 0) return void unit.call(span, fail, unit.literal(NO_ARM));
    const [name, where] = form === "if" ? [() => armName("ELSE", args[0]), args[0].span] : [() => "OTHER", other.span];
    unit.line(probe(name, where, scope));
    take(other);
  });
}

/** Runs `exit` as soon as one binding decides the quantifier, and goes on if none does. */
function emitSearch(term: TermOf<"bind">, exit: Js, scope: CodeScope): void {
  const { form, ranges, body } = term;
  const implies = form === "forall" && isForm(body, "implies");
  const conditions = implies ? conjunctsOf(body.args[0]) : form === "exists" ? conjunctsOf(body) : [];
  emitLoops(ranges, conditionsOf(term), scope, (inner, labels) => {
    let depth = 0;
    for (const condition of conditions) {
      // While the conditions so far mention only outer names, a false one is false for all the inner ones too.
      const { free, volatile } = factsOf(condition);
      const used = ranges.findLastIndex((range) => volatile || range.locals.some((local) => free.has(local)));
      depth = Math.max(depth, used + 1);
      emitRequire(condition, true, depth === 0 ? `break ${labels[0]};` : `continue ${labels[depth - 1]};`, inner);
    }
    if (form === "exists") scope.unit.line(exit);
    else emitRequire(implies ? body.args[1] : body, true, exit, inner);
  });
}

/** `search` runs its exit where the term is `found`, and goes on where it is the opposite. */
function decide(found: boolean, want: boolean, exit: Js, { unit }: CodeScope, search: (exit: Js) => void): void {
  if (found !== want) search(exit);
  else {
    unit.block((done) => {
      search(done);
      unit.line(exit);
    });
  }
}

/** What a form about the next state abbreviates. */
function spelledOut({ form, args, span }: TermOf<"form">): Term | undefined {
  if (form === "unchanged") return unchanged(args[0], span);
  if (form === "square") return formTerm("or", [unchanged(args[1], span), args[0]], span);
  if (form !== "angle") return undefined;
  return formTerm("and", [formTerm("not", [unchanged(args[1], span)], span), args[0]], span);
}

function requireForm(term: TermOf<"form">, want: boolean, exit: Js, scope: CodeScope): void {
  const { form, args } = term;
  const longer = spelledOut(term);
  if (longer) emitRequire(longer, want, exit, scope);
  else if (form === "not") emitRequire(args[0], !want, exit, scope);
  else if (form === "if" || form === "case") emitBranches(term, scope, (arm) => emitRequire(arm, want, exit, scope));
  else if (form === "and" || form === "or" || form === "implies") {
    decide(form !== "and", want, exit, scope, (found) => {
      for (const [i, arg] of args.entries()) {
        const taken = form === "or" ? probe(() => armName("THEN", arg), arg.span, scope) : "";
        emitRequire(arg, form === "and" || (form === "implies" && i === 0), taken + found, scope);
      }
    });
  } else emitTest(term, want, exit, scope);
}

function emitTest(term: Term, want: boolean, exit: Js, scope: CodeScope): void {
  const { unit } = scope;
  let test = isHoistable(term) && !isCondition(term) ? undefined : emitComparison(term, scope);
  if (isForm(term, "enabled") || isForm(term, "compose")) test = emitEnabled(term, scope);
  if (!test) {
    const value = emitValue(term, scope);
    unit.at(term.span);
    test = `${value}===true||${value}!==false&&${unit.ref(asBoolean)}(${value})`;
  }
  unit.line(`if(${want ? "!" : ""}(${test})){${exit}}`);
}

/** Writes code that runs `exit`, a jump, unless the term's truth value is `want`. */
export function emitRequire(term: Term, want: boolean, exit: Js, scope: CodeScope): void {
  const { unit } = scope;
  if (term.kind === "form") requireForm(term, want, exit, scope);
  else if (term.kind === "let") emitRequire(term.body, want, exit, emitLet(term, scope));
  else if (term.kind === "bind" && isCondition(term)) {
    decide(term.form === "exists", want, exit, scope, (found) => emitSearch(term, found, scope));
  } else if (isAssert(term)) {
    unit.block((passed) => {
      emitRequire(term.args[0], false, passed, scope);
      unit.call(term.span, failAssertion, emitValue(term.args[1], scope));
    });
    if (!want) unit.line(exit);
  } else emitTest(term, want, exit, scope);
}

export function emitTruth(term: Term, scope: CodeScope): Js {
  const { unit } = scope;
  const result = unit.fresh();
  unit.line(`let ${result}=false;`);
  unit.block((leave) => {
    emitRequire(term, true, leave, scope);
    unit.line(`${result}=true;`);
  });
  return result;
}

/** JavaScript's own operators order numbers and bigints alike. */
const ORDERINGS: ReadonlySet<string> = new Set(["<", "<=", ">", ">="]);
const COMBINATIONS: ReadonlySet<string> = new Set(["\\cup", "\\cap", "\\"]);
const SHORT_LIST = 8;

/** The JavaScript type of a literal that `===` compares. */
function primitiveType(term: Term): string | undefined {
  const type = typeof literalOf(term)?.value;
  return type === "string" || type === "number" || type === "boolean" ? type : undefined;
}

function emitEqual({ args, span }: TermOf<"form">, scope: CodeScope): Js {
  const [a, b] = args.map((arg) => emitValue(arg, scope));
  const type = primitiveType(args[1]) ?? primitiveType(args[0]);
  const slow = `${scope.unit.ref(specEqual)}(${a},${b})`;
  scope.unit.at(span);
  return type ? `typeof ${a}==="${type}"&&typeof ${b}==="${type}"?${a}===${b}:${slow}` : `${a}===${b}||${slow}`;
}

function emitInteger(term: Term, scope: CodeScope): Js {
  const value = emitValue(term, scope);
  if (primitiveType(term) === "number") return value;
  scope.unit.at(term.span);
  return scope.unit.hold(`typeof ${value}==="number"?${value}:${scope.unit.ref(asInteger)}(${value})`);
}

function emitMembership({ args: [element, set], span }: TermOf<"form">, scope: CodeScope): Js {
  const { unit } = scope;
  const value = emitValue(element, scope);
  const local = { name: "element", arity: 0 };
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
  if (set.kind === "native" && COMBINATIONS.has(set.operator.name) && !isHoistable(set)) {
    // The two sets are asked in turn, since combining them would cost as much as they are large.
    const [first, second] = set.args.map((part) => formTerm("in", [localTerm(local, span), part], span));
    const { name } = set.operator;
    const test = formTerm(
      name === "\\cup" ? "or" : "and",
      [first, name === "\\" ? formTerm("not", [second], span) : second],
      span,
    );
    return emitTruth(test, { ...bind(scope, local, plain(value)), quiet: true });
  }
  const binder = set.kind === "bind" ? set : binderBehind(set);
  if (binder?.form === "map" && !isHoistable(set)) {
    // For `n \in {m.id : m \in msgs}`, only the messages with that id are looked up.
    const wanted = formTerm("equal", [binder.body, localTerm(local, span)], span);
    return unit.call(span, isAmong, value, emitMapped(binder, bind(scope, local, plain(value)), [wanted]));
  }
  if (binder?.form === "filter") {
    // The condition need not have a value for the other elements.
    const [range] = binder.ranges;
    const result = unit.fresh();
    unit.line(`let ${result}=${unit.call(span, has, emitValue(range.set, scope), value)};if(${result}){`);
    unit.line(`${result}=${emitTruth(binder.body, bindItem(range, value, scope))};}`);
    return result;
  }
  const within = emitValue(set, scope);
  unit.at(span);
  return `${unit.ref(has)}(${within},${value})`;
}

/** A JavaScript condition for `=`, `\in` or an ordering, to be used by the very next line. */
export function emitComparison(term: Term, scope: CodeScope): Js | undefined {
  if (term.kind === "form" && term.form === "equal") return emitEqual(term, scope);
  if (term.kind === "form" && term.form === "in") return emitMembership(term, scope);
  if (term.kind !== "native" || !ORDERINGS.has(term.operator.name)) return undefined;
  return term.args.map((arg) => emitInteger(arg, scope)).join(term.operator.name);
}
