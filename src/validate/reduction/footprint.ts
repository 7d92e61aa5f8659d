// The footprint of an event: the read and write sets of its action (src/action/accesses.ts), with each key worked out
// from what the event logs. `Put(k, v)` writes `store[k]`; the event with the arguments "a" and 1 writes `store["a"]`.
// A key that cannot be worked out counts as every key, so a footprint never names too little.

import { type Access, type Accesses, accessesOf, alwaysWrites, everySlot, readsOf } from "../../action/accesses.js";
import { guard, nodesOf } from "../../action/action.js";
import { isAssert } from "../../action/asserts.js";
import { closeOver } from "../../action/close.js";
import { reachOf } from "../../action/lets.js";
import { rewrite } from "../../action/rewrite.js";
import { TracecalError } from "../../base/errors.js";
import type { Json } from "../../base/json.js";
import { compileOpen, isEvaluationError } from "../../compile/index.js";
import { factsOf, Level } from "../../model/facts.js";
import { formTerm, localTerm } from "../../model/substitute.js";
import type { Local, Range, Term } from "../../model/term.js";
import { digest, hashAt } from "../../values/hash.js";
import { FiniteSet, Fn, ModelValue, type State, type Value } from "../../values/value.js";
import { fixedValue, NOT_FIXED } from "../events/choices.js";
import { looksCompound, scalarIn } from "../events/key-texts.js";
import { OCCURRENCE, type Occurrence, type OccurrenceDetails } from "../events/occurrence.js";
import type { PathScope, SpecialisedAction } from "../events/specialised-action.js";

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
  /** The keys below `key` that narrow it further, as k does in `db.store[k]`. They never depend on the state. */
  readonly inner?: (occurrence: Occurrence) => readonly KeyText[];
}

export interface Footprint {
  /** Read to decide whether the step is possible. */
  readonly guards: readonly Cell[];
  /** Read to decide which of its assignments are made. */
  readonly forks: readonly Cell[];
  readonly writes: readonly (Cell & { readonly sources: readonly Cell[] })[];
  /** The variables that every step replaces whole. */
  readonly overwrites: ReadonlySet<number>;
  /** Whether the event leaves the step no choice, so that its effect depends on `forks` and `sources` alone. */
  determined(occurrence: Occurrence): boolean;
}

/** The text of a value of the spec, or of a key as it is logged. A logged tuple or record has many spellings, so none. */
export function keyText(key: unknown): KeyText {
  if (typeof key === "number") return key;
  if (key instanceof FiniteSet || key instanceof Fn) {
    hashAt(0, key);
    return `#${digest.high} ${digest.low}`;
  }
  if (typeof key === "object" && !(key instanceof ModelValue)) return undefined;
  const text = key instanceof ModelValue ? key.name : String(key);
  if (looksCompound(text)) return undefined;
  const scalar = scalarIn(text) ?? text;
  return typeof scalar === "number" ? scalar : String(scalar);
}

/** Two processes have different keys, or one of them has none. */
export function ownKey({ kind: { procs } }: Occurrence): KeyText {
  const [id] = procs;
  if (typeof id === "number") return id;
  return id === undefined || typeof procs.at(-1) === "boolean" ? undefined : keyText(id);
}

function accessesOfEvent({ signature, tree, system, analysed }: SpecialisedAction): Accesses {
  const width = system.model.variables.length;
  // A choice looks at its set only at the element that it takes.
  const readByChoice = ({ locals, tuple, set }: Range): Term => {
    const from = tree.choices.get(set)?.set ?? set;
    return tuple ? from : formTerm("in", [localTerm(locals[0], set.span), from], set.span);
  };
  // A condition that spans `via` steps is tested by the validator's own code, which does not show what it reads.
  const plain = signature.via
    ? rewrite(analysed, (node) => (node.kind === "guard" ? guard(tree.conditions.get(node.term) ?? node.term) : node))
    : analysed;
  const own = accessesOf(plain, width, { readByChoice, byElement: true });
  if (signature.mode !== "init") return own;
  return {
    ...own,
    guards: everySlot(width),
    writes: everySlot(width).map((all) => ({ ...all, sources: [], whole: true })),
  };
}

const NO_ACCESSES: Accesses = { guards: [], forks: [], asserted: [], writes: [], branches: false };

