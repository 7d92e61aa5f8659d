import { TracecalError } from "../../base/errors.js";
import type { Span } from "../../base/source.js";
import { placeOf, where } from "../../base/source.js";
import { isStackOverflow, StackOverflowError } from "../../base/stack.js";
import type { Model } from "../../model/model.js";
import type { Definition } from "../../model/term.js";
import { Fault } from "../../values/fault.js";
import { domainOf } from "../../values/functions.js";
import type { Context } from "../../values/operator.js";
import { brief } from "../../values/show.js";
import type { Value } from "../../values/value.js";
import { FiniteSet } from "../../values/value.js";
import { AssertionFailure } from "../system.js";

/** Lets generated code say which branches of the spec it takes. */
export interface Probes {
  /** The numbers of the branches taken so far. Backtracking takes them off again. */
  readonly trail: number[];
  /** The number of a branch; asked while compiling. */
  branch(name: string, span: Span): number;
}

export interface ProgramContext extends Context {
  /** For each EXCEPT that has missed its domain in this run: the warning, and whether its value may have been kept. */
  readonly missedExcepts: Map<string, { readonly text: string; readonly isConstant: boolean }>;
}

/** What all the generated code of one model shares. */
export class Program {
  /** Each definition's function: as it is, and primed. */
  readonly linked: readonly Map<Definition, unknown>[] = [new Map(), new Map()];
  private readonly sites: Span[] = [];
  private readonly domains: Map<string, FiniteSet> = new Map();

  constructor(
    readonly model: Model,
    readonly context: ProgramContext,
    readonly probes?: Probes,
  ) {}

  /** Generated code keeps the number of the place that it is evaluating, in case that fails. */
  site(span: Span): number {
    return this.sites.push(span) - 1;
  }

  readonly locate = (error: unknown, site: number): unknown => {
    const span = this.sites[site];
    if (error instanceof Fault) {
      if (error.code === "assertion") return new AssertionFailure(error.message, span);
      return new TracecalError(error.code, error.message, span);
    }
    if (isStackOverflow(error)) {
      return new StackOverflowError("The recursion here is too deep. Does it reach its base case?", span);
    }
    return error instanceof RangeError
      ? new TracecalError("limit", "The value computed here is too large.", span)
      : error;
  };

  /** TLA+ allows an EXCEPT outside the domain, but it is nearly always a slip. Each place warns of its first key. */
  readonly warnOfExcept = (span: Span, isConstant: boolean, fn: Value, key: Value): void => {
    const place = `${span.start} ${span.source.file}`;
    let text = this.context.missedExcepts.get(place)?.text;
    if (text === undefined) {
      const cause = `${brief(key)} is not in the domain ${brief(domainOf(fn))}`;
      text = `${where(placeOf(span))}: This EXCEPT changes nothing, since ${cause}. Use @@ to add a key.`;
      this.context.missedExcepts.set(place, { text, isConstant });
    }
    this.context.warn(text);
  };

  /** The one domain of all records with these fields. */
  domain(fields: readonly string[]): FiniteSet {
    const text = JSON.stringify(fields);
    let domain = this.domains.get(text);
    if (!domain) {
      // As literals the names are interned like those in the generated code, so comparing them reads no characters.
      domain = new FiniteSet(new Function(`return ${text}`)());
      this.domains.set(text, domain);
    }
    return domain;
  }
}
