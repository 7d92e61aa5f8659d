import { type Span, textOf } from "../base/source.js";
import type { Algorithm } from "../syntax/algorithm-tree.js";
import { type Options, readOptions } from "./options.js";
import { type Entry, makeDistinct } from "./rename.js";
import { labelledParts, type Routine, routineOf, type Variable } from "./routine.js";
import { checkDistinct, flatten, isTrue, refuse } from "./statements.js";

/** An algorithm with its macros expanded, its labels in place and its names distinct. */
export interface Program {
  readonly algorithm: Algorithm;
  readonly span: Span;
  readonly options: Options;
  readonly multiprocess: boolean;
  readonly hasPc: boolean;
  readonly canTerminate: boolean;
  readonly globals: readonly Variable[];
  /** All of them, in the order of `vars`. */
  readonly variables: ReadonlyMap<string, Variable>;
  readonly procedures: readonly Routine[];
  /** The processes, or else the algorithm's one body. */
  readonly threads: readonly Routine[];
}

/** `outer` has the names that the module gives a meaning before the algorithm. */
export function prepare(algorithm: Algorithm, outer: readonly string[]): Program {
  const { span, procedures, processes } = algorithm;
  const options = readOptions(algorithm.options);
  const multiprocess = processes.length > 0;
  const parts = labelledParts(algorithm, options, outer);
  const own = (name: string): Variable => ({ name, declared: name, span, indexed: multiprocess });
  const globals = algorithm.variables.map((each) => ({ ...each, declared: each.name, indexed: false }));
  const stack = procedures.length > 0 ? [own("stack")] : [];
  const shared = [own("pc"), ...stack, ...globals];
  checkDistinct("variable", shared);
  const entries: Entry[] = shared.map(({ name }) => ({ kind: "global", owner: "", name }));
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
  };
}

/** The translator misses a TRUE in extra parentheses, and specs rely on the `pc` and `Termination` that it then keeps. */
function loopsForEver({ body }: Routine): boolean {
  const [loop] = body;
  if (body.length > 1 || loop.kind !== "while" || !isTrue(loop.condition)) return false;
  return !/^while\s*\(\s*(\(|TRUE\s*\)\s*do\b)/.test(textOf(loop.span));
}
