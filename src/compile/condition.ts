import type { Span } from "../base/source.js";
import { factsOf } from "../model/facts.js";
import { formTerm, isForm } from "../model/substitute.js";
import type { Form, Term, TermOf } from "../model/term.js";
import { asBoolean } from "../values/expect.js";
import { emitLoops } from "./binders.js";
import { emitLet } from "./calls.js";
import { emitComparison } from "./comparison.js";
import { emitEnabled } from "./enabled.js";
import { emitValue, isHoistable } from "./expression.js";
import { armName, probe } from "./probes.js";
import { fail, failAssertion } from "./runtime.js";
import type { Scope } from "./scope.js";
import type { Js } from "./unit.js";

const CONDITIONS: ReadonlySet<Form> = new Set<Form>([
  ...(["and", "or", "not", "implies", "equal", "in"] as const),
  ...(["unchanged", "enabled", "compose", "square", "angle"] as const),
]);

export function isAssert(term: Term): term is TermOf<"native"> {
  return term.kind === "native" && term.operator.name === "Assert";
}

/** Whether a term is compiled to jumps, and not to a value that is then tested. */
export function isCondition(term: Term): boolean {
  if (term.kind === "bind") return term.form === "forall" || term.form === "exists";
  return term.kind === "form" ? CONDITIONS.has(term.form) : isAssert(term);
}

export const NO_ARM = "No arm of this CASE applies.";

/** IF and CASE. `take` writes the code for one arm. */
export function emitBranches({ form, args, span }: TermOf<"form">, scope: Scope, take: (arm: Term) => void): void {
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

export function conjunctsOf(term: Term): readonly Term[] {
  return isForm(term, "and") ? term.args.flatMap(conjunctsOf) : [term];
}

/** Runs `exit` as soon as one binding decides the quantifier, and goes on if none does. */
function emitSearch({ form, ranges, body }: TermOf<"bind">, exit: Js, scope: Scope): void {
  const implies = form === "forall" && isForm(body, "implies");
  const conditions = implies ? conjunctsOf(body.args[0]) : form === "exists" ? conjunctsOf(body) : [];
  emitLoops(ranges, scope, (inner, labels) => {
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
function decide(found: boolean, want: boolean, exit: Js, { unit }: Scope, search: (exit: Js) => void): void {
  if (found !== want) search(exit);
  else {
    unit.block((done) => {
      search(done);
      unit.line(exit);
    });
  }
}

export function unchanged(term: Term, span: Span): Term {
  return formTerm("equal", [formTerm("prime", [term], span), term], span);
}

/** What a form about the next state abbreviates. */
function spelledOut({ form, args, span }: TermOf<"form">): Term | undefined {
  if (form === "unchanged") return unchanged(args[0], span);
  if (form === "square") return formTerm("or", [unchanged(args[1], span), args[0]], span);
  if (form !== "angle") return undefined;
  return formTerm("and", [formTerm("not", [unchanged(args[1], span)], span), args[0]], span);
}

function requireForm(term: TermOf<"form">, want: boolean, exit: Js, scope: Scope): void {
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

function emitTest(term: Term, want: boolean, exit: Js, scope: Scope): void {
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
export function emitRequire(term: Term, want: boolean, exit: Js, scope: Scope): void {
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

export function emitTruth(term: Term, scope: Scope): Js {
  const { unit } = scope;
  const result = unit.fresh();
  unit.line(`let ${result}=false;`);
  unit.block((leave) => {
    emitRequire(term, true, leave, scope);
    unit.line(`${result}=true;`);
  });
  return result;
}
