// Gets an algorithm ready to be lowered: macros expanded, labels in place, bodies cut into steps, and names distinct.

import { type Span, textOf } from "../base/source.js";
import type { Algorithm, Block, Name, Process, VariableDeclaration } from "../syntax/tree.js";
import { cutIntoSteps, Labeller, type LabelStep } from "./labels.js";
import { Macros } from "./macros.js";
import { type Options, readOptions } from "./options.js";
import { checkDistinct, flatten, isTrue, refuse, unknown, type Warn } from "./statements.js";

/** An algorithm with its macros expanded, its labels in place and its names distinct. */
export interface PreparedAlgorithm {
  readonly algorithm: Algorithm;
  readonly span: Span;
  readonly options: Options;
  readonly multiprocess: boolean;
  readonly hasPc: boolean;
  readonly canTerminate: boolean;
  readonly globals: readonly AlgorithmVariable[];
  /** All of them, in the order of `vars`. */
  readonly variables: ReadonlyMap<string, AlgorithmVariable>;
  readonly procedures: readonly Routine[];
  /** The processes, or else the algorithm's one body. */
  readonly threads: readonly Routine[];
  /** Whose reading of `call P(); return` to follow. */
  readonly tailCalls: "manual" | "translator";
  readonly warn: Warn;
}

/** `outer` has the names that the module gives a meaning before the algorithm. */
export function prepare(algorithm: Algorithm, outer: readonly string[], warn: Warn): PreparedAlgorithm {
  const { span, procedures, processes } = algorithm;
  const options = readOptions(algorithm.options);
  const multiprocess = processes.length > 0;
  const parts = labelledParts(algorithm, options, outer);
  const own = (name: string): AlgorithmVariable => ({ name, declared: name, span, indexed: multiprocess });
  const globals = algorithm.variables.map((each) => ({ ...each, declared: each.name, indexed: false }));
  const stack = procedures.length > 0 ? [own("stack")] : [];
  const shared = [own("pc"), ...stack, ...globals];
  checkDistinct("variable", shared);
  const entries: NameEntry[] = shared.map(({ name }) => ({ kind: "global", owner: "", name }));
  const routines = parts.map((part) => routineOf(part, shared, multiprocess, entries));
  makeDistinct(entries);

  const threads = routines.filter(({ role }) => role !== "procedure");
  const statements = flatten([...parts, ...algorithm.macros].flatMap(({ body }) => body));
  const gotos = statements.flatMap((each) => (each.kind === "goto" ? [each.target.name] : []));
  const marked = statements.some(({ label }) => label?.mark);
  const manyLabels = threads.some((thread) => !loopsForEver(thread) || thread.steps.length > 1);
  const hasPc = options.alwaysPc || procedures.length > 0 || gotos.length > 0 || marked || manyLabels;
  const locals = routines.flatMap((routine) => [...routine.params, ...routine.locals]);
  const variables = [...(hasPc ? [shared[0]] : []), ...globals, ...stack, ...locals];
  if (variables.length === 0) refuse("The algorithm has no variables.", span);
  return {
    algorithm,
    span,
    options,
    multiprocess,
    hasPc,
    canTerminate: options.alwaysPc || gotos.includes("Done") || !threads.some(loopsForEver),
    globals,
    variables: new Map(variables.map((variable) => [variable.name, variable])),
    procedures: routines.filter(({ role }) => role === "procedure"),
    threads,
    tailCalls: "manual",
    warn,
  };
}

