import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { historyTrace } from "../../bench/histories.js";
import { dice } from "./random-specs.js";
import { outcome, systemOf, validated } from "./support.js";

// Each of these histories needs millions of states without its shortcut, so a small budget shows that the shortcut works.
const budget = { maxStates: 50_000 };
const verdict = async (system, events, options = {}) =>
  outcome(await validated(system, events, { ...budget, ...options }));
const upTo = (length) => Array.from({ length }, (_, i) => i);

/** Clients that call an object at random. `call(pick)` gives an operation, which gives its event when it takes effect. */
function simulated(clients, operations, call, seed = 1) {
  const { pick } = dice(seed);
  const running = new Map();
  const events = [];
  for (let time = 0, called = 0; events.length < operations; time++) {
    const proc = pick(upTo(clients));
    const own = running.get(proc);
    if (!own && called++ < operations) running.set(proc, { start: time, operation: call(pick) });
    else if (own && !own.event) own.event = own.operation();
    else if (own) {
      events.push({ proc, ...own.event, start: own.start, end: time });
      running.delete(proc);
    }
  }
  return events.sort((a, b) => a.start - b.start);
}

/** For each key, two overlapping writes that nobody reads. */
const racingPuts = (keys) =>
  upTo(keys).flatMap((k) =>
    ["a", "b"].map((value, proc) => ({
      proc,
      action: "Put",
      args: [k, value],
      start: 4 * k + proc,
      end: 4 * k + 2 + proc,
    })),
  );
const last = (event) => ({ proc: 0, ...event, start: 1000, end: 1001 });

