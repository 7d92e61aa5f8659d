// Format version 2 for random runs: a late start, steps folded into a `via`, `before`, `where`, `#has` and observations.
import { entriesOf, notation } from "./reference-matching.js";

const isAtom = (json) => typeof json !== "object" || json === null;
const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);
const mapValues = (object, change) => Object.fromEntries(Object.entries(object).map(([k, v]) => [k, change(v)]));

/** Logged JSON with some of its parts left out. An array is taken for a set, which is at times a mistake. */
function inPart(json, random) {
  const { chance } = random;
  if (isAtom(json) || json["#tup"] || chance(0.4)) return json;
  const some = (items) => items.filter(() => chance(0.6));
  if (json["#map"]) return { "#has": { "#map": some(json["#map"]) } };
  const items = json["#set"] ?? (Array.isArray(json) ? json : undefined);
  if (items) return json["#set"] || chance(0.4) ? { "#has": some(items).map((item) => inPart(item, random)) } : json;
  return { "#has": mapValues(Object.fromEntries(some(Object.entries(json))), (item) => inPart(item, random)) };
}

/** A `where` with its `with`, which holds of going from one state to the other unless `wrong` is set. */
function condition(machine, from, to, parameters, wrong, random) {
  const { below, chance, pick, oneOf } = random;
  const given = {};
  const named = (value) => {
    if (isAtom(value) && chance(0.2)) return notation(value, machine.isModelValue(value) ? "" : '"');
    const name = `given${Object.keys(given).length}`;
    given[name] = value;
    return name;
  };
  const keyText = (key) => parameters.find(([, value]) => same(value, key) && chance(0.8))?.[0] ?? named(key);
  const conjunct = () => {
    const slot = below(machine.variables.length);
    const { name } = machine.variables[slot];
    const [written, whole] = chance(0.5) ? [`${name}'`, to.json[slot]] : [name, from.json[slot]];
    const [key, item] = pick(entriesOf(whole) ?? []) ?? [];
    const element = pick(whole["#set"] ?? []);
    const parameter = ([text, value] = pick(parameters)) => `${text} = ${named(value)}`;
    return oneOf(
      () => `${written} = ${named(whole)}`,
      () => `${same(from.json[slot], to.json[slot]) ? "" : "~"}(UNCHANGED ${name})`,
      ...(key === undefined ? [] : Array(4).fill(() => `${written}[${keyText(key)}] = ${named(item)}`)),
      ...(element === undefined ? [] : Array(2).fill(() => `${keyText(element)} \\in ${written}`)),
      ...(element === undefined
        ? []
        : [() => `${written} # {} /\\ (CHOOSE one \\in ${written} : TRUE) = ${named(element)}`]),
      ...(parameters.length > 0 ? [parameter, parameter] : []),
    );
  };
  const where = [wrong ? `~(${conjunct()})` : conjunct(), ...(chance(0.3) ? [conjunct()] : [])].join(" /\\ ");
  return { where, with: given };
}

function viaOf(events, { below, chance }) {
  const entries = new Map();
  for (const { action, args, proc } of events) {
    const entry = { action, ...(chance(0.6) && { args }), ...(chance(0.85) && { proc }) };
    const key = JSON.stringify(entry);
    entries.set(key, { ...entry, max: (entries.get(key)?.max ?? 0) + 1 });
  }
  return [...entries.values()].map((entry) => (chance(0.3) ? { ...entry, max: 1 + below(3) } : entry));
}

/**
 * The events of a behaviour, and the header's `init`. `log.event(step)` gives a step's event in version 1, and
 * `log.state(state, step)` some values of a state. Only with `mayFold` do steps go unlogged. `damage` changes the events.
 */
export function inVersion2(machine, steps, { log, damage, mayFold }, random) {
  const { below, chance, pick } = random;
  const [folds, befores, wheres, observes, parts] = [0.35, 0.3, 0.4, 0.2, 0.5].map((share) => pick([0, share]));
  const late = chance(0.25) ? below(steps.length) : 0;
  const differing = machine.variables.flatMap(({ name }, slot) => {
    const value = steps[late].from.json[slot];
    return same(value, steps[0].from.json[slot]) || chance(0.05) ? [] : [[name, value]];
  });
  const events = [];
  let folded = [];
  for (const step of steps.slice(late)) {
    const own = log.event(step);
    if (mayFold && own.action && step !== steps.at(-1) && folded.length < 3 && chance(folds)) {
      folded.push({ step, own });
      continue;
    }
    const { from } = folded[0]?.step ?? step;
    const needless = mayFold && own.action && chance(folds / 2) ? [log.event(pick(steps))] : [];
    const via = viaOf([...folded.map((each) => each.own), ...needless.filter(({ action }) => action)], random);
    const entry = step.through.findLast(({ name }) => name === own.action);
    const parameters = [...(entry?.given ?? [])].map(([name, value]) => [name, value.json]);
    events.push({
      ...own,
      ...(via.length > 0 && { via }),
      ...(chance(befores) && { before: log.state(from, step) }),
      ...(chance(wheres) && condition(machine, from, step.to, parameters, chance(0.05), random)),
    });
    folded = [];
    if (!chance(observes)) continue;
    const seen = chance(0.5) ? condition(machine, step.to, step.to, [], chance(0.05), random) : {};
    events.push({ proc: own.proc, action: false, state: chance(0.6) ? log.state(step.to, step) : {}, ...seen });
  }
  const partly = (json) => (chance(parts) ? inPart(json, random) : json);
  const withParts = ({ args, state, before, via, ...rest }) => ({
    ...rest,
    args: args?.map(partly),
    state: state && mapValues(state, partly),
    before: before && mapValues(before, partly),
    via: via?.map((entry) => ({ ...entry, args: entry.args?.map(partly) })),
  });
  // What names a parameter or a process's own variable makes no sense once damage has changed the action or the process.
  const damaged = damage(events.map((event) => ({ ...event, was: event }))).map(({ was, ...event }) => ({
    ...event,
    ...(event.action !== was.action && { where: undefined, with: undefined }),
    ...(event.proc !== was.proc && { before: undefined }),
  }));
  return {
    events: mayFold ? damaged.map(withParts) : damaged,
    init: late > 0 ? Object.fromEntries(differing) : undefined,
  };
}
