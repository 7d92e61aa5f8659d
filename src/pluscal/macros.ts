// Macro expansion by substitution. A name that a macro binds is renamed where it would capture a name of an argument. A
// macro can use only earlier ones, so the expansion ends.

import { TracecalError } from "../base/errors.js";
import type { Block, Expr, Macro, Name, SingleAssignment, Statement } from "../syntax/tree.js";
import { bareName, boundIn, type Call, enter, type Renaming, type Rewriter, respell, rewrite } from "./expressions.js";
import { checkArguments, checkDistinct, flatten, mapBlocks, refuse, type StatementOf, unknown } from "./statements.js";

/** Macros that each call the one before twice grow exponentially. */
const MAX_PIECES = 1_000_000;

type NameSet = ReadonlySet<string>;
type MacroArguments = ReadonlyMap<string, Expr>;

export class Macros {
  private pieces = 0;

  constructor(private readonly macros: readonly Macro[]) {
    checkDistinct("macro", macros);
    for (const macro of macros) {
      checkDistinct("parameter", macro.params);
      for (const { label } of flatten(macro.body)) if (label) refuse("A macro cannot contain a label.", label.span);
    }
  }

  /** Replaces each macro call in a block. `scope` has the names that mean something there. */
  expand(block: Block, scope: NameSet, visible = this.macros.length): Block {
    return block.flatMap((statement) => {
      if (statement.kind === "macro") return this.expandCall(statement as StatementOf<"macro">, scope, visible);
      const inner = statement.kind === "with" ? widen(scope, statement.bindings) : scope;
      return mapBlocks(statement, (body) => this.expand(body, inner, visible));
    });
  }

  private expandCall(use: StatementOf<"macro">, scope: NameSet, visible: number): Block {
    const names = this.macros.map(({ name }) => name);
    const index = names.indexOf(use.target.name);
    if (index < 0) unknown("macro", use.target, names);
    if (index >= visible) refuse("A macro can only use the macros that are defined before it.", use.target.span);
    const { params, body } = this.macros[index];
    checkArguments(use, params.length);
    const args = new Map(params.map(({ name }, i) => [name, use.args[i]]));
    const inner = this.expand(body, widen(scope, params), index);
    this.spend(flatten(inner).length, use);
    const taken = widen(scope, use.args.flatMap(boundIn));
    const rewriter: Rewriter = {
      free: (name) => {
        this.spend(1, use);
        return argumentFor(name, args);
      },
      binder: (name) => bareName(args.get(name.name)) ?? unclashing(name, taken),
    };
    const [first = { kind: "skip", span: use.span }, ...rest] = substitute(inner, rewriter, new Map());
    return [{ ...first, label: use.label }, ...rest];
  }

  private spend(pieces: number, use: Statement): void {
    this.pieces += pieces;
    if (this.pieces <= MAX_PIECES) return;
    throw new TracecalError("limit", `Macros expand to more than ${MAX_PIECES} statements and names.`, use.span);
  }
}

function widen(scope: NameSet, names: readonly Name[]): NameSet {
  return new Set([...scope, ...names.map(({ name }) => name)]);
}

/** A name that a macro binds must differ from those that an argument may use or bind. */
function unclashing({ name, span }: Name, scope: NameSet): string {
  if (!scope.has(name)) return name;
  let count = 1;
  while (scope.has(`${name}_${count}`) || span.source.text.includes(`${name}_${count}`)) count++;
  return `${name}_${count}`;
}

function argumentFor(use: Call, args: MacroArguments): Expr {
  const arg = args.get(use.name);
  if (!arg || use.args.length === 0) return arg ?? use;
  if (arg.kind === "call" && arg.args.length === 0) return { ...arg, span: use.span, args: use.args };
  return refuse(`The macro applies ${use.name} to arguments, so this must be the name of an operator.`, arg.span);
}

function substitute(block: Block, rewriter: Rewriter, bound: Renaming): Block {
  const go = (expr: Expr): Expr => rewrite(expr, rewriter, bound);
  return block.map((outer): Statement => {
    if (outer.kind === "with") return substituteWith(outer, rewriter, bound);
    const statement = mapBlocks(outer, (inner) => substitute(inner, rewriter, bound));
    if ("condition" in statement) return { ...statement, condition: go(statement.condition) };
    if ("value" in statement) return { ...statement, value: go(statement.value) };
    if ("args" in statement) return { ...statement, args: statement.args.map(go) };
    if (statement.kind !== "assign") return statement;
    return { ...statement, assignments: statement.assignments.map((each) => substituteAssignment(each, go)) };
  });
}

function substituteWith(statement: StatementOf<"with">, rewriter: Rewriter, bound: Renaming): Statement {
  let inner = bound;
  const bindings = statement.bindings.map((binding) => {
    const initial = { ...binding.initial, value: rewrite(binding.initial.value, rewriter, inner) };
    inner = enter(inner, [binding], rewriter);
    return { ...respell(binding, inner), initial };
  });
  return { ...statement, bindings, body: substitute(statement.body, rewriter, inner) };
}

/** An argument such as `x[i].a` gives both the variable and the start of the path. */
function substituteAssignment(
  { span, variable, path, value }: SingleAssignment,
  go: (expr: Expr) => Expr,
): SingleAssignment {
  const keys = path.map(go);
  let target = go({ kind: "call", ...variable, args: [] });
  for (; target.kind === "apply"; target = target.fn) keys.unshift(target.key);
  const name =
    bareName(target) ??
    refuse(`The macro assigns to ${variable.name}, so this must be a variable or a part of one.`, target.span);
  return { span, variable: { name, span: target.span }, path: keys, value: go(value) };
}
