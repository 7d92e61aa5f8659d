import { cellsOf } from "./brute-force.js";

/** A random behaviour: each step, with the cells before and after it. */
function randomSteps(system, length, { chance, pick }) {
  const initial = [];
  system.initial((state) => void initial.push(state.slice()));
  let state = pick(initial);
  const taken = [];
  while (taken.length < length) {
    const steps = system.transitions(state);
    if (steps.length === 0) break;
    // Staying with one process for a while gets it further into the algorithm.
    const own = steps.filter(({ proc }) => proc === taken.at(-1)?.proc);
    const step = pick(own.length > 0 && chance(0.5) ? own : steps);
    taken.push({ ...step, before: cellsOf(system, state), after: cellsOf(system, step.state) });
    state = step.state;
  }
  return taken;
}

/** Events in line order. `detail` is the chance that a changed cell is logged. */
export function randomRun(system, length, random, detail) {
  return randomSteps(system, length, random).map(({ proc, action, args, before, after }) => {
    const changed = (path) => JSON.stringify(after[path]) !== JSON.stringify(before[path]);
    const logged = Object.entries(after).filter(
      ([path]) => !/^(h|pc)\b/.test(path) && random.chance(changed(path) ? detail : 0.02),
    );
    const who = proc !== undefined ? { proc } : random.chance(detail) ? { args } : {};
    return { ...who, action: action.name, state: Object.fromEntries(logged) };
  });
}

const BAKERY_LOGS = {
  raised: ["choosing"],
  scan: ["j", "seen"],
  drawn: ["number"],
  lowered: ["choosing"],
  L2: ["seen"],
  L3: ["seen"],
  left: ["number"],
};

/** What the real lock would log: each value that it reads or writes. */
export function randomBakeryRun(system, length, random) {
  return randomSteps(system, length, random).map(({ proc, action: { name }, after }) => {
    const paths = (BAKERY_LOGS[name] ?? []).map((variable) => `${variable}[${proc}]`);
    return { proc, action: name, state: Object.fromEntries(paths.map((path) => [path, after[path]])) };
  });
}

/** Changes, drops or swaps one event. */
export function damaged(events, { below, pick }) {
  const at = below(events.length);
  const numbers = Object.entries(events[at].state).filter(([, json]) => typeof json === "number");
  const change = () => {
    const [path, json] = pick(numbers);
    return events.with(at, { ...events[at], state: { ...events[at].state, [path]: (json + 1 + below(2)) % 3 } });
  };
  const other = below(events.length);
  return pick([
    ...(numbers.length > 0 ? [change, change, change] : []),
    () => events.with(at, events[other]).with(other, events[at]),
    () => (events.length > 1 ? events.toSpliced(at, 1) : events),
  ])();
}

/** Intervals that allow the line order, and others. Some events never finish. */
export function stamped(events, { below, chance, pick }) {
  const width = pick([3, 8, 20]);
  const wide = events.map((event, i) => ({
    ...event,
    start: 100 + 4 * i - below(width),
    ...(chance(0.96) && { end: 100 + 4 * i + below(width) }),
  }));
  return chance(0.3) ? wide.toSorted((a, b) => (a.proc ?? 0) - (b.proc ?? 0)) : wide;
}

/** Vector clocks, as if a process now and then heard from another. */
export function clocked(events, { chance, pick }) {
  const clocks = new Map();
  return events.map((event) => {
    const vc = { ...clocks.get(event.proc) };
    const heard = clocks.size > 0 && chance(0.5) ? pick([...clocks.values()]) : {};
    for (const [proc, count] of Object.entries(heard)) vc[proc] = Math.max(vc[proc] ?? 0, count);
    vc[event.proc] = (vc[event.proc] ?? 0) + 1;
    clocks.set(event.proc, vc);
    return { ...event, vc };
  });
}
