// The constructs that bind a name to each element of a set: loops, CHOOSE, and the constructors of sets and functions.

import { conjunctsOf } from "../../action/conjuncts.js";
import type { Equation } from "../../action/equations.js";
import { reachOf } from "../../action/lets.js";
import { textOf } from "../../base/source.js";
import { factsOf, Level } from "../../model/facts.js";
import type { Range, Term, TermOf } from "../../model/term.js";
import { asFiniteSet } from "../../values/expect.js";
import { product } from "../../values/lazy-sets.js";
import { setOf } from "../../values/sets.js";
import { FiniteSet } from "../../values/value.js";
import { filter, makeFn, makeLazyFn } from "../runtime/comprehensions.js";
import { firstItems } from "../runtime/large-values.js";
import { collect, failChoose, partsOf } from "../runtime/operations.js";
import { bind, bindAll, type CodeScope, plain } from "../script/scope.js";
import type { Js } from "../script/unit.js";
import { emitRequire } from "./condition.js";
import { emitValue } from "./expression.js";
import { emitNarrowed, emitNarrowedSet, emitPatch, emitRemoval, knownEquations, subsetToNarrow } from "./lookups.js";

/** Gives a range's names to one element of its set. */
export function bindItem({ locals, tuple, set }: Range, item: Js, scope: CodeScope): CodeScope {
  if (!tuple) return bind(scope, locals[0], plain(item));
  const parts = scope.unit.call(set.span, partsOf, item, String(locals.length));
  const names = locals.map((_, i) => scope.unit.hold(`${parts}[${i}]`));
  return bindAll(scope, locals, names);
}

/** A range's set in the form that a loop needs. */
export function emitListable(value: Js, { span }: Term, scope: CodeScope): Js {
  const { unit } = scope;
  unit.at(span);
  return unit.hold(`(${value}).constructor===${unit.ref(FiniteSet)}?${value}:${unit.ref(asFiniteSet)}(${value})`);
}

/** One loop over a finite set. `body` gets its label, to break or continue, and the element. */
export function emitLoop(set: Js, scope: CodeScope, body: (label: Js, item: Js) => void): void {
  const { unit } = scope;
  const [label, i, items] = [unit.fresh("b"), unit.fresh(), unit.fresh()];
  unit.line(`let ${items}=${set}.list;`);
  const size = unit.hold(`${items}.length`);
  unit.line(`if(!Array.isArray(${items}))${items}=${unit.ref(firstItems)}(${set});`);
  unit.line(`${label}:for(let ${i}=0;${i}<${size};${i}++){if(${i}===${items}.length)${items}=${set}.items;`);
  body(label, unit.hold(`${items}[${i}]`));
  unit.line("}");
}

/** Nested loops, one for each range, that may leave out what fails the `conditions`. `body` gets their labels, the outermost first. */
export function emitLoops(
  ranges: readonly Range[],
  conditions: readonly Term[],
  scope: CodeScope,
  body: (scope: CodeScope, labels: Js[]) => void,
): void {
  const lists = ranges.map((range) =>
    emitListable(emitNarrowedSet(range.set, knownEquations(conditions, range, scope), scope), range.set, scope),
  );
  const nest = (inner: CodeScope, labels: Js[]): void => {
    const depth = labels.length;
    if (depth === ranges.length) return void body(inner, labels);
    // The outer names may say more of an inner one, as in `a.id = b.id`.
    const list = emitNarrowed(lists[depth], depth > 0 ? knownEquations(conditions, ranges[depth], inner) : [], inner);
    emitLoop(list, inner, (label, item) => nest(bindItem(ranges[depth], item, inner), [...labels, label]));
  };
  nest(scope, []);
}

/** The values of `{body : ranges}` as an array, in no order. Those for what fails the `conditions` may be left out. */
export function emitMapped({ ranges, body }: TermOf<"bind">, scope: CodeScope, conditions: readonly Term[] = []): Js {
  const items = scope.unit.hold("[]");
  emitLoops(ranges, conditions, scope, (inner) => scope.unit.call(body.span, collect, items, emitValue(body, inner)));
  return items;
}

function emitChoose({ ranges: [range], body, span }: TermOf<"bind">, scope: CodeScope): Js {
  const { unit } = scope;
  const equations = knownEquations(conjunctsOf(body), range, scope);
  const subset = subsetToNarrow(range.set, equations);
  const set = subset ? emitFilter(subset, scope, equations) : emitValue(range.set, scope);
  const result = unit.fresh();
  unit.line(`let ${result};`);
  const narrowed = subset ? set : emitNarrowed(set, equations, scope);
  emitLoop(emitListable(narrowed, range.set, scope), scope, (label, item) => {
    emitRequire(body, true, `continue ${label};`, bindItem(range, item, scope));
    unit.line(`${result}=${item};break;`);
  });
  unit.line(`if(${result}===undefined){`);
  unit.call(span, failChoose, subset ? emitValue(range.set, scope) : set);
  unit.line("}");
  return result;
}

/** A lazy value may be read after the array of the next state has been reused, so it gets its own copy. */
function lasting(body: Term, scope: CodeScope): CodeScope {
  const { frame, unit } = scope;
  if (reachOf(body).level < (frame.primed ? Level.state : Level.action)) return scope;
  return { ...scope, frame: { ...frame, t: unit.hold(`${frame.t}.slice()`) } };
}

/** The elements of which the `wanted` equations do not hold may be left out. */
export function emitFilter(term: TermOf<"bind">, scope: CodeScope, wanted: readonly Equation[] = []): Js {
  const {
    ranges: [range],
    body,
    span,
  } = term;
  const { unit } = scope;
  const equations = [...wanted, ...knownEquations(conjunctsOf(body), range, scope)];
  const base = emitNarrowedSet(range.set, equations, scope);
  const inner = lasting(body, scope);
  const item = unit.fresh();
  const test = unit.closure([item], span, () => {
    emitRequire(body, true, "return false;", bindItem(range, item, inner));
    return "true";
  });
  const removal = equations.length === 0 ? emitRemoval(base, term, test, scope) : undefined;
  unit.at(range.set.span);
  const filtered = `${unit.ref(filter)}(${base},${test},${unit.literal(textOf(span))})`;
  return unit.hold(removal ? `${removal}??${filtered}` : filtered);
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
  const patch = lazy ? undefined : emitPatch(domain, term, compute, scope);
  const made = `${unit.ref(lazy ? makeLazyFn : makeFn)}(${domain},${compute})`;
  unit.at(span);
  unit.line(`const ${fn}=${patch ? `${patch}??${made}` : made};`);
  return fn;
}

/** Every binder but \A and \E, which are conditions. */
export function emitBinder(term: TermOf<"bind">, scope: CodeScope): Js {
  if (term.form === "choose") return emitChoose(term, scope);
  if (term.form === "filter") return emitFilter(term, scope);
  return term.form === "map" ? scope.unit.call(term.span, setOf, emitMapped(term, scope)) : emitFunction(term, scope);
}
