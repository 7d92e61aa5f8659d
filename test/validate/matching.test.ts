import { describe, expect, test } from "vitest";
import { counter, mail, send, take } from "./specs.js";
import { outcome, systemOf, validated } from "./support.js";

const system = await mail();
const verdict = async (events, options) => outcome(await validated(system, events, options));

describe("actions and arguments", () => {
  test.each([
    ["all given", [send("a", 1), take("b")], "valid"],
    ["arguments inferred from a later event", [{ action: "Send" }, take("b", { state: { "read[b]": [3] } })], "valid"],
    ["only the first argument", [{ action: "Send", args: ["a"] }, take("a")], "illegal at 2"],
    [
      "a null argument says nothing",
      [{ action: "Send", args: [null, 2] }, take("a", { state: { "read[a]": [2] } })],
      "valid",
    ],
    ["proc binds self", [{ proc: "a", action: "Send" }, take("a")], "illegal at 2"],
    ["proc against the argument", [{ proc: "a", action: "Send", args: ["b", 1] }], "illegal at 1"],
    [
      "a definition above the action",
      [{ action: "Work", args: ["a"] }, { action: "Next" }, { action: "Reset" }],
      "valid",
    ],
    ["an argument outside its set", [send("a", 4)], "illegal at 1"],
    ["a process that the spec does not have", [{ proc: "c", action: "Send" }], "illegal at 1"],
    ["no action: one step", [{ state: { count: 0 } }, { state: { count: 1 } }], "valid"],
    ["no action: no step", [{ state: { queue: [] } }, { state: { queue: [] } }], "valid"],
    ["no action: never two steps", [{ state: { count: 1 } }], "illegal at 1"],
  ])("%s", async (_, events, expected) => expect(await verdict(events)).toBe(expected));

  test.each([
    [{ action: "Sned" }, "M has no action Sned. Did you mean Send?"],
    [{ action: "Modest" }, "Modest is defined in M, but the next-state relation never takes it as a step."],
    [{ state: { cuont: 1 } }, "M has no variable cuont. Did you mean count?"],
    [{ action: "Take", args: ["a", 1] }, "Take takes 1 argument, but the event gives 2."],
  ])("%j is an error, even after an illegal event", async (event, message) => {
    const error = await validated(system, [take("a"), event], {}, { batch: 1 }).catch((thrown) => thrown);
    expect(error).toMatchObject({ code: "trace", position: { file: "a", line: 2 } });
    expect(error.message).toContain(message);
  });
});

describe("values", () => {
  const before = [send("a", 2), take("b"), send("a", 1), take("b"), send("b", 1)];
  const after = (state, options) => verdict([...before, send("a", 3, { state })], options);
  const [first, second] = [
    { from: "b", body: 1 },
    { from: "a", body: 3 },
  ];

  test.each([
    { queue: [first, second] },
    { queue: { "#tup": [first, second] } },
    { queue: { 1: first, 2: second } },
    { "queue[2].body": 3, "queue[1]": first },
    { read: { a: [], b: [2, 1] } },
    {
      read: {
        "#map": [
          ["b", { "#set": [1, 2] }],
          ["a", []],
        ],
      },
    },
    { last: "b", count: { "#bigint": "2" } },
  ])("%j matches", async (state) => expect(await after(state)).toBe("valid"));

  test.each([
    { queue: [second, first] },
    { queue: [first] },
    { queue: { "#set": [first, second] } },
    { "queue[1]": { from: "b" } },
    { "queue[1]": { ...first, more: 1 } },
    { "queue[3]": first },
    { "read[b]": [1, 1] },
    { "read[b]": { "#tup": [1, 2] } },
    { read: { b: [1, 2] } },
    { count: "2" },
    { count: 2.5 },
    { count: true },
  ])("%j does not", async (state) => expect(await after(state)).toBe("illegal at 6"));

  test("null is the named constant, and otherwise says nothing", async () => {
    expect(await after({ last: null }, { null: "None" })).toBe("illegal at 6");
    expect(await verdict([send("a", 1, { state: { last: null } })], { null: "None" })).toBe("valid");
    const { verdict: found, warnings } = await validated(system, [...before, send("a", 3, { state: { last: null } })]);
    expect([found, warnings.length, warnings[0].includes("--null")]).toEqual(["valid", 1, true]);
  });

  test("the bare name of a process's variable is its own copy", async () => {
    const algorithm = await counter();
    const run = (state) => [
      { proc: 1, action: "get" },
      { proc: 1, action: "put" },
      { proc: "2", action: "get", state },
    ];
    expect(outcome(await validated(algorithm, run({ t: 1, "t[1]": 0, pc: ["get", "put"] })))).toBe("valid");
    expect(outcome(await validated(algorithm, run({ t: 0 })))).toBe("illegal at 3");
  });
});

describe("a choice from an infinite set", async () => {
  const infinite = await systemOf(`VARIABLES x, log
Init == x = 0 /\\ log = <<>>
Pick == \\E v \\in Nat : x' = v /\\ UNCHANGED log
Note(v) == log' = Append(log, [value |-> v]) /\\ UNCHANGED x
Big == x > 1000 /\\ UNCHANGED <<x, log>>
Next == Pick \\/ Big \\/ \\E v \\in Int : Note(v)`);
  const run = async (...events) => outcome(await validated(infinite, events));

  test("takes its value from the state, or from an argument", async () => {
    expect(await run({ action: "Pick", state: { x: 2n ** 70n } }, { action: "Big" })).toBe("valid");
    expect(
      await run({ action: "Note", args: [-7] }, { action: "Note", state: { log: [{ value: -7 }, { value: 9 }] } }),
    ).toBe("valid");
    expect(await run({ action: "Pick", state: { x: 1000 } }, { action: "Big" })).toBe("illegal at 2");
    expect(await run({ action: "Pick", state: { x: -1 } })).toBe("illegal at 1");
  });

  test("with no value logged, a failure is inconclusive and names the choice", async () => {
    expect(await run({ action: "Pick" }, { action: "Pick" })).toBe("valid");
    const { verdict, summary } = await validated(infinite, [{ action: "Pick" }, { action: "Big" }]);
    expect([verdict, summary]).toEqual([
      "inconclusive",
      "no explanation of a was found, but the log gives no value for v, so there may be one",
    ]);
  });
});
