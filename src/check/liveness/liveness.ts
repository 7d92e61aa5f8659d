import { TracecalError } from "../../base/errors.js";
import type { TransitionSystem } from "../../compile/index.js";
import { LimitReached, type Watchdog } from "../../compile/index.js";
import { factsOf } from "../../model/facts.js";
import type { Property } from "../../model/model.js";
import { formTerm } from "../../model/substitute.js";
import type { Term, TermOf } from "../../model/term.js";
import type { State } from "../../values/value.js";
import { statesOf } from "../behaviour.js";
import { type Failure, failureOf } from "../failure.js";
import { replay, type Waypoint } from "../replay.js";
import type { Search } from "../search.js";
import { NO_STATE } from "../visited.js";
import { Automaton } from "./automaton.js";
import { type Claim, claimsOf, whyBroken } from "./claims.js";
import { fairLoop } from "./fair-loop.js";
import { ConditionRows, fairPart } from "./fair-part.js";
import { type Atom, type Formula, junction, negation, partsOf, Unvalued } from "./formula.js";
import { Graph } from "./graph.js";
import { Product, type Work } from "./product.js";
import { Formulas } from "./translate.js";

/** A behaviour that ends in a loop: the last state of the path is the one at the index `loop` again. */
export interface Lasso {
  readonly failure: Failure;
  readonly path: readonly Waypoint[];
  /** Absent if the failure is an error at the end of the path. */
  readonly loop?: number;
}

/** One way in which a property can be false. */
interface Case {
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
  readonly graph: Graph;
  private readonly fairness: Formula;
  private readonly cases: readonly Case[];

  constructor(private readonly system: TransitionSystem) {
    const { fairness, temporalProperties } = system.model;
    const formulas = new Formulas(system);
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
    this.graph = new Graph(system, formulas.atoms);
  }

  /** Among the states explored so far. It throws a LimitReached if the budget runs out first. */
  async lasso(search: Search, watch: Watchdog): Promise<Lasso | undefined> {
    const { budget } = search.setting;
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

  private *firstLasso(search: Search): Work<Lasso | undefined> {
    for (const { property, claim, formula } of this.cases) {
      const automaton = new Automaton(junction("and", [this.fairness, formula]));
      const product = new Product(this.graph, automaton);
      try {
        yield* product.build(search.initialStates);
      } catch (error) {
        if (!(error instanceof Unvalued)) throw error;
        return this.wayToError(search, product, error.atom);
      }
      const rows = new ConditionRows(automaton.moves, automaton.size);
      const part = yield* fairPart(product, rows);
      if (!part) continue;
      const failure: Failure = { kind: "liveness", property, why: (states) => whyBroken(this.system, claim, states) };
      return { failure, ...this.pathOf(product, part.entry, fairLoop(product, rows, part)) };
    }
    return undefined;
  }

  /** The behaviour after which an atom is needed and has no value. Evaluating it again gives the error. */
  private wayToError(search: Search, product: Product, { term, action, fairness }: Atom): Lasso {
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
  private pathOf(product: Product, entry: number, loop: readonly number[]): Omit<Lasso, "failure"> {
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
