// Random runs of a spec: a behaviour is simulated, logged in part, perhaps damaged, and given some kind of order.
import { inVersion2 } from "./random-details.js";
import { BAKERY_LOGS } from "./random-protocols.js";
import { procText } from "./reference.js";
import { entriesOf, notation } from "./reference-matching.js";
import { machineOf } from "./reference-steps.js";

const isAtom = (json) => typeof json !== "object" || json === null;
const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);
const nameOf = (step) => step.through.at(-1)?.name;
const whoAndWhat = (step) => JSON.stringify(step.through.at(-1));
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

/** A random behaviour. Each step also has the state that it is taken `from`. */
function simulate(machine, length, { pick }) {
  const taken = [];
  let from = pick(machine.initial).to;
  while (taken.length < length) {
    const { steps } = machine.from(from);
    if (steps.length === 0) break;
    // Staying with one process for a while gets it further, and each action gets its turn however many steps it has.
    const own = steps.filter(({ selves }) => selves.length > 0 && same(selves, taken.at(-1)?.selves));
    // A step that the last one has just enabled makes their order matter.
    const before = new Set(machine.from(taken.at(-1)?.from ?? from).steps.map(whoAndWhat));
    const enabled = steps.filter((step) => !before.has(whoAndWhat(step)));
    const among = pick([own, enabled, enabled, steps, steps].filter((some) => some.length > 0));
    const name = pick([...new Set(among.map(nameOf))]);
    const step = pick(among.filter((each) => nameOf(each) === name));
    taken.push({ ...step, from });
    from = step.to;
  }
  return taken;
}

/** A value as a logger might write it. `style` says how often it uses tags, and whether None is null. */
function written(value, style, random) {
  const { chance, pick, shuffled } = random;
  const write = (part) => written(part, style, random);
  if (isAtom(value)) return value === "None" && style.null ? null : value;
  const tags = chance(style.tags);
  if (value["#set"]) return tags ? { "#set": value["#set"].map(write) } : shuffled(value["#set"].map(write));
  if (value["#tup"] && chance(0.9)) return tags ? { "#tup": value["#tup"].map(write) } : value["#tup"].map(write);
  const entries = shuffled(entriesOf(value));
  if (tags) return { "#map": entries.map(([key, item]) => [write(key), write(item)]) };
  const spell = pick([notation, (key) => (isAtom(key) ? String(key) : JSON.stringify(untagged(key)))]);
  return Object.fromEntries(entries.map(([key, item]) => [spell(key), write(item)]));
}

function untagged(value) {
  if (isAtom(value)) return value;
  const items = value["#tup"] ?? value["#set"];
  return items?.map(untagged) ?? Object.fromEntries(entriesOf(value).map(([key, item]) => [key, untagged(item)]));
}

/** The text that a key adds to a path; undefined for a record, which a path cannot hold. */
function pathTo(key, { pick }) {
  if (typeof key === "string" && /^[a-z]+$/.test(key)) return pick([`.${key}`, `[${key}]`]);
  if (isAtom(key)) return `[${notation(key, /^\d+$/.test(key) ? pick(['"', '"', ""]) : "")}]`;
  return key["#tup"] && `[${pick([notation(key), key["#tup"].map((item) => notation(item)).join()])}]`;
}

/** Some of the values after a step, by path. `style.detail` is the chance that a change is logged. */
function loggedState(machine, { from, to }, self, style, random) {
  const { chance } = random;
  const state = {};
  const log = (path, before, value, whole) => {
    const entries = entriesOf(value) ?? [];
    const paths = entries.map(([key]) => pathTo(key, random));
    if (whole || entries.length === 0 || paths.includes(undefined)) {
      if (chance(same(before, value) ? 0.03 : style.detail)) state[path] = written(value, style, random);
      return;
    }
    for (const [i, [key, item]] of entries.entries())
      log(path + paths[i], entriesOf(before ?? 0)?.find(([k]) => same(k, key))?.[1], item, chance(0.6));
  };
  for (const [slot, { name, process }] of machine.variables.entries()) {
    const [before, value] = [from.json[slot], to.json[slot]];
    if (style.unlogged.includes(name)) continue;
    const isOwn = process?.indexed && self !== undefined;
    const own = (whole) => entriesOf(whole).find(([key]) => same(key, self))?.[1];
    if (isOwn && own(value) !== undefined && chance(0.5)) log(name, own(before), own(value), true);
    else if (!isOwn || name === "pc") log(name, before, value, chance(style.whole));
    else if (pathTo(entriesOf(value)[0][0], random)) log(name, before, value, false);
  }
  return state;
}

