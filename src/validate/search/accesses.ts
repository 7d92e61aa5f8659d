import { type Accesses, accessesOf, everySlot } from "../../action/accesses.js";
import type { SpecialisedAction } from "../events/specialised-action.js";

/** All that the step of an event may read and write, given what the event logs. */
export function accessesOfEvent(specialised: SpecialisedAction): Accesses {
  const { mode, mayStutter, updates } = specialised.signature;
  const { variables } = specialised.system.model;
  const everything = everySlot(variables.length);
  const own =
    mode === "none"
      ? { guards: [], forks: [], asserted: [], writes: [], branches: false }
      : accessesOf(specialised.tree.action, variables.length, (set) => specialised.tree.choices.get(set)?.set ?? set);
  if (mode === "init") {
    return { ...own, guards: everything, writes: everything.map((all) => ({ ...all, sources: [] })), branches: true };
  }
  return {
    ...own,
    guards: updates ? [...everything, ...own.guards] : own.guards,
    branches: own.branches || (mayStutter && mode !== "none"),
  };
}
