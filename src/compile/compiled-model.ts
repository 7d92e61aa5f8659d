import { dirname } from "node:path";
import { type Action, never } from "../action/action.js";
import { failedAssertIn, withSoftAsserts } from "../action/asserts.js";
import { type Mode, toAction } from "../action/build.js";
import { type ActionName, type Labelled, labelled, Note } from "../action/labels.js";
import { seededRandom } from "../base/random.js";
import type { Model } from "../model/model.js";
import type { Term } from "../model/term.js";
import { asSequence } from "../values/expect.js";
import type { State, Value } from "../values/value.js";
import { type CompiledAction, compileAction, compilePredicate, compileValue, type Notes } from "./entries.js";
import { Costs } from "./properties/costs.js";
import { messageText } from "./runtime/operations.js";
import { Program, type ProgramContext } from "./script/program.js";
import { withEarlyGuards } from "./steps/early-tests.js";
import { AssertionFailure, type Emit, type Transition, type TransitionSystem } from "./system.js";

export interface CompileOptions {
  /** Takes what the spec prints. */
  readonly print?: (text: string) => void;
  /** For the spec's random choices. */
  readonly seed?: number;
}

/** The transition system, and the parts from which the validator compiles its own narrower steps. */
export class CompiledModel implements TransitionSystem {
  readonly warnings: Set<string> = new Set();
  readonly costs: Costs = new Costs();
  readonly context: ProgramContext;
  readonly program: Program;
  /** The spec has made a random choice, so what it did is not all that it could have done. */
  hasDrawn = false;
  /** No run has left anything behind that would change the result of the next. */
  isReusable = true;
  private runs = 0;
  private readonly trees: Map<Mode, Action> = new Map();
  private plain?: Labelled;
  private quick?: CompiledAction;
  private detailed?: CompiledAction;

  constructor(
    readonly model: Model,
    { print = () => {}, seed = 0 }: CompileOptions,
  ) {
    const directory = dirname(model.sources[0].file);
    const warn = (text: string): void => void this.warnings.add(text);
    const draw = seededRandom(seed);
    const random = (): number => {
      this.hasDrawn = true;
      return draw();
    };
    // TLC has action composition behind this switch, and specs that compose assume that it is on.
    const registers = new Map([["-Dtlc2.tool.impl.Tool.cdot", "true"]]);
    this.context = { directory, registers, print, warn, random, missedExcepts: new Map() };
    this.program = new Program(model, this.context);
  }

  /** Some TLCSet has been evaluated: there is a register besides the switch. */
  get hasRegisters(): boolean {
    return this.context.registers.size > 1;
  }

  /**
   * Does one of many runs, and then forgets its warnings. A constant is computed once and so would not warn again; after
   * such a warning, a random choice or a TLCSet the model must be compiled anew. Runs that overlap share their warnings.
   */
  async oneRun<T>(run: () => Promise<T>): Promise<T> {
    const { missedExcepts, registers } = this.context;
    const knownRegisters = registers.size;
    this.runs++;
    try {
      return await run();
    } finally {
      const misses = [...missedExcepts.values()];
      const wouldWarnAgain =
        misses.every(({ isConstant }) => !isConstant) &&
        [...this.warnings].every((warning) => misses.some(({ text }) => text === warning));
      if (!wouldWarnAgain || this.hasDrawn || registers.size > knownRegisters) this.isReusable = false;
      if (--this.runs === 0) {
        this.warnings.clear();
        missedExcepts.clear();
      }
    }
  }

  tree(mode: Mode): Action {
    const term = mode === "init" ? this.model.init : this.model.next;
    const tree =
      this.trees.get(mode) ??
      (term ? toAction(term, mode) : never({ source: this.model.sources[0], start: 0, end: 0 }));
    this.trees.set(mode, tree);
    return tree;
  }

  /** The next-state relation, with each step noting its action. */
  get next(): Labelled {
    this.plain ??= labelled(this.tree("step"), false);
    return this.plain;
  }

  get actions(): readonly ActionName[] {
    return this.next.names;
  }

  /** An array for a state under construction. */
  scratch(): Value[] {
    return this.model.variables.map(() => "");
  }

  initial(emit: Emit): boolean {
    return compileAction(this.program, this.tree("init"), "init", [])([], this.scratch(), [0], emit);
  }

  successors(state: State, emit: Emit): boolean {
    this.quick ??= compileAction(this.program, withEarlyGuards(this.next.action), "step", this.actions);
    return this.quick(state, state.slice(), [0], emit);
  }

  transitions(state: State): Transition[] {
    this.detailed ??= compileAction(
      this.program,
      withSoftAsserts(withEarlyGuards(labelled(this.tree("step"), true).action)),
      "step",
      this.actions,
    );
    const found: Transition[] = [];
    const notes: Notes = [];
    this.detailed(state, state.slice(), notes, (next) => {
      found.push(this.transition(next.slice(), notes));
      return false;
    });
    return found;
  }

  /** Reads the notes of a step that was labelled in detail. */
  transition(state: State, notes: Notes): Transition {
    const args = notes[Note.args];
    const action = this.actions[Number(notes[Note.action])];
    const assert = failedAssertIn(notes);
    const failed = assert && new AssertionFailure(messageText(assert.message), assert.span);
    return { state, action, args: args === undefined ? [] : asSequence(args), proc: notes[Note.proc], failed };
  }

  evaluator(term: Term): (state?: State, next?: State) => Value {
    return compileValue(this.program, term);
  }

  predicate(term: Term): (state?: State, next?: State) => boolean {
    return compilePredicate(this.program, term);
  }
}

export function compileModel(model: Model, options: CompileOptions = {}): CompiledModel {
  return new CompiledModel(model, options);
}