/** What the event says of the step's choices. */
interface FixedChoices {
  /** For each chosen name, the term for its one value, if the event can give it one. */
  readonly byLocal: ReadonlyMap<Local, Term | undefined>;
  /** The names that can only be the event's process. */
  readonly selves: ReadonlySet<Local>;
  readonly all: readonly (Term | undefined)[];
}

function fixedChoices({ tree, signature }: SpecialisedAction): FixedChoices {
  const byLocal = new Map<Local, Term | undefined>();
  const selves = new Set<Local>();
  const all: (Term | undefined)[] = [];
  const { where } = signature;
  for (const local of where?.given ?? []) byLocal.set(local, where?.givenTerm(local));
  for (const node of signature.mode === "none" ? [] : nodesOf(tree.action)) {
    if (node.kind === "exists" && where?.given.includes(node.range.locals[0])) continue;
    if (node.kind !== "exists" && node.kind !== "forall" && node.kind !== "choose") continue;
    const choice =
      node.kind === "forall" ? undefined : tree.choices.get(node.kind === "choose" ? node.choices : node.range.set);
    const value = choice && fixedValue(choice);
    all.push(value);
    if (node.kind === "choose") continue;
    // One name may be bound in two places, as when a definition is used twice, and then has no one value.
    const [local] = node.range.locals;
    const once = !byLocal.has(local);
    byLocal.set(local, once ? value : undefined);
    const isSelf = choice?.pins.some((pin) => pin.length > 0 && pin.every((route) => route.source === "proc"));
    if (once && isSelf) selves.add(local);
    else selves.delete(local);
  }
  return { byLocal, selves, all };
}

/** Undefined where the event does not fix the value. */
type EventEvaluator = (occurrence: Occurrence, state: State) => Value | undefined;

/** Evaluates a term from inside a step for one event, if the event can fix the names that it uses. */
export function eventEvaluator(
  specialised: SpecialisedAction,
  open: Term,
  byLocal: FixedChoices["byLocal"] = fixedChoices(specialised).byLocal,
): EventEvaluator | undefined {
  const term = closeOver(open, (local) => (local === OCCURRENCE ? localTerm(local, open.span) : byLocal.get(local)));
  if (!term) return undefined;
  let code: ((state: State, occurrence: Occurrence) => Value) | undefined;
  return (occurrence, state) => {
    code ??= compileOpen<Occurrence>(specialised.system.program, term, OCCURRENCE);
    try {
      return code(state, occurrence);
    } catch (error) {
      if (error === NOT_FIXED || error instanceof TracecalError || isEvaluationError(error)) return undefined;
      throw error;
    }
  };
}

function loggedCell(slot: number, scope: PathScope, keysOf: (occurrence: Occurrence) => readonly Json[]): Cell {
  if (scope === "whole") return { slot, own: false, keySlots: [] };
  return {
    slot,
    own: scope === "own",
    key: (occurrence) => keyText(keysOf(occurrence)[0]),
    keySlots: [],
    inner: (occurrence) => keysOf(occurrence).slice(1).map(keyText),
  };
}

