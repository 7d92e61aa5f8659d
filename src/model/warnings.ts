// Warnings of what is legal TLA+ but nearly always a mistake, and makes a check pass that proves nothing. Each looks
// only at the terms that the model uses, and visits a definition once.

import { didYouMean } from "../base/phrases.js";
import { placeOf, textOf } from "../base/source.js";
import { bareName } from "../pluscal/expressions.js";
import type { Warn } from "../pluscal/statements.js";
import type { Expr } from "../syntax/tree.js";
import { factsOf, Level } from "./facts.js";
import type { ParsedSpec } from "./files/read-spec.js";
import type { Variable } from "./model.js";
import { once } from "./names/instantiation.js";
import { childrenOf, isForm } from "./substitute.js";
import type { Definition, Local, Term } from "./term.js";

/** What a name without parameters stands for. */
function named(term: Term, seen: Set<Definition> = new Set()): Term {
  if (term.kind !== "call" || term.args.length > 0 || seen.has(term.definition)) return term;
  return named(term.definition.body, seen.add(term.definition));
}

function expressionsIn(tree: unknown): Expr[] {
  if (typeof tree !== "object" || tree === null) return [];
  const inner = Object.entries(tree).flatMap(([key, part]) => (key === "span" ? [] : expressionsIn(part)));
  return "kind" in tree ? [tree as Expr, ...inner] : inner;
}

/** The `e` of `pc' = e`, `pc' \in e` or `pc = [p \in S |-> e]`. */
function givenToPc(expr: Expr): Expr[] {
  if (expr.kind !== "call" || (expr.name !== "=" && expr.name !== "\\in") || expr.args.length !== 2) return [];
  const [target, value] = expr.args;
  const isPrimed = target.kind === "call" && target.name === "'" && bareName(target.args[0]) === "pc";
  const isInitial = bareName(target) === "pc" && value.kind === "bind";
  return (isPrimed || isInitial) && bareName(value) !== "pc" ? [value] : [];
}

/** Whether a definition outside the algorithm, such as one for a crash, may put a string in `pc`. */
function addedLabels({ modules }: ParsedSpec): (label: string) => boolean {
  const written = [...modules.values()].flatMap(({ units }) =>
    units.flatMap((unit) => (unit.kind === "operator" && !unit.origin ? [unit] : [])),
  );
  const stringsIn = (value: Expr): string[] =>
    expressionsIn(value).flatMap((part) => (part.kind === "string" ? [part.value] : []));
  const given = written
    .filter((unit) => /\bpc\b/.test(textOf(unit.body.span)))
    .flatMap(expressionsIn)
    .flatMap(givenToPc)
    .map(stringsIn);
  // A value that is no literal may be any string.
  return (label) => given.some((strings) => strings.length === 0 || strings.includes(label));
}

/** Warns where the `pc` of a PlusCal algorithm is compared with a string that it can never hold. */
export function warnOfUnknownLabels(
  terms: readonly Term[],
  variables: readonly Variable[],
  spec: ParsedSpec,
  warn: Warn,
): void {
  const slot = variables.findIndex((variable) => variable.labels);
  const labels = variables[slot]?.labels;
  if (!labels) return;
  const added = once(() => addedLabels(spec));
  const seen = new Set<Definition>();
  /** The parameters that are compared with pc, as `label` is in `At(p, label) == pc[p] = label`. */
  const compared = new Set<Local>();
  const isPc = (term: Term): boolean =>
    isForm(term, "apply") || isForm(term, "prime")
      ? isPc(term.args[0])
      : term.kind === "variable" && term.slot === slot;
  const compare = (other: Term): void => {
    const term = named(other);
    if (term.kind === "local") compared.add(term.local);
    else if (isForm(term, "set")) term.args.forEach(compare);
    else if (
      term.kind === "value" &&
      typeof term.value === "string" &&
      !labels.includes(term.value) &&
      !added()(term.value)
    ) {
      const hint = didYouMean(term.value, labels);
      warn(`pc is compared with ${JSON.stringify(term.value)}, which is no label of the algorithm.${hint}`, term.span);
    }
  };
  const visit = (term: Term): void => {
    // An instance, such as a spec that this one refines, has labels of its own.
    if (!factsOf(term).slots.has(slot) || (term.kind === "call" && term.enters)) return;
    childrenOf(term).forEach(visit);
    if (isForm(term, "equal") || isForm(term, "in")) {
      const [left, right] = term.args;
      if (isPc(left)) compare(right);
      else if (isPc(right) && term.form === "equal") compare(left);
    } else if (term.kind === "call") {
      const { definition, args } = term;
      if (!seen.has(definition)) {
        seen.add(definition);
        visit(definition.body);
      }
      args.filter((_, i) => compared.has(definition.params[i])).forEach(compare);
    }
  };
  terms.forEach(visit);
}

