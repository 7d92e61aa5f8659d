import type { FailedAssert } from "../../action/asserts.js";
import { conjunctsOf } from "../../action/conjuncts.js";
import { factsOf } from "../../model/facts.js";
import type { Property } from "../../model/model.js";
import { unfold } from "../../model/substitute.js";
import type { Term } from "../../model/term.js";
import type { State } from "../../values/value.js";
import type { CompiledModel } from "../compiled-model.js";
import { CodeUnit } from "../script/unit.js";
import { type Senses, Signals, slotBit } from "./signals.js";

/** What a step broke. `term` is the conjunct of the property that is false. */
export type Broken =
  | { readonly kind: "state" | "step"; readonly property: Property; readonly term: Term }
  | { readonly kind: "assert"; readonly assert: FailedAssert };

interface Check extends Senses {
  readonly broken: Broken;
  readonly holds: (state: State, next?: State) => boolean;
}

function partsOf(term: Term): readonly Term[] {
  return conjunctsOf(term.kind === "call" && term.args.length === 0 ? (unfold(term) ?? term) : term);
}

/** The safety properties, each conjunct evaluated again only when something that it reads has changed. */
export class Invariants {
  private readonly signals: Signals = new Signals();
  private readonly initial: readonly Check[];
  /** `before` keeps every invariant. */
  readonly brokenBy: (before: State, after: State) => Broken | undefined;

  constructor(system: CompiledModel) {
    const checks = (kind: "state" | "step", properties: readonly Property[]): Check[] =>
      properties.flatMap((property) =>
        partsOf(property.term).map((term) => {
          const { slots, tests } = this.sensesOf(kind, term);
          return { broken: { kind, property, term }, holds: system.predicate(term), slots, tests };
        }),
      );
    const { invariants, initialProperties, actionProperties } = system.model;
    const always = checks("state", invariants);
    this.initial = [...always, ...checks("state", initialProperties)];
    this.brokenBy = this.compile(system, [...always, ...checks("step", actionProperties)]);
  }

  private sensesOf(kind: "state" | "step", term: Term): Senses {
    const { slots, volatile } = factsOf(term);
    if (volatile) return { slots: -1, tests: 0 };
    if (kind === "state") return this.signals.sensesOf(term);
    return { slots: [...slots].reduce((bits, slot) => bits | slotBit(slot), 0), tests: 0 };
  }

  brokenAtFirst(state: State): Broken | undefined {
    return this.initial.find(({ holds }) => !holds(state))?.broken;
  }

  /** Generated, so that V8 sees one kind of value at each comparison and one function at each call. */
  private compile({ program, model }: CompiledModel, checks: readonly Check[]): Invariants["brokenBy"] {
    const unit = new CodeUnit(program);
    unit.topLevel(() => {
      unit.line("function brokenBy(s,t){");
      const read = checks.reduce((bits, { slots }) => bits | slots, 0);
      this.signals.emit(unit, model.variables.length, read);
      for (const { slots, tests, holds, broken } of checks) {
        const call = `${unit.ref(holds)}(${broken.kind === "state" ? "t" : "s,t"})`;
        unit.line(`if((changed&${slots}|flipped&${tests})!==0&&!${call})return ${unit.ref(broken)};`);
      }
      unit.line("}");
    });
    return unit.link("brokenBy");
  }
}
