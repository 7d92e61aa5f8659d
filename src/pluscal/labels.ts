// The labelling rules of the PlusCal manual, and the cutting of a body into steps at its labels. The rules see to it
// that a step has no loop, assigns no variable twice and jumps only at its end. That is why each step can be one
// action.

import type { Algorithm, Block, Label, Name, Statement } from "../syntax/tree.js";
import type { Options } from "./options.js";
import { endsCall, flatten, isTrue, mapBlocks, refuse, type StatementOf } from "./statements.js";

/** A place in a walk through a block. */
interface LabelState {
  /** The variables assigned since the last label. */
  assigned: ReadonlySet<string>;
  /** Why the next statement needs a label, if it does. */
  pending: string | undefined;
}

interface Enclosure {
  readonly procedure: string | undefined;
  readonly inWith: boolean;
}

/** Checks that labels stand where PlusCal needs them, or adds them if the algorithm leaves that to us. */
export class Labeller {
  private readonly written: ReadonlySet<string>;
  private readonly procedureVariables: readonly string[];
  private readonly adds: boolean;
  private count = 0;

  constructor(
    { body, procedures, processes }: Algorithm,
    private readonly options: Options,
  ) {
    const statements = flatten([...body, ...[...procedures, ...processes].flatMap((each) => each.body)]);
    this.written = new Set(statements.flatMap(({ label }) => label?.name ?? []));
    this.procedureVariables = procedures.flatMap((each) => [...each.params, ...each.variables]).map(({ name }) => name);
    this.adds = options.addLabels || (processes.length === 0 && this.written.size === 0);
  }

  label(body: Block, procedure?: string): Block {
    return this.walk(body, { assigned: new Set(), pending: "it comes first" }, { procedure, inWith: false });
  }

  private walk(block: Block, progress: LabelState, place: Enclosure): Block {
    const inherited = progress.assigned;
    return block.map((given, index) => {
      if (endsCall(block, index)) return given;
      if (given.label && place.inWith) refuse("A with statement cannot contain a label.", given.label.span);
      const assigns = this.assigns(block, index, place);
      // When it adds labels, the translator also holds a `with` against what was assigned before its block began.
      const stale = this.adds && given.kind === "with" ? inherited : undefined;
      const twice = assigns.find((name) => progress.assigned.has(name) || stale?.has(name));
      const reason =
        progress.pending ??
        (given.kind === "while" ? "it is a while loop" : twice && `${twice} is already assigned in this step`);
      const statement = reason && !given.label ? this.labelled(given, reason, place) : given;
      if (statement.label) progress.assigned = new Set();
      const done = this.walkInside(statement, progress, place);
      if (statement.kind !== "while") progress.assigned = new Set([...progress.assigned, ...assigns]);
      progress.pending = whyLabelAfter(done);
      return done;
    });
  }

  private walkInside(statement: Statement, progress: LabelState, place: Enclosure): Statement {
    const before = progress.assigned;
    const after = new Set<string>();
    const done = mapBlocks(statement, (block) => {
      const inner: LabelState = { assigned: before, pending: undefined };
      const walked = this.walk(block, inner, { ...place, inWith: place.inWith || statement.kind === "with" });
      for (const name of inner.assigned) after.add(name);
      return walked;
    });
    if (statement.kind === "if" || statement.kind === "either") progress.assigned = after;
    return done;
  }

  /** What a statement assigns that no label inside it could keep apart from earlier assignments. */
  private assigns(block: Block, index: number, place: Enclosure): readonly string[] {
    const statement = block[index];
    switch (statement.kind) {
      case "assign":
        return statement.assignments.map(({ variable }) => variable.name);
      case "with":
        return flatten(statement.body).flatMap((inner) =>
          inner.kind === "with" ? [] : this.assigns([inner], 0, place),
        );
      case "call": {
        const tail = endsCall(block, index + 1) && block[index + 1].kind === "return";
        return tail || statement.target.name === place.procedure ? this.procedureVariables : [];
      }
      case "return":
        return this.procedureVariables;
      default:
        return [];
    }
  }

  private labelled(statement: Statement, reason: string, { inWith }: Enclosure): Statement {
    const span = statement.kind === "while" ? headOf(statement) : statement.span;
    if (inWith)
      refuse(`This statement needs a label because ${reason}, but a with statement cannot contain one.`, span);
    if (!this.adds) refuse(`This statement needs a label because ${reason}.`, span);
    let name: string;
    do name = `${this.options.labelRoot}${++this.count}`;
    while (this.written.has(name));
    return { ...statement, label: { name, span } };
  }
}

function headOf({ span }: StatementOf<"while">): Statement["span"] {
  return { ...span, end: span.start + "while".length };
}

const JUMPS: ReadonlySet<Statement["kind"]> = new Set(["goto", "call", "return"]);

/** Why a step cannot simply go on after this statement, if it cannot. */
function whyLabelAfter(statement: Statement): string | undefined {
  if (JUMPS.has(statement.kind)) return `it follows a ${statement.kind}`;
  if (statement.kind === "while") return undefined;
  const inner = flatten([statement]).find((each) => each !== statement && (each.label || JUMPS.has(each.kind)));
  return inner && `the ${statement.kind} statement before it contains a ${inner.label ? "label" : inner.kind}`;
}

/** What happens from one label to the next. It has no loop, and each way through it ends in a `goto` or `return`. */
export interface LabelStep {
  readonly label: Label;
  readonly body: Block;
}

/** Cuts a fully labelled body at its labels. Control that runs off the end goes to `end`. */
export function cutIntoSteps(body: Block, end: string): LabelStep[] {
  const steps: { readonly label: Label; body: Block }[] = [];

  /** Returns the part of the block before its first label, and makes steps of the rest. */
  function cut(block: Block, next: Name | undefined, current: Name): Block {
    const starts = block.flatMap(({ label }, index) => (label ? [{ label, index }] : []));
    const head = close(block.slice(0, starts[0]?.index), starts[0]?.label ?? next, current);
    starts.forEach(({ label, index }, i) => {
      const step: (typeof steps)[number] = { label, body: [] };
      steps.push(step);
      step.body = close(block.slice(index, starts[i + 1]?.index), starts[i + 1]?.label ?? next, label);
    });
    return head;
  }

  function close(run: Block, next: Name | undefined, current: Name): Block {
    const [first, ...rest] = run;
    if (first?.kind === "while") {
      const yes = cut(first.body, current, current);
      const no = close(rest, next, current);
      return isTrue(first.condition) ? yes : [{ kind: "if", span: first.span, condition: first.condition, yes, no }];
    }
    const last = run.at(-1);
    if (last && last.kind !== "call" && whyLabelAfter(last)) {
      return [...run.slice(0, -1), mapBlocks(last, (inner) => cut(inner, next, current))];
    }
    const target = next ?? { name: end, span: current.span };
    const goto: Statement = { kind: "goto", span: target.span, target };
    return [...run, goto];
  }

  cut(body, undefined, { name: end, span: body[0].span });
  return steps;
}
