import type { Mode } from "../../action/build.js";
import { TracecalError } from "../../base/errors.js";
import type { Json } from "../../base/json.js";
import { counted, didYouMean } from "../../base/phrases.js";
import type { Place } from "../../base/source.js";
import { slotBit } from "../../compile/index.js";
import type { Definition } from "../../model/term.js";
import type { Event, EventKind, Path } from "../../trace/event.js";
import { setOf } from "../../values/sets.js";
import { findKey } from "./matching.js";
import { type LogContext, type LoggedPath, Occurrence, type ResolvedKind } from "./occurrence.js";
import type { PreparedSpec } from "./prepared-spec.js";
import { atomsNamed } from "./readings.js";
import type { Reach, Signature, SpecialisedAction } from "./specialised-action.js";

function reachOf({ keys, own }: LoggedPath): Reach {
  return keys.length === 0 ? "whole" : own ? "own" : "keyed";
}

/** One process's pc is a label, so a list or an object is everyone's. */
function isEveryones(pc: Json): boolean {
  return typeof pc === "object" && pc !== null;
}

interface Resolutions {
  readonly source: EventKind;
  /** The index of the path `pc`, or -1. Its value decides what it means, so such a kind has two resolutions. */
  readonly pc: number;
  readonly resolved: (ResolvedKind | undefined)[];
}

/** Looks up in the spec what one run's events name. */
export class Resolver {
  /** Every action that an event has named. */
  readonly loggedActions: Set<string> = new Set();
  readonly specialisations: Set<SpecialisedAction> = new Set();
  /** Whether any event has had update lists, which can refer to the initial state. */
  updates = false;
  private readonly logged: (Resolutions | undefined)[] = [];
  private readonly unlogged: Map<string, ResolvedKind> = new Map();

  constructor(
    readonly spec: PreparedSpec,
    readonly log: LogContext,
    private readonly required: readonly ReadonlySet<Definition>[],
    private readonly placeOf: (event: Event) => Place,
  ) {}

  of(event: Event): ResolvedKind {
    const { kind } = event;
    let known = this.logged[kind.index];
    if (known?.source !== kind) {
      const pc = kind.paths.findIndex(({ variable, keys }) => variable === "pc" && keys.length === 0);
      known = { source: kind, pc, resolved: [undefined, undefined] };
      this.logged[kind.index] = known;
    }
    const meaning = known.pc >= 0 && isEveryones(event.values[known.pc]) ? 1 : 0;
    known.resolved[meaning] ??= this.resolve(kind, event);
    return known.resolved[meaning];
  }

  /** The action of steps that no event logs: hidden steps, or Init. With `proc`, those of one process. */
  unloggedAction(mode: Mode, targets: ReadonlySet<Definition> | undefined, proc: boolean): SpecialisedAction {
    return this.spec.specialised({
      mode,
      targets,
      proc,
      args: false,
      mayStutter: false,
      paths: [],
      updates: false,
      required: [],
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
  ): ResolvedKind {
    const procs = proc === undefined ? [] : atomsNamed(proc, this.log);
    const id = procs.length > 0 ? setOf([procs[0]]) : undefined;
    for (const { slot } of paths) this.log.slots |= slotBit(slot);
    return { log: this.log, proc, lane, paths, procs, id, logged, specialisedFor };
  }

  private refuse(event: Event, message: string): never {
    throw new TracecalError("trace", message, this.placeOf(event));
  }

  private unknownVariable(name: string, event: Event): never {
    const { model } = this.spec.system;
    const names = [...this.spec.slots.keys()];
    const nearest = didYouMean(name, names) || ` Its variables are ${names.join(", ")}.`;
    return this.refuse(event, `${model.name} has no variable ${name}.${nearest}`);
  }

  private path({ text, variable, keys }: Path, value: Json, kind: EventKind, event: Event): LoggedPath {
    const { spec, log } = this;
    const { variables } = spec.system.model;
    const owns = (slot: number, id: Json | undefined): boolean => {
      const owners = spec.ownersOf(slot);
      return owners !== undefined && id !== undefined && findKey(owners, id, log) >= 0;
    };
    // Two processes may each declare a `j`, and then one of them has been renamed.
    const copy = variables.findIndex(({ process }, slot) => process?.declared === variable && owns(slot, kind.proc));
    const exact = spec.slots.get(variable);
    const explicit = exact !== undefined && variables[exact].process?.indexed && owns(exact, keys[0]);
    const slot = (copy < 0 || explicit ? exact : copy) ?? this.unknownVariable(variable, event);
    const { proc } = kind;
    if (proc === undefined) return { text, slot, keys, own: false };
    const everyones = variable === "pc" && isEveryones(value);
    if (variables[slot].process?.indexed && !explicit && !everyones && owns(slot, proc)) {
      const id = atomsNamed(proc, log)[0];
      return { text, slot, keys: [typeof id === "number" ? id : proc, ...keys], own: true };
    }
    return { text, slot, keys, own: keys.length > 0 && typeof keys[0] !== "object" && String(keys[0]) === proc };
  }

  private checkExtras(event: Event, targets: ReadonlySet<Definition> | undefined): void {
    for (const { variable } of event.updates ?? []) {
      this.log.slots |= slotBit(this.spec.slots.get(variable) ?? this.unknownVariable(variable, event));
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
          `Argument ${index + 1} of ${event.kind.action} is an operator, which no JSON can stand for. Log null there.`,
        );
    }
    if (given > most)
      this.refuse(event, `${event.kind.action} takes ${counted(most, "argument")}, but the event gives ${given}.`);
  }

  private resolve(kind: EventKind, first: Event): ResolvedKind {
    const { action, role } = kind;
    const { spec, required } = this;
    const named = action !== undefined && role === "step";
    const targets = named ? spec.action(action, () => this.placeOf(first)) : undefined;
    if (named) this.loggedActions.add(action);
    const paths = kind.paths.map((path, i) => this.path(path, first.values[i], kind, first));
    const signature = (args: boolean, updates: boolean): Signature => ({
      mode: role === "initial" ? "init" : role === "step" ? "step" : "none",
      targets,
      proc: kind.proc !== undefined && role === "step",
      args,
      mayStutter: !named && role !== "initial",
      paths: paths.map((path) => [path.slot, reachOf(path)]),
      updates,
      required,
    });
    const specialisations: (SpecialisedAction | undefined)[] = [];
    const specialisedFor = (event: Event): SpecialisedAction => {
      const args = event.args !== undefined && named;
      const updates = event.updates !== undefined;
      if (args || updates) this.checkExtras(event, targets);
      const variant = (args ? 1 : 0) + (updates ? 2 : 0);
      let specialised = specialisations[variant];
      if (!specialised) {
        specialised = spec.specialised(signature(args, updates));
        specialisations[variant] = specialised;
        this.specialisations.add(specialised);
        this.updates ||= updates;
      }
      return specialised;
    };
    return this.resolved(kind, paths, true, specialisedFor);
  }
}
