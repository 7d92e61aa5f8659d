// From a parsed spec and its settings to a Model: loads the root module, gives the constants their values, and looks up
// and checks the level of each name in the config.

import { TracecalError } from "../base/errors.js";
import { depthAsLimit } from "../base/stack.js";
import type { Warn } from "../pluscal/statements.js";
import { intendedConfigKeyword } from "../syntax/parse.js";
import type { Config, Name } from "../syntax/tree.js";
import { type Behaviour, type Splitting, splitProperties, splitSpecification } from "./behaviour.js";
import { resolveExpression } from "./expression.js";
import { Level } from "./facts.js";
import { configFile, configFor, type Purpose, readConfig } from "./files/read-config.js";
import { type ParsedSpec, withTranslationAdvice, withTranslations } from "./files/read-spec.js";
import { toolboxAdvice } from "./files/toolbox.js";
import { checkPrimes, requireLevel } from "./levels.js";
import type { Model, Property } from "./model.js";
import { Root } from "./names/root.js";
import { applySettings } from "./settings/apply.js";
import type { GivenConstant } from "./settings/given-constants.js";
import { formTerm } from "./substitute.js";
import type { Term } from "./term.js";
import { warnOfChangedAndUnchanged, warnOfUnknownLabels } from "./warnings.js";

export type { GivenConstant } from "./settings/given-constants.js";

export interface ResolveOptions {
  /** "validate" leaves out what serves only a search of a finite model, and liveness. */
  readonly purpose: Purpose;
  /** The path of the config; by default the spec's own. */
  readonly config?: string;
  /** These win over the config. */
  readonly constants?: ReadonlyMap<string, GivenConstant>;
  /** Checked besides the config's. */
  readonly invariants?: readonly string[];
  /** TLA+ expressions to print when something fails. */
  readonly show?: readonly string[];
}

/** A name from the config, which must stand for a term of at most this level. */
function atLevel(
  root: Root,
  level: number,
  what: string,
  { name, span }: Partial<Name> & Pick<Name, "name">,
): Property {
  const property = root.required(what, name, span);
  requireLevel(level, property.term, `The ${what} ${name}`);
  return property;
}

function behaviourOf(root: Root, config: Config, splitting: Splitting, needed: boolean): Behaviour {
  const { specification, init, next } = config;
  const has = (name: string): boolean => root.named(name) !== undefined;
  if (specification && (init || next)) {
    throw new TracecalError("config", "Give either SPECIFICATION, or INIT and NEXT, not both.", specification.span);
  }
  if (!specification && !init && !next) {
    if (!needed) return { assumedInvariants: [], fairness: [] };
    if (!has("Spec") && !(has("Init") && has("Next"))) {
      const { name, span } = root.resolution.spec.root;
      const message = `${name} defines neither Spec, nor Init and Next. Name its behaviour with SPECIFICATION in a config.`;
      throw new TracecalError("config", message, span);
    }
  }
  if (specification || (!init && !next && has("Spec"))) {
    return splitSpecification(
      root.required("specification", specification?.name ?? "Spec", specification?.span),
      splitting,
    );
  }
  return {
    init: atLevel(root, Level.state, "initial predicate", init ?? { name: "Init", span: next?.span }).term,
    next: atLevel(root, Level.action, "next-state relation", next ?? { name: "Next", span: init?.span }).term,
    assumedInvariants: [],
    fairness: [],
  };
}

/** A misspelt keyword after a list reads as one more name in it, even in a list that `validate` ignores. */
function refuseMisspeltKeyword(config: Config, root: Root): void {
  const { invariants, properties, constraints, actionConstraints, postconditions, possibilities } = config;
  for (const { name, span } of [
    invariants,
    properties,
    constraints,
    actionConstraints,
    postconditions,
    possibilities,
  ].flat()) {
    const guess = root.module.scope.lookUp(name) ? undefined : intendedConfigKeyword(name);
    if (guess) throw new TracecalError("config", `\`${name}\` is not a keyword. Did you mean ${guess}?`, span);
  }
}

function distinct<T extends Pick<Name, "name">>(names: readonly T[]): T[] {
  return names.filter(({ name }, i) => names.findIndex((other) => other.name === name) === i);
}

