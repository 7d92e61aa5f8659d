import type { Mode } from "../../action/build.js";
import { TracecalError } from "../../base/errors.js";
import type { Json } from "../../base/json.js";
import { counted, didYouMean } from "../../base/phrases.js";
import type { Place } from "../../base/source.js";
import { slotBit } from "../../compile/index.js";
import type { Definition } from "../../model/term.js";
import type { Event, EventKind, Logged, Path, Via } from "../../trace/event.js";
import { Fault } from "../../values/fault.js";
import { setOf } from "../../values/sets.js";
import type { Value } from "../../values/value.js";
import { givenValue, type Replacement } from "./given.js";
import { findKey } from "./matching.js";
import { type LogContext, type LoggedPath, Occurrence, type ResolvedDetails, type ResolvedKind } from "./occurrence.js";
import type { PreparedSpec } from "./prepared-spec.js";
import { atomsNamed } from "./readings.js";
import type { PathScope, Signature, SpecialisedAction } from "./specialised-action.js";
import { parametersOf, type Where } from "./where.js";

function scopeOf({ keys, own }: LoggedPath): PathScope {
  return keys.length === 0 ? "whole" : own ? "own" : "keyed";
}

function isPc({ variable, keys }: Path): boolean {
  return variable === "pc" && keys.length === 0;
}

/** One process's pc is a label, so a list or an object is everyone's. */
function isEveryones(pc: Json): boolean {
  return typeof pc === "object" && pc !== null;
}

const MAX_VARIANTS = 16;

interface Resolutions {
  readonly source: EventKind;
  /** The index of the path `pc`, or -1. Its value decides what it means, so such a kind has several resolutions. */
  readonly pc: number;
  /** The same among the paths of `before`. */
  readonly pcBefore: number;
  readonly resolved: (ResolvedKind | undefined)[];
  /** The resolution of a kind that has just one. */
  only: ResolvedKind | undefined;
}

/** Looks up in the spec what one run's events name. */
export class Resolver {
  /** Every action that an event has named. */
  readonly loggedActions: Set<string> = new Set();
  readonly specialisations: Set<SpecialisedAction> = new Set();
  /** Whether any event has had update lists, which can refer to the initial state. */
  updates = false;
  /** The variables that the header's `init` replaces whole, if there are any. */
  private replaced: number[] | undefined = undefined;
  private readonly logged: (Resolutions | undefined)[] = [];
  private readonly variants: WeakMap<EventKind, ResolvedKind[]> = new WeakMap();
  private readonly unlogged: Map<string, ResolvedKind> = new Map();

  constructor(
    readonly spec: PreparedSpec,
    readonly log: LogContext,
    private readonly required: readonly ReadonlySet<Definition>[],
    private readonly placeOf: (event: Event) => Place,
  ) {}

  of(event: Event): ResolvedKind {
    const { kind } = event;
    const known = this.logged[kind.index];
    return known !== undefined && known.source === kind && known.only !== undefined ? known.only : this.lookUp(event);
  }

  private lookUp(event: Event): ResolvedKind {
    const { kind } = event;
    if (kind.original) return this.ofVariant(kind.original, event);
    let known = this.logged[kind.index];
    if (known?.source !== kind) {
      const [pc, pcBefore] = [kind.paths, kind.details?.before ?? []].map((paths) => paths.findIndex(isPc));
      known = { source: kind, pc, pcBefore, resolved: [], only: undefined };
      this.logged[kind.index] = known;
    }
    let meaning = known.pc >= 0 && isEveryones(event.values[known.pc]) ? 1 : 0;
    if (known.pcBefore >= 0 && isEveryones(event.details?.before[known.pcBefore] ?? null)) meaning += 2;
    known.resolved[meaning] ??= this.resolve(kind, event);
    if (known.pc < 0 && known.pcBefore < 0) known.only = known.resolved[meaning];
    return known.resolved[meaning] as ResolvedKind;
  }

  /** An event whose kind has its own paths shares all the rest with others that log the same parts of variables. */
  private ofVariant(original: EventKind, event: Event): ResolvedKind {
    const { kind, values } = event;
    const paths = kind.paths.map((path, i) => this.path(path, values[i], kind.proc, () => this.placeOf(event)));
    const isAlike = (path: LoggedPath, i: number): boolean =>
      path.slot === paths[i].slot && scopeOf(path) === scopeOf(paths[i]);
    // What a logged pc means depends on its value.
    const known = kind.details?.before.some(isPc) ? [] : (this.variants.get(original) ?? []);
    const alike = known.find((other) => other.paths.every(isAlike));
    if (alike) return { ...alike, paths };
    const resolved = this.resolve(kind, event);
    this.variants.set(original, [resolved, ...known].slice(0, MAX_VARIANTS));
    return resolved;
  }

