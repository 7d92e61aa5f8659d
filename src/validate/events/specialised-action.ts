import { type Action, type ActionOf, allOf, nodesOf } from "../../action/action.js";
import { type FailedAssert, withSoftAsserts } from "../../action/asserts.js";
import type { Mode } from "../../action/build.js";
import { whereDefined } from "../../action/defined.js";
import { labelled, Note } from "../../action/labels.js";
import type { EventGuard } from "../../action/narrow.js";
import { type Focus, type Narrowed, narrow } from "../../action/narrow.js";
import { hostTerm, rewrite } from "../../action/rewrite.js";
import { fixedDomain, respelled } from "../../action/spellings.js";
import type { Span } from "../../base/source.js";
import {
  type CompiledAction,
  type CompiledModel,
  compileAction,
  isEvaluationError,
  type Program,
} from "../../compile/index.js";
import { formTerm, localTerm } from "../../model/substitute.js";
import type { Definition, Term } from "../../model/term.js";
import type { Callback } from "../../values/operator.js";
import type { Value } from "../../values/value.js";
import type { OnMiss } from "./choices.js";
import { type Pinned, pinned } from "./choices.js";
import { withoutReplacedChoices } from "./given.js";
import { isProc, matches } from "./matching.js";
import { OCCURRENCE, type Occurrence } from "./occurrence.js";
import { type Placed, type Where, withMistakesTold } from "./where.js";

/** How an event reads a variable: all of it, its own process's part, or a part by some other key. */
export type PathScope = "whole" | "own" | "keyed";

/** What all the events that share a specialised action have in common. */
export interface Signature extends Focus {
  /** "none": the event is no step at all. */
  readonly mode: Mode | "none";
  /** The event may also be explained by no step. */
  readonly mayStutter: boolean;
  readonly paths: readonly (readonly [slot: number, scope: PathScope])[];
  readonly updates: boolean;
  /** The actions of --require. A step notes each one that it goes through. */
  readonly required: readonly ReadonlySet<Definition>[];
  /** The variables that the header's `init` replaces whole. */
  readonly replaced?: readonly number[];
  readonly before?: Signature["paths"];
  readonly where?: Where;
  /** The action of each entry of `via`, and whether its process is the event's. */
  readonly via?: readonly (readonly [action: SpecialisedAction, own: boolean])[];
}

/** An action with all that an event says of its step built in. */
export type EventTree = Narrowed & Pinned & Placed;

const NO_CONDITIONS: Placed["conditions"] = new Map();

function eventGuardTerm({ source, term }: EventGuard, span: Span): Term {
  const occurrence = localTerm(OCCURRENCE, span);
  if (source === "proc")
    return hostTerm((id: Value, { kind }: Occurrence) => isProc(id, kind), [term, occurrence], span);
  const absent = hostTerm(({ event }: Occurrence) => event.args?.[source] === undefined, [occurrence], span);
  const same = (value: Value, { event, kind }: Occurrence): boolean =>
    matches(event.args?.[source] ?? null, value, kind.log);
  return formTerm("or", [absent, hostTerm(same, [term, occurrence], span)], span);
}

/** A term for what `test` makes of the value of `body`, or for `otherwise` where that has none. */
function attempted(body: Term, test: (value: Value) => Value, otherwise: boolean): Term {
  const { span } = body;
  const attempt = (evaluate: Callback): Value => {
    try {
      return test(evaluate());
    } catch (error) {
      if (isEvaluationError(error)) return otherwise;
      throw error;
    }
  };
  return hostTerm(attempt, [{ kind: "lambda", params: [], body, span }], span);
}

/** The same test as `eventGuardTerm`, except that an argument with no value passes it. */
function lenientGuardTerm(eventGuard: EventGuard, span: Span): Term {
  return attempted(eventGuardTerm(eventGuard, span), (passes) => passes, true);
}

/** The code that tries one kind of event: just its part of the next-state relation, with the logged values pushed in. */
export class SpecialisedAction {
  private readonly compiled: Map<Program, CompiledAction<Occurrence>> = new Map();
  private detailedCode?: CompiledAction<Occurrence>;
  private testsProc?: boolean;
  private plain?: EventTree;
  private respelled?: Action;

  constructor(
    readonly id: number,
    readonly system: CompiledModel,
    readonly signature: Signature,
    /** The variables by name. */
    readonly slots: ReadonlyMap<string, number>,
  ) {}

