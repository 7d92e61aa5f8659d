// Finds out whether a module's translation block still says what its algorithm says. The translator's checksum is of
// its own tree and many blocks have none, so this compares the block with our own lowering, definition by definition.
// Both are first put in a normal form that drops only what cannot change their meaning: layout, the grouping and order
// of conjuncts and disjuncts, TRUE as a conjunct, the spelling of UNCHANGED, and the text of an assertion's message.

import { TracecalError } from "../base/errors.js";
import type { Span } from "../base/source.js";
import { parseTranslation } from "../syntax/parse.js";
import type { Expr, Name, Unit } from "../syntax/tree.js";
import { bareName, type Call, mentions, rewrite } from "./expressions.js";
import { isTrue, type Warn } from "./statements.js";

type NamedUnit = Unit & { readonly kind: "operator" | "function" | "named-instance" };

/** The names by which the translator calls the operators that a lowered algorithm uses. */
const STANDARD_NAMES: ReadonlyMap<string, string> = new Map([
  ["$Assert", "Assert"],
  ["$Print", "PrintT"],
  ["$Head", "Head"],
  ["$Tail", "Tail"],
  ["$Concat", "\\o"],
]);

const NO_MEANING: ReadonlySet<string> = new Set(["span", "origin", "local", "bulleted"]);

/** What the translator's users write on the BEGIN TRANSLATION line to turn its own comparison off. */
const OPTED_OUT = /^.*ch(?:ec)?ksum\(\w+\)\s*\\in\s*STRING\s*\/\\\s*ch(?:ec)?ksum\(tla\+?\)\s*\\in\s*STRING/i;

function definitionsIn(units: readonly Unit[]): Map<string, NamedUnit> {
  const named = units.filter((unit): unit is NamedUnit => "name" in unit && typeof unit.name === "string");
  return new Map(named.map((unit) => [unit.name, unit]));
}

function variablesIn(units: readonly Unit[]): Name[] {
  return units.flatMap((unit) => (unit.kind === "variables" ? unit.names : []));
}

/** The `v` of `UNCHANGED v`, or of `v' = v`, which the translator writes for one variable. */
function keptBy(expr: Expr): Expr | undefined {
  if (expr.kind !== "call") return undefined;
  const [left, right] = expr.args;
  if (expr.name === "UNCHANGED") return left;
  const primed = expr.name === "=" && left?.kind === "call" && left.name === "'" ? bareName(left.args[0]) : undefined;
  return primed !== undefined && primed === bareName(right) ? right : undefined;
}

/** One side of the comparison. */
class NormalForm {
  /** The definitions that only this side has, and that have been compared where they are used. */
  readonly unfolded: Set<string> = new Set();

  constructor(
    private readonly own: ReadonlyMap<string, NamedUnit>,
    private readonly other: ReadonlyMap<string, NamedUnit>,
  ) {}

  ofDefinition(unit: NamedUnit): string {
    if (unit.kind !== "operator") return this.of(unit);
    if (unit.name === "vars") return this.ofUnchanged([unit.body]);
    // Where a macro binds a name that is in use, we add a number to it and the translator does not.
    const body = rewrite(unit.body, { free: (use) => use, binder: ({ name }) => name.replace(/_\d+$/, "") });
    return this.of({ ...unit, body });
  }

  private of(tree: unknown): string {
    if (typeof tree !== "object" || tree === null) return typeof tree === "string" ? JSON.stringify(tree) : `${tree}`;
    if (Array.isArray(tree)) return `[${tree.map((part) => this.of(part))}]`;
    const expr = tree as Expr;
    if (expr.kind === "call" && !expr.via) return this.ofCall(expr);
    if (expr.kind === "record") return `record[${expr.fields.map((field) => this.of(field)).sort()}]`;
    const parts = Object.entries(tree).filter(([key, part]) => part !== undefined && !NO_MEANING.has(key));
    return `{${parts.map(([key, part]) => `${key}:${this.of(part)}`).sort()}}`;
  }

