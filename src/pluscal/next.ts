import type { Span } from "../base/source.js";
import type { DefiningUnit, Expr, Name, Origin } from "../syntax/tree.js";
import { lowerStep } from "./action.js";
import { all, at, bindSelf, call, define, oneOf, text } from "./build.js";
import { labelName, takesSelf } from "./context.js";
import { extentOf } from "./extent.js";
import { lowerFairness } from "./fairness.js";
import type { Program } from "./program.js";
import type { Routine } from "./routine.js";

/** The actions, `Next`, `Spec` and what goes with them. `isUnused` says that the module has no such name. */
export function lowerBehaviour(program: Program, isUnused: (name: string) => boolean): DefiningUnit[] {
  const { span, procedures, threads, multiprocess, canTerminate, options } = program;
  const named = (name: string, body: Expr): DefiningUnit => define({ name, span }, body);
  const routines = [...procedures, ...threads].map((routine) => lowerRoutine(program, routine, isUnused));
  const vars = call(span, "vars");
  const self = call(span, "self");
  const isDone = call(span, "=", at(call(span, "pc"), multiprocess ? self : undefined), text(span, "Done"));
  const done = multiprocess ? bindSelf(span, "forall", call(span, "ProcSet"), isDone) : isDone;
  const stutters = canTerminate && !options.noDoneDisjunct;
  const steps = multiprocess ? processSteps(program) : routines.flatMap(({ steps }) => steps);
  const always = call(span, "[]", { kind: "square", span, action: call(span, "Next"), subscript: vars });
  return [
    ...routines.flatMap(({ units }) => units),
    ...(stutters ? [named("Terminating", all(span, [done, call(span, "UNCHANGED", vars)]))] : []),
    named("Next", oneOf(span, stutters ? [...steps, call(span, "Terminating")] : steps)),
    named("Spec", all(span, [call(span, "Init"), always, ...lowerFairness(program)])),
    ...(canTerminate ? [named("Termination", call(span, "<>", done))] : []),
  ];
}

/** A routine's definitions, and the disjuncts that take its steps. */
function lowerRoutine(
  program: Program,
  routine: Routine,
  isUnused: (name: string) => boolean,
): { units: DefiningUnit[]; steps: Expr[] } {
  const hasSelf = takesSelf(program, routine);
  const owner = hasSelf ? undefined : routine.process?.id;
  const use = ({ name, span }: Name): Expr => (hasSelf ? call(span, name, call(span, "self")) : call(span, name));
  const action = (name: Name, body: Expr, role: Origin["role"], extent: Span): DefiningUnit =>
    define(name, body, hasSelf, { role, owner, extent });
  const units: DefiningUnit[] = [];
  const steps = routine.steps.map((step) => {
    const label = { name: labelName(routine, step.label.name), span: step.label.span };
    const body = lowerStep(program, routine, step);
    // Without pc the translator defines no label, so a spec may use that name. If it does not, traces can.
    if (!program.hasPc && !isUnused(label.name)) return body;
    units.push({ ...action(label, body, "label", extentOf(step.label, routine)), local: !program.hasPc });
    return use(label);
  });
  if (routine.role === "main") return { units, steps };
  const whole = action(routine, oneOf(routine.span, steps), routine.role, routine.span);
  return { units: [...units, whole], steps: [use(routine)] };
}

function processSteps({ span, procedures, threads, algorithm }: Program): Expr[] {
  const bySelf = ({ name, span }: Name): Expr => call(span, name, call(span, "self"));
  const processes = algorithm.processes.map(({ many, id, span }, i) => ({ many, id, span, name: threads[i].name }));
  return [
    ...processes.filter(({ many }) => !many).map(({ name, span }) => call(span, name)),
    ...(procedures.length > 0
      ? [bindSelf(span, "exists", call(span, "ProcSet"), oneOf(span, procedures.map(bySelf)))]
      : []),
    ...processes.filter(({ many }) => many).map((each) => bindSelf(each.span, "exists", each.id, bySelf(each))),
  ];
}
