import { describe, expect, test } from "vitest";
import { recordLock } from "../../src/bakery/record.js";
import { validateTrace } from "../../src/index.js";
import { record, saveTrace, taking, ticketsOf } from "./recording.js";

describe.each([
  ["bakery", "Bakery", {}],
  ["priority", "PriorityBakery", { Levels: 3 }],
  ["k-exclusion", "KExclusionBakery", { K: 2 }],
  ["black-white", "BlackWhiteBakery", {}],
])("a fresh run of %s is a behaviour of %s", (lock, spec, constants) => {
  test.each([
    { procs: 1, rounds: 3, crashes: 1 },
    { procs: 2, rounds: 30 },
    { procs: 4, rounds: 20, torn: true },
    { procs: 3, rounds: 10, crashes: 8, seed: 2 },
    { procs: 16, rounds: 3, torn: true, crashes: 2 },
  ])("%o", async (options) => {
    const { file, header, events } = await record(lock, options);
    expect(header).toEqual({ trace: 1, spec, constants: { N: options.procs, ...constants } });
    expect(taking(events, "Fail")).toHaveLength(options.crashes ?? 0);
    expect(taking(events, "ncs")).toHaveLength(options.procs * options.rounds + (options.crashes ?? 0));
    expect(await validateTrace(file)).toMatchObject({ verdict: "valid", events: events.length, warnings: [] });
  });
});

describe("a recording of the bakery", () => {
  test("longer than the threads' buffers is complete, and sorted by start", async () => {
    const { file, events } = await record("bakery", { procs: 2, rounds: 1000 });
    expect(taking(events, "left")).toHaveLength(2000);
    expect(events.every((event, i) => i === 0 || events[i - 1].start < event.start)).toBe(true);
    expect((await validateTrace(file)).verdict).toBe("valid");
  });

  test("has a waiter read a cell again only after it was written", async () => {
    const [procs, rounds] = [16, 4];
    const { file, events } = await record("bakery", { procs, rounds });
    // In each round a thread reads each cell once, and the cell's owner writes it twice. No schedule can add to that.
    for (let proc = 1; proc <= procs; proc++) {
      for (const wait of ["L2", "L3"]) {
        expect(taking(events, wait).filter((event) => event.proc === proc).length).toBeLessThanOrEqual(
          3 * procs * rounds,
        );
      }
    }
    expect((await validateTrace(file)).verdict).toBe("valid");
  });

  test("reads the numbers in varying orders", async () => {
    const { events } = await record("bakery", { rounds: 3 });
    const scans = taking(events, "scan").filter((event) => event.proc === 1);
    expect(scans.map((event) => event.state.j)).toEqual([1, 2, 3, 2, 3, 1, 3, 1, 2]);
  });

  test("with torn writes reads what nobody wrote, and goes on with tickets wider than 32 bits", async () => {
    const { file, header, events } = await record("bakery", { procs: 2, rounds: 1, torn: true });
    const tickets = ticketsOf(events);
    const garbage = taking(events, "scan").find((event) => event.proc === 2 && event.state.j === 1).state.seen;
    expect(tickets.sort((a, b) => a - b)).toEqual([1, garbage + 1]);
    expect(garbage).toBeGreaterThan(2 ** 32);
    expect((await validateTrace(file)).verdict).toBe("valid");

    const wide = taking(events, "drawn").find((event) => event.proc === 2);
    wide.state["number[2]"] %= 2 ** 32;
    expect(await validateTrace(saveTrace([header, ...events]))).toMatchObject({ verdict: "illegal" });
  });

  test("with crashes has threads die at every step, and each failure settles before its restart", async () => {
    const { file, events } = await record("bakery", { procs: 2, rounds: 4, crashes: 40, seed: 3 });
    const lastSteps = new Set();
    for (const proc of [1, 2]) {
      const actions = events.filter((event) => event.proc === proc).map((event) => event.action);
      for (const [i, action] of actions.entries()) {
        if (action !== "Fail") continue;
        expect(actions.slice(i, i + 3)).toEqual(["Fail", "Settle", "ncs"]);
        lastSteps.add(actions[i - 1]);
      }
    }
    expect([...lastSteps].sort()).toEqual(["L2", "L3", "drawn", "left", "lowered", "raised", "scan"]);
    expect((await validateTrace(file)).verdict).toBe("valid");
  });

  test("stops when its reader does", async () => {
    const threads = () => process.report.getReport().workers.length;
    let chunks = 0;
    for await (const _ of recordLock("bakery", { rounds: 1e9 })) if (++chunks === 3) break;
    expect(threads()).toBe(0);
  });
});

test("black-white tickets stay at most N", async () => {
  const { events } = await record("black-white", { procs: 3, rounds: 200 });
  const numbers = taking(events, "drawn").map((event) => event.state[`ticket[${event.proc}]`].number);
  expect(numbers).toHaveLength(600);
  expect(Math.max(...numbers)).toBeLessThanOrEqual(3);
});

test.each([
  [1, "valid"],
  [2, "violated"],
  [3, "violated"],
])("k-exclusion with k = %i is %s once MutualExclusion is asked for", async (k, verdict) => {
  const { file } = await record("k-exclusion", { procs: 4, rounds: 5, k });
  expect((await validateTrace(file)).verdict).toBe("valid");
  const strict = await validateTrace(file, { invariants: ["MutualExclusion"] });
  expect([strict.verdict, strict.property]).toEqual([verdict, k > 1 ? "MutualExclusion" : undefined]);
});

describe("a broken lock", () => {
  describe.each(["no-choosing", "no-tiebreak", "no-increment"])("%s is illegal", (lock) => {
    test.each([{}, { procs: 2, rounds: 1, seed: 7 }, { procs: 5, rounds: 3, torn: true, crashes: 2 }])(
      "%o",
      async (options) => {
        expect((await validateTrace((await record(lock, options)).file)).verdict).toBe("illegal");
      },
    );
  });

  test.each([
    ["no-choosing", "broken/NoChoosing"],
    ["no-tiebreak", "broken/NoTiebreak"],
  ])("%s follows %s, and lets two in", async (lock, spec) => {
    const result = await validateTrace((await record(lock)).file, { spec });
    expect(result).toMatchObject({ verdict: "violated", property: "MutualExclusion" });
  });
});

test.each([
  ["bakry", {}, "there is no lock named bakry. Did you mean bakery?"],
  ["bakery", { procs: 65 }, "--procs must be a whole number from 1 to 64, not 65"],
  ["bakery", { rounds: 0 }, "--rounds must be a whole number of at least 1, not 0"],
  ["bakery", { seed: Number.NaN }, "--seed must be a whole number of at least 0, not NaN"],
  ["bakery", { crashes: -1 }, "--crashes must be a whole number from 0 to 10000, not -1"],
  ["bakery", { k: 2 }, "--k is for the k-exclusion lock, not for bakery"],
  ["k-exclusion", { k: 0.5 }, "--k must be a whole number of at least 1, not 0.5"],
  ["priority", { stamps: true }, "--stamps is for the messages lock"],
])("recording %s with %o is refused before anything runs", (lock, options, message) => {
  expect(() => recordLock(lock, options)).toThrow(
    expect.objectContaining({ code: "usage", message: expect.stringContaining(message) }),
  );
});
