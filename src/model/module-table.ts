import { TracecalError } from "../base/errors.js";
import type { Span } from "../base/source.js";
import type { Name } from "../syntax/tree.js";
import { CORE_NAMES } from "./core-names.js";
import type { Frame } from "./frame.js";
import { type Binding, Scope, whereIs } from "./scope.js";

interface Entry {
  readonly binding: Binding;
  readonly index: number;
  /** The native operator that held until this was defined. */
  readonly hides?: Entry;
}

function sortOf({ kind }: Binding): string {
  return kind === "native" ? "definition" : kind;
}

function arityOf(binding: Binding): number {
  return binding.kind === "module" ? 0 : binding.params.length;
}

/** The names of a module, in the order in which it comes by them. */
export class ModuleTable {
  readonly exports: Map<string, Binding> = new Map();
  private readonly entries = new Map<string, Entry>();
  private readonly outer: Scope;
  private count = 0;

  constructor(
    private readonly frame: Frame,
    outer: Scope | undefined,
  ) {
    this.outer = outer ?? new Scope(frame, CORE_NAMES);
  }

  /** The names so far; later ones stay out of it. */
  scope(): Scope {
    const { entries, count } = this;
    const get = (name: string): Binding | undefined => {
      let entry = entries.get(name);
      while (entry && entry.index >= count) entry = entry.hides;
      return entry?.binding;
    };
    return new Scope(this.frame, { get, keys: () => entries.keys() }, this.outer);
  }

  private add(name: string, binding: Binding, local: boolean): void {
    this.entries.set(name, { binding, index: this.count++, hides: this.entries.get(name) });
    if (!local) this.exports.set(name, binding);
  }

  define(name: Name, binding: Binding, local: boolean = false): void {
    this.scope().checkUnused(name);
    this.add(name.name, binding, local);
  }

  /** As in SANY, when two of one sort and arity meet, the first holds and there is a warning. */
  adopt(name: string, binding: Binding, at: Span, local: boolean = false): void {
    const earlier = this.entries.get(name)?.binding;
    if (!earlier || (earlier.kind === "native" && binding.kind !== "native")) {
      this.add(name, binding, local);
      return;
    }
    if (!local) this.exports.set(name, earlier);
    if (earlier === binding || binding.kind === "native" || !earlier.span || !binding.span) return;
    const clash = `${name} is defined twice, at ${whereIs(earlier.span, at)} and at ${whereIs(binding.span, at)}.`;
    if (sortOf(earlier) !== sortOf(binding) || arityOf(earlier) !== arityOf(binding)) {
      throw new TracecalError("name", clash, at);
    }
    if (earlier.span === binding.span) return;
    this.frame.run.warn(`${clash} The first one is used.`, at);
  }
}
