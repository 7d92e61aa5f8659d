import type { FailedAssert } from "../../action/asserts.js";
import type { Property } from "../../model/model.js";
import type { Term } from "../../model/term.js";
import type { State } from "../../values/value.js";
import type { CompiledModel } from "../compiled-model.js";
import type { Program } from "../script/program.js";
import { CodeUnit } from "../script/unit.js";
import { conjunctsOfProperties, type PropertyConjunct, slotBit } from "./conjunct.js";
import { type Senses, Signals } from "./signals.js";

/** What a step broke. `term` is the conjunct of the property that is false. */
export type Broken =
  | { readonly kind: "state" | "step"; readonly property: Property; readonly term: Term }
  | { readonly kind: "assert"; readonly assert: FailedAssert };

type BrokenBy = (before: State, after: State) => Broken | undefined;

function sensesOf({ kind, term, watched }: PropertyConjunct, signals: Signals): Senses | undefined {
  if (!watched) return undefined;
  if (kind === "state") return signals.sensesOf(term);
  return { slots: [...watched].reduce((bits, slot) => bits | slotBit(slot), 0), tests: 0 };
}

/** Asks each conjunct that can notice the step. As a loop this would add a tenth to the time of a long trace. */
function compileBrokenBy(program: Program, conjuncts: readonly PropertyConjunct[]): BrokenBy {
  const unit = new CodeUnit(program);
  const signals = new Signals();
  const senses = conjuncts.map((conjunct) => sensesOf(conjunct, signals));
  const read = senses.reduce((bits, own) => bits | (own?.slots ?? 0), 0);
  unit.topLevel(() => {
    unit.line("function brokenBy(s,t){let changed=0;");
    for (const slot of program.model.variables.keys()) {
      if (read & slotBit(slot)) unit.line(`if(s[${slot}]!==t[${slot}])changed|=${slotBit(slot)};`);
    }
    const flipped = signals.emitFlipped(unit);
    for (const [i, own] of senses.entries()) {
      const notices = own ? `(changed&${own.slots}|${flipped}&${own.tests})!==0` : "true";
      const conjunct = unit.ref(conjuncts[i]);
      unit.line(`if(${notices}&&!${conjunct}.keptBy(s,t))return ${conjunct};`);
    }
    unit.line("}");
  });
  return unit.link("brokenBy");
}

/** The safety properties of a model, as a trace's steps must keep them. */
export class Invariants {
  private readonly initial: readonly PropertyConjunct[];
  /** `before` keeps every invariant. */
  readonly brokenBy: BrokenBy;

  constructor(system: CompiledModel) {
    const { invariants, initialProperties, actionProperties } = system.model;
    const always = conjunctsOfProperties(system, invariants, "state");
    this.initial = [...always, ...conjunctsOfProperties(system, initialProperties, "state")];
    const ofSteps = conjunctsOfProperties(system, actionProperties, "step");
    this.brokenBy = compileBrokenBy(system.program, [...always, ...ofSteps]);
  }

  brokenAtFirst(state: State): Broken | undefined {
    return this.initial.find(({ holds }) => !holds(state));
  }
}