describe("independent parts", () => {
  const store = (put, lookUp, more = "", config = "") =>
    systemOf(
      `VARIABLES store, reply
Init == store = ${put.includes("EXCEPT") ? '[k \\in 0..29 |-> ""]' : "<<>>"} /\\ reply = [p \\in 0..1 |-> ""]
Put(self, k, v) == store' = ${put} /\\ reply' = [reply EXCEPT ![self] = "ok"]
Size(self, k) == reply' = [reply EXCEPT ![self] = Len(${lookUp})] /\\ UNCHANGED store
Next == \\E p \\in 0..1, k \\in Nat, v \\in STRING : Put(p, k, v) \\/ Size(p, k)
${more}`,
      `INIT Init NEXT Next ${config}`,
    );
  const puts = racingPuts(30).map((event) => ({ ...event, args: [event.proc, ...event.args] }));
  const size = (length) => last({ action: "Size", args: [0, 29], state: { "reply[0]": length } });
  const growing = 'IF k \\in DOMAIN store THEN store[k] ELSE ""';

  test.each([
    ["a function", "[store EXCEPT ![k] = v]", "store[k]"],
    ["a map that grows by @@", "(k :> v) @@ store", growing],
    ["a map that is rebuilt", "[x \\in DOMAIN store \\cup {k} |-> IF x = k THEN v ELSE store[x]]", growing],
  ])("the keys of %s, with replies kept in a variable", async (_, put, lookUp) => {
    const system = await store(put, lookUp);
    expect(await verdict(system, [...puts, size(1)])).toBe("valid");
    expect(await verdict(system, [...puts, size(2)])).toBe("illegal at 61");
  });

  const all = '[k \\in 0..29 |-> ""]';
  const ifBound = (map) => `IF k \\in DOMAIN ${map} THEN ${map}[k] ELSE ""`;
  test.each([
    ["a function rebuilt over its keys", all, "[j \\in 0..29 |-> IF j = k THEN v ELSE s[j]]", "s[k]"],
    ["a function rebuilt over its domain", all, "[j \\in DOMAIN s |-> IF j # k THEN s[j] ELSE v]", "s[k]"],
    ["a function changed in a CASE", all, 'CASE v = "" -> s [] OTHER -> [s EXCEPT ![k] = v]', "s[k]"],
    ["a map that grows by a function", "<<>>", "[j \\in {k} |-> v] @@ s", ifBound("s")],
    ["a function in a record", `[on |-> TRUE, kv |-> ${all}]`, "IF s.on THEN [s EXCEPT !.kv[k] = v] ELSE s", "s.kv[k]"],
    ["a map in a record", "[kv |-> <<>>]", "[s EXCEPT !.kv = (k :> v) @@ @]", ifBound("s.kv")],
    [
      "a set of pairs in a record",
      "[pairs |-> {}]",
      '[s EXCEPT !.pairs = {p \\in @ : p # <<k, "a">>} \\cup {<<k, v>>}]',
      'IF <<k, "b">> \\in s.pairs THEN "b" ELSE ""',
    ],
  ])("the keys of %s", async (_, init, put, lookUp) => {
    const system = await systemOf(`VARIABLE s
Init == s = ${init}
Put(k, v) == s' = ${put}
Size(k, n) == n = Len(${lookUp}) /\\ UNCHANGED s
Next == \\E k \\in Nat : (\\E v \\in STRING : Put(k, v)) \\/ \\E n \\in Nat : Size(k, n)`);
    const sized = (length) => [...racingPuts(30), last({ action: "Size", args: [29, length] })];
    expect(await verdict(system, sized(1))).toBe("valid");
    expect(await verdict(system, sized(2))).toBe("illegal at 61");
  });

  test("a property of each key is judged in that key's part", async () => {
    const short = "Short == \\A k \\in 0..29 : Len(store[k]) < 2";
    const system = await store("[store EXCEPT ![k] = v]", "store[k]", short, "INVARIANT Short");
    expect(await verdict(system, [...puts, last({ action: "Put", args: [0, 7, "long"] })])).toBe(
      "violated Short at 61",
    );
  });

  test("a property of two keys joins their parts", async () => {
    const after = 'After == store[1] = "x" => store[2] = "x"';
    const system = await store("[store EXCEPT ![k] = v]", "store[k]", after, "INVARIANT After");
    const both = (start) => [
      ...puts,
      last({ action: "Put", args: [0, 1, "x"] }),
      { proc: 1, action: "Put", args: [1, 2, "x"], start, end: 1005 },
    ];
    expect(outcome(await validated(system, both(1001), budget, { stalled: 0 }))).toBe("valid");
    expect(await verdict(system, both(1002))).toBe("violated After at 61");
  });

  test("a process's order binds across parts, where its intervals touch", async () => {
    const system = await systemOf(`VARIABLE f
Init == f = [k \\in 1..2 |-> 0]
Put(k) == f' = [f EXCEPT ![k] = 1]
Empty(k) == f[k] = 0 /\\ UNCHANGED f
Next == \\E k \\in 1..2 : Put(k) \\/ Empty(k)`);
    const event = (proc, action, key) => ({ proc, action, args: [key], start: 1, end: 1 });
    const storeBuffering = [event(1, "Put", 1), event(1, "Empty", 2), event(2, "Put", 2), event(2, "Empty", 1)];
    expect(outcome(await validated(system, storeBuffering, {}, { stalled: 0 }))).toBe("illegal at 4");
  });

  test.each(["Store", "Set", "Register"])("a %s with ten clients and timeouts", async (object) => {
    const history = { object, operations: 1500, timeouts: 0.1 };
    const [{ constants = {}, null: nil }, ...right] = historyTrace(history, false);
    const wrong = historyTrace(history, true).slice(1);
    const body = readFileSync(`bench/specs/${object}.tla`, "utf8").match(/EXTENDS.*\n([\s\S]*)====/)[1];
    const config = constants.Keys
      ? `CONSTANT Keys = {${constants.Keys.map((key) => `"${key}"`)}}`
      : nil && "CONSTANT Nil = Nil";
    const system = await systemOf(body, `${config ?? ""} INIT Init NEXT Next`);
    const line = 1 + wrong.findIndex((event, i) => JSON.stringify(event) !== JSON.stringify(right[i]));
    expect(await verdict(system, right, { null: nil })).toBe("valid");
    expect(await verdict(system, wrong, { null: nil, maxStates: 200_000 })).toBe(`illegal at ${line}`);
  });
});

