import { cellsOf } from "./brute-force.js";

/** A random behaviour as events in line order. `detail` is the chance that a changed cell is logged. */
export function randomRun(system, length, { chance, pick }, detail, loggable = (path) => !/^(h|pc)\b/.test(path)) {
  const initial = [];
  system.initial((state) => void initial.push(state.slice()));
  let state = pick(initial);
  const events = [];
  for (let steps = system.transitions(state); events.length < length && steps.length > 0; ) {
    // Staying with one process for a while gets it further into the algorithm.
    const own = steps.filter(({ proc }) => proc === events.at(-1)?.proc);
    const step = pick(own.length > 0 && chance(0.5) ? own : steps);
    const before = cellsOf(system, state);
    const logged = Object.entries(cellsOf(system, step.state)).filter(
      ([path, json]) => loggable(path) && chance(JSON.stringify(json) === JSON.stringify(before[path]) ? 0.02 : detail),
    );
    const who = step.proc !== undefined ? { proc: step.proc } : chance(detail) ? { args: step.args } : {};
    events.push({ ...who, action: step.action.name, state: Object.fromEntries(logged) });
    state = step.state;
    steps = system.transitions(state);
  }
  return events;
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
  return chance(0.3) ? wide.toSorted((a, b) => a.proc - b.proc || 0) : wide;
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
