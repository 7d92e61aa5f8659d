// What a term depends on: its level, its variables and its free locals. A term's facts are the join of its parts'. A
// recursive definition gets the join over every definition that it reaches, which is the least fixed point, since
// joining only ever adds.

import { bindersOf, childrenOf } from "./substitute.js";
import type { Definition, Form, Local, Term } from "./term.js";

export const Level = { constant: 0, state: 1, action: 2, temporal: 3 } as const;

/** What a term depends on, through every definition that it calls. Its free locals count as constants. */
export interface Facts {
  readonly level: number;
  /** The slots of the variables that it mentions, primed or not. */
  readonly slots: ReadonlySet<number>;
  /** It looks at a second state, if only under ENABLED, so its arguments cannot be passed by value. */
  readonly primes: boolean;
  readonly volatile: boolean;
  readonly stateful: boolean;
  readonly free: ReadonlySet<Local>;
}

const NONE: ReadonlySet<never> = new Set();
const PLAIN: Facts = {
  level: Level.constant,
  slots: NONE,
  primes: false,
  volatile: false,
  stateful: false,
  free: NONE,
};

const FORM_LEVELS: Partial<Record<Form, number>> = {
  prime: Level.action,
  unchanged: Level.action,
  compose: Level.action,
  square: Level.action,
  angle: Level.action,
  weak: Level.temporal,
  strong: Level.temporal,
  always: Level.temporal,
  eventually: Level.temporal,
  "leads-to": Level.temporal,
};

function joined<T>(a: ReadonlySet<T>, b: ReadonlySet<T>): ReadonlySet<T> {
  if (a.size < b.size) return joined(b, a);
  if (b.size === 0 || a === b) return a;
  let both: Set<T> | undefined;
  b.forEach((item) => {
    if (!a.has(item)) both = (both ?? new Set(a)).add(item);
  });
  return both ?? a;
}

function join(a: Facts, b: Facts): Facts {
  if (a === PLAIN || b === PLAIN || a === b) return a === PLAIN ? b : a;
  return {
    level: Math.max(a.level, b.level),
    slots: joined(a.slots, b.slots),
    primes: a.primes || b.primes,
    volatile: a.volatile || b.volatile,
    stateful: a.stateful || b.stateful,
    free: joined(a.free, b.free),
  };
}

// Terms never change once a model is resolved, so these only save work.
const ofTerms = new WeakMap<Term, Facts>();
const ofDefinitions = new WeakMap<Definition, Facts>();

function mayBeLevel(key: Term): boolean {
  if (key.kind === "value") return key.value === "level";
  const named = key.kind === "call" && key.args.length === 0 && !isRecursive(key.definition);
  return !named || mayBeLevel(key.definition.body);
}

/** `TLCGet("level")`, or a TLCGet whose key is computed and may be that. It is a state function: primed, it is one more. */
export function isSearchLevel(term: Term): boolean {
  return term.kind === "native" && term.operator.name === "TLCGet" && mayBeLevel(term.args[0]);
}

function gather(term: Term, ofChild: (child: Term) => Facts, ofCallee: (callee: Definition) => Facts): Facts {
  let facts = childrenOf(term).map(ofChild).reduce(join, PLAIN);
  const bound = bindersOf(term);
  if (bound.length > 0) facts = { ...facts, free: new Set([...facts.free].filter((local) => !bound.includes(local))) };
  switch (term.kind) {
    case "variable":
      return { ...PLAIN, level: Level.state, slots: new Set([term.slot]) };
    case "local":
      return join(facts, { ...PLAIN, free: new Set([term.local]) });
    case "native": {
      if (!term.operator.volatile) return facts;
      const level = isSearchLevel(term) ? Level.state : Level.constant;
      return join(facts, { ...PLAIN, level, volatile: true, stateful: term.operator.stateful === true });
    }
    case "call":
      return join(facts, ofCallee(term.definition));
    case "form": {
      if (term.form === "enabled") return { ...facts, level: Level.state, primes: true };
      const level = FORM_LEVELS[term.form];
      return level === undefined ? facts : { ...facts, level: Math.max(level, facts.level), primes: true };
    }
    default:
      return facts;
  }
}

/** Whether a definition gets its value once, even if it makes a random choice. `facts` are its body's. */
export function isFixed({ params }: Definition, { level, stateful }: Facts): boolean {
  return params.length === 0 && level === Level.constant && !stateful;
}

function factsOfDefinition(definition: Definition): Facts {
  const known = ofDefinitions.get(definition);
  if (known) return known;
  const shallow = (term: Term): Facts => gather(term, shallow, () => PLAIN);
  const whole = isRecursive(definition)
    ? [...reachedFrom(definition)].map(({ body }) => shallow(body)).reduce(join)
    : factsOf(definition.body);
  const facts = { ...whole, volatile: whole.volatile && !isFixed(definition, whole), free: NONE };
  ofDefinitions.set(definition, facts);
  return facts;
}

/** Ask only once every definition that the term reaches has its body. */
export function factsOf(term: Term): Facts {
  let facts = ofTerms.get(term);
  if (!facts) {
    facts = gather(term, factsOf, factsOfDefinition);
    ofTerms.set(term, facts);
  }
  return facts;
}

// Terms never change once a model is resolved, so these only save work.
const callees = new WeakMap<Definition, ReadonlySet<Definition>>();
const recursive = new WeakMap<Definition, boolean>();

function directCallees(definition: Definition): ReadonlySet<Definition> {
  const known = callees.get(definition);
  if (known) return known;
  const found = new Set<Definition>();
  const visit = (term: Term): void => {
    if (term.kind === "call") found.add(term.definition);
    for (const child of childrenOf(term)) visit(child);
  };
  visit(definition.body);
  callees.set(definition, found);
  return found;
}

/** Every definition that this one calls, directly or not. */
export function reachedFrom(definition: Definition): ReadonlySet<Definition> {
  const reached = new Set(directCallees(definition));
  for (const callee of reached) for (const next of directCallees(callee)) reached.add(next);
  return reached;
}

/** Tarjan's search for cycles. Gives the lowest place on the stack that the definition leads back to. */
function markCycles(definition: Definition, stack: Map<Definition, number>): number {
  const place = stack.size;
  stack.set(definition, place);
  let lowest = Number.POSITIVE_INFINITY;
  for (const callee of directCallees(definition)) {
    if (!recursive.has(callee)) lowest = Math.min(lowest, stack.get(callee) ?? markCycles(callee, stack));
  }
  if (lowest < place) return lowest;
  for (const member of lowest === place ? [...stack.keys()].slice(place) : [definition]) {
    recursive.set(member, lowest === place);
    stack.delete(member);
  }
  return Number.POSITIVE_INFINITY;
}

export function isRecursive(definition: Definition): boolean {
  if (!recursive.has(definition)) markCycles(definition, new Map());
  return recursive.get(definition) === true;
}
