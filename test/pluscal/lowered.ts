import { expect } from "vitest";
import { TracecalError } from "../../src/base/errors.js";
import { lowerAlgorithms } from "../../src/pluscal/lower.js";
import { parseExpression, parseModules } from "../../src/syntax/parse.js";

const SPELLINGS = new Map([
  ["$Head", "Head"],
  ["$Tail", "Tail"],
  ["$Concat", "\\o"],
  ["$Assert", "Assert"],
  ["$Print", "PrintT"],
  ["$choice", "choice"],
]);

/** A tree without its spans, and with the spellings that TLA+ text can have. */
function plain(tree) {
  if (Array.isArray(tree)) return tree.map(plain);
  if (typeof tree !== "object") return SPELLINGS.get(tree) ?? tree;
  const parts = Object.entries(tree).filter(([key, part]) => key !== "span" && part !== undefined && part !== false);
  return Object.fromEntries(parts.map(([key, part]) => [key, plain(part)]));
}

export function expectExpr(expr, text: string) {
  expect(plain(expr)).toEqual(plain(parseExpression({ file: "expected", text })));
}

/** Lowers a module that has `algorithm` in a comment on its third line. */
export function lower(algorithm: string, before = "", after = "") {
  const text = `---- MODULE M ----\n${before}\n(* ${algorithm} *)\n${after}\n====`;
  const { units } = lowerAlgorithms(parseModules({ file: "M.tla", text })[0], () => {});
  const operators = new Map(units.flatMap((unit) => (unit.kind === "operator" ? [[unit.name, unit] as const] : [])));
  return {
    units,
    operators,
    names: [...operators.keys()].join(" "),
    variables: units.flatMap((unit) => (unit.kind === "variables" ? unit.names : [])),
    defines: (name: string, body: string) => expectExpr(operators.get(name)?.body, body),
  };
}

/** The message of the error that lowering gives, and the text that it marks. */
export function refusal(algorithm: string, before = "") {
  try {
    lower(algorithm, before);
  } catch (error) {
    if (!(error instanceof TracecalError)) throw error;
    const { text, column, endColumn } = error.position;
    return { code: error.code, message: error.message, at: text.slice(column - 1, endColumn - 1).replace(/;$/, "") };
  }
  throw new Error("The algorithm was accepted.");
}
