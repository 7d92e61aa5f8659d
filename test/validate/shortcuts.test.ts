import { describe, expect, test } from "vitest";
import { dice } from "./random-specs.js";
import { randomBakeryRun } from "./random-traces.js";
import { bakery } from "./specs.js";
import { outcome, systemOf, validated } from "./support.js";

// Each of these searches would need millions of states without its shortcut, so a small budget shows that it works.

/** Stretches every interval until it meets its process's neighbouring events, as a core for each thread does. */
function overlapping(events) {
  const latest = new Map();
  return events.map((plain, index) => {
    const event = { ...plain, start: 4 * index, end: 4 * index };
    const before = latest.get(event.proc);
    if (before) [before.end, event.start] = [(before.end + event.start) / 2, (before.end + event.start) / 2 + 1];
    latest.set(event.proc, event);
    return event;
  });
}

describe("sixteen threads that always overlap", () => {
  const recorded = (system, length) => randomBakeryRun(system, length, dice(7));
  const budget = { maxStates: 60_000 };

  test("a true run is valid, and one impossible read is found", async () => {
    const system = await bakery(16);
    const run = recorded(system, 900);
    expect(outcome(await validated(system, overlapping(run), budget))).toBe("valid");
    const at = run.findLastIndex(({ action }) => action === "L3");
    const wrong = run.with(at, { ...run[at], state: { seen: 99 } });
    expect(outcome(await validated(system, overlapping(wrong), budget))).toBe(`illegal at ${at + 1}`);
  });

  test("a violation that no order avoids is proved", async () => {
    const system = await bakery(16, true);
    const { verdict, property } = await validated(system, overlapping(recorded(system, 1200)), budget);
    expect([verdict, property]).toEqual(["violated", "Assertion2"]);
  });
});

describe("twenty interchangeable nodes", async () => {
  const nodes = Array.from({ length: 20 }, (_, i) => `n${i}`);
  const system = await systemOf(
    `CONSTANT Nodes
VARIABLES voted, counted, done
Init == voted = {} /\\ counted = {} /\\ done = FALSE
Vote(n) == voted' = voted \\cup {n} /\\ UNCHANGED <<counted, done>>
Count(n) == n \\in voted /\\ counted' = counted \\cup {n} /\\ UNCHANGED <<voted, done>>
Close == counted = Nodes /\\ done' = TRUE /\\ UNCHANGED <<voted, counted>>
Lone == Cardinality(counted) = 1 /\\ UNCHANGED <<voted, counted, done>>
Next == Lone \\/ Close \\/ \\E n \\in Nodes : Vote(n) \\/ Count(n)`,
    `CONSTANT Nodes = {${nodes}} INIT Init NEXT Next`,
  );
  const votes = nodes.map((node) => ({ action: "Vote", args: [node] }));
  const counts = (length) => Array.from({ length }, () => ({ action: "Count" }));
  const budget = { maxStates: 60_000 };

  test("a count too few is found, though later events name every node", async () => {
    expect(outcome(await validated(system, [...votes, ...counts(20), { action: "Close" }, ...votes], budget))).toBe(
      "valid",
    );
    expect(outcome(await validated(system, [...votes, ...counts(19), { action: "Close" }, ...votes], budget))).toBe(
      "illegal at 40",
    );
  });

  test("a failure beyond the event that stalled the search is looked at again", async () => {
    const events = [...votes, ...counts(4), { action: "Lone" }, { action: "Lone", state: { counted: ["n7"] } }];
    expect(outcome(await validated(system, events, {}, { stalled: 500 }))).toBe("valid");
  });

  test("nodes that a later event tells apart are not merged", async () => {
    const late = { state: { counted: ["n17", "n18", "n19"] } };
    expect(outcome(await validated(system, [...votes, ...counts(3), late], budget, { stalled: 50 }))).toBe("valid");
  });
});