describe("unfinished events", async () => {
  const register = await systemOf(`VARIABLE x
Init == x = 0
Write(v) == x' = v
Add == x' = x + 1
Read(v) == x = v /\\ UNCHANGED x
Next == Add \\/ \\E v \\in Int : Write(v) \\/ Read(v)`);
  const read = (value, start) => ({ action: "Read", args: [value], start, end: start + 1 });

  test("five thousand different ones are no more than a long trace", async () => {
    const writes = upTo(5000).map((i) => ({ proc: i, action: "Write", args: [i + 1], start: i }));
    expect(await verdict(register, [...writes, read(17, 6000), read(4000, 6002)])).toBe("valid");
    expect(await verdict(register, [...writes, read(17, 6000), read(-1, 6002)])).toBe("illegal at 5002");
  });

  test("each happens at most once", async () => {
    const writes = upTo(40).map((i) => ({ proc: i, action: "Write", args: [i + 1], start: i }));
    expect(await verdict(register, [...writes, read(1, 50), read(2, 52), read(1, 54)])).toBe("illegal at 43");
  });

  test("equal ones are counted", async () => {
    const adds = upTo(200).map((i) => ({ proc: i, action: "Add", start: i }));
    expect(await verdict(register, [...adds, read(200, 300)])).toBe("valid");
    expect(await verdict(register, [...adds, read(201, 300)])).toBe("illegal at 201");
    expect(await verdict(register, [...adds, read(151, 149)])).toBe("valid");
    expect(await verdict(register, [...adds, read(152, 149)])).toBe("illegal at 201");
  });

  test("a result counts them, and warns where they prove nothing", async () => {
    const add = { action: "Add", start: 1 };
    const alone = await validated(register, [add]);
    expect([alone.unfinished, alone.summary]).toEqual([1, "a (1 event, 1 unfinished) is a behaviour of M"]);
    expect(alone.warnings).toEqual([expect.stringMatching(/^No event of a finished/)]);
    const required = await validated(register, [add, read(0, 5)], { require: ["Add", "Read"] });
    expect(required.warnings).toEqual([
      "Only an unfinished event meets --require Add, and such an event may never have happened.",
    ]);
    expect((await validated(register, [add, read(1, 5)])).warnings).toEqual([]);
  });
});

describe("an order that is refuted only much later", () => {
  const container = (take, rest) =>
    systemOf(`VARIABLE items
Init == items = <<>>
In(v) == items' = Append(items, v)
Out(v) == items # <<>> /\\ ${take} = v /\\ items' = ${rest}
Empty == items = <<>> /\\ UNCHANGED items
Next == Empty \\/ \\E v \\in Int : In(v) \\/ Out(v)`);
  const busy = (remove) => {
    const items = [];
    let [serial, calls] = [0, 0];
    const put = (value) => () => items.push(value) && { action: "In", args: [value] };
    const take = () => (items.length > 0 ? { action: "Out", args: [remove(items)] } : { action: "Empty" });
    return (pick) => (pick(upTo(10)) < (calls++ < 300 ? 7 : 2) ? put(serial++) : take);
  };

  test("a long queue with ten busy clients", async () => {
    const queue = await container("Head(items)", "Tail(items)");
    expect(
      await verdict(
        queue,
        simulated(
          10,
          600,
          busy((items) => items.shift()),
        ),
      ),
    ).toBe("valid");
  });

  test("a stack that is filled in overlapping pairs", async () => {
    const stack = await container("items[Len(items)]", "SubSeq(items, 1, Len(items) - 1)");
    const order = upTo(30).flatMap((i) => (i % 3 ? [2 * i, 2 * i + 1] : [2 * i + 1, 2 * i]));
    const ins = upTo(60).map((v) => ({ action: "In", args: [v], start: 2 * v - (v % 2), end: 2 * v + 2 - (v % 2) }));
    const outs = order.toReversed().map((v, i) => ({ action: "Out", args: [v], start: 200 + i, end: 200 + i }));
    expect(await verdict(stack, [...ins, ...outs])).toBe("valid");
  });

  test("a guard fixes a value that is not logged", async () => {
    const queue = await container("Head(items)", "Tail(items)");
    const run = (value) => [
      { action: "In", args: [71] },
      { action: "In", args: [72] },
      { action: "Out" },
      { action: "Out", args: [value] },
    ];
    expect([await verdict(queue, run(72)), await verdict(queue, run(71))]).toEqual(["valid", "illegal at 4"]);
    expect(await verdict(queue, [{ action: "Out" }])).toBe("illegal at 1");
  });

  test.each([
    ["a string", '""', "log \\o v", (values) => values.join("")],
    ["a sequence", "<<>>", "Append(log, v)", (values) => values],
  ])("twelve appends to %s in an order that one read shows", async (_, empty, longer, whole) => {
    const system = await systemOf(`VARIABLE log
Init == log = ${empty}
Add(v) == log' = ${longer}
Read(v) == log = v /\\ UNCHANGED log
Next == \\E v \\in STRING \\cup Seq(STRING) : Add(v) \\/ Read(v)`);
    const letters = [..."abcdefghijkl"];
    const adds = letters.map((letter) => ({ action: "Add", args: [letter], start: 0, end: 9 }));
    const read = (text) => last({ action: "Read", args: [whole([...text])] });
    expect(await verdict(system, [...adds, read("lkjihgfedcba")])).toBe("valid");
    expect(await verdict(system, [...adds, read("lkjihgfedcbb")])).toBe("illegal at 13");
  });
});

