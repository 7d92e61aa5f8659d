import type { Local } from "../../model/term.js";
import type { CodeUnit, Js } from "./unit.js";

/** Which arrays hold the current and the next state, and which of them a bare variable means. */
export interface Frame {
  readonly s: Js;
  readonly t: Js;
  readonly primed: boolean;
}

export const ROOT: Frame = { s: "s", t: "t", primed: false };
export const ROOT_PRIMED: Frame = { ...ROOT, primed: true };

export interface CodeBinding {
  /** Gives the value. */
  readonly read: Js;
  /** Gives the value, or else a function that computes it. */
  readonly pass: Js;
  /** The JavaScript names that those two use. */
  readonly names: readonly Js[];
  /** For a LET name: the frame in which its value holds. */
  readonly frame?: Frame;
  /** It is a tuple that was written out, and these names hold its components. */
  readonly components?: readonly Js[];
  /** It is a function within its own definition. */
  readonly unfinished?: boolean;
}

export interface CodeScope {
  readonly unit: CodeUnit;
  readonly frame: Frame;
  readonly bindings: ReadonlyMap<Local, CodeBinding>;
  /** Its branches do not count for coverage. */
  readonly quiet?: boolean;
}

export function emptyScope(unit: CodeUnit, frame: Frame = ROOT): CodeScope {
  return { unit, frame, bindings: new Map() };
}

export function plain(name: Js): CodeBinding {
  return { read: name, pass: name, names: [name] };
}

export function bind(scope: CodeScope, local: Local, binding: CodeBinding): CodeScope {
  return { ...scope, bindings: new Map(scope.bindings).set(local, binding) };
}

export function bindAll(scope: CodeScope, locals: readonly Local[], names: readonly Js[]): CodeScope {
  return locals.reduce((inner, local, i) => bind(inner, local, plain(names[i])), scope);
}

export function bindingOf(scope: CodeScope, local: Local): CodeBinding {
  const binding = scope.bindings.get(local);
  if (!binding) throw new Error(`${local.name} is not in scope`);
  return binding;
}

/** Whether reading a name runs no code. */
export function isComputed(scope: CodeScope, local: Local): boolean {
  const { read, names } = bindingOf(scope, local);
  return read === names[0];
}
