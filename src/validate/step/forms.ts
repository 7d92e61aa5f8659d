import { TracecalError } from "../../base/errors.js";
import type { Json } from "../../base/json.js";
import { counted, didYouMean } from "../../base/phrases.js";
import type { Place } from "../../base/source.js";
import { slotBit } from "../../compile/index.js";
import type { Definition } from "../../model/term.js";
import type { Event, Path, Shape } from "../../trace/event.js";
import { FiniteSet } from "../../values/value.js";
import type { Catalogue } from "./catalogue.js";
import type { Form, Log, LoggedPath, Task } from "./log.js";
import { findKey } from "./matching.js";
import type { Outline, Plan, Reach } from "./plan.js";
import { atomsNamed } from "./readings.js";

function reachOf({ keys, own }: LoggedPath): Reach {
  return keys.length === 0 ? "whole" : own ? "own" : "keyed";
}

/** Looks up in the spec what one run's events name. */
export class Forms {
  /** Every action that an event has named. */
  readonly loggedActions: Set<string> = new Set();
  readonly plans: Set<Plan> = new Set();
  /** Whether any event has had update lists, which can refer to the initial state. */
  updates = false;
  private readonly unlogged: Map<string, Form> = new Map();

  constructor(
    readonly catalogue: Catalogue,
    readonly log: Log,
    private readonly required: readonly ReadonlySet<Definition>[],
    private readonly placeOf: (event: Event) => Place,
  ) {}

  of(event: Event): Form {
    const { shape } = event;
    shape.prepared ??= this.prepare(shape, event);
    return shape.prepared as Form;
  }

  /** A step that no event logs. `near` is the event that it would come before. */
  made(
    mode: "init" | "step",
    targets: ReadonlySet<Definition> | undefined,
    proc: string | undefined,
    near: Event,
  ): Task {
    const key = JSON.stringify([mode, proc, targets && [...targets].map(({ name }) => name)]);
    let form = this.unlogged.get(key);
    if (!form) {
      const outline = {
        mode,
        targets,
        proc: proc !== undefined,
        args: false,
        mayStutter: false,
        paths: [],
        updates: false,
        required: [],
      };
      const plan = this.catalogue.plan(outline);
      const shape = { ...near.shape, proc, action: undefined, paths: [], prepared: undefined };
      form = this.form(shape, [], false, () => plan);
      this.unlogged.set(key, form);
    }
    return { event: near, form, plan: form.planFor(near) };
  }

  private form(shape: Shape, paths: readonly LoggedPath[], logged: boolean, planFor: Form["planFor"]): Form {
    const procs = this.procs(shape);
    const id = procs.length > 0 ? new FiniteSet([procs[0]]) : undefined;
    for (const { slot } of paths) this.log.slots |= slotBit(slot);
    return { log: this.log, shape, paths, procs, id, logged, planFor };
  }

  private procs({ proc }: Shape): Form["procs"] {
    return proc === undefined ? [] : atomsNamed(proc, this.log);
  }

  private refuse(event: Event, message: string): never {
    throw new TracecalError("trace", message, this.placeOf(event));
  }

  private unknownVariable(name: string, event: Event): never {
    const { model } = this.catalogue.system;
    const names = [...this.catalogue.slots.keys()];
    const nearest = didYouMean(name, names) || ` Its variables are ${names.join(", ")}.`;
    return this.refuse(event, `${model.name} has no variable ${name}.${nearest}`);
  }

  private path({ text, variable, keys }: Path, value: Json, shape: Shape, event: Event): LoggedPath {
    const { catalogue, log } = this;
    const { variables } = catalogue.system.model;
    const owns = (slot: number, id: Json | undefined): boolean => {
      const owners = catalogue.ownersOf(slot);
      return owners !== undefined && id !== undefined && findKey(owners, id, log) >= 0;
    };
    // Two processes may each declare a `j`, and then one of them has been renamed.
    const copy = variables.findIndex(({ process }, slot) => process?.declared === variable && owns(slot, shape.proc));
    const exact = catalogue.slots.get(variable);
    const explicit = exact !== undefined && variables[exact].process?.indexed && owns(exact, keys[0]);
    const slot = (copy < 0 || explicit ? exact : copy) ?? this.unknownVariable(variable, event);
    const { proc } = shape;
    if (proc === undefined) return { text, slot, keys, own: false };
    // One process's pc is a label, so a list or an object is everyone's.
    const everyones = variable === "pc" && typeof value === "object" && value !== null;
    if (variables[slot].process?.indexed && !explicit && !everyones && owns(slot, proc)) {
      const id = this.procs(shape)[0];
      return { text, slot, keys: [typeof id === "number" ? id : proc, ...keys], own: true };
    }
    return { text, slot, keys, own: keys.length > 0 && typeof keys[0] !== "object" && String(keys[0]) === proc };
  }

  private checkExtras(event: Event, targets: ReadonlySet<Definition> | undefined): void {
    for (const { variable } of event.updates ?? []) {
      this.log.slots |= slotBit(this.catalogue.slots.get(variable) ?? this.unknownVariable(variable, event));
    }
    const given = event.args?.length ?? 0;
    if (given === 0 || !targets) return;
    let most = 0;
    for (const { params, captured } of targets) most = Math.max(most, params.length - captured);
    if (given > most)
      this.refuse(event, `${event.shape.action} takes ${counted(most, "argument")}, but the event gives ${given}.`);
  }

  private prepare(shape: Shape, first: Event): Form {
    const { action, role } = shape;
    const { catalogue, required } = this;
    const named = action !== undefined && role === "step";
    const targets = named ? catalogue.action(action, () => this.placeOf(first)) : undefined;
    if (named) this.loggedActions.add(action);
    const paths = shape.paths.map((path, i) => this.path(path, first.values[i], shape, first));
    const outline = (args: boolean, updates: boolean): Outline => ({
      mode: role === "initial" ? "init" : role === "step" ? "step" : "none",
      targets,
      proc: shape.proc !== undefined && role === "step",
      args,
      mayStutter: !named && role !== "initial",
      paths: paths.map((path) => [path.slot, reachOf(path)]),
      updates,
      required,
    });
    const plans: (Plan | undefined)[] = [];
    const planFor = (event: Event): Plan => {
      const args = event.args !== undefined && named;
      const updates = event.updates !== undefined;
      if (args || updates) this.checkExtras(event, targets);
      const variant = (args ? 1 : 0) + (updates ? 2 : 0);
      let plan = plans[variant];
      if (!plan) {
        plan = catalogue.plan(outline(args, updates));
        plans[variant] = plan;
        this.plans.add(plan);
        this.updates ||= updates;
      }
      return plan;
    };
    return this.form(shape, paths, true, planFor);
  }
}
