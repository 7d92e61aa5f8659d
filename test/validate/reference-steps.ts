// The steps of a spec, for the reference validator: an interpreter that walks the model's terms as TLC does, and keeps
// the derivation of each step. The compiler only evaluates the expressions at the leaves. All that the reference takes
// from the product is imported here.
import { childrenOf, substitute, unfold } from "../../src/model/substitute.js";
import { itemsOf } from "../../src/values/expect.js";
import { fromJson, toJson } from "../../src/values/json.js";
import { show } from "../../src/values/show.js";

/** A value as JSON with ITF's tags, which is the only form in which the reference looks into one. */
export const tagged = (value) => toJson(value, true);

export function memo(compute, known = new Map()) {
  return (key, ...rest) => {
    if (!known.has(key)) known.set(key, compute(key, ...rest));
    return known.get(key);
  };
}

const isForm = (term, ...forms) => term.kind === "form" && forms.includes(term.form);
const isAssert = (term) => term.kind === "native" && term.operator.name === "Assert";
const form = (name, ...args) => ({ kind: "form", form: name, args, span: args[0].span });

/** Whether a term, or a definition that it uses, has such a part outside ENABLED. */
function contains(term, wanted, entered = new Set()) {
  if (wanted(term)) return true;
  if (isForm(term, "enabled")) return false;
  if (childrenOf(term).some((child) => contains(child, wanted, entered))) return true;
  if (term.kind !== "call" || entered.has(term.definition)) return false;
  return contains(term.definition.body, wanted, entered.add(term.definition));
}

/** The same formula in simpler forms, if it is a call, a LET or an abbreviation. */
function expansion(term) {
  const { args, span } = term;
  const always = { kind: "value", value: true, span };
  if (isForm(term, "implies")) return form("if", ...args, always);
  if (isForm(term, "square")) return form("or", args[0], form("unchanged", args[1]));
  if (isForm(term, "case") && args.length === 1) return args[0];
  if (isForm(term, "case")) {
    const noArm = { kind: "unsupported", message: "No arm of the CASE applies.", span };
    return form("if", args[0], args[1], args.length > 2 ? form("case", ...args.slice(2)) : noArm);
  }
  if (!isForm(term, "unchanged")) return unfold(term);
  if (isForm(args[0], "tuple")) return form("and", always, ...args[0].args.map((part) => form("unchanged", part)));
  const named = unfold(args[0]);
  return named ? form("unchanged", named) : form("equal", form("prime", args[0]), args[0]);
}

/**
 * The behaviours of a compiled model. A state is `{ id, values, json }`, one object for equal ones. A step has:
 * - `to`, the state after it;
 * - `through`, each definition on its derivation, as `{ name, args, self, given }`, the outer ones first;
 * - `selves`, the outermost `self`s of those definitions or, if they have none, of its `\E self`;
 * - `failed`, if an assert was false, and `halted` if what follows that has no value. Then it changes nothing.
 *   `leadsTo` says whether the part that it did not get to has a definition of some name, and `leadsToSelf` whether it
 *   has one with a parameter `self`.
 */
