// Automata-theoretic liveness checking (Vardi and Wolper 1986).
//
// A property fails if some behaviour satisfies the spec's fairness and the property's negation. That formula becomes an
// automaton (automaton.ts), which is run over the graph of explored states (graph.ts, product.ts). In a finite graph
// such a behaviour exists exactly if the product has a reachable loop that the automaton accepts (fair-component.ts).
// The way to that loop, and the loop, are the counterexample.

import { TracecalError } from "../../base/errors.js";
import type { TransitionSystem } from "../../compile/index.js";
import { LimitReached, type Watchdog } from "../../compile/index.js";
import { factsOf } from "../../model/facts.js";
import type { Property } from "../../model/model.js";
import { formTerm } from "../../model/substitute.js";
import type { Term, TermOf } from "../../model/term.js";
import type { State } from "../../values/value.js";
import { type CheckFailure, failureOf, statesOf } from "../outcome/failure.js";
import { replay, type Waypoint } from "../outcome/replay.js";
import type { BreadthFirstSearch } from "../search/breadth-first.js";
import { NO_STATE } from "../search/fingerprint-set.js";
import { Automaton } from "./automaton.js";
import { type Claim, claimsOf, whyBroken } from "./claims.js";
import { AcceptanceBits, fairComponent, fairLoop } from "./fair-component.js";
import { type Formula, junction, NoValueError, negation, type Proposition, partsOf } from "./formula.js";
import { BehaviourGraph } from "./graph.js";
import { type Pausable, ProductGraph } from "./product.js";
import { FormulaBuilder } from "./translate.js";

/** A behaviour that ends in a loop: the last state of the path is the one at the index `loop` again. */
export interface Lasso {
  readonly failure: CheckFailure;
  readonly path: readonly Waypoint[];
  /** Absent if the failure is an error at the end of the path. */
  readonly loop?: number;
}

/** One way in which a property can be false. */
interface NegatedClaim {
  readonly property: Property;
  readonly claim: Claim;
  readonly formula: Formula;
}

/** The usual reason why `WF_v(A)` has no value in a state: A says nothing of a variable of v. */
function openVariableError(
  system: TransitionSystem,
  fairness: TermOf<"form">,
  state: State,
): TracecalError | undefined {
  const [action, subscript, ...instance] = fairness.args;
  const { span } = fairness;
  const hasValue = (step: Term): boolean => {
    try {
      system.predicate(formTerm("enabled", [step, ...instance], span))(state);
      return true;
    } catch (error) {
      failureOf(error);
      return false;
    }
  };
  // A final FALSE makes ENABLED try every way to take the action.
  const then = (...tests: Term[]): Term =>
    formTerm("and", [action, ...tests, { kind: "value", value: false, span }], span);
  if (!hasValue(then())) return undefined;
  const open = [...factsOf(subscript).slots].filter((slot) => {
    const next = formTerm("prime", [{ kind: "variable", slot, span }], span);
    return !hasValue(then(formTerm("equal", [next, next], span)));
  });
  if (open.length === 0) return undefined;
  const names = open.map((slot) => system.model.variables[slot].name);
  const unchanged = names.length === 1 ? names[0] : `<<${names.join(", ")}>>`;
  const who = action.kind === "call" ? `The fairness action ${action.definition.name}` : "This fairness action";
  const cause = `${who} gives no next value to ${names.join(", ")}, so it is not known whether it changes its subscript.`;
  const advice = `Add UNCHANGED ${unchanged} to the action, or use a subscript without ${names.join(", ")}.`;
  return new TracecalError("evaluation", `${cause} ${advice}`, span);
}

/** Looks for a behaviour that keeps the spec's fairness and breaks a temporal property. */
export class Liveness {
  readonly graph: BehaviourGraph;
  private readonly fairness: Formula;
  private readonly cases: readonly NegatedClaim[];

