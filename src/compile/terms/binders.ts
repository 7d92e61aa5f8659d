import { reachOf } from "../../action/lets.js";
import { textOf } from "../../base/source.js";
import { factsOf, Level } from "../../model/facts.js";
import type { Range, Term, TermOf } from "../../model/term.js";
import { itemsOf } from "../../values/expect.js";
import { product } from "../../values/lazy-sets.js";
import { setOf } from "../../values/sets.js";
import { filter, makeFn, makeLazyFn } from "../runtime/comprehensions.js";
import { collect, failChoose, partsOf } from "../runtime/operations.js";
import { bind, bindAll, type CodeScope, plain } from "../script/scope.js";
import type { Js } from "../script/unit.js";
import { emitRequire } from "./condition.js";
import { emitValue } from "./expression.js";
import { emitCandidates, emitEdited } from "./large-values.js";

/** Gives a range's names to one element of its set. */
export function bindItem({ locals, tuple, set }: Range, item: Js, scope: CodeScope): CodeScope {
  if (!tuple) return bind(scope, locals[0], plain(item));
  const parts = scope.unit.call(set.span, partsOf, item, String(locals.length));
  const names = locals.map((_, i) => scope.unit.hold(`${parts}[${i}]`));
  return bindAll(scope, locals, names);
}

export function emitItems(set: Term, scope: CodeScope): Js {
  return scope.unit.call(set.span, itemsOf, emitValue(set, scope));
}

/** One loop. `body` gets its label, to break or continue, and the element. */
export function emitLoop(items: Js, scope: CodeScope, body: (label: Js, item: Js) => void): void {
  const { unit } = scope;
  const [label, i] = [unit.fresh("b"), unit.fresh()];
  unit.line(`${label}:for(let ${i}=0;${i}<${items}.length;${i}++){`);
  body(label, unit.hold(`${items}[${i}]`));
  unit.line("}");
}

/** Nested loops, one for each range. `body` gets their labels, the outermost first. */
export function emitLoops(
  binder: TermOf<"bind">,
  scope: CodeScope,
  body: (scope: CodeScope, labels: Js[]) => void,
): void {
  const { ranges } = binder;
  const lists = ranges.map((range) => {
    const candidates = emitCandidates(binder, range, emitValue(range.set, scope), scope);
    return scope.unit.call(range.set.span, itemsOf, candidates);
  });
  const nest = (inner: CodeScope, labels: Js[]): void => {
    const depth = labels.length;
    if (depth === ranges.length) body(inner, labels);
    else emitLoop(lists[depth], inner, (label, item) => nest(bindItem(ranges[depth], item, inner), [...labels, label]));
  };
  nest(scope, []);
}

/** The values of `{body : ranges}` as an array, in no order. */
export function emitMapped(term: TermOf<"bind">, scope: CodeScope): Js {
  const { body } = term;
  const items = scope.unit.hold("[]");
  emitLoops(term, scope, (inner) => scope.unit.call(body.span, collect, items, emitValue(body, inner)));
  return items;
}

function emitChoose(term: TermOf<"bind">, scope: CodeScope): Js {
  const { body, span } = term;
  const [range] = term.ranges;
  const { unit } = scope;
  const set = emitValue(range.set, scope);
  const result = unit.fresh();
  unit.line(`let ${result};`);
  emitLoop(unit.call(range.set.span, itemsOf, emitCandidates(term, range, set, scope)), scope, (label, item) => {
    emitRequire(body, true, `continue ${label};`, bindItem(range, item, scope));
    unit.line(`${result}=${item};break;`);
  });
  unit.at(span);
  return unit.hold(`${result}??${unit.ref(failChoose)}(${set})`);
}

/** A lazy value may be read after the array of the next state has been reused, so it gets its own copy. */
function lasting(body: Term, scope: CodeScope): CodeScope {
  const { frame, unit } = scope;
  if (reachOf(body).level < (frame.primed ? Level.state : Level.action)) return scope;
  return { ...scope, frame: { ...frame, t: unit.hold(`${frame.t}.slice()`) } };
}

function emitFilter(term: TermOf<"bind">, scope: CodeScope): Js {
  const { body, span } = term;
  const [range] = term.ranges;
  const { unit } = scope;
  const base = emitCandidates(term, range, emitValue(range.set, scope), scope);
  const inner = lasting(body, scope);
  const item = unit.fresh();
  const test = unit.closure([item], span, () => {
    emitRequire(body, true, "return false;", bindItem(range, item, inner));
    return "true";
  });
  return unit.call(range.set.span, filter, base, test, unit.literal(textOf(span)));
}

export function emitDomain({ ranges, span }: TermOf<"bind">, scope: CodeScope): Js {
  const sets = ranges.map((range) => emitValue(range.set, scope));
  return sets.length === 1 ? sets[0] : scope.unit.call(span, product, ...sets);
}

/** Gives a function's bound names to one element of its domain. */
export function bindKey({ ranges, span }: TermOf<"bind">, key: Js, scope: CodeScope): CodeScope {
  if (ranges.length === 1) return bindItem(ranges[0], key, scope);
  const parts = scope.unit.call(span, partsOf, key, String(ranges.length));
  return ranges.reduce((sofar, range, i) => bindItem(range, scope.unit.hold(`${parts}[${i}]`), sofar), scope);
}

function emitFunction(term: TermOf<"bind">, scope: CodeScope): Js {
  const { unit } = scope;
  const { body, self, span } = term;
  const domain = emitDomain(term, scope);
  const [fn, key] = [unit.fresh(), unit.fresh()];
  const outer = lasting(body, self ? bind(scope, self, { ...plain(fn), unfinished: true }) : scope);
  const compute = unit.closure([key], span, () => emitValue(body, bindKey(term, key, outer)));
  // In `f[i \in S] == [j \in T |-> f[i][j - 1]]`, a row is read before it is complete.
  const lazy = self || [...factsOf(body).free].some((local) => scope.bindings.get(local)?.unfinished);
  const edited = lazy ? undefined : emitEdited(term, domain, compute, scope);
  unit.at(span);
  const made = `${unit.ref(lazy ? makeLazyFn : makeFn)}(${domain},${compute})`;
  unit.line(`const ${fn}=${edited ? `${edited}??${made}` : made};`);
  return fn;
}

/** Every binder but \A and \E, which are conditions. */
export function emitBinder(term: TermOf<"bind">, scope: CodeScope): Js {
  if (term.form === "choose") return emitChoose(term, scope);
  if (term.form === "filter") return emitFilter(term, scope);
  return term.form === "map" ? scope.unit.call(term.span, setOf, emitMapped(term, scope)) : emitFunction(term, scope);
}
