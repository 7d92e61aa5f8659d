import { BUILT_INS } from "../values/built-ins.js";
import type { Operator } from "../values/operator.js";
import type { Run } from "./frame.js";
import { type Binding, type OperatorBinding, valueParams } from "./scope.js";
import { formTerm } from "./substitute.js";
import type { Form } from "./term.js";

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

/** One binding for each operator, so that reaching it twice is no conflict and one override holds everywhere. */
function nativeBinding(run: Run, operator: Operator): OperatorBinding {
  const binding: OperatorBinding = run.natives.get(operator) ?? {
    kind: "native",
    origin: operator,
    params: operator.params,
    apply: (args, span) => ({ kind: "native", operator, args, span }),
  };
  run.natives.set(operator, binding);
  return binding;
}

export function nativeNames(run: Run, module: string): Map<string, OperatorBinding> {
  const { extends: extended = [], operators = [] } = run.spec.natives.get(module) ?? {};
  return new Map([
    ...extended.flatMap((name) => [...nativeNames(run, name)]),
    ...operators.map((operator) => [operator.name, nativeBinding(run, operator)] as const),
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

export function plusCalName(run: Run, name: string): OperatorBinding | undefined {
  const [module, original] = PLUSCAL_NAMES.get(name) ?? [];
  if (module === undefined) return undefined;
  const operator = run.spec.natives.get(module)?.operators.find((candidate) => candidate.name === original);
  return operator && nativeBinding(run, operator);
}
