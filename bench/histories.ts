// Histories of simulated clients of a correct store, set or register, for the specs of those names in specs/.
//
// At each tick one client calls an operation, has it take effect, or gets its answer, so every history is linearizable.

import { seededRandom } from "../src/base/random.js";

interface Call {
  readonly action: string;
  readonly args?: readonly unknown[];
}

interface Operation {
  /** Takes effect, and gives what the client logs when it has its answer. */
  apply(): Call;
  /** What the client logs if it never has an answer. A read that timed out says nothing, and is left out. */
  readonly unanswered?: Call;
}

interface SharedObject {
  readonly header: object;
  choose(): Operation;
  /** A result that no order explains. */
  readonly wrong: Call;
}

/** A whole number from 0 up to but not including `n`. */
type Dice = (n: number) => number;

const CLIENTS = 10;
const KEYS = 10;
const REGISTER_VALUES = 5;

function write(call: Call, effect: () => unknown): Operation {
  const apply = (): Call => {
    effect();
    return call;
  };
  return { apply, unanswered: call };
}

function store(below: Dice): SharedObject {
  const keys = Array.from({ length: KEYS }, (_, i) => `k${i}`);
  const values = new Map(keys.map((key) => [key, ""]));
  let serial = 0;
  const choose = (): Operation => {
    const [key, value, roll] = [keys[below(KEYS)], `${serial++};`, below(4)];
    const args = [key, value];
    if (roll === 0) return write({ action: "Put", args }, () => values.set(key, value));
    if (roll === 1) return write({ action: "AppendTo", args }, () => values.set(key, values.get(key) + value));
    return { apply: () => ({ action: "Get", args: [key, values.get(key)] }) };
  };
  return { header: { constants: { Keys: keys } }, choose, wrong: { action: "Get", args: [keys[0], "?"] } };
}

function set(below: Dice): SharedObject {
  const members = new Set<number>();
  const choose = (): Operation => {
    const [x, action] = [below(KEYS), ["Add", "Remove", "Contains"][below(3)]];
    const apply = (): Call => {
      const found = members.has(x);
      if (action === "Add") members.add(x);
      if (action === "Remove") members.delete(x);
      return { action, args: [x, action === "Add" ? !found : found] };
    };
    return { apply, unanswered: action === "Contains" ? undefined : { action, args: [x] } };
  };
  return { header: {}, choose, wrong: { action: "Contains", args: [KEYS, true] } };
}

function register(below: Dice): SharedObject {
  let value: number | null = null;
  const choose = (): Operation => {
    const [old, next, roll] = [below(REGISTER_VALUES), below(REGISTER_VALUES), below(3)];
    if (roll === 0) return { apply: () => ({ action: "Read", args: [value] }) };
    if (roll === 1) return write({ action: "Write", args: [next] }, () => (value = next));
    const args = [old, next];
    const apply = (): Call => {
      if (value !== old) return { action: "CasFails", args };
      value = next;
      return { action: "Cas", args };
    };
    return { apply, unanswered: { action: "Cas", args } };
  };
  return { header: { null: "Nil" }, choose, wrong: { action: "Read", args: [REGISTER_VALUES] } };
}

const OBJECTS = { Store: store, Set: set, Register: register };

export interface History {
  readonly object: keyof typeof OBJECTS;
  readonly operations: number;
  /** The share of operations that are never answered. Half of them take effect. */
  readonly timeouts: number;
}

interface Client {
  proc: number;
  running?: { readonly operation: Operation; readonly start: number; answer?: Call };
}

type Event = Call & { readonly proc: number; readonly start: number; readonly end?: number };

/** The records of a trace. A wrong one has a wrong result nine tenths of the way through. */
export function historyTrace({ object, operations, timeouts }: History, isWrong: boolean): object[] {
  const random = seededRandom(1);
  const below: Dice = (n) => Math.floor(random() * n);
  const { header, choose, wrong } = OBJECTS[object](below);
  const clients = Array.from({ length: CLIENTS }, (_, proc): Client => ({ proc }));
  const events: Event[] = [];
  for (let [time, called, ended] = [0, 0, 0]; ended < operations; time++) {
    const client = clients[below(CLIENTS)];
    const { proc, running } = client;
    if (!running) {
      if (called++ < operations) client.running = { operation: choose(), start: time };
      continue;
    }
    const { operation, start, answer } = running;
    if (answer) {
      events.push({ proc, ...answer, start, end: time });
    } else if (random() < timeouts) {
      if (below(2) === 0) operation.apply();
      if (operation.unanswered) events.push({ proc, ...operation.unanswered, start });
      // The lost call may still take effect, so the client goes on as a new process.
      client.proc += CLIENTS;
    } else {
      running.answer = operation.apply();
      continue;
    }
    client.running = undefined;
    ended++;
  }
  events.sort((a, b) => a.start - b.start);
  const at = events.findIndex(({ end }, i) => i >= 0.9 * events.length && end !== undefined);
  return [{ trace: 1, ...header }, ...(isWrong ? events.with(at, { ...events[at], ...wrong }) : events)];
}
