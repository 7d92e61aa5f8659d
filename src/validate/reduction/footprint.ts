import { type Access, readsOf } from "../../action/accesses.js";
import { nodesOf } from "../../action/action.js";
import { closeOver } from "../../action/close.js";
import { reachOf } from "../../action/lets.js";
import { hostTerm } from "../../action/rewrite.js";
import { TracecalError } from "../../base/errors.js";
import { compileOpen } from "../../compile/index.js";
import { factsOf, Level } from "../../model/facts.js";
import { localTerm } from "../../model/substitute.js";
import type { Local, Term } from "../../model/term.js";
import { ModelValue, type State, type Value } from "../../values/value.js";
import type { Choice } from "../events/choices.js";
import { loggedAt } from "../events/choices.js";
import { OCCURRENCE, type Occurrence } from "../events/occurrence.js";
import type { SpecialisedAction } from "../events/specialised-action.js";
import { accessesOfEvent } from "../search/accesses.js";

/** Keys with one text count as one key, which errs on the safe side. Undefined is any key. */
export type KeyText = string | number | undefined;

/** A variable, or the part of it at a key, that a step may touch. */
export interface Cell {
  readonly slot: number;
  /** The key is the id of the event's process. */
  readonly own: boolean;
  /** The key for one event; absent if it can be any. `state` is given only if the event is next in its lane. */
  readonly key?: (occurrence: Occurrence, state: State | undefined) => KeyText;
  /** The variables that the key is computed from, each read only at the process's own id. */
  readonly keySlots: readonly number[];
}

export interface Footprint {
  readonly guards: readonly Cell[];
  readonly forks: readonly Cell[];
  readonly asserted: readonly Cell[];
  readonly writes: readonly (Cell & { readonly sources: readonly Cell[] })[];
  /** Whether the event leaves the step no choice, so that its effect depends on `forks` and `sources` alone. */
  determined(occurrence: Occurrence): boolean;
}

export function keyText(value: unknown): KeyText {
  if (typeof value === "number") return value;
  const text = value instanceof ModelValue ? value.name : typeof value === "object" ? undefined : String(value);
  return text !== undefined && String(Number(text)) === text ? Number(text) : text;
}

/** An id that is a tuple or a record has several spellings, so it counts as any key. */
export function ownKey({ kind: { procs } }: Occurrence): KeyText {
  const [id] = procs;
  return id === undefined || (typeof id === "string" && /^[[{<(]/.test(id)) ? undefined : keyText(id);
}

class Unknown extends Error {}

/** A term for the one value that the log leaves a choice. It throws Unknown where there may be more. */
function pinnedValue({ pins, set: { span } }: Choice): Term | undefined {
  const route = pins.find((pin) => pin.length === 1 && !pin[0].member)?.[0];
  if (!route) return undefined;
  const { source } = route;
  const run = (occurrence: Occurrence, ...keys: Value[]): Value => {
    const { log, procs } = occurrence.kind;
    if (source === "proc" && ownKey(occurrence) !== undefined) return procs[0];
    const json = source === "proc" ? undefined : loggedAt(source, keys, occurrence);
    if (typeof json === "number" || typeof json === "boolean" || typeof json === "bigint") return json;
    if (typeof json === "string" && !log.modelValues.has(json)) return json;
    throw UNKNOWN;
  };
  return hostTerm(run, [localTerm(OCCURRENCE, span), ...route.keys], span);
}

// One object, since making an error costs more than the step that is asked about.
const UNKNOWN = new Unknown();

export function footprintOf(specialised: SpecialisedAction): Footprint {
  const { guards, forks, asserted, writes, branches } = accessesOfEvent(specialised);
  const chosen = new Map<Local, Term | undefined>();
  const selves = new Set<Local>();
  const values: (Term | undefined)[] = [];
  for (const node of specialised.signature.mode === "none" ? [] : nodesOf(specialised.tree.action)) {
    if (node.kind !== "exists" && node.kind !== "choose") continue;
    const choice = specialised.tree.choices.get(node.kind === "exists" ? node.range.set : node.choices);
    if (!choice) continue;
    const value = pinnedValue(choice);
    values.push(value);
    if (node.kind !== "exists") continue;
    // A definition that is inlined twice binds one local in two places, perhaps to different values.
    const [local] = node.range.locals;
    const twice = chosen.has(local);
    chosen.set(local, twice ? undefined : value);
    if (!twice && choice.pins.some((pin) => pin.length > 0 && pin.every((route) => route.source === "proc")))
      selves.add(local);
    else selves.delete(local);
  }

  /** The term with the occurrence as its only free name. */
  const ofOccurrence = (term: Term): Term | undefined =>
    closeOver(term, (local) => (local === OCCURRENCE ? localTerm(OCCURRENCE, term.span) : chosen.get(local)));
  const attempt = (term: Term): ((occurrence: Occurrence, state: State) => Value | undefined) => {
    let code: ((state: State, occurrence: Occurrence) => Value) | undefined;
    return (occurrence, state) => {
      code ??= compileOpen<Occurrence>(specialised.system.program, term, OCCURRENCE);
      try {
        return code(state, occurrence);
      } catch (error) {
        if (error instanceof Unknown || error instanceof TracecalError) return undefined;
        throw error;
      }
    };
  };
  const isOwn = (key: Term | undefined): boolean => key?.kind === "local" && selves.has(key.local);
  const cell = ({ slot, key }: Access): Cell => {
    if (isOwn(key)) return { slot, own: true, key: ownKey, keySlots: [] };
    const reads = key ? readsOf(key) : [];
    const term =
      key && !factsOf(key).volatile && reads.every((read) => isOwn(read.key)) ? ofOccurrence(key) : undefined;
    if (!key || !term) return { slot, own: false, keySlots: [] };
    const evaluate = attempt(term);
    const constant = reachOf(key).level === Level.constant;
    const keyOf = (occurrence: Occurrence, state: State | undefined): KeyText => {
      const value = state || constant ? evaluate(occurrence, state ?? []) : undefined;
      return value === undefined ? undefined : keyText(value);
    };
    return { slot, own: false, key: keyOf, keySlots: reads.map((read) => read.slot) };
  };
  const logged = specialised.signature.paths.map(([slot, reach], i): Cell => {
    const key = reach === "whole" ? undefined : ({ kind }: Occurrence) => keyText(kind.paths[i].keys[0]);
    return { slot, own: reach === "own", key, keySlots: [] };
  });
  const tests = values.map((value) => value && ofOccurrence(value)).map((term) => term && attempt(term));
  return {
    guards: [...guards.map(cell), ...logged],
    forks: forks.map(cell),
    asserted: asserted.map(cell),
    writes: writes.map((write) => ({ ...cell(write), sources: write.sources.map(cell) })),
    determined: (occurrence) =>
      !branches && occurrence.event.end !== Infinity && tests.every((test) => test?.(occurrence, []) !== undefined),
  };
}
