// The steps that may go unlogged (--hidden), as occurrences that the search can try before an event.

import { nodesOf } from "../../action/action.js";
import { closeOver } from "../../action/close.js";
import { valueAt } from "../../explain/moment.js";
import { factsOf, Level } from "../../model/facts.js";
import { localTerm } from "../../model/substitute.js";
import type { Definition, Term } from "../../model/term.js";
import { FiniteSet, ModelValue, type Value } from "../../values/value.js";
import { Occurrence, type ResolvedKind } from "./occurrence.js";
import type { Resolver } from "./resolver.js";
import type { SpecialisedAction } from "./specialised-action.js";

/** With more processes than this, their hidden steps are not told apart. */
const MAX_PROCESSES = 64;

/** Every id that the `self` of a step can have, if they are few constants. */
function processIds({ tree, system }: SpecialisedAction): string[] | undefined {
  const constant = (open: Term): Value | undefined => {
    const term = closeOver(open, () => undefined);
    const fixed = term && factsOf(term).level === Level.constant && !factsOf(term).volatile;
    return fixed ? valueAt({ system }, term) : undefined;
  };
  const ranges = nodesOf(tree.action).flatMap((node) => ("range" in node ? [node.range] : []));
  const valuesOf = (self: Term): (Value | undefined)[] => {
    const term = closeOver(self, (local) => localTerm(local, self.span)) ?? self;
    if (term.kind !== "local") return [constant(term)];
    return ranges.flatMap(({ locals, tuple, set }): readonly (Value | undefined)[] => {
      if (!locals.includes(term.local)) return [];
      const ids = tuple ? undefined : constant(tree.choices.get(set)?.set ?? set);
      return ids instanceof FiniteSet && ids.size <= MAX_PROCESSES ? ids.items : [undefined];
    });
  };
  const ids = new Set<string>();
  for (const id of [...tree.eventGuards.values()].flatMap(({ term }) => valuesOf(term))) {
    if (id === undefined || (typeof id === "object" && !(id instanceof ModelValue))) return undefined;
    ids.add(id instanceof ModelValue ? id.name : String(id));
  }
  return ids.size > 0 && ids.size <= MAX_PROCESSES ? [...ids] : undefined;
}

export class HiddenSteps {
  private readonly anyone: ResolvedKind;
  private split: readonly ResolvedKind[] | undefined = undefined;

  constructor(
    private readonly resolver: Resolver,
    /** Undefined if any step may be hidden. */
    private readonly targets: ReadonlySet<Definition> | undefined,
  ) {
    this.anyone = resolver.unloggedKind("step", targets, undefined);
  }

  /** One kind for each process where they can be told apart, so that the reduction knows whose cells each one touches. */
  private get byProcess(): readonly ResolvedKind[] {
    const { resolver, targets } = this;
    this.split ??= processIds(resolver.unloggedAction("step", targets, true))?.map((id) =>
      resolver.unloggedKind("step", targets, id),
    ) ?? [this.anyone];
    return this.split;
  }

  /** The action that `before` tries when it splits the steps. */
  get specialised(): SpecialisedAction {
    return this.resolver.unloggedAction("step", this.targets, this.byProcess[0] !== this.anyone);
  }

  /** Occurrences that together take every hidden step. */
  before({ event }: Occurrence, split: boolean): Occurrence[] {
    return (split ? this.byProcess : [this.anyone]).map((kind) => new Occurrence(event, kind));
  }

  /** The hidden steps of the event's own process. */
  ofProcess({ event, kind }: Occurrence): Occurrence {
    return this.resolver.unloggedStep("step", this.targets, kind.proc, event);
  }
}
