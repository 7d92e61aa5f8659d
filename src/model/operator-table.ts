import { TracecalError } from "../base/errors.js";
import type { Name } from "../syntax/tree.js";
import { equalLists } from "../values/compare.js";
import { Fault } from "../values/fault.js";
import type { Operator } from "../values/operator.js";
import { brief } from "../values/show.js";
import type { Value } from "../values/value.js";
import { countOf } from "./resolve-call.js";
import type { OperatorBinding } from "./scope.js";

/** An operator that a config gives entry by entry, as in `F(0) = 1`. */
export class OperatorTable {
  readonly binding: OperatorBinding;
  private readonly entries: { readonly args: readonly Value[]; readonly value: Value }[] = [];

  constructor(name: string, params: readonly number[]) {
    const run = (...args: Value[]): Value => {
      const value = this.lookUp(args);
      if (value === undefined) throw new Fault(`The config gives ${name}(${args.map(brief).join(", ")}) no value.`);
      return value;
    };
    const operator: Operator = { name: `${name} of the config`, params, run };
    this.binding = { kind: "constant", params, apply: (args, span) => ({ kind: "native", operator, args, span }) };
  }

  private lookUp(args: readonly Value[]): Value | undefined {
    return this.entries.find((entry) => equalLists(entry.args, args))?.value;
  }

  add({ name, span }: Name, args: readonly Value[], value: Value): void {
    const { params } = this.binding;
    const refuse = (fault: string): TracecalError => new TracecalError("config", `${name} ${fault}.`, span);
    if (params.some((arity) => arity > 0))
      throw refuse("takes an operator as an argument, which a config cannot write");
    if (args.length !== params.length) throw refuse(`takes ${countOf(params.length)}, not ${args.length}`);
    if (this.lookUp(args) !== undefined) throw refuse("already has a value for these arguments");
    this.entries.push({ args, value });
  }
}