  private ofCall(call: Call): string {
    const body = this.unfold(call);
    if (body !== call) return this.of(body);
    const name = STANDARD_NAMES.get(call.name) ?? call.name;
    if (name === "/\\" || keptBy(call)) return this.ofConjunction(this.operands("/\\", call));
    if (name === "\\/")
      return joined(
        "or",
        this.operands(name, call)
          .map((part) => this.of(part))
          .sort(),
      );
    return `${name}${this.of(name === "Assert" ? call.args.slice(0, 1) : call.args)}`;
  }

  private ofConjunction(conjuncts: readonly Expr[]): string {
    const kept = conjuncts.flatMap((part) => keptBy(part) ?? []);
    const others = conjuncts.filter((part) => !isTrue(part) && !keptBy(part));
    const parts = [...others.map((part) => this.of(part)), ...(kept.length > 0 ? [this.ofUnchanged(kept)] : [])];
    return parts.length > 0 ? joined("and", parts.sort()) : "TRUE[]";
  }

  private ofUnchanged(parts: readonly Expr[]): string {
    const items = parts.flatMap((part) => (part.kind === "tuple" ? part.items : [part]));
    return `UNCHANGED[${items.map((item) => this.of(item)).sort()}]`;
  }

  private operands(name: string, whole: Expr): Expr[] {
    const expr = this.unfold(whole);
    const isList = expr.kind === "call" && (expr.name === name || (expr.bulleted && expr.args.length === 1));
    return isList ? expr.args.flatMap((arg) => this.operands(name, arg)) : [expr];
  }

  /** The body of an optional definition that the other side lacks. Its only argument can be `self`. */
  private unfold(expr: Expr): Expr {
    if (expr.kind !== "call" || expr.via || this.other.has(expr.name)) return expr;
    const unit = this.own.get(expr.name);
    if (unit?.kind !== "operator" || mentions(unit.body, unit.name)) return expr;
    // Old translators do not define Terminating, and none defines the label of an algorithm without pc.
    const isOptional = unit.name === "Terminating" || (unit.local === true && unit.origin !== undefined);
    if (!isOptional) return expr;
    this.unfolded.add(unit.name);
    return unit.body;
  }
}

function joined(operator: string, parts: readonly string[]): string {
  return parts.length === 1 ? parts[0] : `${operator}[${parts}]`;
}

/** What the translation has first that the algorithm does not, and where. */
function firstDifference(block: Span, written: readonly Unit[], lowered: readonly Unit[]): [string, Span] | undefined {
  const [declared, needed] = [variablesIn(written), variablesIn(lowered)];
  const lacks = (names: readonly Name[]) => (wanted: Name) => !names.some(({ name }) => name === wanted.name);
  const extra = declared.find(lacks(needed));
  if (extra) return [`only the translation has the variable ${extra.name}`, extra.span];
  const missing = needed.find(lacks(declared));
  if (missing) return [`it lacks the variable ${missing.name}`, block];
  const [theirs, ours] = [definitionsIn(written), definitionsIn(lowered)];
  const [left, right] = [new NormalForm(theirs, ours), new NormalForm(ours, theirs)];
  for (const [name, unit] of theirs) {
    const fresh = ours.get(name);
    if (fresh && left.ofDefinition(unit) !== right.ofDefinition(fresh)) return [`${name} differs`, unit.span];
  }
  const added = [...theirs.values()].find(({ name }) => !ours.has(name) && !left.unfolded.has(name));
  return added && [`only the translation defines ${added.name}`, added.span];
}

/** Warns if the block differs from `lowered`, the units that the algorithm gives. An empty block is only a marker. */
export function checkTranslation(block: Span, lowered: readonly Unit[], warn: Warn): void {
  if (OPTED_OUT.test(block.source.text.slice(block.start, block.end))) return;
  let difference: [string, Span] | undefined;
  try {
    const written = parseTranslation(block);
    difference = written.length > 0 ? firstDifference(block, written, lowered) : undefined;
  } catch (error) {
    if (!(error instanceof TracecalError)) throw error;
    difference = [`it has a syntax error at line ${error.position?.line}`, block];
  }
  if (!difference) return;
  const [what, at] = difference;
  const advice =
    "The algorithm is used, though TLC would use the translation. Translate again, or pass --use-translation.";
  warn(`The translation no longer matches the algorithm: ${what}. ${advice}`, at);
}
