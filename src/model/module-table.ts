import { TracecalError } from "../base/errors.js";
import type { Span } from "../base/source.js";
import type { Name } from "../syntax/tree.js";
import { CORE_NAMES } from "./core-names.js";
import type { Frame } from "./frame.js";
import { type Binding, isOperator, Scope, whereIs, yields } from "./scope.js";

interface Entry {
  readonly binding: Binding;
  readonly index: number;
  /** What had the name until this was defined. */
  readonly hides?: Entry;
}

function originOf(binding: Binding): object {
  return (isOperator(binding) && binding.origin) || binding.span || binding;
}

function shapeOf(binding: Binding): string {
  if (binding.kind === "module") return binding.kind;
  return `${binding.kind === "native" ? "definition" : binding.kind} ${binding.params.length}`;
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

  /** As in SANY, when two of one sort and arity meet, the first holds and there is a warning. */
  adopt(name: string, binding: Binding, at: Span, local: boolean = false): void {
    const earlier = this.entries.get(name)?.binding;
    if (!earlier || (yields(earlier) && !yields(binding))) {
      this.add(name, binding, local);
      return;
    }
    if (!local) this.exports.set(name, earlier);
    if (originOf(earlier) === originOf(binding) || yields(binding)) return;
    const clash = `${name} is defined twice, ${whereIs(earlier, at)} and ${whereIs(binding, at)}.`;
    if (shapeOf(earlier) !== shapeOf(binding)) throw new TracecalError("name", clash, at);
    this.frame.run.warn(`${clash} The first one is used.`, at);
  }
}