/** An `x' = e` or an UNCHANGED of x, within an action. */
interface Effect {
  readonly slot: number;
  readonly changes: boolean;
  readonly at: Term;
  /** It is on every branch of the action. */
  readonly always: boolean;
  /** It stands in a definition that the action calls. */
  readonly called: boolean;
}

/** The variables in the argument of an UNCHANGED. */
function slotsKept(argument: Term): number[] {
  const term = named(argument);
  if (term.kind === "variable") return [term.slot];
  return isForm(term, "tuple") ? term.args.flatMap(slotsKept) : [];
}

/**
 * Whether two conjuncts are likely to contradict each other by mistake. It is sound to narrow a called action by either
 * kind of conjunct, as `Next /\ UNCHANGED x` and a trace spec's `Action /\ x' = logged` do, so those are left alone.
 */
function contradicts(change: Effect, keep: Effect): boolean {
  if (!keep.called) return change.always || (keep.always && !change.called);
  const [, value] = childrenOf(change.at);
  return keep.always && change.always && factsOf(value).slots.has(change.slot);
}

/** Keeps one effect of each sort, so that the lists stay as short as that of the variables. */
function distinctEffects(effects: readonly Effect[]): Effect[] {
  const sortOf = ({ slot, changes, always, called }: Effect): number => slot * 8 + +changes * 4 + +always * 2 + +called;
  return [...new Map(effects.map((effect) => [sortOf(effect), effect])).values()];
}

function ofBranches(branches: readonly (readonly Effect[])[]): Effect[] {
  const onEvery = ({ slot, changes }: Effect): boolean =>
    branches.every((branch) =>
      branch.some((other) => other.always && other.slot === slot && other.changes === changes),
    );
  return distinctEffects(branches.flat().map((effect) => ({ ...effect, always: effect.always && onEvery(effect) })));
}

/** Warns of a conjunction that both gives a variable a new value and leaves it UNCHANGED, which disables the step. */
export function warnOfChangedAndUnchanged(next: Term, variables: readonly Variable[], warn: Warn): void {
  const known = new Map<Definition, readonly Effect[]>();
  const report = (change: Effect, keep: Effect): void => {
    const { file, line } = placeOf(change.at.span);
    const where = change.at.span.source === keep.at.span.source ? `line ${line}` : `${file}:${line}`;
    const effect = "so the step is possible only when its value stays the same";
    warn(`${variables[change.slot].name} is UNCHANGED here but is also changed at ${where}, ${effect}.`, keep.at.span);
  };
  const ofConjunction = (conjuncts: readonly Term[]): Effect[] => {
    const all: Effect[] = [];
    for (const effects of conjuncts.map(effectsOf)) {
      for (const effect of effects) {
        for (const earlier of all.filter(({ slot, changes }) => slot === effect.slot && changes !== effect.changes)) {
          const [change, keep] = effect.changes ? [effect, earlier] : [earlier, effect];
          if (contradicts(change, keep)) report(change, keep);
        }
      }
      all.push(...effects);
    }
    return distinctEffects(all);
  };
  const ofDefinition = (definition: Definition): readonly Effect[] => {
    // A recursive call adds nothing, and an action made from PlusCal cannot have this mistake.
    if (!known.has(definition) && !definition.role) {
      known.set(definition, []);
      known.set(definition, distinctEffects(effectsOf(definition.body).map((effect) => ({ ...effect, called: true }))));
    }
    return known.get(definition) ?? [];
  };
  const effectsOf = (term: Term): readonly Effect[] => {
    if (factsOf(term).level < Level.action) return [];
    if (term.kind === "call") return ofDefinition(term.definition);
    if (term.kind === "let" || (term.kind === "bind" && term.form === "exists")) return effectsOf(term.body);
    if (term.kind !== "form") return [];
    const { args } = term;
    const effect = (slot: number, changes: boolean): Effect => ({
      slot,
      changes,
      at: term,
      always: true,
      called: false,
    });
    switch (term.form) {
      case "and":
        return ofConjunction(args);
      case "or":
        return ofBranches(args.map(effectsOf));
      case "if":
        return ofBranches(args.slice(1).map(effectsOf));
      case "case":
        return ofBranches(args.filter((_, i) => i % 2 === 1 || i === args.length - 1).map(effectsOf));
      case "unchanged":
        return slotsKept(args[0]).map((slot) => effect(slot, false));
      case "equal": {
        const [target, value] = args;
        const variable = isForm(target, "prime") ? target.args[0] : undefined;
        if (variable?.kind !== "variable") return [];
        const same = value.kind === "variable" && value.slot === variable.slot;
        return same ? [] : [effect(variable.slot, true)];
      }
      default:
        return [];
    }
  };
  effectsOf(next);
}
