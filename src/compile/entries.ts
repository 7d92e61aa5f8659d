import { type Action, hasNamed, partsOf } from "../action/action.js";
import type { Mode } from "../action/build.js";
import type { ActionName } from "../action/labels.js";
import { Note } from "../action/labels.js";
import { TracecalError } from "../base/errors.js";
import type { Local, Term } from "../model/term.js";
import type { State, Value } from "../values/value.js";
import type { Program } from "./script/program.js";
import { bind, emptyScope, plain, ROOT, ROOT_PRIMED } from "./script/scope.js";
import { CodeUnit, type Js } from "./script/unit.js";
import { emitAction } from "./steps/action.js";
import { type Known, newState, nothingKnown, requireComplete } from "./steps/next-state.js";
import type { Emit } from "./system.js";
import { emitRequire } from "./terms/condition.js";
import { emitValue } from "./terms/expression.js";

export type Notes = (Value | undefined)[];

/** `next` and `notes` are scratch arrays. `given` is the value of the action's one free local, if it has one. */
export type CompiledAction<Given = never> = (
  state: State,
  next: Value[],
  notes: Notes,
  emit: Emit,
  given?: Given,
) => boolean;

export function compileValue(program: Program, term: Term): (state?: State, next?: State) => Value {
  const unit = new CodeUnit(program);
  return unit.link(unit.topLevel(() => unit.closure(["s", "t"], term.span, () => emitValue(term, emptyScope(unit)))));
}

/** For a term whose one free local is `given`. */
export function compileOpen<Given>(
  program: Program,
  term: Term,
  given: Local,
): (state: State, given: Given, next?: State) => Value {
  const unit = new CodeUnit(program);
  const scope = bind(emptyScope(unit), given, plain("given"));
  return unit.link(unit.topLevel(() => unit.closure(["s", "given", "t"], term.span, () => emitValue(term, scope))));
}

export function compilePredicate(program: Program, term: Term): (state?: State, next?: State) => boolean {
  const unit = new CodeUnit(program);
  const body = (): Js => {
    emitRequire(term, true, "return false;", emptyScope(unit));
    return "true";
  };
  return unit.link(unit.topLevel(() => unit.closure(["s", "t"], term.span, body)));
}

/** Whether it has named actions side by side. A mere chain of them is best left in one function, which V8 optimises once. */
function forks(action: Action): boolean {
  const branches = partsOf(action).filter(hasNamed);
  return branches.length > 1 || branches.some(forks);
}

/**
 * `names` are those that the action's notes refer to. An action with a `given` is one of the validator's, which keeps
 * nearly every state that it is shown, so each is a new array. Other actions show their scratch array.
 */
export function compileAction<Given>(
  program: Program,
  action: Action,
  mode: Mode,
  names: readonly ActionName[],
  given?: Local,
): CompiledAction<Given> {
  const unit = new CodeUnit(program);
  const root = emptyScope(unit, mode === "init" ? ROOT_PRIMED : ROOT);
  const scope = given ? bind(root, given, plain("given")) : root;
  const incomplete = (index: number, slot: number): never => {
    const variable = program.model.variables[slot].name;
    if (mode === "init")
      throw new TracecalError("evaluation", `The initial predicate gives ${variable} no value.`, action.span);
    const { name, span } = names[index];
    throw new TracecalError(
      "evaluation",
      `${name} gives ${variable}' no value. Is UNCHANGED ${variable} missing?`,
      span,
    );
  };
  const params = ["s", "t", "n", "emit"];
  const emit = (known: Known): void => {
    requireComplete(known, scope, (slot) => `${unit.ref(incomplete)}(n[${Note.action}],${slot});`);
    unit.line(`if(emit(${given ? newState(known, scope) : "t"},n[${Note.action}]))return true;`);
  };
  const body = (): Js => {
    const blind = given !== undefined && mode === "step";
    emitAction(action, scope, nothingKnown(scope), {
      brief: true,
      blind,
      params: forks(action) ? params : undefined,
      emit,
    });
    return "false";
  };
  return unit.link(unit.topLevel(() => unit.closure([...params, "given"], action.span, body)));
}