/** A process's id, now and then in another form. */
function respelled(id, { chance, shuffled }) {
  if (typeof id === "number") return chance(0.05) ? String(id) : id;
  if (typeof id === "string" && /^\d+$/.test(id)) return chance(0.05) ? Number(id) : id;
  return isAtom(id) || Array.isArray(id) ? id : Object.fromEntries(shuffled(Object.entries(id)));
}

function eventOf(machine, step, style, random) {
  const { below, chance, pick } = random;
  const entry = chance(style.outer) ? pick(step.through) : step.through.at(-1);
  const self = chance(style.anonymous) ? undefined : (entry?.self ?? pick(step.selves));
  const bystander = step.selves.length === 0 && !chance(style.anonymous) ? 1 + below(style.clients) : undefined;
  const hasOwn = machine.variables.some(({ process }) => process);
  const id = self === undefined ? (hasOwn ? undefined : bystander) : untagged(self);
  const event = { proc: respelled(id, random) };
  if (entry && !chance(style.vague)) event.action = entry.name;
  if (event.action && entry.args.length > 0 && chance(style.args))
    event.args = entry.args.map((arg) => written(arg, style, random));
  if (event.args && chance(style.cut)) event.args.pop();
  return { ...event, state: loggedState(machine, step, self, style, random) };
}

/** JSON with one small change, which may well keep its kind. */
function corrupted(json, random) {
  const { below, chance, pick } = random;
  if (typeof json === "number") return (json + 1 + below(2)) % 3;
  if (typeof json === "boolean") return !json;
  if (isAtom(json)) return pick(["a", "b", "ab", "ba", "m1", "m2", "n1", "1", "2", "A", "B", "None"]);
  if (json["#map"]) return { "#map": json["#map"].slice(1) };
  const keys = Object.keys(json);
  if (keys.length === 0) return [0];
  if (Array.isArray(json) && chance(0.3)) return pick([json.slice(1), json.toReversed(), [...json, json[0]]]);
  const key = pick(keys);
  const part = corrupted(json[key], random);
  return Array.isArray(json) ? json.with(Number(key), part) : { ...json, [key]: part };
}

/** Changes, drops, repeats or moves one event. */
function damaged(events, random) {
  const { below, pick, oneOf } = random;
  const [at, other] = [below(events.length), below(events.length)];
  const event = events[at];
  const changed = (fields) => events.with(at, { ...event, ...fields });
  const value = () => changed({ state: corrupted(event.state, random) });
  const argument = (i = below(event.args.length)) =>
    changed({ args: event.args.with(i, corrupted(event.args[i], random)) });
  const hasBareName = Object.keys(event.state).some((path) => /^(l|pc|w|j|seen)$/.test(path));
  return oneOf(
    ...(Object.keys(event.state).length > 0 ? [value, value, value] : []),
    ...(event.args?.length > 0 ? [argument, argument] : []),
    ...(hasBareName ? [] : [() => changed({ proc: pick(events).proc })]),
    () => changed({ action: events[other].action, args: events[other].args }),
    () => events.toSpliced(at, 1).toSpliced(other, 0, event),
    () => events.toSpliced(other, 0, event),
    () => (events.length > 1 ? events.toSpliced(at, 1) : events),
  );
}

