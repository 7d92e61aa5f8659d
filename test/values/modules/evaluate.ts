import { expect, test } from "vitest";
import { seededRandom } from "../../../src/base/random.js";
import { parseExpression } from "../../../src/syntax/parse.js";
import { equal } from "../../../src/values/compare.js";
import { Fault } from "../../../src/values/fault.js";
import { apply, fnOf, tupleOf } from "../../../src/values/functions.js";
import { integerOf } from "../../../src/values/integers.js";
import { NATIVE_MODULES } from "../../../src/values/modules/index.js";
import { BUILT_INS, FUNCTION_SET, operator } from "../../../src/values/operator.js";
import { has, setOf } from "../../../src/values/sets.js";
import { show } from "../../../src/values/show.js";

const CORE = [
  ...BUILT_INS,
  operator("TRUE", () => true),
  operator("FALSE", () => false),
  operator("=", equal),
  operator("\\in", (item, set) => has(set, item)),
];

/** Calls one module's operators as TLA+ text would, without the compiler. */
export async function using(module: string, directory = ".") {
  const modules = await Promise.all(
    ["Naturals", "Integers", "Sequences", "FiniteSets", "TLC", module].map((name) => NATIVE_MODULES.get(name)()),
  );
  const table = new Map([...CORE, ...modules.flatMap(({ operators }) => operators)].map((each) => [each.name, each]));
  const output = [];
  const context = {
    directory,
    registers: new Map(),
    print: (text) => output.push(text),
    warn: (text) => output.push(`warning: ${text}`),
    random: seededRandom(1),
  };

  function evaluate(expr, bound) {
    const go = (part) => evaluate(part, bound);
    switch (expr.kind) {
      case "number":
        return integerOf(expr.value);
      case "string":
        return expr.value;
      case "set":
        return setOf(expr.items.map(go));
      case "tuple":
        return tupleOf(expr.items.map(go));
      case "record":
        return fnOf(expr.fields.map(({ name, value }) => [name, go(value)]));
      case "function-set":
        return FUNCTION_SET.run.call(context, go(expr.domain), go(expr.range));
      case "apply":
        return apply(go(expr.fn), go(expr.key));
      case "lambda":
        return (...args) =>
          evaluate(expr.body, new Map([...bound, ...expr.params.map(({ name }, i) => [name, args[i]])]));
      default: {
        if (bound.has(expr.name)) return bound.get(expr.name);
        const { params, run } = table.get(expr.name);
        expect(expr.args.map((arg) => arg.params?.length ?? 0)).toEqual(params);
        return run.apply(context, expr.args.map(go));
      }
    }
  }

  const value = (text: string) => evaluate(parseExpression({ file: "test", text }), new Map());
  /** The value as text, or else the fault. */
  const result = (text: string) => {
    try {
      return show(value(text));
    } catch (error) {
      if (error instanceof Fault) return `${error.code}: ${error.message}`;
      throw error;
    }
  };
  return { value, result, output, context };
}

/** One test for each line `expression ==> result`. */
export function examples(module: string, lines: string) {
  const rows = lines
    .trim()
    .split("\n")
    .map((line) => line.trim().split(" ==> "));
  test.each(rows)(`${module}: %s`, async (text, expected) => {
    expect((await using(module)).result(text)).toBe(expected);
  });
}
