// The reference validator: the definition of a verdict, tried over every step and every order. It has no shortcut and
// shares no search or matching with the product, which the random tests compare with it. It suits a dozen events.
import { hasValues, isKey, matches } from "./reference-matching.js";
import { machineOf, memo } from "./reference-steps.js";

const MAX_NODES = 10_000;
/** Each takes one bit of an integer. */
const MAX_EVENTS = 30;

/** One text for each process: 1 and "1" are one, and so are records with their fields in another order. */
export function procText(proc) {
  if (typeof proc !== "object") return proc === undefined ? proc : String(proc);
  return JSON.stringify(proc, Array.isArray(proc) ? undefined : Object.keys(proc).sort());
}

function clockBefore(a, b) {
  const atMost = (x, y) => Object.entries(x).every(([proc, count]) => count <= (y[proc] ?? 0));
  return !!a && atMost(a, b) && !atMost(b, a);
}

/** Whether event a must come before event b, if both happen. */
function precedes(a, b, order) {
  const byLine = a.file === b.file && a.line < b.line;
  if (order !== "process" && a.start === undefined && !a.vc) return byLine;
  const byProcess = byLine && a.proc !== undefined && procText(a.proc) === procText(b.proc);
  const byStamps = order !== "process" && a.end < b.start;
  return (byProcess && !clockBefore(b.vc, a.vc)) || byStamps || clockBefore(a.vc, b.vc);
}

/** Whether a step is the one that `action`, `args` and `proc` describe, and `suits` the parameters of that action. */
function isStepOf({ action, args = [], proc, choose }, step, nothing, suits = () => true) {
  const { through, selves, leadsTo, leadsToSelf } = step;
  const isAnyones = () => !(leadsToSelf?.() && choose("has a process"));
  const isBy = (ids) => proc === undefined || (ids.length === 0 ? isAnyones() : ids.some((id) => isKey(proc, id)));
  if (action === undefined) return isBy(selves) && suits(new Map());
  if (leadsTo?.(action) && choose("is of that action")) return true;
  return through.some(
    (entry) =>
      entry.name === action &&
      args.every((arg, i) => matches(arg, entry.args[i], nothing)) &&
      isBy(entry.self === undefined ? selves : [entry.self]) &&
      suits(entry.given),
  );
}

/** Each list of steps from a state that the event's `via` allows, but for those that end alike and break the same. */
function viaSteps({ via = [], proc, choose }, machine, state, nothing, onError) {
  const found = new Map([["", { steps: [], to: state, counts: via.map(() => 0), broken: [] }]]);
  for (const { steps, to, counts, broken } of found.values()) {
    if (via.length > 0 && (machine.from(to).errors > 0 || broken.includes("error"))) onError();
    for (const [i, entry] of via.entries()) {
      if (counts[i] === (entry.max ?? 1)) continue;
      for (const step of machine.from(to).steps.filter((each) => isStepOf({ proc, choose, ...entry }, each, nothing))) {
        const next = {
          // A step that no line logs does not meet a requirement.
          steps: [...steps, { ...step, through: [] }],
          to: step.to,
          counts: counts.with(i, counts[i] + 1),
          broken: broken.length > 0 ? broken : machine.brokenBy(step, to),
        };
        const key = `${next.to.id} ${next.counts} ${next.broken}`;
        if (!found.has(key)) found.set(key, next);
      }
    }
  }
  return [...found.values()];
}

/** For a state, each way in which the event can happen there: a list of steps, which is empty if it takes none. */
function waysOf(event, machine, nothing, onError) {
  const isLogged = hasValues(machine.variables, event.state ?? {}, event.proc, nothing);
  const isBefore = hasValues(machine.variables, event.before ?? {}, event.proc, nothing);
  return memo((origin) => {
    const suits =
      ({ to, halted }) =>
      (parameters) => {
        if (event.where === undefined) return true;
        const { holds, usesParameter } = machine.condition(event, parameters, origin, to);
        if (holds === undefined) onError();
        // A step that halts never gets to where its parameters would be tested.
        return holds || (halted && usesParameter);
      };
    return (isBefore(origin) ? viaSteps(event, machine, origin, nothing, onError) : []).flatMap(({ steps, to }) => [
      ...(event.action === false ? [] : machine.from(to).steps)
        .filter((step) => isStepOf(event, step, nothing, suits(step)) && isLogged(step.to))
        .map((step) => [...steps, step]),
      ...(!event.action && suits({ to })(new Map()) && isLogged(to) ? [steps] : []),
    ]);
  });
}

/**
 * Every explanation of a part of the trace, as a node: the events that are `done` (one bit each), the state, the
 * required actions that it has `met`, and its first `violation`. Undefined if there are too many.
 */
