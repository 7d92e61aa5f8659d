import { TracecalError } from "../../base/errors.js";
import type { Json } from "../../base/json.js";
import { didYouMean, editDistance, nearest } from "../../base/phrases.js";
import type { Place, Span } from "../../base/source.js";
import { parseExpression } from "../../syntax/parse.js";
import { Fault } from "../../values/fault.js";
import { fromJson } from "../../values/json.js";
import type { Value } from "../../values/value.js";
import { nativeNames } from "../names/built-ins.js";
import { applied } from "../names/definitions.js";
import { resolveArgument } from "../names/expressions.js";
import { type Binding, isOperator, Scope } from "../names/scope.js";
import { isSettable, type Settings, settableIn, valueBinding } from "./settings.js";

/** JSON, in which an array is a set, or a TLA+ expression. `at` is the header of the trace that gives it. */
export type GivenConstant = { readonly json: Json; readonly at?: Place } | { readonly expression: string };

/** Names this short are all one edit from each other. */
const SHORT = 2;

function valueOfJson(name: string, json: Json, at: Place | undefined, settings: Settings): Value {
  try {
    return fromJson(json, { arrays: "set", text: (text) => settings.modelValues.get(text) ?? text });
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    throw new TracecalError("config", `Cannot use the value given for ${name}: ${error.message}`, at);
  }
}

/** The root's scope with Integers, where a name that is unknown, or the one being set, is a model value. */
function expressionScope(own: string, span: Span, settings: Settings): Scope {
  const { resolution, scope } = settings;
  const integers = nativeNames(resolution, "Integers", true);
  const get = (name: string): Binding | undefined => {
    const known = name === own ? undefined : (scope.lookUp(name) ?? integers.get(name));
    if (known || !/^\w+$/.test(name)) return known;
    return {
      kind: "constant",
      yields: true,
      params: [],
      apply(_, use) {
        const names = [...scope.known(), ...integers.keys()].filter((other) => other !== own);
        const meant = names.find((other) => other.toLowerCase() === name.toLowerCase() && other.length > 1);
        const near = meant ?? names.find((other) => name.length > SHORT && editDistance(name, other) === 1);
        if (near && !settings.modelValues.has(name)) {
          resolution.warn(`${name} is taken as a new model value. Did you mean ${near}?`, { file: span.source.file });
        }
        return { kind: "value", value: settings.modelValue(name), span: use };
      },
    };
  };
  return new Scope(resolution.root, { get, keys: () => scope.known() });
}

function refuseUnknown(name: string, given: GivenConstant, { resolution, scope }: Settings): void {
  const known = settableIn(scope);
  const message = `${resolution.spec.root.name} has no constant ${name}.${didYouMean(name, known)}`;
  const at = "json" in given ? given.at : undefined;
  const meant = nearest(name, known);
  const misspelt = meant !== undefined && (name.length > SHORT || meant.toLowerCase() === name.toLowerCase());
  // A trace may be held to another spec than the one that its header was written for.
  if (!at || misspelt) throw new TracecalError("config", message, at);
  resolution.warn(`${resolution.spec.root.name} has no constant ${name}, so its value is ignored.`, at);
}

/** A constant or definition set from outside the config. */
export function applyGiven(name: string, given: GivenConstant, settings: Settings): void {
  const { resolution, scope } = settings;
  const target = scope.lookUp(name);
  if (!isOperator(target) || !isSettable(scope, name)) {
    refuseUnknown(name, given, settings);
  } else if ("json" in given) {
    if (target.params.length > 0) {
      throw new TracecalError("config", `${name} takes arguments, so it cannot be given a value.`, given.at);
    }
    resolution.override(target, valueBinding(valueOfJson(name, given.json, given.at, settings)), true);
  } else {
    const expr = parseExpression({ file: `--const ${name}`, text: given.expression });
    const { span } = expr;
    const by = settings.replacement({ name, span }, target.params, (params) =>
      applied(resolveArgument(expr, params.length, expressionScope(name, span, settings)), params),
    );
    resolution.override(target, by, true);
  }
}
