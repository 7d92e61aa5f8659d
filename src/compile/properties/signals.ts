// Nearly every step changes `pc`, but an invariant asks of it only whether `pc[i] = "cs"` and the like, and few steps
// change the answer. This finds such tests of a variable against fixed strings, and tells which ones a step has flipped.
// An invariant that uses a variable in no other way keeps its value across a step that flips none of its tests.

import { childrenOf, isForm } from "../../model/substitute.js";
import type { Definition, Term } from "../../model/term.js";
import { FiniteSet, Fn, type Value } from "../../values/value.js";
import type { CodeUnit, Js } from "../script/unit.js";
import { literalOf } from "../terms/expression.js";
import { slotBit } from "./conjunct.js";

const MAX_TESTS = 30;

/** What a formula can notice, as bits: any change of some variables, and a different outcome of some tests. */
export interface Senses {
  readonly slots: number;
  readonly tests: number;
}

interface Tested {
  readonly slot: number;
  /** For each string, the tests that it passes. */
  readonly passes: Map<Value, number>;
  all: number;
}

function stringsOf(term: Term, isSet: boolean): readonly string[] | undefined {
  const value = literalOf(term)?.value;
  const listed = isForm(term, "set") ? term.args.map((arg) => literalOf(arg)?.value) : undefined;
  const items = !isSet ? [value] : value instanceof FiniteSet ? value.items : listed;
  return items?.every((item) => typeof item === "string") ? items : undefined;
}

/** Declares a function from two different values at one place to the tests whose outcome may differ between them. */
function declareFlips({ passes, all }: Tested, unit: CodeUnit): Js {
  const [passed, flips] = [unit.fresh("f"), unit.fresh("f")];
  const cases = [...passes].map(([text, bits]) => `case ${unit.literal(text)}:return ${bits};`);
  unit.topLevel(() => {
    unit.line(`const ${passed}=(a)=>{switch(a){${cases.join("")}}return 0;};`);
    unit.line(`const ${flips}=(a,b)=>typeof a==="string"&&typeof b==="string"?${passed}(a)^${passed}(b):${all};`);
  });
  return flips;
}

export class Signals {
  private readonly tested: Tested[] = [];
  private readonly bits: Map<string, number> = new Map();

  private testBit(slot: number, strings: readonly string[]): number | undefined {
    const key = JSON.stringify([slot, strings]);
    if (this.bits.has(key) || this.bits.size === MAX_TESTS) return this.bits.get(key);
    const bit = 1 << this.bits.size;
    this.bits.set(key, bit);
    const tested = this.tested.find((one) => one.slot === slot) ?? { slot, passes: new Map(), all: 0 };
    if (tested.all === 0) this.tested.push(tested);
    tested.all |= bit;
    for (const text of strings) tested.passes.set(text, (tested.passes.get(text) ?? 0) | bit);
    return bit;
  }

  sensesOf(formula: Term): Senses {
    const senses = { slots: 0, tests: 0 };
    const seen = new Set<Definition>();
    const visit = (term: Term): void => {
      const [subject, other] = isForm(term, "equal") || isForm(term, "in") ? term.args : [];
      const [variable, ...keys] = subject && isForm(subject, "apply") ? subject.args : [subject];
      const strings = variable?.kind === "variable" && stringsOf(other, isForm(term, "in"));
      const bit = strings && this.testBit(variable.slot, strings);
      if (bit) senses.tests |= bit;
      else if (term.kind === "variable") senses.slots |= slotBit(term.slot);
      else if (term.kind === "call" && !seen.has(term.definition)) {
        seen.add(term.definition);
        visit(term.definition.body);
      }
      for (const part of bit ? keys : childrenOf(term)) visit(part);
    };
    visit(formula);
    return senses;
  }

  /** Writes code that finds the tests whose outcome the step from `s` to `t` may have changed, and names their bits. */
  emitFlipped(unit: CodeUnit): Js {
    const [fn, flipped] = [unit.ref(Fn), unit.fresh()];
    unit.line(`let ${flipped}=0;`);
    for (const tested of this.tested) {
      const flips = declareFlips(tested, unit);
      unit.line(`{const a=s[${tested.slot}],b=t[${tested.slot}];if(a!==b){`);
      unit.line(`if(a.constructor===${fn}&&b.constructor===${fn}&&a.domain===b.domain){const x=a.list,y=b.list;`);
      unit.line(`if(!Array.isArray(x)||!Array.isArray(y))${flipped}|=${tested.all};`);
      unit.line(`else for(let i=0;i<x.length;i++)if(x[i]!==y[i])${flipped}|=${flips}(x[i],y[i]);`);
      unit.line(`}else ${flipped}|=${flips}(a,b);}}`);
    }
    return flipped;
  }
}
