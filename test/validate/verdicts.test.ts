import { describe, expect, test } from "vitest";
import { counter, during, mail, send, steps, take } from "./specs.js";
import { outcome, systemOf, validated } from "./support.js";

const system = await mail();
const verdict = async (events, options) => outcome(await validated(system, events, options));
const delivered = (...bodies) =>
  bodies.flatMap((body) => [{ proc: "a", action: "Send", args: ["a", body] }, take("b")]);

describe("properties", () => {
  test("one explanation that keeps the invariants is enough", async () => {
    expect(await verdict(delivered(1, 2, 3))).toBe("violated Modest at 6");
    expect(await verdict(delivered(1, 2, null))).toBe("valid");
  });

  test("the verdict is about the first event that no good explanation gets past", async () => {
    expect(await verdict([...delivered(1, 2, 3), take("a")])).toBe("violated Modest at 6");
    expect(await verdict([...delivered(1, 2, null), take("a")])).toBe("illegal at 7");
    const giveaway = { action: "Reset", state: { "read[b]": [1, 2, 3] } };
    expect(await verdict([...delivered(1, 2, null), giveaway])).toBe("violated Modest at 6");
  });

  test("a property of steps, and an assert, count as invariants", async () => {
    const overtaken = steps("1get 2get 2put 2get 2put 1put");
    expect(outcome(await validated(await counter(), overtaken))).toBe("valid");
    expect(outcome(await validated(await counter("PROPERTY Rises"), overtaken))).toBe("violated Rises at 6");
    expect(outcome(await validated(await counter(), steps("1get 2get 2put 2get 2put 2get 2put 1put 2fin")))).toBe(
      "violated assert at 9",
    );
  });

  test("an assert is what fails, also where the rest of its step then has no value", async () => {
    const popping = await systemOf(`(* --algorithm M { variables q \\in {<<1>>, <<1, 2>>}, x = 0; {
      pop: while (TRUE) { assert q # <<>>; x := Head(q); q := Tail(q) } } } *)`);
    const pops = (length) => Array.from({ length }, () => ({ action: "pop" }));
    expect(outcome(await validated(popping, pops(2)))).toBe("valid");
    expect(outcome(await validated(popping, pops(3)))).toBe("violated assert at 3");
  });

  test("an invariant can be false at once, and so can an assumption", async () => {
    const spec = "VARIABLE x\nInit == x \\in 1..2\nNext == x' = x\nLarge == x > 2\nTwo == x = 2";
    const run = async (body, config, state) =>
      outcome(await validated(await systemOf(body, `INIT Init NEXT Next ${config}`), [{ state }]));
    expect(await run(spec, "INVARIANT Large", { x: 1 })).toBe("violated Large");
    expect(await run(spec, "INVARIANT Two", { x: 2 })).toBe("valid");
    expect(await run(spec, "INVARIANT Two", { x: 1 })).toBe("violated Two");
    expect(await run(`ASSUME Sane == 1 > 2\n${spec}`, "", { x: 1 })).toBe("violated Sane");
  });

  test("what only serves a finite search is ignored", async () => {
    const bounded = await systemOf(
      "VARIABLE x\nInit == x = 0\nNext == x' = x + 1\nSmall == x < 1\nEnds == <>(x < 0)",
      "INIT Init NEXT Next CONSTRAINT Small PROPERTY Ends",
    );
    expect(
      outcome(
        await validated(
          bounded,
          [1, 2, 3].map((x) => ({ state: { x } })),
        ),
      ),
    ).toBe("valid");
  });
});

describe("hidden steps", () => {
  test("only the named actions may go unlogged, any number of times", async () => {
    const events = [take("b", { state: { "read[b]": [2], "queue[1].body": 3 } })];
    expect(await verdict(events)).toBe("illegal at 1");
    expect(await verdict(events, { hidden: ["Reset"] })).toBe("illegal at 1");
    expect(await verdict(events, { hidden: ["Send"] })).toBe("valid");
    expect(await verdict([{ trace: 1, hidden: "*" }, { state: { count: 4 } }])).toBe("valid");
  });

  test("a hidden step that has to break an invariant is a violation", async () => {
    const events = [...delivered(1, 2), send("a", 3), { action: "Reset", state: { count: 3 } }];
    expect(await verdict(events, { hidden: ["Take"] })).toBe("violated Modest at 6");
  });

  test("endless hidden steps end at the budget, with advice", async () => {
    const found = await validated(system, [{ state: { count: -1 } }], { hidden: ["Send", "Take"], maxStates: 500 });
    expect([found.verdict, found.summary, ...found.explanation.hints]).toEqual([
      "inconclusive",
      "the search of a stopped at the limit of 500 states (--max-states). It had explained 0 events, and had found no way past a:1",
      "Log some of the hidden actions (Send, Take), or raise the limit.",
    ]);
  });
});

describe("required actions", () => {
  test.each([
    [[send("a", 1)], "violated Take"],
    [[send("a", 1), take("b")], "valid"],
    [[send("a", 1), { action: "Work", args: ["b"] }], "valid"],
    [[send("a", 1), { action: "Work", args: ["a"] }], "violated Take"],
    [[send("a", 1), { state: { "read[a]": [] } }], "valid"],
    [[send("a", 1, during(1, 2)), take("b", { start: 3 })], "valid"],
    [[send("a", 1, during(1, 2)), take("a", { start: 3 })], "violated Take"],
    [[take("b")], "illegal at 1"],
  ])("%j", async (events, expected) => expect(await verdict(events, { require: ["Take"] })).toBe(expected));
});

test("coverage counts the steps and branches of the explanation, however much of it has been forgotten", async () => {
  const events = steps("1get 1put 2get 2put 1get 1put 1fin");
  for (const window of [1024, 2]) {
    const { coverage } = await validated(await counter(), events, { coverage: true, steps: 1 }, { window });
    expect(
      [...coverage.actions, ...coverage.branches].map(({ name, count, place }) => `${place.line} ${name} ${count}`),
    ).toEqual(["6 get 3", "7 put 3", "9 fin 1", "8 put: x < 3 is true 2", "8 put: x < 3 is false 1"]);
  }
});

test("a spec that draws at random cannot refuse a trace", async () => {
  const lottery = await systemOf("VARIABLE x\nInit == x = 0\nNext == x' = RandomElement(1..1000)");
  const { verdict, summary } = await validated(lottery, [{ action: "Next", state: { x: 7 } }]);
  expect([verdict, summary]).toEqual([
    "inconclusive",
    "no explanation of a was found, but M makes random choices, so there may be one",
  ]);
});

test("a timeout ends even one endless step", async () => {
  const vast = await systemOf("VARIABLE x\nInit == x = 0\nNext == x' = x /\\ \\A a, b, c \\in 1..9999 : a + b + c > x");
  const { verdict, summary } = await validated(vast, [{ action: "Next" }], { timeout: 0.05 });
  expect([verdict, summary]).toEqual([
    "inconclusive",
    "the search of a stopped at the limit of 0.05 s (--timeout). It had explained 0 events",
  ]);
});

test("a signal stops the search", async () => {
  const controller = new AbortController();
  const onProgress = () => controller.abort(new Error("enough"));
  const options = { hidden: ["*"], maxStates: 1e9, signal: controller.signal, onProgress };
  await expect(validated(system, [{ state: { count: -1 } }], options)).rejects.toThrow("enough");
});