  constructor(private readonly system: TransitionSystem) {
    const { fairness, temporalProperties } = system.model;
    const formulas = new FormulaBuilder(system);
    this.fairness = junction(
      "and",
      fairness.map((term) => formulas.of(term)),
    );
    this.cases = temporalProperties.flatMap((property) =>
      claimsOf(formulas, { term: property.term, premises: [], witnesses: [] }).flatMap((claim) => {
        const premises = claim.premises.map((term) => formulas.of(term));
        const ways = partsOf("or", negation(formulas.of(claim.term)));
        return ways.map((way) => ({ property, claim, formula: junction("and", [...premises, way]) }));
      }),
    );
    this.graph = new BehaviourGraph(system, formulas.propositions);
  }

  /** Among the states explored so far. It throws a LimitReached if the budget runs out first. */
  async lasso(search: BreadthFirstSearch, watch: Watchdog): Promise<Lasso | undefined> {
    const { budget } = search.setup;
    const work = this.firstLasso(search);
    const stretch = (): IteratorResult<void, Lasso | undefined> => {
      let step = work.next();
      while (!step.done && !budget.due(search.visited.size)) step = work.next();
      return step;
    };
    for (let step = watch(stretch); ; step = watch(stretch)) {
      if (step.done) return step.value;
      const limit = await budget.pause(search.progress);
      if (limit !== undefined) throw new LimitReached(limit);
    }
  }

  private *firstLasso(search: BreadthFirstSearch): Pausable<Lasso | undefined> {
    for (const { property, claim, formula } of this.cases) {
      const automaton = new Automaton(junction("and", [this.fairness, formula]));
      const product = new ProductGraph(this.graph, automaton);
      try {
        yield* product.build(search.initialStates);
      } catch (error) {
        if (!(error instanceof NoValueError)) throw error;
        return this.wayToError(search, product, error.proposition);
      }
      const rows = new AcceptanceBits(automaton.moves, automaton.size);
      const part = yield* fairComponent(product, rows);
      if (!part) continue;
      const failure: CheckFailure = {
        kind: "liveness",
        property,
        why: (states) => whyBroken(this.system, claim, states),
      };
      return { failure, ...this.pathOf(product, part.entry, fairLoop(product, rows, part)) };
    }
    return undefined;
  }

  /** The behaviour after which a proposition is needed and has no value. Evaluating it again gives the error. */
  private wayToError(
    search: BreadthFirstSearch,
    product: ProductGraph,
    { term, action, fairness }: Proposition,
  ): Lasso {
    const { node, target } = product.asked;
    const before = this.pathOf(product, node, []).path;
    const path = action && target !== product.states.items[node] ? [...before, { number: target }] : before;
    const behaviour = replay(search, path, false);
    const states = behaviour && statesOf(behaviour);
    const open = states && fairness && openVariableError(this.system, fairness, states[before.length - 1]);
    if (open) return { failure: failureOf(open), path };
    try {
      if (states) this.system.predicate(term)(states[before.length - 1], states.at(-1));
      throw new TracecalError("evaluation", "This has no value in a state where it is needed.", term.span);
    } catch (error) {
      return { failure: failureOf(error), path };
    }
  }

  /** Stuttering steps are left out. */
  private pathOf(product: ProductGraph, entry: number, loop: readonly number[]): Omit<Lasso, "failure"> {
    const { edges, states, parents, arrivals } = product;
    const prefix: number[] = [];
    let first = entry;
    for (; parents.items[first] !== NO_STATE; first = parents.items[first]) prefix.push(arrivals.items[first]);
    let node = first;
    const path: Waypoint[] = [{ number: states.items[node] }];
    const follow = (edge: number): void => {
      const letter = product.letterOf(node, edge);
      node = edges.targets.items[edge];
      if (letter === undefined) return;
      path.push({ number: states.items[node], by: (state, next) => this.graph.fits(letter, state, next) });
    };
    prefix.reverse().forEach(follow);
    const start = path.length - 1;
    loop.forEach(follow);
    return { path, loop: start };
  }
}
