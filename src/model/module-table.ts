import { TracecalError } from "../base/errors.js";
import type { Span } from "../base/source.js";
import type { Name } from "../syntax/tree.js";
import { CORE_NAMES } from "./core-names.js";
import type { Frame } from "./frame.js";
import { type Binding, isOperator, type OperatorBinding, Scope, whereIs, yields } from "./scope.js";

interface Entry {
  readonly binding: Binding;
  readonly index: number;
  /** What had the name until this was defined. */
  readonly hides?: Entry;
}

function originOf(binding: Binding): object {
  return (isOperator(binding) && binding.origin) || binding.span || binding;
}

function sortOf({ kind }: Binding): Binding["kind"] {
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
    if (!yields(binding)) this.scope().checkUnused(name);
    this.add(name.name, binding, local);
  }

  /** SANY exports a name with its RECURSIVE line, before it sees LOCAL. A spec that has its own keeps that. */
  exportWeakly(name: string, binding: OperatorBinding): void {
    this.exports.set(name, { ...binding, yields: true });
  }

  /**
   * Takes a name from another module. As in SANY, when two of one sort meet, the first holds and there is a warning.
   * Their arities must agree too, unless both are definitions that come by EXTENDS.
   */
  adopt(name: string, binding: Binding, at: Span, by: "EXTENDS" | "INSTANCE", local: boolean = false): void {
    const earlier = this.entries.get(name)?.binding;
    if (!earlier || (yields(earlier) && !yields(binding))) {
      this.add(name, binding, local);
      return;
    }
    if (!local) this.exports.set(name, earlier);
    if (originOf(earlier) === originOf(binding) || yields(binding)) return;
    const clash = `${name} is defined twice, ${whereIs(earlier, at)} and ${whereIs(binding, at)}.`;
    const anyArity = by === "EXTENDS" && sortOf(binding) === "definition";
    const alike = sortOf(earlier) === sortOf(binding) && (anyArity || arityOf(earlier) === arityOf(binding));
    if (!alike) throw new TracecalError("name", clash, at);
    this.frame.run.warn(`${clash} The first one is used.`, at);
  }
}
