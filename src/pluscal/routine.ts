import type { Algorithm, Block, Process, VariableDeclaration } from "../syntax/algorithm-tree.js";
import type { Name } from "../syntax/tree.js";
import { Labeller } from "./labels.js";
import { Macros } from "./macros.js";
import type { Options } from "./options.js";
import type { Entry } from "./rename.js";
import { checkDistinct, flatten, refuse, unknown } from "./statements.js";
import { cutIntoSteps, type Step } from "./steps.js";

/** `name` is what the TLA+ definitions call it, and `declared` what the algorithm does. */
interface Renamed extends Name {
  readonly declared: string;
}

export interface Variable extends Renamed, VariableDeclaration {
  /** Whether it is a function of the process id. */
  readonly indexed: boolean;
}

/** A process, a procedure or the body of a uniprocess algorithm. */
export interface Routine extends Renamed {
  readonly role: "process" | "procedure" | "main";
  readonly process?: Process;
  readonly params: readonly Variable[];
  readonly locals: readonly Variable[];
  readonly body: Block;
  /** The body before its macros are expanded. */
  readonly written: Block;
  /** By their declared names. */
  readonly labels: ReadonlyMap<string, Name>;
  readonly steps: readonly Step[];
}

interface Part extends Name, Pick<Routine, "role" | "process" | "body"> {
  readonly params?: readonly VariableDeclaration[];
  readonly variables: readonly VariableDeclaration[];
}

type LabelledPart = Part & Pick<Routine, "written">;

export function labelledParts(algorithm: Algorithm, options: Options, outer: readonly string[]): LabelledPart[] {
  checkDistinct("procedure", algorithm.procedures);
  checkDistinct("process", algorithm.processes);
  const procedures = algorithm.procedures.map((each): Part => ({ ...each, role: "procedure" }));
  const processes = algorithm.processes.map((each): Part => ({ ...each, role: "process", process: each }));
  const main: Part = { role: "main", name: "", span: algorithm.span, variables: [], body: algorithm.body };
  const declared = [algorithm, ...procedures, ...processes].flatMap(({ variables }) => variables);
  const names = [...declared, ...algorithm.procedures.flatMap(({ params }) => params)].map(({ name }) => name);
  const scope = new Set([...outer, ...names, ...(processes.length > 0 ? ["self"] : [])]);
  const macros = new Macros(algorithm.macros);
  const labeller = new Labeller(algorithm, options);
  const label = (part: Part): LabelledPart => {
    if (part.body.length === 0) refuse(`${part.name || "The algorithm"} has no statements.`, part.span);
    const procedure = part.role === "procedure" ? part.name : undefined;
    return { ...part, written: part.body, body: labeller.label(macros.expand(part.body, scope), procedure) };
  };
  // The order of these calls decides the numbers of added labels.
  const labelled = processes.map(label);
  return [...procedures.map(label), ...(processes.length > 0 ? labelled : [label(main)])];
}

/** Each name in the result is also one of `entries`, so that renaming those renames it. */
export function routineOf(
  part: LabelledPart,
  shared: readonly Name[],
  multiprocess: boolean,
  entries: Entry[],
): Routine {
  const { role, process, body, params = [], variables } = part;
  const enter = <T extends Name>(named: T, kind: Entry["kind"], owner = part.name): T & Renamed => {
    const entry = { ...named, declared: named.name, kind, owner };
    entries.push(entry);
    return entry;
  };
  const declare = (each: VariableDeclaration, kind: Entry["kind"]): Variable => {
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