/** Intervals that allow the line order, and others. Some events never finish, and some of those never happened. */
function stamped(events, timeouts, mayStartLate, random) {
  const { below, chance, pick } = random;
  const width = pick([1, 3, 8, 8, 20, 40, 40]);
  // A search tries the earliest end first, so it is hardest when the later events end sooner.
  const endOf = chance(0.35) ? (i) => 100 + 8 * all.length - 4 * i + below(width) : (i) => 100 + 4 * i + below(width);
  const all = events.flatMap((event) => (chance(timeouts / 2) ? [{ ...pick(events), lost: true }, event] : [event]));
  const timed = all.map(({ lost, ...event }, i) => {
    const start = 100 + 4 * i - below(width);
    if (!lost && !chance(timeouts)) return { ...event, start, end: endOf(i) };
    return { ...event, start, ...(chance(0.5) && { state: {} }) };
  });
  // A coarse clock makes intervals touch.
  const tick = pick([1, 1, 4, 8]);
  for (const event of timed)
    for (const field of ["start", "end"]) if (field in event) event[field] -= event[field] % tick;
  // One that never happened may have started at any time before the rest of its process ended.
  return timed.map((event, i) => {
    const later = timed.slice(i).filter(({ proc, end }) => end && procText(proc) === procText(event.proc));
    const start = Math.min(event.start + 40, ...later.map(({ end }) => end));
    return all[i].lost && mayStartLate && chance(0.5) ? { ...event, start } : event;
  });
}

/** Vector clocks, as if a process now and then heard from another. */
function clocked(events, { chance, pick }) {
  const clocks = new Map();
  return events.map((event) => {
    const proc = procText(event.proc);
    const vc = { ...clocks.get(proc) };
    const heard = clocks.size > 0 && chance(0.5) ? pick([...clocks.values()]) : {};
    for (const [other, count] of Object.entries(heard)) vc[other] = Math.max(vc[other] ?? 0, count);
    vc[proc] = (vc[proc] ?? 0) + 1;
    clocks.set(proc, vc);
    return { ...event, vc };
  });
}

const byProcess = (events) => {
  const procs = [...new Set(events.map(({ proc }) => procText(proc)))];
  return procs.map((text) => events.filter(({ proc }) => procText(proc) === text));
};

/** The lines in another order that keeps each process's own. */
function interleaved(events, { chance, shuffled }) {
  const lanes = byProcess(events);
  if (chance(0.4)) return shuffled(lanes).flat();
  return shuffled(lanes.flatMap((lane) => lane.map(() => lane))).map((lane) => lane.shift());
}

/** The events as files, with the header's `order` if they need it. */
function ordered(events, kind, timeouts, random) {
  const { chance } = random;
  if (kind === "lines") return { files: [events] };
  if (kind === "process") return { files: [interleaved(events, random)], order: "process" };
  let lines = kind.includes("stamps") ? stamped(events, timeouts, kind === "stamps", random) : events;
  if (kind.includes("clocks") && lines.every(({ proc }) => proc !== undefined)) lines = clocked(lines, random);
  if (kind === "files" || chance(0.15)) {
    const lanes = byProcess(lines);
    return { files: lanes.length > 8 ? [lines] : lanes };
  }
  if (lines[0].start === undefined && !lines[0].vc) return { files: [lines] };
  return { files: [chance(0.3) ? interleaved(lines, random) : lines] };
}

/** What the real lock would log: each value that it reads or writes. */
export function randomBakeryRun(system, length, random) {
  const machine = machineOf(system);
  return simulate(machine, length, random).map((step) => {
    const [action, [proc]] = [nameOf(step), step.selves];
    const own = (name) => step.to.json[machine.variables.findIndex((each) => each.name === name)]["#tup"][proc - 1];
    const state = Object.fromEntries((BAKERY_LOGS[action] ?? []).map((name) => [`${name}[${proc}]`, own(name)]));
    return { proc, action, state };
  });
}

function styleOf(spec, { below, chance, pick }) {
  const sometimes = (share, often) => (chance(share) ? often : 0);
  const shared = { null: spec.config.includes("None") && chance(0.5), tags: sometimes(0.2, 0.7) };
  if (spec.calls) {
    // An unlogged choice from all integers has no counterpart in the reference's finite model.
    const args = spec.body === spec.finite ? pick([1, 1, 1, 0.7]) : 1;
    const unlogged = chance(0.85) ? ["x", "store", "map", "set", "queue", "holder"] : [];
    const clients = pick([2, 3, 5, 50]);
    return { ...shared, detail: 1, whole: 0.3, outer: 0, vague: 0, cut: 0, anonymous: 0, args, unlogged, clients };
  }
  if (spec.races) {
    const exact = { outer: 0, vague: sometimes(0.3, 0.5), cut: 0, anonymous: sometimes(0.1, 0.3), clients: 3 };
    return { ...shared, ...exact, detail: pick([1, 1, 0]), whole: 0, args: pick([0, 1]), unlogged: ["h"] };
  }
  return {
    ...shared,
    detail: pick(spec.detail ?? [1, 1, 0.5, 0.2, 0]),
    whole: pick([0, 0.5, 1]),
    outer: sometimes(0.3, 0.5),
    vague: sometimes(0.25, pick([0.3, 1])),
    args: pick(spec.detail ?? [0, 0.5, 1]),
    cut: 0.1,
    anonymous: sometimes(spec.detail ? 0.7 : 0.2, pick([0.3, 1])),
    unlogged: [...(spec.unlogged ?? []), ...(chance(0.7) ? ["pc"] : [])],
    clients: 2 + below(2),
  };
}