describe("steps and arguments that are not logged", () => {
  const dials = (guard) =>
    systemOf(`VARIABLES dial, open
Init == dial = [i \\in 1..8 |-> 0] /\\ open = FALSE
Turn == \\E i \\in 1..8 : dial' = [dial EXCEPT ![i] = @ + 1] /\\ UNCHANGED open
Open == ${guard} /\\ open' = TRUE /\\ UNCHANGED dial
Next == Turn \\/ Open`);

  test.each([
    ["what it logs", "TRUE", { dial: [3, 1, 4, 1, 5, 9, 2, 6] }],
    ["its guards", "dial[2] = 24 /\\ dial[5] >= 10", {}],
    ["a quantified guard", "(\\A i \\in 1..8 : dial[i] > i)", {}],
  ])("hidden steps are steered towards an event by %s", async (_, guard, state) => {
    expect(await verdict(await dials(guard), [{ action: "Open", state }], { hidden: ["Turn"] })).toBe("valid");
  });

  test("the client of a step is guessed from the events that name it later", async () => {
    const system = await systemOf(`VARIABLE waiting
Init == waiting = <<>>
Ask(c) == (\\A i \\in DOMAIN waiting : waiting[i] # c) /\\ waiting' = Append(waiting, c)
Grant(c) == waiting # <<>> /\\ Head(waiting) = c /\\ waiting' = Tail(waiting)
Next == \\E c \\in 1..20 : Ask(c) \\/ Grant(c)`);
    const clients = [17, 3, 20, 8, 11, 1, 19, 6, 14, 2, 9, 15];
    const round = [...clients.map(() => ({ action: "Ask" })), ...clients.map((c) => ({ action: "Grant", args: [c] }))];
    expect(await verdict(system, [...round, ...round])).toBe("valid");
  });

  test("the reduction tells the hidden steps of one process from another's", async () => {
    const system = await systemOf(
      `(* --algorithm M {
  process (p \\in 1..12) variables n = 0; { a: while (TRUE) { n := n + 1; b: skip; c: skip } }
} *)`,
      "SPECIFICATION Spec",
    );
    const round = (n) =>
      upTo(12).map((i) => ({ proc: i + 1, action: "a", state: { n }, start: 10 * n, end: 10 * n + 9 }));
    const run = (final) => [
      ...round(1),
      ...round(2),
      { proc: 1, action: "a", state: { n: final }, start: 30, end: 31 },
    ];
    expect(await verdict(system, run(3), { hidden: ["b", "c"] })).toBe("valid");
    expect(await verdict(system, run(4), { hidden: ["b", "c"] })).toBe("illegal at 25");
  });
});