function explanations(machine, events, { hidden = [], require = [], null: nullName, init }, onError) {
  const nothing = nullName && machine.constant(nullName);
  const goesThrough = (step, name) => name === "*" || step.through.some((entry) => entry.name === name);
  const moves = events.map((event) => ({ ...event, ways: waysOf(event, machine, nothing, onError) }));
  const nodes = new Map();
  const reach = (node) => {
    const key = `${node.done} ${node.state.id} ${node.met} ${node.violation?.key}`;
    if (!nodes.has(key)) nodes.set(key, node);
  };
  const violationOf = (broken, at) => (broken.length > 0 ? { broken, at, key: `${at} ${broken}` } : undefined);
  const after = ({ done, state, met, violation }, step, at = undefined) => ({
    done,
    state: step.to,
    // A step that no line logs does not meet a requirement.
    met: require.reduce((bits, name, i) => (at && goesThrough(step, name) ? bits | (1 << i) : bits), met),
    violation: violation ?? violationOf(machine.brokenBy(step, state), at),
  });
  const hiddenSteps = memo((state) =>
    machine.from(state).steps.filter((step) => hidden.some((name) => goesThrough(step, name))),
  );

  for (const { to, broken } of init ? machine.startingAt(init) : machine.initial)
    reach({ done: 0, state: to, met: 0, violation: violationOf(broken) });
  for (const node of nodes.values()) {
    if (nodes.size > MAX_NODES) return undefined;
    for (const step of hiddenSteps(node.state)) reach(after(node, step));
    for (const { bit, needs, follows, at, ways } of moves) {
      if (node.done & bit || needs & ~node.done) continue;
      // An unfinished event that has not happened before its successor never does.
      const start = { ...node, done: node.done | bit | follows };
      for (const steps of ways(node.state)) reach(steps.reduce((from, step) => after(from, step, at), start));
    }
  }
  return [...nodes.values()];
}

/** Where each event has a deadline, the first one that no good explanation gets past is at fault. */
function blameByDeadline(events, good, bad, deadline) {
  const due = ({ done }) => Math.min(...events.map((event) => (done & event.bit ? Infinity : deadline(event))));
  const first = good.reduce((latest, node) => Math.max(latest, due(node)), due({ done: 0 }));
  const past = bad.filter((node) => due(node) > first);
  return { past, stuck: past.length > 0 ? [] : events.filter((event) => deadline(event) === first) };
}

/** In a partial order without stamps, the fault of any order of the events will do. */
function blameInAnyOrder(events, good, bad) {
  const sets = (nodes) => [...new Set(nodes.map(({ done }) => done))];
  const [kept, any] = [sets(good), sets([...good, ...bad])];
  const covers = (among, bits) => among.some((done) => (bits & ~done) === 0);
  const isStuck = ({ bit, needs }) => [0, ...kept].some((done) => !(needs & ~done) && !covers(any, done | bit));
  return { past: bad.filter(({ done }) => !covers(kept, done)), stuck: events.filter(isStuck) };
}

function resultsOf(system, files, { order, ...options }, choose) {
  const machine = machineOf(system);
  const logged = files.flatMap((file, f) =>
    file.map((event, i) => ({ ...event, choose, file: f, line: i + 1, at: `${"abcdefgh"[f]}:${i + 1}` })),
  );
  if (logged.length > MAX_EVENTS) return undefined;
  const stamped = order !== "process" && logged[0].start !== undefined;
  const bits = (wanted) => logged.reduce((sum, event, i) => (wanted(event) ? sum | (1 << i) : sum), 0);
  const finished = bits((event) => !stamped || event.end !== undefined);
  const events = logged.map((event, i) => {
    const follows = bits((other) => precedes(other, event, order));
    return { ...event, bit: 1 << i, follows, needs: follows & finished };
  });

  let metError = false;
  const nodes = explanations(machine, events, options, () => {
    metError = true;
  });
  if (!nodes) return undefined;
  const good = nodes.filter(({ violation }) => !violation);
  const bad = nodes.filter(({ violation }) => violation);
  // A search may or may not come by an expression that has no value, if no property is broken before it.
  const mayErr =
    metError ||
    good.some(({ state }) => machine.from(state).errors > 0) ||
    bad.some(({ violation }) => violation.broken[0] === "error");
  const results = mayErr ? [{ verdict: "error" }] : [];

  const whole = good.filter(({ done }) => (finished & ~done) === 0);
  if (whole.some(({ met }) => met === 2 ** (options.require?.length ?? 0) - 1))
    return [{ verdict: "valid" }, ...results];
  if (whole.length > 0) return [{ verdict: "violated" }, ...results];

  const inLineOrder = files.length === 1 && order !== "process" && !logged[0].vc;
  const { past, stuck } =
    stamped || inLineOrder
      ? blameByDeadline(events, good, bad, ({ end, line }) => (stamped ? (end ?? Infinity) : line))
      : blameInAnyOrder(events, good, bad);
  // If every initial state breaks a property, saying so is right whatever the events are.
  const violations = (good.length === 0 ? bad : past).flatMap(({ violation: { at, broken } }) =>
    broken.map((property) => ({ verdict: "violated", at, property })),
  );
  const distinct = new Map(violations.map((result) => [JSON.stringify(result), result]));
  return [...distinct.values(), ...stuck.map(({ at }) => ({ verdict: "illegal", at })), ...results];
}

/**
 * The results that are right for a run, which is a list of files, each a list of events. There are several where the
 * definition leaves a choice. It does so between events with one `end`, and for a step that halts at an assert on its way
 * to an action: that may or may not count as a step of the action, and of its process. A result is
 * `{ verdict, at, property }`, where `at` is such as "a:3" and what is absent may be anything. Undefined if the run is
 * too large to settle.
 */
export function reference(system, files, options = {}, chosen = []) {
  const open = new Set();
  const choose = (question) => {
    if (!chosen.includes(question)) open.add(question);
    return chosen.includes(question);
  };
  const own = resultsOf(system, files, options, choose);
  const all = [own, ...[...open].map((question) => reference(system, files, options, [...chosen, question]))];
  return all.includes(undefined) ? undefined : all.flat();
}
