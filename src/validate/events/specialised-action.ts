import { type Action, allOf, nodesOf } from "../../action/action.js";
import { type FailedAssert, withSoftAsserts } from "../../action/asserts.js";
import type { Mode } from "../../action/build.js";
import { labelled, Note } from "../../action/labels.js";
import { rewrite } from "../../action/rewrite.js";
import { type CompiledAction, type CompiledModel, compileAction, type Program } from "../../compile/index.js";
import type { Definition } from "../../model/term.js";
import type { OnMiss } from "./choices.js";
import { type Pinned, pinned } from "./choices.js";
import { type Focus, type Narrowed, narrow } from "./narrow.js";
import { OCCURRENCE, type Occurrence } from "./occurrence.js";

/** How an event reads a variable: all of it, its own process's part, or a part by some other key. */
export type Reach = "whole" | "own" | "keyed";

/** What all the events that share a specialised have in common. */
export interface Signature extends Focus {
  /** "none": the event is no step at all. */
  readonly mode: Mode | "none";
  /** The event may also be explained by no step. */
  readonly mayStutter: boolean;
  readonly paths: readonly (readonly [slot: number, reach: Reach])[];
  readonly updates: boolean;
  /** The actions of --require. A step notes each one that it goes through. */
  readonly required: readonly ReadonlySet<Definition>[];
}

/** The code that tries one kind of event: just its part of the next-state relation, with the logged values pushed in. */
export class SpecialisedAction {
  private readonly compiled: Map<Program, CompiledAction<Occurrence>> = new Map();
  private detailedCode?: CompiledAction<Occurrence>;
  private plain?: Narrowed & Pinned;

  constructor(
    readonly id: number,
    readonly system: CompiledModel,
    readonly signature: Signature,
    /** The variables by name. */
    readonly slots: ReadonlyMap<string, number>,
  ) {}

  private build(detailed: boolean, onMiss?: OnMiss): Narrowed & Pinned {
    const { system, signature } = this;
    const whole =
      signature.mode === "init"
        ? system.tree("init")
        : detailed
          ? labelled(system.tree("step"), true).action
          : system.next.action;
    const { action, eventGuards } = narrow(whole, signature);
    const logs = (slot: number): boolean => signature.updates || signature.paths.some(([logged]) => logged === slot);
    const names = system.model.variables.map(({ name }) => (signature.mode === "init" ? name : `${name}'`));
    return { eventGuards, ...pinned(action, { eventGuards, logs }, names, onMiss) };
  }

  get tree(): Narrowed & Pinned {
    this.plain ??= this.build(false);
    return this.plain;
  }

  /** A tree of its own for explaining why an event is refused. */
  probedTree(onMiss: OnMiss): Narrowed & Pinned {
    return this.build(true, onMiss);
  }

  /** The required actions that a step of this specialised can go through, one bit each. */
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
      code = this.compile(this.marked(this.tree.action), program);
      this.compiled.set(program, code);
    }
    return code;
  }

  /** Gives up each step at its first false assert, and tells of that. */
  halting(program: Program, halt: (failed: FailedAssert) => void): CompiledAction<Occurrence> {
    return this.compile(withSoftAsserts(this.marked(this.tree.action), halt), program);
  }

  /** Also notes the arguments and the process. */
  get detailed(): CompiledAction<Occurrence> {
    this.detailedCode ??= this.compile(this.build(true).action);
    return this.detailedCode;
  }
}