/** Of the event's own step, with its `before` and its `where`. */
function footprintOfStep(specialised: SpecialisedAction): Footprint {
  const { signature, system } = specialised;
  const isStep = signature.mode !== "none";
  const { guards, forks, asserted, writes, branches } = isStep ? accessesOfEvent(specialised) : NO_ACCESSES;
  const { byLocal, selves, all } = fixedChoices(specialised);

  const evaluator = (term: Term): EventEvaluator | undefined => eventEvaluator(specialised, term, byLocal);
  const isOwn = (key: Term | undefined): boolean => key?.kind === "local" && selves.has(key.local);
  const outerCell = ({ slot, key }: Access): Cell => {
    if (isOwn(key)) return { slot, own: true, key: ownKey, keySlots: [] };
    const reads = key ? readsOf(key) : [];
    const evaluate = key && !factsOf(key).volatile && reads.every((read) => isOwn(read.key)) && evaluator(key);
    if (!evaluate) return { slot, own: false, keySlots: [] };
    const constant = reachOf(key).level === Level.constant;
    const keyOf = (occurrence: Occurrence, state: State | undefined): KeyText => {
      const value = state || constant ? evaluate(occurrence, state ?? []) : undefined;
      return value === undefined ? undefined : keyText(value);
    };
    return { slot, own: false, key: keyOf, keySlots: reads.map((read) => read.slot) };
  };
  const cell = (access: Access): Cell => {
    const outer = outerCell(access);
    if (!outer.key || !access.inner) return outer;
    const keys = access.inner.map((key) => outerCell({ slot: access.slot, key }).key);
    return { ...outer, inner: (occurrence) => keys.map((key) => key?.(occurrence, undefined)) };
  };
  // An event that logs what its step has just written, such as a reply, does not depend on what was there before.
  const isOverwritten = (slot: number, scope: PathScope): boolean => {
    const own = writes.filter((write) => write.slot === slot);
    if (!isStep || signature.mayStutter || own.length === 0 || !alwaysWrites(specialised.analysed, slot)) return false;
    if (own.every(({ whole }) => whole)) return true;
    return (
      scope === "own" && own.every(({ key, inner }) => isOwn(key) && !inner) && specialised.domainOf(slot) !== undefined
    );
  };
  const logged = signature.paths.flatMap(([slot, scope], i): Cell[] => {
    if (isOverwritten(slot, scope))
      return writes.flatMap((write) => (write.slot === slot ? write.sources.map(cell) : []));
    return [loggedCell(slot, scope, ({ kind }) => kind.paths[i].keys)];
  });
  const before = (signature.before ?? []).map(([slot, scope], i) =>
    loggedCell(slot, scope, ({ details }) => (details as OccurrenceDetails).resolved.before.paths[i].keys),
  );
  // An event that takes no step has its `where` tested outside the tree.
  const observed = signature.where && signature.mayStutter ? readsOf(signature.where.term, true) : [];
  const updated = signature.updates ? everySlot(system.model.variables.length) : [];
  // After a false assert the step stops wherever an expression has no value, so then all that it reads decides its effect.
  const mayHalt =
    isStep && nodesOf(specialised.tree.action).some((node) => node.kind === "guard" && isAssert(node.term));
  const halting = mayHalt ? [...asserted, ...guards, ...writes.flatMap((write) => write.sources)] : [];
  const choices = all.map((value) => value && evaluator(value));
  const oneWay = !branches && !(isStep && signature.mayStutter);
  return {
    guards: [...[...guards, ...updated, ...observed].map(cell), ...logged, ...before],
    forks: [...forks, ...halting].map(cell),
    writes: writes.map((write) => ({ ...cell(write), sources: write.sources.map(cell) })),
    overwrites: new Set(writes.map(({ slot }) => slot).filter((slot) => isOverwritten(slot, "whole"))),
    determined: (occurrence) =>
      oneWay && occurrence.event.end !== Infinity && choices.every((value) => value?.(occurrence, []) !== undefined),
  };
}

/** The cells of one step among several. Its keys cannot be read from the state before the first of them. */
function amongSteps(
  { guards, forks, writes }: Footprint,
  stepOf: (occurrence: Occurrence) => Occurrence,
  ownProcess: boolean,
): Pick<Footprint, "guards" | "forks" | "writes"> {
  const moved = ({ slot, own, key, inner }: Cell): Cell => ({
    slot,
    own: own && ownProcess,
    key: key && ((occurrence) => key(stepOf(occurrence), undefined)),
    keySlots: [],
    inner: inner && ((occurrence) => inner(stepOf(occurrence))),
  });
  return {
    guards: guards.map(moved),
    forks: forks.map(moved),
    writes: writes.map((write) => ({ ...moved(write), sources: write.sources.map(moved) })),
  };
}

/** An event with `via` is one atomic move that may touch all that any of its steps may. */
export function footprintOf(specialised: SpecialisedAction): Footprint {
  const own = footprintOfStep(specialised);
  const { via } = specialised.signature;
  if (!via) return own;
  const steps = [
    amongSteps(own, (occurrence) => occurrence, true),
    ...via.map(([action, ownProcess], i) =>
      amongSteps(footprintOfStep(action), ({ details }) => (details as OccurrenceDetails).via[i], ownProcess),
    ),
  ];
  return {
    guards: steps.flatMap(({ guards }) => guards),
    forks: steps.flatMap(({ forks }) => forks),
    writes: steps.flatMap(({ writes }) => writes),
    overwrites: new Set(),
    determined: () => false,
  };
}
