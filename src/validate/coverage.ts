import type { Coverage, Covered } from "../base/result.js";
import { placeOf, type Span } from "../base/source.js";
import type { CompiledModel } from "../compile/index.js";
import { compileAction, Program } from "../compile/index.js";
import { reachedFrom } from "../model/facts.js";
import { childrenOf } from "../model/substitute.js";
import type { Definition, Term } from "../model/term.js";
import type { Prefix } from "./search/prefix.js";

interface Branch {
  readonly name: string;
  readonly span: Span;
}

interface Instrumented {
  readonly program: Program;
  readonly branches: readonly Branch[];
}

const instrumented = new WeakMap<CompiledModel, Instrumented>();

/** The definition or label that a place is written in. */
function ownerOf(definitions: readonly Definition[], { source, start }: Span): string | undefined {
  const around = definitions.filter(
    ({ span, body, role }) =>
      span.source === source && span.start <= start && (role === "label" || start < Math.max(span.end, body.span.end)),
  );
  return around.sort((a, b) => a.span.start - b.span.start).at(-1)?.name;
}

function definitionsIn(term: Term): Definition[] {
  const own = term.kind === "call" ? [term.definition, ...reachedFrom(term.definition)] : [];
  return [...own, ...childrenOf(term).flatMap(definitionsIn)];
}

/** The model compiled to record its branches. Those of the whole next-state relation are all that count. */
function instrument(system: CompiledModel): Instrumented {
  const branches: Branch[] = [];
  const numbers = new Map<string, number>();
  const definitions = system.model.next ? [...new Set(definitionsIn(system.model.next))] : [];
  let listing = true;
  const branch = (name: string, span: Span): number => {
    const key = JSON.stringify([name, span.source.file, span.start]);
    if (listing && !numbers.has(key)) {
      const owner = ownerOf(definitions, span);
      numbers.set(key, branches.push({ name: owner ? `${owner}: ${name}` : name, span }) - 1);
    }
    return numbers.get(key) ?? -1;
  };
  const program = new Program(system.model, system.context, { trail: [], branch });
  compileAction(program, system.next.action, "step", system.actions);
  listing = false;
  return { program, branches };
}

function inFileOrder(a: Span, b: Span): number {
  if (a.source === b.source) return a.start - b.start;
  return a.source.file < b.source.file ? -1 : 1;
}

interface Counts {
  readonly actions: number[];
  readonly branches: number[];
}

/** Counts the actions and branches that an explanation takes. */
export class Tally {
  readonly program: Program;
  private readonly branches: readonly Branch[];
  /** The counts up to each prefix whose past has been forgotten. */
  private readonly folded: WeakMap<Prefix, Counts> = new WeakMap();

  constructor(private readonly system: CompiledModel) {
    const known = instrumented.get(system) ?? instrument(system);
    instrumented.set(system, known);
    this.program = known.program;
    this.branches = known.branches;
  }

  private countTo(last: Prefix): Counts {
    const actions = this.system.actions.map(() => 0);
    const branches = this.branches.map(() => 0);
    let prefix = last;
    for (; prefix.parent; prefix = prefix.parent) {
      if (prefix.action >= 0) actions[prefix.action]++;
      for (const branch of prefix.branches ?? []) if (branch >= 0) branches[branch]++;
    }
    const before = this.folded.get(prefix);
    return {
      actions: actions.map((count, i) => count + (before?.actions[i] ?? 0)),
      branches: branches.map((count, i) => count + (before?.branches[i] ?? 0)),
    };
  }

  fold(prefix: Prefix): void {
    this.folded.set(prefix, this.countTo(prefix));
  }

  coverage(prefix: Prefix | undefined): Coverage {
    const counts = prefix && this.countTo(prefix);
    const list = (entries: readonly Branch[], numbers: readonly number[] = []): Covered[] =>
      entries
        .map(({ name, span }, i) => ({ name, span, count: numbers[i] ?? 0 }))
        .sort((a, b) => inFileOrder(a.span, b.span))
        .map(({ name, span, count }) => ({ name, place: placeOf(span), count }));
    // PlusCal's Terminating only stutters once all is done, so no program logs it.
    const actions = list(this.system.actions, counts?.actions).filter(({ name }) => name !== "Terminating");
    return { actions, branches: list(this.branches, counts?.branches) };
  }
}
