import type { TransitionSystem } from "../compile/index.js";
import { hashAt } from "../values/hash.js";
import type { State } from "../values/value.js";
import { unstorable } from "./step-hashes.js";
import { Symmetry } from "./symmetry.js";

/** Leaves a state's fingerprint in `digest`. */
export type Fingerprint = (state: State) => void;

/** How VIEW and SYMMETRY tell states apart. Undefined without them: the fingerprint is then the state's hash. */
export function reducedFingerprint(system: TransitionSystem, symmetric: boolean): Fingerprint | undefined {
  const { view, symmetry } = system.model;
  const orbits = symmetric && symmetry ? new Symmetry(system.evaluator(symmetry)(), symmetry.span) : undefined;
  if (!view) return orbits && ((state) => orbits.fingerprint(state));
  const viewOf = system.evaluator(view);
  return (state) => {
    try {
      if (orbits) orbits.fingerprint([viewOf(state)]);
      else hashAt(0, viewOf(state));
    } catch (error) {
      throw unstorable(error, { name: "the VIEW", span: view.span });
    }
  };
}
