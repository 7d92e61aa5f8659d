import type { Scope } from "./scope.js";
import type { Js } from "./unit.js";

/** For each slot, whether the next state has a value there at this point of the code. "maybe" is tested when it runs. */
export type Known = readonly ("no" | "yes" | "maybe")[];

/** The rest of a step. */
export interface Then {
  emit(known: Known): void;
  /** Short enough to be written once for each branch that leads to it. */
  readonly brief: boolean;
  /** The only JavaScript names that it uses, if it can be written in another function. */
  readonly params?: readonly Js[];
}

export function nothingKnown({ unit }: Scope): Known {
  return unit.program.model.variables.map(() => "no");
}

export function withSlot(known: Known, slot: number, state: Known[number]): Known {
  return known.with(slot, state);
}

/** Lets several branches lead to one continuation without doubling the code at each fork. */
export function sharing(then: Then, { unit }: Scope, branches: (then: Then) => void): void {
  if (then.brief) {
    branches(then);
    return;
  }
  const variants = new Map<string, { readonly name: Js; readonly known: Known }>();
  const emit = (known: Known): void => {
    const variant = variants.get(known.join()) ?? { name: unit.fresh("f"), known };
    variants.set(known.join(), variant);
    unit.line(`if(${variant.name}())return true;`);
  };
  branches({ brief: true, emit });
  for (const { name, known } of variants.values()) {
    // It shares `at` and the handler with the function around it, which is still running when it is called.
    unit.line(`function ${name}(){`);
    then.emit(known);
    unit.line("return false;}");
  }
}