/** The share of the runs that use format version 2. */
const VERSION_2 = Number(process.env.TRACECAL_VERSION_2 ?? 0.3);

const ORDERS = [
  "lines",
  "lines",
  "stamps",
  "stamps",
  "stamps",
  "stamps",
  "clocks",
  "stamps clocks",
  "process",
  "files",
];

/** A run to validate, as `{ files, options }`; undefined if the spec takes no step. */
export function randomRun(system, spec, random) {
  const { below, chance, pick, oneOf } = random;
  const damage = (events) =>
    times(pick(spec.races ? [0, 0, 1] : [0, 1, 1, 2, 3]), () => 0).reduce((all) => damaged(all, random), events);
  if (spec.bakery) {
    const { files } = ordered(damage(randomBakeryRun(system, 16 + below(9), random)), "stamps", 0.03, random);
    return { files, options: {} };
  }
  const machine = machineOf(system);
  if (spec.length) {
    const events = simulate(machine, spec.length, random).map((step, i) => {
      const state = i < spec.length - 2 ? {} : { noise: chance(0.8) ? step.to.json[1] : below(7) };
      return { proc: step.selves[0] ?? 1, action: nameOf(step), state };
    });
    const instants = events.map((event, i) => ({ ...event, start: 2 * i - below(4), end: 2 * i }));
    return { files: [pick([events, instants])], options: {} };
  }
  const style = styleOf(spec, random);
  const kind = (spec.calls || spec.races) && chance(0.8) ? "stamps" : pick(ORDERS);
  const isLong = !spec.grows && (kind === "lines" || kind === "stamps");
  const steps = simulate(machine, 2 + below(isLong ? pick([spec.calls ? 12 : 3, 10, 10]) : 6), random);
  if (steps.length === 0) return undefined;
  const anyName = () => pick(pick(steps).through)?.name ?? "Next";
  const innerName = () => nameOf(pick(steps)) ?? "Next";
  const finalName = () => nameOf(steps.at(-1)) ?? "Next";
  const options = {};
  const mayHide = (spec.finite ?? spec.body) === spec.body;
  if (mayHide && !spec.grows && chance(spec.calls ? 0.1 : 0.2))
    options.hidden = chance(0.1) ? ["*"] : times(1 + below(2), innerName);
  if (chance(options.hidden ? 0.4 : 0.1)) options.require = times(1 + below(2), () => oneOf(anyName, finalName));
  // Without the option, null says nothing.
  if (style.null && (!mayHide || chance(0.85))) options.null = "None";
  const isHidden = (step) => options.hidden?.some((name) => name === "*" || name === nameOf(step));
  const logged = steps.filter((step, i) => i === steps.length - 1 || !isHidden(step) || chance(0.2));
  const log = {
    event: (step) => eventOf(machine, step, style, random),
    state: (to, { through, selves }) =>
      loggedState(
        machine,
        { from: steps[0].from, to },
        through.at(-1)?.self ?? selves[0],
        { ...style, detail: 0.5 },
        random,
      ),
  };
  const { events, init } = chance(VERSION_2)
    ? inVersion2(machine, logged, { log, damage, mayFold: mayHide }, random)
    : { events: damage(logged.map(log.event)) };
  const { files, order } = ordered(events, kind, pick(spec.calls ? [0, 0, 0.15, 0.3, 0.6] : [0, 0.05, 0.25]), random);
  return JSON.parse(JSON.stringify({ files, options: { ...options, order, init } }));
}
