import type { Token } from "./token.js";
import { bracketStep, OPERATORS } from "./vocabulary.js";

function kinds(list: string): ReadonlySet<string> {
  return new Set(list.split(" "));
}

const OPERATOR_KINDS = kinds("PREFIX INFIX POSTFIX - + = \\in /\\ \\/ []");
const PREFIX_KINDS = kinds("PREFIX - /\\ \\/ []");
const BEFORE_OPERATOR_NAME = kinds("( , <- WITH DEF !");
const AFTER_OPERATOR_NAME = kinds(", ) <- STEP MODULE_END RULE DEFINED_NAME");
const UNIT_STARTS = kinds("CONSTANT VARIABLE ASSUME THEOREM RECURSIVE INSTANCE LOCAL IN");
const BEFORE_STEP = kinds("NAME NUMBER REAL STRING OPERATOR_NAME POSTFIX ) ] } >> << : @ PROOF OBVIOUS OMITTED QED");
const BEFORE_EXPRESSION = kinds("== ASSUME IF THEN ELSE IN : |-> -> { [ << = /\\ \\/");

/** Whether the symbol stands for its operator, as in `Fold(+, 0, S)`, `WITH + <- Plus` and `+(1, 2)`. */
function namesOperator(previous: string, token: Token, next: string): boolean {
  if (next === "_") return false;
  if (!BEFORE_OPERATOR_NAME.has(previous)) {
    return next === "(" && BEFORE_EXPRESSION.has(previous) && !PREFIX_KINDS.has(token.kind);
  }
  if (previous === "!") return token.kind !== "=" || next === "(";
  return AFTER_OPERATOR_NAME.has(next) || (!PREFIX_KINDS.has(token.kind) && (next === "(" || previous !== "("));
}

function startsDefinition(tokens: readonly Token[], at: number): boolean {
  const kind = (offset: number): string => tokens[at + offset]?.kind ?? "EOF";
  if (kind(1) === "==") return true;
  if (kind(0) !== "NAME") return false;
  if (bracketStep(kind(1)) === 0) return OPERATORS.has(tokens[at + 1].text) && (kind(2) === "==" || kind(3) === "==");
  let offset = 2;
  for (let depth = 1; depth > 0 && kind(offset) !== "EOF" && kind(offset) !== "STEP"; offset++) {
    depth += bracketStep(kind(offset));
  }
  return kind(offset) === "==";
}

function endsUnit(tokens: readonly Token[], at: number): boolean {
  return UNIT_STARTS.has(tokens[at]?.kind) || (tokens[at]?.kind === "NAME" && startsDefinition(tokens, at));
}

function kindInContext(previous: string, token: Token, next: string, afterNext: string | undefined): string {
  const { kind } = token;
  if (kind === "NAME") return next === "==" ? "DEFINED_NAME" : kind;
  if (kind === "STEP") return BEFORE_STEP.has(previous) ? kind : "NAME";
  if (kind === "[]" && (next === "_" || afterNext === "==")) return "PREFIX";
  if (kind === "CASE" && previous === "STEP") return "STEP_CASE";
  if ((previous === "." || next === "|->") && /^[A-Z]+_?$/.test(token.text) && kind !== "STRING") {
    // A keyword as the name of a field.
    token.text = token.source.text.slice(token.start, token.end);
    return "NAME";
  }
  return OPERATOR_KINDS.has(kind) && namesOperator(previous, token, next) ? "OPERATOR_NAME" : kind;
}

/** Gives tokens the kinds that depend on their neighbours, which keeps the grammar LL(1). */
export function retag(tokens: readonly Token[]): Token[] {
  const result: Token[] = [];
  let previous = "";
  for (let i = 0; i < tokens.length; i++) {
    const token = tokens[i];
    // A proof step may leave out DEFINE.
    if (previous === "STEP" && startsDefinition(tokens, i)) result.push(token.marker("DEFINE"));
    token.kind = kindInContext(previous, token, tokens[i + 1]?.kind ?? "EOF", tokens[i + 2]?.kind);
    if (tokens[i + 1]?.kind === "::" && tokens[i + 2].kind === "ASSUME") {
      token.kind = "SEQUENT_LABEL";
      i++;
    }
    // `WITH F <- -` may be the end of a definition, and is then followed by the next.
    if (previous === "<-" && OPERATOR_KINDS.has(token.kind) && endsUnit(tokens, i + 1)) token.kind = "OPERATOR_NAME";
    previous = token.kind;
    result.push(token);
  }
  return result;
}