  private build(purpose: "plain" | "detailed" | "halting", onMiss?: OnMiss): EventTree {
    const { system, signature } = this;
    const steps = purpose === "detailed" ? labelled(system.tree("step"), true) : system.next;
    const all = signature.mode === "init" ? system.tree("init") : steps.action;
    const whole =
      signature.mode === "init" && signature.replaced ? withoutReplacedChoices(all, signature.replaced) : all;
    // A step that halts never gets to the tests at its end.
    const halting = purpose === "halting";
    let eventGuards: Narrowed["eventGuards"] = new Map();
    const narrowed = (closing?: (named: ActionOf<"named">) => Action): Action => {
      const made = narrow(whole, signature, halting ? lenientGuardTerm : eventGuardTerm, halting, closing);
      eventGuards = made.eventGuards;
      return made.action;
    };
    const { where } = signature;
    const spans = signature.via !== undefined;
    const { action, conditions } = where?.place(narrowed, spans) ?? { action: narrowed(), conditions: NO_CONDITIONS };
    const equated = (slot: number): Term[] => where?.equated(slot, spans) ?? [];
    const logs = (slot: number): boolean => signature.updates || signature.paths.some(([logged]) => logged === slot);
    const names = system.model.variables.map(({ name }) => (signature.mode === "init" ? name : `${name}'`));
    const mode = signature.mode === "init" ? "init" : "step";
    const tree = pinned(action, { eventGuards, logs, equated, mode, outer: where?.given ?? [] }, names, onMiss);
    return { ...tree, action: where?.bindGiven(tree.action) ?? tree.action, eventGuards, conditions };
  }

  get tree(): EventTree {
    this.plain ??= this.build("plain");
    return this.plain;
  }

  /** The set that a variable's domain always is, if there is one. The header's `init` may give it any other. */
  domainOf(slot: number): Term | undefined {
    const { system, signature } = this;
    return signature.replaced?.includes(slot) ? undefined : fixedDomain(system.tree("init"), system.tree("step"), slot);
  }

  /** The tree's action as the analyses read it. */
  get analysed(): Action {
    this.respelled ??= respelled(this.tree.action, (slot) => this.domainOf(slot));
    return this.respelled;
  }

  /** Whether it matters whose event it is. */
  get bindsProc(): boolean {
    this.testsProc ??= [...this.tree.eventGuards.values()].some(({ source }) => source === "proc");
    return this.testsProc;
  }

  /** A tree of its own for explaining why an event is refused. */
  probedTree(onMiss: OnMiss): EventTree {
    return this.build("detailed", onMiss);
  }

  /** The required actions that a step of this action can go through, one bit each. */
  possibleMarks(): number {
    const named = nodesOf(this.tree.action).flatMap((node) => (node.kind === "named" ? [node.definition] : []));
    return this.signature.required.reduce(
      (bits, set, i) => (named.some((one) => set.has(one)) ? bits | (1 << i) : bits),
      0,
    );
  }

  private marked(action: Action): Action {
    const { required } = this.signature;
    if (required.length === 0) return action;
    return rewrite(action, (node) => {
      if (node.kind !== "named") return node;
      const { definition, span } = node;
      const value = { kind: "value", value: true, span } as const;
      const notes = required.flatMap((set, i): Action[] =>
        set.has(definition) ? [{ kind: "note", register: Note.free + i, value, span }] : [],
      );
      return { ...node, body: allOf([node.body, ...notes], node.body.span) };
    });
  }

  compile(action: Action, program: Program = this.system.program): CompiledAction<Occurrence> {
    const mode = this.signature.mode === "init" ? "init" : "step";
    return compileAction(program, withSoftAsserts(action), mode, this.system.actions, OCCURRENCE);
  }

  code(program: Program): CompiledAction<Occurrence> {
    let code = this.compiled.get(program);
    if (!code) {
      code = this.compile(this.marked(withMistakesTold(this.tree)), program);
      this.compiled.set(program, code);
    }
    return code;
  }

  /** Gives up each step at its first false assert, and tells of that. */
  halting(program: Program, halt: (failed: FailedAssert) => void): CompiledAction<Occurrence> {
    return this.compile(withSoftAsserts(this.marked(withMistakesTold(this.build("halting"))), halt), program);
  }

  /** Passes over each way that has no value, and goes on with the others. */
  defined(program: Program): CompiledAction<Occurrence> {
    const hasValue = (term: Term): Term => attempted(term, () => true, false);
    return this.compile(whereDefined(this.marked(withMistakesTold(this.tree)), hasValue), program);
  }

  /** Also notes the arguments and the process. */
  get detailed(): CompiledAction<Occurrence> {
    this.detailedCode ??= this.compile(withMistakesTold(this.build("detailed")));
    return this.detailedCode;
  }
}
