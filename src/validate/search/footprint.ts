import { type Access, readsOf } from "../../action/accesses.js";
import { nodesOf } from "../../action/action.js";
import { letValue, reachOf } from "../../action/lets.js";
import { hostTerm } from "../../action/rewrite.js";
import { TracecalError } from "../../base/errors.js";
import { compileOpen } from "../../compile/index.js";
import { factsOf, Level } from "../../model/facts.js";
import { localTerm, pairUp, substitute } from "../../model/substitute.js";
import type { Local, Term } from "../../model/term.js";
import { ModelValue, type State, type Value } from "../../values/value.js";
import type { Choice } from "../step/choices.js";
import { TASK, type Task } from "../step/log.js";
import { loggedAt } from "../step/logged.js";
import type { Plan } from "../step/plan.js";
import { accessesOf } from "./accesses.js";

/** Keys with one text count as one key, which errs on the safe side. Undefined is any key. */
export type KeyText = string | number | undefined;

/** A variable, or the part of it at a key, that a step may touch. */
export interface Cell {
  readonly slot: number;
  /** The key is the id of the event's process. */
  readonly own: boolean;
  /** The key for one event; absent if it can be any. `state` is given only if the event is next in its lane. */
  readonly key?: (task: Task, state: State | undefined) => KeyText;
  /** The variables that the key is computed from, each read only at the process's own id. */
  readonly keySlots: readonly number[];
}

export interface Footprint {
  readonly guards: readonly Cell[];
  readonly forks: readonly Cell[];
  readonly asserted: readonly Cell[];
  readonly writes: readonly (Cell & { readonly sources: readonly Cell[] })[];
  /** Whether the event leaves the step no choice, so that its effect depends on `forks` and `sources` alone. */
  determined(task: Task): boolean;
}

export function keyText(value: unknown): KeyText {
  if (typeof value === "number") return value;
  const text = value instanceof ModelValue ? value.name : typeof value === "object" ? undefined : String(value);
  return text !== undefined && String(Number(text)) === text ? Number(text) : text;
}

/** An id that is a tuple or a record has several spellings, so it counts as any key. */
export function ownKey({ form: { procs } }: Task): KeyText {
  const [id] = procs;
  return id === undefined || (typeof id === "string" && /^[[{<(]/.test(id)) ? undefined : keyText(id);
}

class Unknown extends Error {}

/** A term for the one value that the log leaves a choice. It throws Unknown where there may be more. */
function pinnedValue({ pins, set: { span } }: Choice): Term | undefined {
  const route = pins.find((pin) => pin.length === 1 && !pin[0].member)?.[0];
  if (!route) return undefined;
  const { source } = route;
  const run = (task: Task, ...keys: Value[]): Value => {
    const { log, procs } = task.form;
    if (source === "proc" && ownKey(task) !== undefined) return procs[0];
    const json = source === "proc" ? undefined : loggedAt(source, keys, task);
    if (typeof json === "number" || typeof json === "boolean" || typeof json === "bigint") return json;
    if (typeof json === "string" && !log.modelValues.has(json)) return json;
    throw UNKNOWN;
  };
  return hostTerm(run, [localTerm(TASK, span), ...route.keys], span);
}

// One object, since making an error costs more than the step that is asked about.
const UNKNOWN = new Unknown();

export function footprintOf(plan: Plan): Footprint {
  const { guards, forks, asserted, writes, branches } = accessesOf(plan);
  const chosen = new Map<Local, Term | undefined>();
  const selves = new Set<Local>();
  const values: (Term | undefined)[] = [];
  for (const node of plan.outline.mode === "none" ? [] : nodesOf(plan.tree.action)) {
    if (node.kind !== "exists" && node.kind !== "choose") continue;
    const choice = plan.tree.choices.get(node.kind === "exists" ? node.range.set : node.choices);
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

  /** The term with the task as its only free name. */
  const ofTask = (term: Term): Term | undefined => {
    const free = [...factsOf(term).free].filter((local) => local !== TASK);
    const meanings = free
      .map((local) => letValue(local) ?? chosen.get(local))
      .map((meaning) => meaning && ofTask(meaning));
    return meanings.every((meaning) => meaning !== undefined) ? substitute(term, pairUp(free, meanings)) : undefined;
  };
  const attempt = (term: Term): ((task: Task, state: State) => Value | undefined) => {
    let code: ((state: State, task: Task) => Value) | undefined;
    return (task, state) => {
      code ??= compileOpen<Task>(plan.system.program, term, TASK);
      try {
        return code(state, task);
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
    const term = key && !factsOf(key).volatile && reads.every((read) => isOwn(read.key)) ? ofTask(key) : undefined;
    if (!key || !term) return { slot, own: false, keySlots: [] };
    const evaluate = attempt(term);
    const constant = reachOf(key).level === Level.constant;
    const keyOf = (task: Task, state: State | undefined): KeyText => {
      const value = state || constant ? evaluate(task, state ?? []) : undefined;
      return value === undefined ? undefined : keyText(value);
    };
    return { slot, own: false, key: keyOf, keySlots: reads.map((read) => read.slot) };
  };
  const logged = plan.outline.paths.map(([slot, reach], i): Cell => {
    const key = reach === "whole" ? undefined : ({ form }: Task) => keyText(form.paths[i].keys[0]);
    return { slot, own: reach === "own", key, keySlots: [] };
  });
  const tests = values.map((value) => value && ofTask(value)).map((term) => term && attempt(term));
  return {
    guards: [...guards.map(cell), ...logged],
    forks: forks.map(cell),
    asserted: asserted.map(cell),
    writes: writes.map((write) => ({ ...cell(write), sources: write.sources.map(cell) })),
    determined: (task) =>
      !branches && task.event.end !== Infinity && tests.every((test) => test?.(task, []) !== undefined),
  };
}
