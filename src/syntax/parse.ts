// Text to a tree, in four passes: the scanner makes tokens, retag settles those that depend on their neighbours, the
// generated LL(1) parser checks the grammar, and the builders turn its parse tree into that of tree.ts.

import { TracecalError } from "../base/errors.js";
import type { Source, Span } from "../base/source.js";
import { buildExpr } from "./build/expression.js";
import { buildModule } from "./build/module.js";
import { explainTla } from "./errors.js";
import { TlaParser } from "./generated/TlaParser.js";
import { checkNesting } from "./limits.js";
import { type Grammar, parserFor } from "./run-parser.js";
import { findAlgorithm, findHeader, scanAll, scanAsModule, scanModule } from "./scan/module.js";
import { retag } from "./scan/retag.js";
import { Scanner } from "./scan/scanner.js";
import { type Token, unquoted } from "./scan/token.js";
import type { Expr, Module, Unit } from "./tree.js";

export { embeddedConfig, intendedConfigKeyword, parseConfig } from "./parse-config.js";

export interface ParseOptions {
  /** Read the block after BEGIN TRANSLATION, and leave the algorithm a comment. */
  readonly useTranslation?: boolean;
}

const GRAMMAR: Grammar<TlaParser> = {
  parser: TlaParser,
  recursiveRules: [
    TlaParser.RULE_expr,
    TlaParser.RULE_module,
    TlaParser.RULE_sequent,
    TlaParser.RULE_cStatement,
    TlaParser.RULE_pStatement,
  ],
  explain: explainTla,
};

function moduleOf(tokens: readonly Token[]): Module {
  const module = buildModule(parserFor(GRAMMAR, retag(tokens)).moduleText().module());
  checkNesting(module.units);
  return module;
}

/** The units of a module's translation block. */
export function parseTranslation(translation: Span): readonly Unit[] {
  return moduleOf(scanAsModule(translation)).units;
}

/** The top-level modules of a file. The first is its main module. */
export function parseModules(source: Source, { useTranslation }: ParseOptions = {}): Module[] {
  let site = useTranslation ? undefined : findAlgorithm(source, 0);
  const scanner = new Scanner(source);
  const modules: Module[] = [];
  const mentioned = new Set<string>();
  for (let header = findHeader(source, 0); header; ) {
    try {
      scanner.skipTo(header.start);
      const { tokens, translation } = scanModule(scanner, site);
      modules.push({ ...moduleOf(tokens), ...(translation && { translation }) });
      const { end } = tokens[tokens.length - 1];
      header = findHeader(source, end);
      if (header && site && site.start < end) site = findAlgorithm(source, end);
      if (header) for (const { text } of tokens.slice(2)) mentioned.add(text);
    } catch (error) {
      // What follows the main module is free text, unless a module before it uses it.
      if (!(error instanceof TracecalError) || modules.length === 0 || mentioned.has(header?.name ?? "")) throw error;
      break;
    }
  }
  if (modules.length > 0) return modules;
  const message =
    "There is no module here. A spec starts with a line such as ---- MODULE Name ---- and ends with ====.";
  const start = Math.max(0, source.text.search(/\bMODULE\b/i));
  throw new TracecalError("syntax", message, unquoted({ source, start, end: start }));
}

export function parseExpression(source: Source): Expr {
  const tokens = retag(scanAll(new Scanner(source)));
  const expr = buildExpr(parserFor(GRAMMAR, tokens).expressionText().expr());
  checkNesting(expr);
  return expr;
}