  /** The action of steps that no event logs: hidden steps, or Init. With `proc`, those of one process. */
  unloggedAction(
    mode: Mode,
    targets: ReadonlySet<Definition> | undefined,
    proc: boolean,
    args: boolean = false,
  ): SpecialisedAction {
    return this.spec.specialised({
      mode,
      targets,
      proc,
      args,
      mayStutter: false,
      paths: [],
      updates: false,
      required: [],
      replaced: this.replaced,
    });
  }

  unloggedKind(mode: Mode, targets: ReadonlySet<Definition> | undefined, proc: string | undefined): ResolvedKind {
    const specialised = this.unloggedAction(mode, targets, proc !== undefined);
    const key = `${specialised.id} ${proc}`;
    const kind = this.unlogged.get(key) ?? this.resolved({ proc, lane: proc }, [], false, () => specialised);
    this.unlogged.set(key, kind);
    return kind;
  }

  /** `near` is the event that the step would come before. */
  unloggedStep(
    mode: Mode,
    targets: ReadonlySet<Definition> | undefined,
    proc: string | undefined,
    near: Event,
  ): Occurrence {
    return new Occurrence(near, this.unloggedKind(mode, targets, proc));
  }

  private resolved(
    { proc, lane }: Pick<EventKind, "proc" | "lane">,
    paths: readonly LoggedPath[],
    logged: boolean,
    specialisedFor: ResolvedKind["specialisedFor"],
    details?: ResolvedDetails,
  ): ResolvedKind {
    const procs = proc === undefined ? [] : atomsNamed(proc, this.log);
    const id = procs.length > 0 ? setOf([procs[0]]) : undefined;
    for (const { slot } of paths) this.log.slots |= slotBit(slot);
    return {
      log: this.log,
      proc,
      lane,
      paths,
      procs,
      id,
      onlyIdIn: undefined,
      logged,
      specialisedFor,
      bare: undefined,
      details,
    };
  }

  private refuse(event: Event, message: string): never {
    throw new TracecalError("trace", message, this.placeOf(event));
  }

  private unknownVariable(name: string, at: Place): never {
    const { model } = this.spec.system;
    const names = [...this.spec.slots.keys()];
    const nearest = didYouMean(name, names) || ` Its variables are ${names.join(", ")}.`;
    throw new TracecalError("trace", `${model.name} has no variable ${name}.${nearest}`, at);
  }

  private path({ text, variable, keys }: Path, value: Json, proc: string | undefined, at: () => Place): LoggedPath {
    const { spec, log } = this;
    const { variables } = spec.system.model;
    const owns = (slot: number, id: Json | undefined): boolean => {
      const owners = spec.ownersOf(slot);
      return owners !== undefined && id !== undefined && findKey(owners, id, log) >= 0;
    };
    // Two processes may each declare a `j`, and then one of them has been renamed.
    const copy = variables.findIndex(({ process }, slot) => process?.declared === variable && owns(slot, proc));
    const exact = spec.slots.get(variable);
    const explicit = exact !== undefined && variables[exact].process?.indexed && owns(exact, keys[0]);
    const slot = (copy < 0 || explicit ? exact : copy) ?? this.unknownVariable(variable, at());
    if (proc === undefined) return { text, slot, keys, own: false };
    const everyones = variable === "pc" && isEveryones(value);
    if (variables[slot].process?.indexed && !explicit && !everyones && owns(slot, proc)) {
      const id = atomsNamed(proc, log)[0];
      return { text, slot, keys: [typeof id === "number" ? id : proc, ...keys], own: true };
    }
    return { text, slot, keys, own: keys.length > 0 && typeof keys[0] !== "object" && String(keys[0]) === proc };
  }

  private checkExtras(event: Event, action: string | undefined, targets: ReadonlySet<Definition> | undefined): void {
    for (const { variable } of event.updates ?? []) {
      this.log.slots |= slotBit(this.spec.slots.get(variable) ?? this.unknownVariable(variable, this.placeOf(event)));
    }
    const given = event.args?.length ?? 0;
    if (given === 0 || !targets) return;
    let most = 0;
    for (const { params, captured } of targets) most = Math.max(most, params.length - captured);
    for (const { params, captured } of targets) {
      const index = params.slice(captured).findIndex(({ arity }, i) => arity > 0 && (event.args?.[i] ?? null) !== null);
      if (index >= 0)
        this.refuse(
          event,
          `Argument ${index + 1} of ${action} is an operator, which no JSON can stand for. Log null there.`,
        );
    }
    if (given > most) this.refuse(event, `${action} takes ${counted(most, "argument")}, but the event gives ${given}.`);
  }

