import { toJson } from "../../src/values/json.js";
import { show } from "../../src/values/show.js";
import { Fn } from "../../src/values/value.js";

// The definition of a verdict, written out with no shortcut. It shares only the transition system with the validator.

/** Each variable as JSON, and each entry of a function under its path. */
export function cellsOf(system, state) {
  const cells = {};
  for (const [slot, { name }] of system.model.variables.entries()) {
    const value = state[slot];
    if (!(value instanceof Fn)) cells[name] = toJson(value);
    else for (const [i, key] of value.domain.items.entries()) cells[`${name}[${show(key)}]`] = toJson(value.values[i]);
  }
  return cells;
}

function clockBefore(a, b) {
  const atMost = (x, y) => Object.entries(x).every(([proc, count]) => count <= (y[proc] ?? 0));
  return atMost(a, b) && !atMost(b, a);
}

function precedes(events, i, j) {
  const [a, b] = [events[i], events[j]];
  if (a.start === undefined && !a.vc) return i < j;
  return (i < j && a.proc !== undefined && a.proc === b.proc) || a.end < b.start || (a.vc && clockBefore(a.vc, b.vc));
}

/** The verdict, and for `illegal` the `end` or else the line of the event that nothing gets past. */
export function bruteForce(system, events, hidden = []) {
  const invariants = system.model.invariants.map(({ term }) => system.predicate(term));
  const before = events.map((_, j) =>
    events.reduce((bits, _, i) => (precedes(events, i, j) ? bits | (1 << i) : bits), 0),
  );
  const deadline = (event, i) => (event.start === undefined ? i + 1 : (event.end ?? Infinity));
  const logs = ({ state = {} }, after) => {
    const cells = cellsOf(system, after);
    return Object.entries(state).every(([path, json]) => JSON.stringify(cells[path]) === JSON.stringify(json));
  };
  const fits = (event, step) =>
    (event.action === undefined || event.action === step.action.name) &&
    (event.proc === undefined || step.proc === undefined || event.proc === step.proc) &&
    (event.args ?? []).every((arg, i) => arg === step.args[i]) &&
    logs(event, step.state);

  const nodes = new Map();
  const reach = (done, state, broken) => {
    const node = { done, state, broken: broken || !invariants.every((holds) => holds(state)) };
    nodes.set(`${done} ${node.broken} ${state.map((value) => show(value))}`, node);
  };
  system.initial((state) => void reach(0, state.slice(), false));
  let [kept, any] = [-Infinity, -Infinity];
  for (const { done, state, broken } of nodes.values()) {
    const due = Math.min(...events.map((event, i) => (done & (1 << i) ? Infinity : deadline(event, i))));
    any = Math.max(any, due);
    if (!broken) kept = Math.max(kept, due);
    if (kept === Infinity) return { verdict: "valid" };
    const steps = system.transitions(state);
    for (const step of steps) if (hidden.includes(step.action.name)) reach(done, step.state, broken || !!step.failed);
    for (const [i, event] of events.entries()) {
      if (done & (1 << i) || before[i] & ~done) continue;
      const now = done | (1 << i);
      for (const step of steps) if (fits(event, step)) reach(now, step.state, broken || !!step.failed);
      const unfinished = deadline(event, i) === Infinity;
      if (unfinished || (event.action === undefined && logs(event, state))) reach(now, state, broken);
    }
  }
  return any > kept ? { verdict: "violated" } : { verdict: "illegal", at: kept };
}
