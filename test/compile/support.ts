import { TracecalError } from "../../src/base/errors.js";
import { compileModel } from "../../src/compile/compiled-model.js";
import { show } from "../../src/values/show.js";
import { modelOf, valueOfTest } from "../model/support.js";

const EXTENDS = "EXTENDS Integers, Sequences, FiniteSets, TLC";

/** The value of an expression in TLA+ notation. */
export function evaluated(expression, definitions = "") {
  return valueOfTest(`${EXTENDS}\n${definitions}\nTest ==\n${expression}`);
}

/** The same with the expression under a parameter, so that nothing in it is computed ahead as a constant. */
export async function evaluatedLate(expression) {
  return evaluated("Each(0)", `Each(zero) ==\n${expression.replace(/(?<![\w."\\!])\d+(?![\w"])/g, "(zero + $&)")}`);
}

/** The states that Init allows and the steps that Next takes from each, as "x y -> x' y'", sorted and distinct. */
export async function stepsOf(definitions, others = {}) {
  const system = compileModel(await modelOf({ Main: `${EXTENDS} VARIABLES x, y\n${definitions}`, ...others }));
  const text = (state) => state.map((value) => show(value)).join(" ");
  const collect = (enumerate) => {
    const states = [];
    enumerate((state) => void states.push(state.slice()));
    return states;
  };
  const steps = collect((emit) => system.initial(emit)).map((state) => {
    const next = collect((emit) => system.successors(state, emit)).map(text);
    return `${text(state)} -> ${[...new Set(next)].sort().join(", ")}`.trim();
  });
  return [...new Set(steps)].sort().join("; ");
}

/** The code and message of the error that some work ends in, and the text that it marks. */
export async function failureOf(work) {
  const error = await work.then(
    (value) => new Error(`Expected an error, but got ${value}.`),
    (thrown) => thrown,
  );
  if (!(error instanceof TracecalError)) throw error;
  const { text, column, endColumn } = error.position;
  return [error.code, text.slice(column - 1, endColumn - 1), error.message];
}

/** One case a line, with ` --> ` between its columns. A backslash is itself. */
export function table({ raw: [text] }: TemplateStringsArray) {
  const lines = text.trim().split("\n");
  return lines.map((line) => line.split(" --> ").map((column) => column.trim()));
}
