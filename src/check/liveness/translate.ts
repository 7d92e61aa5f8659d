// From TLA+ to the logic of formula.ts. Quantifiers are spelled out, and `~>`, WF and SF are replaced by their
// definitions: `WF_v(A)` is `[]<>(~ENABLED <<A>>_v \/ <<A>>_v)`, and `SF_v(A)` is `[]<>ENABLED <<A>>_v => []<><<A>>_v`.

import { type Instance, instancesOf } from "../../action/close.js";
import { TracecalError } from "../../base/errors.js";
import type { TransitionSystem } from "../../compile/index.js";
import { factsOf, Level } from "../../model/facts.js";
import { formTerm, unfold } from "../../model/substitute.js";
import type { Term, TermOf } from "../../model/term.js";
import { constant, type Formula, junction, modal, negation, type Proposition } from "./formula.js";

const MAX_NESTING = 500;

/** What asks TLCGet changes as the search goes on, though it mentions no variable. */
function isConstant(term: Term): boolean {
  const { level, stateful } = factsOf(term);
  return level === Level.constant && !stateful;
}

function unsupported(what: string, term: Term): never {
  throw new TracecalError("unsupported", `${what} cannot be checked.`, term.span);
}

/** Turns terms into formulas over one list of propositions. */
export class FormulaBuilder {
  readonly propositions: Proposition[] = [];
  private readonly known = new Map<Term, Formula>();
  private nesting = 0;

  constructor(private readonly system: TransitionSystem) {}

  of(term: Term): Formula {
    let formula = this.known.get(term);
    if (!formula) {
      if (++this.nesting > MAX_NESTING) unsupported(`A temporal formula more than ${MAX_NESTING} levels deep`, term);
      formula = this.translate(term);
      this.nesting--;
      this.known.set(term, formula);
    }
    return formula;
  }

  private proposition(
    term: Term,
    more: Pick<Proposition, "guard" | "fairness"> = {},
  ): Formula & { readonly kind: "proposition" } {
    const proposition = {
      index: this.propositions.length,
      term,
      action: factsOf(term).level === Level.action,
      ...more,
    };
    this.propositions.push(proposition);
    return { kind: "proposition", proposition, holds: true };
  }

  /** Stops at a part that decides it, since that may guard the evaluation of the rest. */
  private junction(kind: "and" | "or", terms: Iterable<Term>): Formula {
    const parts: Formula[] = [];
    for (const term of terms) {
      const part = this.of(term);
      if ("parts" in part && part.kind !== kind && part.parts.length === 0) return part;
      parts.push(part);
    }
    return junction(kind, parts);
  }

  private translate(term: Term): Formula {
    const { span } = term;
    if (isConstant(term)) return constant(this.system.predicate(term)());
    if (term.kind === "form" && term.form === "not") return negation(this.of(term.args[0]));
    if (factsOf(term).level < Level.temporal)
      return term.kind === "call" && term.args.length === 0 ? this.named(term) : this.proposition(term);
    const unfolded = unfold(term);
    if (unfolded) return this.of(unfolded);
    if (term.kind === "form") return this.form(term);
    if (term.kind === "bind" && (term.form === "forall" || term.form === "exists")) {
      return this.junction(
        term.form === "forall" ? "and" : "or",
        this.instances(term).map(({ body }) => body),
      );
    }
    if (term.kind === "native" && term.operator.name === "<=>") {
      const [a, b] = term.args;
      return this.of(formTerm("if", [a, b, formTerm("not", [b], span)], span));
    }
    return unsupported("A temporal formula inside an expression", term);
  }

  /** Every use of one definition is one proposition. */
  private named(term: TermOf<"call">): Formula {
    const { body } = term.definition;
    const formula = this.known.get(body) ?? this.proposition(term);
    this.known.set(body, formula);
    return formula;
  }

  private form(term: TermOf<"form">): Formula {
    const { form, args, span } = term;
    const [a, b, c] = args;
    const not = (inner: Term): Term => formTerm("not", [inner], span);
    const implies = (left: Term, right: Term): Term => formTerm("implies", [left, right], span);
    switch (form) {
      case "and":
      case "or":
        return this.junction(form, args);
      case "implies":
        return this.junction("or", [not(a), b]);
      case "if":
        return this.junction("and", [implies(a, b), implies(not(a), c)]);
      case "case":
        return this.of(args.length === 1 ? a : formTerm("if", [a, b, this.otherArms(term)], span));
      case "always":
      case "eventually":
        return modal(form, this.of(a));
      case "leads-to":
        return modal("always", this.of(implies(a, formTerm("eventually", [b], span))));
      case "weak":
      case "strong":
        return this.fairness(term);
      default:
        return unsupported("A temporal formula inside an expression", term);
    }
  }

  private otherArms({ args, span }: TermOf<"form">): Term {
    if (args.length > 2) return formTerm("case", args.slice(2), span);
    return {
      kind: "unsupported",
      message: "A CASE of temporal formulas needs OTHER, or a constant arm that applies.",
      span,
    };
  }

  private fairness(term: TermOf<"form">): Formula {
    const { form, args, span } = term;
    const step = formTerm("angle", args.slice(0, 2), span);
    const enabled = this.proposition(formTerm("enabled", [step, ...args.slice(2)], span), { fairness: term });
    const taken = this.proposition(step, { guard: enabled.proposition });
    const often = (body: Formula): Formula => modal("always", modal("eventually", body));
    if (form === "weak") return often(junction("or", [negation(enabled), taken]));
    return junction("or", [negation(often(enabled)), often(taken)]);
  }

  instances(term: TermOf<"bind">): Instance[] {
    const sets = term.ranges.map(({ set }) => {
      if (factsOf(set).level === Level.constant) return this.system.evaluator(set)();
      return unsupported("A temporal formula that is quantified over a set which depends on variables", set);
    });
    return [...instancesOf(term, sets)];
  }
}
