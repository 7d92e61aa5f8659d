import { nodesOf } from "../../action/action.js";
import { TracecalError } from "../../base/errors.js";
import { didYouMean } from "../../base/phrases.js";
import type { Place } from "../../base/source.js";
import { type CompiledModel, Invariants } from "../../compile/index.js";
import { factsOf, Level } from "../../model/facts.js";
import type { Property } from "../../model/model.js";
import type { Definition } from "../../model/term.js";
import type { Event } from "../../trace/event.js";
import { asFiniteSet } from "../../values/expect.js";
import type { FiniteSet } from "../../values/value.js";
import { type Signature, SpecialisedAction } from "./specialised-action.js";
import { Where } from "./where.js";

const MAX_LISTED = 20;

/** What the validator works out about a spec once, for all the traces that are checked against it. */
export class PreparedSpec {
  readonly slots: ReadonlyMap<string, number>;
  readonly invariants: Invariants;
  readonly falseAssumption: Property | undefined;
  private readonly definitions: readonly Definition[];
  private readonly named: Map<string, ReadonlySet<Definition>> = new Map();
  private readonly specialisations: Map<string, SpecialisedAction> = new Map();
  private readonly wheres: Map<string, Where> = new Map();
  private readonly owners: Map<number, FiniteSet> = new Map();

  constructor(readonly system: CompiledModel) {
    this.slots = new Map(system.model.variables.map(({ name }, slot) => [name, slot]));
    this.falseAssumption = system.model.assumptions.find(({ term }) => !system.predicate(term)());
    this.invariants = new Invariants(system);
    const nodes = nodesOf(system.tree("step"));
    this.definitions = [...new Set(nodes.flatMap((node) => (node.kind === "named" ? [node.definition] : [])))];
  }

  /** The definitions that an action's name stands for. `Send` also finds `Channel!Send`. */
  action(name: string, at?: () => Place): ReadonlySet<Definition> {
    const known = this.named.get(name);
    if (known) return known;
    const exact = this.definitions.filter((definition) => definition.name === name);
    const found = new Set(exact.length > 0 ? exact : this.definitions.filter((one) => one.name.endsWith(`!${name}`)));
    if (found.size === 0) throw new TracecalError(at ? "trace" : "usage", this.unknownAction(name), at?.());
    this.named.set(name, found);
    return found;
  }

  private unknownAction(name: string): string {
    const { model, actions } = this.system;
    if (model.named(name))
      return `${name} is defined in ${model.name}, but the next-state relation never takes it as a step.`;
    const nearest = didYouMean(
      name,
      this.definitions.map((definition) => definition.name),
    );
    const named = actions.filter(({ unnamed }) => !unnamed);
    if (named.length === 0) return `The steps of ${model.name} have no names, so an event can give no action.`;
    const listed = named.slice(0, MAX_LISTED).map((action) => action.name);
    const more = named.length > MAX_LISTED ? ", …" : ".";
    return `${model.name} has no action ${name}.${nearest || ` Its actions are ${listed.join(", ")}${more}`}`;
  }

  /** The ids of the processes that have a copy of a PlusCal process's variable. */
  ownersOf(slot: number): FiniteSet | undefined {
    const owners = this.system.model.variables[slot].process?.owners;
    if (owners && factsOf(owners).level > Level.constant) {
      const cause = "These process ids depend on a variable. To validate a trace they must be constant.";
      throw new TracecalError("unsupported", cause, owners.span);
    }
    if (owners && !this.owners.has(slot)) this.owners.set(slot, asFiniteSet(this.system.evaluator(owners)()));
    return this.owners.get(slot);
  }

  /** Each text is resolved once for each list of names. A mistake in it is an error at the line of `event`. */
  where(text: string, parameters: readonly string[], given: readonly string[], event: Event): Where {
    const key = `${parameters} ${given} ${text}`;
    const where = this.wheres.get(key) ?? new Where(this.wheres.size, this.system, text, parameters, given, event);
    this.wheres.set(key, where);
    return where;
  }

  /** Whether one of these actions is a half of some `A \cdot B`. */
  isComposed(targets: ReadonlySet<Definition>): boolean {
    const halves = nodesOf(this.system.tree("step")).flatMap((node) => (node.kind === "compose" ? nodesOf(node) : []));
    return halves.some((node) => node.kind === "named" && targets.has(node.definition));
  }

  private keyOf(set: ReadonlySet<Definition>): string {
    let key = "";
    for (const definition of set) key += `${this.definitions.indexOf(definition)},`;
    return key;
  }

  /** Every run asks for each of its kinds of event, so the key is built without arrays. */
  specialised(signature: Signature): SpecialisedAction {
    const { mode, targets, proc, args, mayStutter, paths, updates, required, replaced, before, where, via } = signature;
    let key = `${mode} ${proc} ${args} ${mayStutter} ${updates} ${targets ? this.keyOf(targets) : "*"} `;
    for (const [slot, reach] of paths) key += `${slot}${reach}`;
    for (const set of required) key += ` ${this.keyOf(set)}`;
    if (replaced) key += ` replaced ${replaced}`;
    if (before) key += ` before ${before} where ${where?.id} via ${via?.map(([action, own]) => [action.id, own])}`;
    let specialised = this.specialisations.get(key);
    if (!specialised) {
      specialised = new SpecialisedAction(this.specialisations.size, this.system, signature, this.slots);
      this.specialisations.set(key, specialised);
    }
    return specialised;
  }
}

const preparedSpecs = new WeakMap<CompiledModel, PreparedSpec>();

export function preparedSpecOf(system: CompiledModel): PreparedSpec {
  const spec = preparedSpecs.get(system) ?? new PreparedSpec(system);
  preparedSpecs.set(system, spec);
  return spec;
}