/** The translator misses a TRUE in extra parentheses, and specs rely on the `pc` and `Termination` that it then keeps. */
function loopsForEver({ body }: Routine): boolean {
  const [loop] = body;
  if (body.length > 1 || loop.kind !== "while" || !isTrue(loop.condition)) return false;
  return !/^while\s*\(\s*(\(|TRUE\s*\)\s*do\b)/.test(textOf(loop.span));
}

/** `name` is what the TLA+ definitions call it, and `declared` what the algorithm does. */
interface RenamedName extends Name {
  readonly declared: string;
}

export interface AlgorithmVariable extends RenamedName, VariableDeclaration {
  /** Whether it is a function of the process id. */
  readonly indexed: boolean;
}

/** A process, a procedure or the body of a uniprocess algorithm. */
export interface Routine extends RenamedName {
  readonly role: "process" | "procedure" | "main";
  readonly process?: Process;
  readonly params: readonly AlgorithmVariable[];
  readonly locals: readonly AlgorithmVariable[];
  readonly body: Block;
  /** The body before its macros are expanded. */
  readonly written: Block;
  /** By their declared names. */
  readonly labels: ReadonlyMap<string, Name>;
  readonly steps: readonly LabelStep[];
}

interface WrittenPart extends Name, Pick<Routine, "role" | "process" | "body"> {
  readonly params?: readonly VariableDeclaration[];
  readonly variables: readonly VariableDeclaration[];
}

type LabelledPart = WrittenPart & Pick<Routine, "written">;

function labelledParts(algorithm: Algorithm, options: Options, outer: readonly string[]): LabelledPart[] {
  checkDistinct("procedure", algorithm.procedures);
  checkDistinct("process", algorithm.processes);
  const procedures = algorithm.procedures.map((each): WrittenPart => ({ ...each, role: "procedure" }));
  const processes = algorithm.processes.map((each): WrittenPart => ({ ...each, role: "process", process: each }));
  const main: WrittenPart = { role: "main", name: "", span: algorithm.span, variables: [], body: algorithm.body };
  const declared = [algorithm, ...procedures, ...processes].flatMap(({ variables }) => variables);
  const names = [...declared, ...algorithm.procedures.flatMap(({ params }) => params)].map(({ name }) => name);
  const scope = new Set([...outer, ...names, ...(processes.length > 0 ? ["self"] : [])]);
  const macros = new Macros(algorithm.macros);
  const labeller = new Labeller(algorithm, options);
  const label = (part: WrittenPart): LabelledPart => {
    if (part.body.length === 0) refuse(`${part.name || "The algorithm"} has no statements.`, part.span);
    const procedure = part.role === "procedure" ? part.name : undefined;
    return { ...part, written: part.body, body: labeller.label(macros.expand(part.body, scope), procedure) };
  };
  // The order of these calls decides the numbers of added labels.
  const labelled = processes.map(label);
  return [...procedures.map(label), ...(processes.length > 0 ? labelled : [label(main)])];
}

/** Each name in the result is also one of `entries`, so that renaming those renames it. */
function routineOf(part: LabelledPart, shared: readonly Name[], multiprocess: boolean, entries: NameEntry[]): Routine {
  const { role, process, body, params = [], variables } = part;
  const enter = <T extends Name>(named: T, kind: NameEntry["kind"], owner = part.name): T & RenamedName => {
    const entry = { ...named, declared: named.name, kind, owner };
    entries.push(entry);
    return entry;
  };
  const declare = (each: VariableDeclaration, kind: NameEntry["kind"]): AlgorithmVariable => {
    if (role === "procedure" && each.initial?.choice) {
      refuse("A variable of a procedure is initialised with =, not with \\in.", each.span);
    }
    return enter({ ...each, indexed: process ? process.many : multiprocess }, kind);
  };
  checkDistinct("variable", [...shared, ...params, ...variables]);
  const labels = checkedLabels(body);
  const routine = {
    role,
    process,
    name: part.name,
    declared: part.name,
    span: part.span,
    body,
    written: part.written,
    locals: variables.map((each) => declare(each, process ? "process variable" : "procedure variable")),
    params: params.map((each) => declare(each, "parameter")),
    labels: new Map(labels.map((label) => [label.name, enter(label, "label")])),
    steps: cutIntoSteps(body, role === "procedure" ? "Error" : "Done"),
  };
  return role === "main" ? routine : enter(routine, role, "");
}

function checkedLabels(body: Block): Name[] {
  const statements = flatten(body);
  const labels = statements.flatMap(({ label }) => label ?? []);
  checkDistinct("label", labels);
  const reserved = labels.find(({ name }) => name === "Done" || name === "Error");
  if (reserved)
    refuse(`${reserved.name} cannot be a label, since PlusCal gives it a meaning of its own.`, reserved.span);
  const targets = new Set(["Done", ...labels.map(({ name }) => name)]);
  for (const statement of statements) {
    if (statement.kind === "goto" && !targets.has(statement.target.name)) {
      unknown("label in this body", statement.target, targets);
    }
  }
  return labels;
}

/** In the order in which clashing names give way. A global variable never does. */
const KINDS = [
  "global",
  "label",
  "procedure",
  "process",
  "process variable",
  "procedure variable",
  "parameter",
] as const;

export interface NameEntry {
  readonly kind: (typeof KINDS)[number];
  /** The process or procedure that declares it. */
  readonly owner: string;
  name: string;
}

/**
 * Makes the names distinct as the translator does, since invariants and configs use the results: a name that clashes
 * gains `_`, then its owner's name letter by letter, then digits.
 */
function makeDistinct(entries: readonly NameEntry[]): void {
  const uses = new Map<string, number>();
  const count = (name: string, change: number): void => void uses.set(name, (uses.get(name) ?? 0) + change);
  for (const { name } of entries) count(name, 1);
  for (let rank = 1; rank < KINDS.length; rank++) {
    for (const entry of entries.filter(({ kind }) => kind === KINDS[rank])) {
      count(entry.name, -1);
      for (let i = 0; uses.get(entry.name); i++) entry.name += `_${entry.owner}`[i] ?? rank;
      count(entry.name, 1);
    }
  }
}
