// The fairness conditions of Spec, from the marks on the algorithm, its processes and its labels.

import type { Span } from "../base/source.js";
import type { Expr, Fairness, Process } from "../syntax/tree.js";
import { labelName, reachedBy, takesSelf } from "./action.js";
import { all, at, bindSelf, call, text } from "./expressions.js";
import type { PreparedAlgorithm, Routine } from "./prepare.js";

type Strength = Exclude<Fairness, "unfair">;

/** The conjuncts of `Spec` after `Init /\ [][Next]_vars`. */
export function lowerFairness(program: PreparedAlgorithm): Expr[] {
  const { span, multiprocess, algorithm, options, threads } = program;
  const option = options.fairness;
  if (option === "nof" && (multiprocess || !algorithm.fair)) return [];
  const whole = algorithm.fair || option === "wfNext" || (!multiprocess && option !== undefined);
  const byDefault: Fairness = option === "wf" ? "weak" : option === "sf" ? "strong" : "unfair";
  const each = algorithm.processes.flatMap((process, i) => {
    const strength = process.fairness === "unfair" ? byDefault : process.fairness;
    return strength === "unfair" ? [] : [ofProcess(program, threads[i], process, strength)];
  });
  return whole ? [fair("weak", call(span, "Next"), span), ...each] : each;
}

function fair(kind: Strength, action: Expr, span: Span): Expr {
  return { kind, span, action, subscript: call(span, "vars") };
}

/** A process is also fair in every procedure that it can reach. */
function ofProcess(program: PreparedAlgorithm, thread: Routine, { span, many, id }: Process, strength: Strength): Expr {
  const self = many ? call(span, "self") : id;
  const conditions = [...reachedBy(program, [thread])].flatMap((routine) =>
    ofRoutine(program, routine, self, strength),
  );
  return many ? bindSelf(span, "forall", id, all(span, conditions)) : all(span, conditions);
}

function ofRoutine(program: PreparedAlgorithm, routine: Routine, self: Expr, strength: Strength): Expr[] {
  const { span } = routine;
  const args = takesSelf(program, routine) ? [self] : [];
  const marked = (mark: string): { name: string; span: Span }[] =>
    routine.steps
      .filter(({ label }) => label.mark === mark)
      .map(({ label }) => ({ name: labelName(routine, label.name), span: label.span }));
  const items = marked("-").map((label) => text(label.span, label.name));
  const pc = at(call(span, "pc"), self);
  const elsewhere =
    items.length === 1 ? call(span, "#", pc, items[0]) : call(span, "\\notin", pc, { kind: "set", span, items });
  const action = all(span, [...(items.length > 0 ? [elsewhere] : []), call(span, routine.name, ...args)]);
  const strong = strength === "weak" ? marked("+") : [];
  return [
    fair(strength, action, span),
    ...strong.map((label) => fair("strong", call(label.span, label.name, ...args), label.span)),
  ];
}