function buildModel(spec: ParsedSpec, options: ResolveOptions): Omit<Model, "shown"> {
  const { purpose, constants: given = new Map() } = options;
  const { config: written, source } = readConfig(spec.root.source, purpose, options.config);
  const root = new Root(spec);
  refuseMisspeltKeyword(written, root);
  const config = configFor(purpose, written);
  const { resolution } = root;
  const settings = applySettings(root, config, given);
  const variables = root.variables();
  const assumptions = root.assumptions();
  resolution.finish();

  const { span } = spec.root;
  const all = formTerm(
    "tuple",
    variables.map((_, slot) => ({ kind: "variable", slot, span })),
    span,
  );
  const splitting = { resolution, purpose, all, variables };
  const each = (level: number, what: string, names: readonly Pick<Name, "name">[]): Property[] =>
    distinct(names).map((name) => atLevel(root, level, what, name));
  const one = (level: number, what: string, name: Name | undefined): Term | undefined =>
    name && atLevel(root, level, what, name).term;
  const invariants = each(Level.state, "invariant", [
    ...config.invariants,
    ...(options.invariants ?? []).map((name) => ({ name })),
  ]);
  const properties = each(Level.temporal, "property", config.properties);
  const needed = purpose === "validate" || variables.length + invariants.length + properties.length > 0;
  const behaviour = behaviourOf(root, config, splitting, needed);
  const parts = splitProperties(properties, splitting);
  const constants = new Map<string, Term>();
  for (const { name } of root.constants.keys()) {
    const term = root.named(name);
    if (term) constants.set(name, given.has(name) ? requireLevel(Level.constant, term, `The value of ${name}`) : term);
  }
  for (const { term } of assumptions) requireLevel(Level.constant, term, "An assumption");
  const actionConstraints = each(Level.action, "action constraint", config.actionConstraints);
  const possibilities = each(Level.action, "_POSSIBLE predicate", config.possibilities);
  const moving = [...properties, ...actionConstraints, ...possibilities].map(({ term }) => term);
  checkPrimes([...(behaviour.next ? [behaviour.next] : []), ...behaviour.fairness, ...moving]);

  const model: Omit<Model, "shown" | "warnings"> = {
    name: spec.root.name,
    sources: [...new Set([...[...spec.modules.values()].map((module) => module.source), ...(source ? [source] : [])])],
    variables,
    constants,
    modelValues: settings.modelValues,
    named: (name) => root.named(name),
    expression: (text, how) => resolveExpression(text, how, settings),
    assumptions,
    ...behaviour,
    ...parts,
    invariants: [...invariants, ...parts.invariants],
    constraints: each(Level.state, "constraint", config.constraints),
    actionConstraints,
    postconditions: each(Level.constant, "postcondition", config.postconditions),
    possibilities,
    periodic: config.periodic && atLevel(root, Level.constant, "_PERIODIC formula", config.periodic),
    symmetry: one(Level.constant, "symmetry", config.symmetry),
    view: one(Level.state, "view", config.view),
    alias: one(Level.action, "alias", config.alias),
    checkDeadlock: purpose === "check" && (config.checkDeadlock ?? true),
  };
  const warn: Warn = (message, at) => resolution.warn(message, at);
  const checked = [invariants, properties, model.constraints, actionConstraints].flat().map(({ term }) => term);
  if (model.next) warnOfChangedAndUnchanged(model.next, variables, warn);
  warnOfUnknownLabels([...(model.next ? [model.next] : []), ...model.fairness, ...checked], variables, spec, warn);
  return { ...model, warnings: [...resolution.warnings] };
}

/** Whether the spec gets further with its translation in the place of its algorithm than it did with `error`. */
function translationLoads(spec: ParsedSpec, options: ResolveOptions, error: TracecalError): boolean {
  try {
    const translated = withTranslations(spec);
    return translated !== undefined && buildModel(translated, options) !== undefined;
  } catch (other) {
    // The spec's names are resolved before its settings are found wanting, and those may yet come from a trace.
    const lacksSettings = other instanceof TracecalError && other.code === "config";
    return lacksSettings && error.code === "name" && other.message.includes(" no value.");
  }
}

/** Adds the way out, where the cause is a stale translation or settings that are in a Toolbox model. */
function advised(error: TracecalError, spec: ParsedSpec, options: ResolveOptions): TracecalError {
  if (translationLoads(spec, options, error)) return withTranslationAdvice(error);
  if (error.code !== "config" || error.message.includes("Toolbox")) return error;
  const advice = toolboxAdvice(spec.file, options.config ?? configFile(spec.file, options.purpose, undefined));
  return advice ? new TracecalError(error.code, error.message + advice, error.position) : error;
}

/** Applies the settings to a spec. It may be called any number of times on one ParsedSpec. */
export function resolveModel(spec: ParsedSpec, options: ResolveOptions): Model {
  let model: Omit<Model, "shown">;
  try {
    model = buildModel(spec, options);
  } catch (error) {
    throw error instanceof TracecalError ? advised(error, spec, options) : depthAsLimit(error, spec.file);
  }
  const shown = (options.show ?? []).map((text) => {
    const { term } = model.expression({ file: "--show", text }, { what: "An expression to show", level: Level.state });
    return { name: text, term };
  });
  return { ...model, shown };
}
