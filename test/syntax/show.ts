import { TracecalError } from "../../src/base/errors.js";
import { parseExpression, parseModules } from "../../src/syntax/parse.js";

export const source = (text) => ({ file: "M.tla", text });
export const moduleText = (body) => `---- MODULE M ----\n${body}\n====\n`;
export const unitsOf = (body, options?) => parseModules(source(moduleText(body)), options)[0].units;

/** A tree on one line: `(name args)` for a call, `(kind fields)` for the rest. */
export function show(node) {
  if (Array.isArray(node)) return `[${node.map(show).join(" ")}]`;
  if (typeof node !== "object") return String(node);
  if (node.kind === "number") return String(node.value);
  if (node.kind === "string") return JSON.stringify(node.value);
  if (node.kind === "call" && !node.target) {
    const name = [...(node.via ?? []).map(show), node.name].join("!");
    return node.args.length > 0 ? `(${name} ${node.args.map(show).join(" ")})` : name;
  }
  const parts = Object.entries(node)
    .filter(([key, value]) => key !== "span" && key !== "source" && value !== undefined && value !== false)
    .map(([key, value]) => (value === true ? key : show(value)));
  return parts.length === 1 ? parts[0] : `(${parts.join(" ")})`;
}

export const expr = (text) => show(parseExpression(source(text)));

/** "line:column message" of the TracecalError that `parse` throws. */
export function failure(parse) {
  try {
    parse();
  } catch (error) {
    if (!(error instanceof TracecalError)) throw error;
    return `${error.position.line}:${error.position.column} ${error.message}`;
  }
  return "no error";
}