describe("steps that cannot affect each other", async () => {
  const spec = `VARIABLES x, y, secret
Init == x = 0 /\\ y = 0 /\\ secret \\in 0..1
X == x' = 1 /\\ UNCHANGED <<y, secret>>
Y == y' = 1 /\\ UNCHANGED <<x, secret>>
Tell == secret = 1 /\\ UNCHANGED <<x, y, secret>>
Next == X \\/ Y \\/ Tell
YFirst == x <= y
YFirstInSteps == [][x' = 1 => y = 1]_x`;
  const event = (action, start, end) => ({ proc: action, action, start, end });

  test.each(["INVARIANT YFirst", "PROPERTY YFirstInSteps"])(
    "are still tried in the order that keeps %s",
    async (property) => {
      const system = await systemOf(spec, `INIT Init NEXT Next ${property}`);
      expect(outcome(await validated(system, [event("X", 1, 5), event("Y", 2, 6)]))).toBe("valid");
      expect(outcome(await validated(system, [event("X", 1, 5), event("Y", 6, 7)]))).toBe(
        `violated ${property.split(" ")[1]} at 1`,
      );
    },
  );

  test("a variable that only a late kind of event reads is not lost as history", async () => {
    const early = Array.from({ length: 12 }, (_, i) => event(i % 2 ? "X" : "Y", 2 * i, 2 * i));
    expect(outcome(await validated(await systemOf(spec), [...early, event("Tell", 99, 99)], {}, { batch: 1 }))).toBe(
      "valid",
    );
  });
});

describe("crowds", async () => {
  const system = await systemOf("VARIABLE x\nInit == x = 0\nNext == x' = x + 1");
  const counting = (length, fields) =>
    Array.from({ length }, (_, i) => ({ action: "Next", state: { x: i + 1 }, ...fields(i) }));
  const budget = { maxStates: 20_000 };

  test("a process for each event", async () => {
    const events = counting(4000, (i) => ({ proc: `r${i}`, start: 10 * i, end: 10 * i + 35 }));
    expect(outcome(await validated(system, events, budget))).toBe("valid");
    expect(outcome(await validated(system, events.toSpliced(3900, 1), budget))).toBe("illegal at 3901");
  });

  test("a process that comes back after losing its lane keeps its order", async () => {
    const events = counting(40, (i) => ({ proc: `r${i}`, start: 10 * i, end: 10 * i + 1 }));
    const back = (proc) => [...events, { proc, action: "Next", state: { x: 1 }, start: 0, end: 1 }];
    const shifted = (proc) => back(proc).map((event, i) => (i < 40 ? { ...event, state: { x: i + 2 } } : event));
    expect(outcome(await validated(system, shifted("new"), budget))).toBe("valid");
    expect(outcome(await validated(system, shifted("r0"), budget))).toBe("illegal at 1");
  });

  test("too many at once are refused", async () => {
    const events = counting(5000, () => ({ start: 1, end: 1 }));
    await expect(validated(system, events)).rejects.toMatchObject({ code: "limit", position: { line: 4097 } });
  });

  test("a thousand events with one stamp", async () => {
    expect(
      outcome(
        await validated(
          system,
          counting(1000, () => ({ start: 1, end: 1 })),
          budget,
        ),
      ),
    ).toBe("valid");
  });
});

test("an early choice that only the last of many events decides is not forgotten", async () => {
  const system = await systemOf(
    "VARIABLES secret, n\nInit == secret \\in 1..50 /\\ n = 0\nNext == n' = n + 1 /\\ UNCHANGED secret",
  );
  const ticks = Array.from({ length: 400 }, () => ({ action: "Next" }));
  const ending = (secret) =>
    validated(system, [...ticks, { action: "Next", state: { secret } }], {}, { window: 4, batch: 5 });
  expect([outcome(await ending(50)), outcome(await ending(51))]).toEqual(["valid", "illegal at 401"]);
});

test("an interrupt between two states says how far a long search got", async () => {
  const system = await systemOf(`VARIABLE n
Init == n = 0
Tick == n' = n + 1
Check == UNCHANGED n
Next == Tick \\/ Check`);
  const controller = new AbortController();
  const limits = { maxStates: 1e9, interrupt: controller.signal, onProgress: () => controller.abort() };
  const events = [{ action: "Check" }, { action: "Check", state: { n: -1 } }];
  const { verdict, summary } = await validated(system, events, { hidden: ["Tick"], ...limits });
  expect(verdict).toBe("inconclusive");
  expect(summary).toContain("stopped at an interrupt");
});