  /** An entry of the header's `init`. All of them come before any action is asked for. */
  replacement({ path, value }: Logged, place: Place): Replacement {
    const resolved = this.path(path, value, undefined, () => place);
    if (resolved.keys.length === 0) this.replaced = [...(this.replaced ?? []), resolved.slot];
    return { path: resolved, value, place };
  }

  private viaKind({ action, proc }: Via, first: Event): readonly [ResolvedKind, SpecialisedAction] {
    const targets = this.spec.action(action, () => this.placeOf(first));
    // An argument that is absent passes its test, so one action serves the entries with and without them.
    const specialised = this.unloggedAction("step", targets, proc !== undefined, true);
    const specialisedFor = (event: Event): SpecialisedAction => {
      if (event.args) this.checkExtras(event, action, targets);
      return specialised;
    };
    return [this.resolved({ proc, lane: proc }, [], false, specialisedFor), specialised];
  }

  private where(first: Event, targets: ReadonlySet<Definition> | undefined): Where | undefined {
    const { spec } = this;
    const { action, details } = first.kind;
    if (details?.where === undefined) return undefined;
    const parameters = parametersOf(targets);
    const clash = details.with.find((name) => spec.slots.has(name) || parameters.includes(name));
    if (clash !== undefined) {
      const taken = spec.slots.has(clash) ? `a variable of ${spec.system.model.name}` : `a parameter of ${action}`;
      this.refuse(first, `${clash} is ${taken}, so "with" must give its value another name.`);
    }
    const where = spec.where(details.where, parameters, details.with, first);
    if (targets && where.parameters.length > 0 && spec.isComposed(targets))
      this.refuse(
        first,
        `${action} is composed with \\cdot, so "where" cannot use its parameters. Log them in "args".`,
      );
    return where;
  }

  private given(event: Event, index: number): Value {
    try {
      return givenValue(event.details?.with[index] ?? null, this.log);
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      return this.refuse(event, `"with" cannot give ${event.kind.details?.with[index]} its value. ${error.message}`);
    }
  }

  /** What format version 2 adds to a kind, and to the signature of its action. */
  private details(
    first: Event,
    targets: ReadonlySet<Definition> | undefined,
  ): readonly [ResolvedDetails, Pick<Signature, "before" | "where" | "via">] | undefined {
    const { details, proc } = first.kind;
    if (!details) return undefined;
    const at = (): Place => this.placeOf(first);
    const paths = details.before.map((path, i) => this.path(path, first.details?.before[i] ?? null, proc, at));
    const where = this.where(first, targets);
    const indices = where?.given.map(({ name }) => details.with.indexOf(name)) ?? [];
    const via = details.via.map((entry) => this.viaKind(entry, first));
    const resolved: ResolvedDetails = {
      before: { paths, log: this.log },
      via: via.map(([kind], i) => ({ kind, max: details.via[i].max })),
      givenBy: (event) => indices.map((index) => this.given(event, index)),
    };
    const actions = via.map(([kind, action]) => [action, kind.proc === proc] as const);
    const before = paths.map((path) => [path.slot, scopeOf(path)] as const);
    return [resolved, { before, where, via: via.length > 0 ? actions : undefined }];
  }

  private resolve(kind: EventKind, first: Event): ResolvedKind {
    const { action, role } = kind;
    const { spec, required } = this;
    const named = action !== undefined && role === "step";
    const targets = named ? spec.action(action, () => this.placeOf(first)) : undefined;
    if (named) this.loggedActions.add(action);
    const paths = kind.paths.map((path, i) => this.path(path, first.values[i], kind.proc, () => this.placeOf(first)));
    const [details, more] = this.details(first, targets) ?? [];
    const signature = (args: boolean, updates: boolean): Signature => ({
      mode: role === "initial" ? "init" : role === "step" ? "step" : "none",
      targets,
      proc: kind.proc !== undefined && role === "step",
      args,
      mayStutter: !named && role !== "initial",
      paths: paths.map((path) => [path.slot, scopeOf(path)]),
      updates,
      required,
      replaced: role === "initial" ? undefined : this.replaced,
      ...more,
    });
    const specialisations: (SpecialisedAction | undefined)[] = [];
    const specialisedFor = (event: Event): SpecialisedAction => {
      const args = event.args !== undefined && named;
      const updates = event.updates !== undefined;
      if (args || updates) this.checkExtras(event, action, targets);
      const variant = (args ? 1 : 0) + (updates ? 2 : 0);
      let specialised = specialisations[variant];
      if (specialised === undefined) {
        specialised = spec.specialised(signature(args, updates));
        specialisations[variant] = specialised;
        this.specialisations.add(specialised);
        this.updates ||= updates;
      }
      return specialised;
    };
    return this.resolved(kind, paths, true, specialisedFor, details);
  }
}
