import { BUILT_INS, type Operator } from "../../values/operator.js";
import { formTerm } from "../substitute.js";
import type { Form } from "../term.js";
import type { Resolution } from "./instantiation.js";
import { type Binding, type OperatorBinding, valueParams } from "./scope.js";

const VARIADIC = ["/\\", "\\/", "\\X"];

const FORMS: readonly (readonly [name: string, arity: number, form: Form, negated?: true])[] = [
  ["/\\", 2, "and"],
  ["\\/", 2, "or"],
  ["~", 1, "not"],
  ["=>", 2, "implies"],
  ["=", 2, "equal"],
  ["#", 2, "equal", true],
  ["\\in", 2, "in"],
  ["\\notin", 2, "in", true],
  ["'", 1, "prime"],
  ["UNCHANGED", 1, "unchanged"],
  ["ENABLED", 1, "enabled"],
  ["\\cdot", 2, "compose"],
  ["[]", 1, "always"],
  ["<>", 1, "eventually"],
  ["~>", 2, "leads-to"],
];

function builtIn(name: string, arity: number, apply: OperatorBinding["apply"]): [string, Binding] {
  return [name, { kind: "built-in", params: valueParams(arity), variadic: VARIADIC.includes(name), apply }];
}

/** The names that need no module. */
export const CORE_NAMES: ReadonlyMap<string, Binding> = new Map([
  builtIn("TRUE", 0, (_, span) => ({ kind: "value", value: true, span })),
  builtIn("FALSE", 0, (_, span) => ({ kind: "value", value: false, span })),
  builtIn("-+->", 2, (_, span) => ({ kind: "unsupported", message: "The operator -+-> is not supported.", span })),
  ...FORMS.map(([name, arity, form, negated]) =>
    builtIn(name, arity, (args, span) =>
      negated ? formTerm("not", [formTerm(form, args, span)], span) : formTerm(form, args, span),
    ),
  ),
  ...BUILT_INS.map((operator) =>
    builtIn(operator.name, operator.params.length, (args, span) => ({ kind: "native", operator, args, span })),
  ),
]);

function nativeBinding(operator: Operator, yields: boolean): OperatorBinding {
  const { params } = operator;
  return {
    kind: "native",
    origin: operator,
    yields,
    params,
    // Apalache's `x' := e` must give x' its value, as only the form of `=` can.
    apply: (args, span) =>
      operator.name === ":=" ? formTerm("equal", args, span) : { kind: "native", operator, args, span },
  };
}

export function nativeNames(
  resolution: Resolution,
  module: string,
  yields: boolean = false,
): Map<string, OperatorBinding> {
  const native = resolution.spec.natives.get(module);
  const weak = yields || native?.yields === true;
  return new Map([
    ...(native?.extends ?? []).flatMap((name) => [...nativeNames(resolution, name, weak)]),
    ...(native?.operators ?? []).map((operator) => [operator.name, nativeBinding(operator, weak)] as const),
  ]);
}

/** What lowered PlusCal calls, whatever its module extends. */
const PLUSCAL_NAMES: ReadonlyMap<string, readonly [module: string, name: string]> = new Map([
  ["$Assert", ["TLC", "Assert"]],
  ["$Print", ["TLC", "PrintT"]],
  ["$Head", ["Sequences", "Head"]],
  ["$Tail", ["Sequences", "Tail"]],
  ["$Concat", ["Sequences", "\\o"]],
]);

export function plusCalName(resolution: Resolution, name: string): OperatorBinding | undefined {
  const [module, original] = PLUSCAL_NAMES.get(name) ?? [];
  if (module === undefined) return undefined;
  const operator = resolution.spec.natives.get(module)?.operators.find((candidate) => candidate.name === original);
  return operator && nativeBinding(operator, false);
}
