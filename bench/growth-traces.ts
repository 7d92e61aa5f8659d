// Traces of any length, in line order, for the specs in specs/ whose state grows with the trace.

import { seededRandom } from "../src/base/random.js";

type Event = Readonly<Record<string, unknown>>;

/** A whole number from 0 up to but not including `n`. */
type Dice = (n: number) => number;

interface Workload {
  readonly state: string;
  constants(length: number): object;
  /** Legal events without end. */
  events(below: Dice, length: number): Iterable<Event>;
  /** An event that is legal nowhere. */
  readonly wrong: Event;
}

/** Removes and returns any one item. */
function takeAny<Item>(items: Item[], below: Dice): Item {
  const at = below(items.length);
  [items[at], items[items.length - 1]] = [items[items.length - 1], items[at]];
  return items.pop() as Item;
}

const accountsFor = (length: number): number => Math.ceil(length / 10);

export const WORKLOADS: Readonly<Record<string, Workload>> = {
  Mail: {
    state: "a set of messages",
    constants: () => ({ Nodes: [1, 2, 3] }),
    *events(below) {
      for (const sent = [0, 0, 0, 0]; ; ) {
        const [from, to] = [1 + below(3), 1 + below(3)];
        yield { proc: from, action: "Send", args: [from, to] };
        yield { proc: to, action: "Receive", args: [to, { from, to, seq: ++sent[from] }] };
      }
    },
    wrong: { proc: 1, action: "Receive", args: [1, { from: 2, to: 1, seq: 1e9 }] },
  },
  Journal: {
    state: "a log and its copies",
    constants: () => ({ Followers: [1, 2] }),
    *events(below) {
      for (;;) {
        yield { action: "Write", args: [below(1000)] };
        for (const proc of [1, 2]) yield { proc, action: "Copy" };
      }
    },
    wrong: { action: "Write", args: [7], state: { "log[1]": -1 } },
  },
  Sessions: {
    state: "a map that gains keys",
    constants: () => ({}),
    *events(below) {
      for (let serial = 0; ; serial++) {
        const args = [`s${below(1e6)}-${serial}`];
        for (const action of ["Open", "Close"]) yield { action, args };
      }
    },
    wrong: { action: "Close", args: ["nobody"] },
  },
  Accounts: {
    state: "a wide function",
    constants: (length) => ({ N: accountsFor(length) }),
    *events(below, length) {
      const count = accountsFor(length);
      for (const balance = new Array<number>(count + 1).fill(100); ; ) {
        const [a, b, amount] = [1 + below(count), 1 + below(count), 1 + below(10)];
        if (a === b || balance[a] < amount) continue;
        balance[a] -= amount;
        balance[b] += amount;
        yield { action: "Transfer", args: [a, b, amount], state: { [`balance[${a}]`]: balance[a] } };
      }
    },
    wrong: { action: "Transfer", args: [1, 2, 1], state: { "balance[1]": -1 } },
  },
  Network: {
    state: "a bag of packets",
    constants: () => ({ Nodes: ["a", "b", "c"] }),
    *events(below) {
      const inFlight: object[] = [];
      for (let id = 0; ; id++) {
        const to = "abc"[below(3)];
        inFlight.push({ id, to });
        yield { action: "Send", args: [to, id] };
        if (below(2) === 0) continue;
        const packet = takeAny(inFlight, below);
        const duplicates = below(4) === 0;
        if (duplicates) inFlight.push(packet, packet);
        yield { action: duplicates ? "Duplicate" : "Deliver", args: [packet] };
      }
    },
    wrong: { action: "Deliver", args: [{ id: 1e9, to: "a" }] },
  },
  Backlog: {
    state: "a queue, and sets that shrink",
    constants: () => ({ Workers: [0, 1, 2] }),
    *events(below) {
      const taken: string[][] = [[], [], []];
      for (let [submitted, started] = [0, 0]; ; ) {
        const [worker, roll] = [below(3), below(6)];
        if (roll < 3 || started === submitted) {
          yield { action: "Submit", args: [`job-${submitted++}`] };
        } else if (roll < 5 || taken[worker].length === 0) {
          taken[worker].push(`job-${started++}`);
          yield { action: "Take", args: [worker] };
        } else {
          yield { action: "Finish", args: [worker, takeAny(taken[worker], below)] };
        }
      }
    },
    wrong: { action: "Finish", args: [0, "no job"] },
  },
  Versions: {
    state: "a record of a log and a map",
    constants: () => ({ Tables: ["users", "orders"] }),
    *events(below) {
      for (const keys: (readonly [string, number])[] = []; ; ) {
        keys.push([below(2) === 0 ? "users" : "orders", keys.length]);
        yield { action: "Insert", args: [keys.at(-1)] };
        const key = keys[below(keys.length)];
        yield { action: "Update", args: [key], state: { [`db.log[${2 * keys.length}]`]: key } };
      }
    },
    wrong: { action: "Update", args: [["users", 1e9]] },
  },
};

/** The records of a trace. A wrong one has its wrong event in place of the hundredth from the end. */
export function growthTrace(workload: Workload, length: number, isWrong: boolean): object[] {
  const random = seededRandom(1);
  const records: object[] = [{ trace: 1, constants: workload.constants(length) }];
  for (const event of workload.events((n) => Math.floor(random() * n), length)) {
    if (records.push(event) > length) break;
  }
  return isWrong ? records.with(-100, workload.wrong) : records;
}