export const machineOf = memo((system) => {
  const { model } = system;
  const expand = memo(expansion);
  const isAction = memo((term) =>
    contains(term, (part) => isForm(part, "prime", "unchanged", "square") || isAssert(part)),
  );
  const hasVariable = memo((term) => contains(term, (part) => part.kind === "variable"));
  let states = 0;
  const interned = memo((_text, values) => ({ id: states++, values, json: values.map(tagged) }));
  const stateOf = (values) => interned(values.map((value) => show(value)).join(), values);

  // Each expression is compiled once, and reads its bound names from `bindings` when it runs.
  let bindings = new Map();
  const reader = (local, span) => {
    const operator = { name: local.name, params: [], volatile: true, run: () => bindings.get(local) };
    return { kind: "native", operator, args: [], span };
  };
  const compiled = memo((term, bound) =>
    system.evaluator(substitute(term, new Map([...bound.keys()].map((local) => [local, reader(local, term.span)])))),
  );
  function evaluate(term, bound, values, next) {
    bindings = bound;
    return compiled(term, bound)(values, next);
  }

  /** Every way to satisfy `root` from the state `from`, or to make an initial state if there is none. */
  function derive(root, from) {
    const ways = [];
    let errors = 0;
    const value = (term, { bound }, { next }) => evaluate(term, bound, from?.values ?? next, next);
    const target = (term) => {
      const variable = from ? isForm(term, "prime") && term.args[0] : term;
      return variable?.kind === "variable" ? variable.slot : undefined;
    };
    const bindsSelf = (by, self, scope, way) => {
      if (self === undefined || scope[by]) return [scope, way];
      return [
        { ...scope, [by]: true },
        { ...way, [by]: [...way[by], tagged(self)] },
      ];
    };
    const instances = (ranges, scope, way) =>
      ranges.reduce(
        (outer, { locals, tuple, set }) =>
          outer.flatMap((bound) =>
            itemsOf(value(set, scope, way)).map((item) => {
              const part = (i) =>
                form("apply", ...[item, i + 1].map((v) => ({ kind: "value", value: v, span: set.span })));
              const parts = locals.map((local, i) => [local, tuple ? system.evaluator(part(i))() : item]);
              return new Map([...bound, ...parts]);
            }),
          ),
        [scope.bound],
      );
    const all = (goals, way, then) =>
      goals.length === 0 ? then(way) : satisfy(...goals[0], way, (later) => all(goals.slice(1), later, then));

    /** An evaluation error ends only the way on which it happens. */
    function satisfy(term, scope, way, then) {
      try {
        interpret(term, scope, way, then);
      } catch (error) {
        if (error.code !== "evaluation") throw error;
        const hasAhead = (wanted) =>
          [term, ...scope.rest].some((part) => contains(part, ({ definition }) => definition && wanted(definition)));
        const leadsTo = (action) => hasAhead(({ name }) => name === action);
        const leadsToSelf = () => hasAhead(({ params }) => params.some(({ name }) => name === "self"));
        if (way.failed) ways.push({ ...way, halted: true, leadsTo, leadsToSelf });
        else errors++;
      }
    }

    function interpret(term, scope, way, then) {
      const { args } = term;
      const test = () => value(term, scope, way) === true && then(way);
      if (!(from ? isAction(term) : hasVariable(term))) return test();
      if (isAssert(term)) return then({ ...way, failed: way.failed || !value(args[0], scope, way) });
      if (term.kind === "call") {
        const { name, params, captured, owner } = term.definition;
        const given = args.slice(captured).map((arg) => (arg.kind === "lambda" ? "" : value(arg, scope, way)));
        const at = params.slice(captured).findIndex((param) => param.name === "self");
        const self = owner ? value(owner, scope, way) : given[at];
        const entry = { name, args: given.map(tagged), self: self === undefined ? self : tagged(self) };
        const named = params.slice(captured).map((param, i) => [param.name, { value: given[i], json: entry.args[i] }]);
        entry.given = new Map(named);
        const inside = { ...way, through: [...way.through, entry] };
        return satisfy(expand(term), ...bindsSelf("parameters", self, scope, inside), then);
      }
      if (expand(term)) return satisfy(expand(term), scope, way, then);
      const slot = isForm(term, "equal", "in") ? target(args[0]) : undefined;
      if (slot !== undefined && way.next[slot] === undefined) {
        const right = value(args[1], scope, way);
        for (const item of term.form === "in" ? itemsOf(right) : [right])
          then({ ...way, next: way.next.with(slot, item) });
        return;
      }
      switch (term.form) {
        case "and":
          return all(
            args.map((arg, i) => [arg, { ...scope, rest: [...args.slice(i + 1), ...scope.rest] }]),
            way,
            then,
          );
        case "or":
          for (const arg of args) satisfy(arg, scope, way, then);
          return;
        case "if":
          return satisfy(args[value(args[0], scope, way) ? 1 : 2], scope, way, then);
        case "forall":
          return all(
            instances(term.ranges, scope, way).map((bound) => [term.body, { ...scope, bound }]),
            way,
            then,
          );
        case "exists": {
          const self = term.ranges.flatMap(({ locals }) => locals).find(({ name }) => name === "self");
          for (const bound of instances(term.ranges, scope, way))
            satisfy(term.body, ...bindsSelf("quantified", bound.get(self), { ...scope, bound }, way), then);
          return;
        }
        default:
          return test();
      }
    }

    const nothing = { next: model.variables.map(() => undefined), through: [], parameters: [], quantified: [] };
    satisfy(root, { bound: new Map(), rest: [] }, nothing, (way) => ways.push(way));
    const steps = ways.map(({ next, parameters, quantified, ...way }) => ({
      ...way,
      selves: parameters.length > 0 ? parameters : quantified,
      to: way.halted ? from : stateOf(next),
    }));
    return { errors, steps };
  }

  /** The names of the properties that are false. One that cannot be evaluated is "error". */
  const falseAmong = (properties, state, next) =>
    properties.flatMap(({ name, term }) => {
      try {
        return evaluate(term, new Map(), state.values, next?.values) ? [] : [name];
      } catch (error) {
        if (error.code !== "evaluation") throw error;
        return ["error"];
      }
    });
  const brokenIn = memo((state) => falseAmong(model.invariants, state));

  const givenValue = (json) =>
    fromJson(json, { arrays: "sequence", text: (text) => model.modelValues.get(text) ?? text });
  const resolved = memo((_key, text, names) =>
    model.expression({ file: "where", text }, { what: "It", level: 2, names }),
  );
  const initial = derive(model.init).steps;
  const judged = (to) => ({ to, broken: [...brokenIn(to), ...falseAmong(model.initialProperties, to)] });

  return {
    variables: model.variables,
    isModelValue: (name) => model.modelValues.has(name),
    /** The initial states, with whole variables replaced. */
    startingAt: (init) =>
      initial.map(({ to }) =>
        judged(
          stateOf(model.variables.map(({ name }, slot) => (name in init ? givenValue(init[name]) : to.values[slot]))),
        ),
      ),
    /** Whether a `where` holds between two states, which is undefined if it has no value, and whether it uses a parameter. */
    condition({ where, with: given = {} }, parameters, from, to) {
      const values = [...[...parameters].map(([, { value }]) => value), ...Object.values(given).map(givenValue)];
      const names = [...parameters.keys(), ...Object.keys(given)];
      const { term, locals } = resolved(`${names} ${where}`, where, names);
      const usesParameter = contains(term, ({ local }) => locals.slice(0, parameters.size).includes(local));
      try {
        return {
          usesParameter,
          holds: evaluate(term, new Map(locals.map((local, i) => [local, values[i]])), from.values, to.values),
        };
      } catch (error) {
        if (error.code !== "evaluation") throw error;
        return { usesParameter, holds: undefined };
      }
    },
    constant: (name) => tagged(system.evaluator(model.constants.get(name) ?? model.named(name))()),
    initial: initial.map(({ to }) => judged(to)),
    /** The steps from a state, and the number of ways that ended in an evaluation error. */
    from: memo((state) => derive(model.next, state)),
    /** The properties that a step breaks. */
    brokenBy: memo((step, state) => [
      ...(step.failed ? ["assert"] : []),
      ...brokenIn(step.to),
      ...falseAmong(model.actionProperties, state, step.to),
    ]),
  };
}, new WeakMap());
