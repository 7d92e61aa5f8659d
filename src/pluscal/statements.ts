import { TracecalError } from "../base/errors.js";
import { didYouMean } from "../base/phrases.js";
import type { Span } from "../base/source.js";
import type { Block, Expr, Name, Statement } from "../syntax/tree.js";

export type StatementOf<Kind extends Statement["kind"]> = Statement & { readonly kind: Kind };

/** Takes note of a likely mistake. */
export type Warn = (message: string, at: Span) => void;

/** Stops at a broken rule of PlusCal. */
export function refuse(message: string, span: Span): never {
  throw new TracecalError("pluscal", message, span);
}

export function unknown(what: string, { name, span }: Name, known: Iterable<string>): never {
  refuse(`There is no ${what} named ${name}.${didYouMean(name, known)}`, span);
}

export function checkDistinct(what: string, names: readonly Name[]): void {
  const seen = new Set<string>();
  for (const { name, span } of names) {
    if (seen.has(name)) refuse(`There is already a ${what} named ${name}.`, span);
    seen.add(name);
  }
}

export function checkArguments({ target, args, span }: StatementOf<"call" | "macro">, wanted: number): void {
  if (args.length === wanted) return;
  refuse(`${target.name} takes ${wanted} argument${wanted === 1 ? "" : "s"}, but is given ${args.length}.`, span);
}

export function isTrue(expr: Expr): boolean {
  return expr.kind === "call" && expr.name === "TRUE";
}

export function mapBlocks(statement: Statement, change: (block: Block) => Block): Statement {
  switch (statement.kind) {
    case "if":
      return { ...statement, yes: change(statement.yes), no: change(statement.no) };
    case "either":
      return { ...statement, branches: statement.branches.map((branch) => change(branch)) };
    case "while":
    case "with":
      return { ...statement, body: change(statement.body) };
    default:
      return statement;
  }
}

/** Every statement of a block at any depth, in the order of the text. */
export function flatten(block: Block, into: Statement[] = []): Statement[] {
  for (const statement of block) {
    into.push(statement);
    mapBlocks(statement, (inner) => flatten(inner, into));
  }
  return into;
}

/** Whether this is a `return` or `goto` that is part of the call before it. */
export function endsCall(block: Block, index: number): boolean {
  const statement: Statement | undefined = block[index];
  const leaves = statement?.kind === "return" || statement?.kind === "goto";
  return leaves && !statement.label && block[index - 1]?.kind === "call";
}
