import type { Local } from "../../model/term.js";
import type { Js, Unit } from "./unit.js";

/** Which arrays hold the current and the next state, and which of them a bare variable means. */
export interface Frame {
  readonly s: Js;
  readonly t: Js;
  readonly primed: boolean;
}

export const ROOT: Frame = { s: "s", t: "t", primed: false };
export const ROOT_PRIMED: Frame = { ...ROOT, primed: true };

export interface Binding {
  /** Gives the value. */
  readonly read: Js;
  /** Gives the value, or else a function that computes it. */
  readonly pass: Js;
  /** The JavaScript names that those two use. */
  readonly names: readonly Js[];
  /** For a LET name: the frame in which its value holds. */
  readonly frame?: Frame;
  /** It is a function within its own definition. */
  readonly unfinished?: boolean;
}

export interface Scope {
  readonly unit: Unit;
  readonly frame: Frame;
  readonly bindings: ReadonlyMap<Local, Binding>;
  /** Its branches do not count for coverage. */
  readonly quiet?: boolean;
}

export function emptyScope(unit: Unit, frame: Frame = ROOT): Scope {
  return { unit, frame, bindings: new Map() };
}

export function plain(name: Js): Binding {
  return { read: name, pass: name, names: [name] };
}

export function bind(scope: Scope, local: Local, binding: Binding): Scope {
  return { ...scope, bindings: new Map(scope.bindings).set(local, binding) };
}

export function bindAll(scope: Scope, locals: readonly Local[], names: readonly Js[]): Scope {
  return locals.reduce((inner, local, i) => bind(inner, local, plain(names[i])), scope);
}

export function bindingOf(scope: Scope, local: Local): Binding {
  const binding = scope.bindings.get(local);
  if (!binding) throw new Error(`${local.name} is not in scope`);
  return binding;
}

/** Whether reading a name runs no code. */
export function isComputed(scope: Scope, local: Local): boolean {
  const { read, names } = bindingOf(scope, local);
  return read === names[0];
}
