import { describe, expect, test } from "vitest";
import { during, mail, send, take } from "./specs.js";
import { merged, outcome, validated } from "./support.js";

const system = await mail();
const verdict = async (events) => outcome(await validated(system, events));
const failure = (events) => validated(system, events).catch(({ message, position }) => `${position.line}: ${message}`);

describe("stamps", () => {
  const nanos = 1_700_000_000_000_000_000n;
  const time = (digits) => `2026-01-31T09:00:00.00000000${digits}Z`;
  test.each([
    ["intervals that touch overlap", during(1, 5), during(5, 9), "valid"],
    ["one tick apart they do not", during(1, 4), during(5, 9), "illegal at 1"],
    ["nanoseconds that touch", during(nanos, nanos + 1n), during(nanos + 1n, nanos + 9n), "valid"],
    ["nanoseconds one apart", during(nanos, nanos + 1n), during(nanos + 2n, nanos + 9n), "illegal at 1"],
    ["times that touch", during(time(1), time(2)), during(time(2), time(3)), "valid"],
    ["times a nanosecond apart", during(time(1), time(2)), during(time(3), time(3)), "illegal at 1"],
    ["a step that never finished may have happened", during(5, 6), { start: 6 }, "valid"],
    ["but not before it started", during(5, 6), { start: 7 }, "illegal at 1"],
  ])("%s", async (_, taking, sending, expected) => {
    expect(await verdict([take("b", taking), send("a", 1, sending)])).toBe(expected);
  });

  test("an unfinished step happens before its process's next event, or never", async () => {
    const lost = [send("a", 1, { start: 1 }), send("a", 2, during(3, 4))];
    expect(await verdict([...lost, take("b", { ...during(8, 9), state: { "read[b]": [2], queue: [] } })])).toBe(
      "valid",
    );
    const late = take("b", { ...during(8, 9), state: { "read[b]": [2], "queue[1].body": 1 } });
    expect(await verdict([...lost, late])).toBe("illegal at 3");
  });

  test("one process's events keep their line order, but events with no process have none", async () => {
    const inOrder = { state: { queue: [{ from: "a", body: 2 }] }, ...during(2, 9) };
    expect(await verdict([send("a", 1, during(1, 9)), send("a", 2, inOrder)])).toBe("illegal at 2");
    const anonymous = [send("a", 1, during(1, 9)), send("a", 2, inOrder)].map(({ proc, ...event }) => event);
    expect(await verdict(anonymous)).toBe("valid");
  });

  test("the event that ends first is the one that is blamed", async () => {
    expect(await verdict([take("a", during(1, 9)), take("b", during(2, 8))])).toBe("illegal at 2");
    expect(await verdict([9, 9, 9, 9, 7, 8].map((end) => take("a", during(1, end))))).toBe("illegal at 5");
  });

  test("an event far out of place in a long file is found, whether it mends the trace or breaks it", async () => {
    const round = (at) => [send("a", 1, during(at, at)), take("b", during(at + 1, at + 1))];
    const rounds = Array.from({ length: 3000 }, (_, i) => round(10 + 2 * i)).flat();
    const anonymous = ({ proc, action, start, end }) => ({ action, args: [proc], start, end });
    const [first, ...rest] = rounds;
    expect(await verdict([...rest, anonymous(first)])).toBe("valid");
    expect(await verdict([...rounds, anonymous(take("b", during(1, 2)))])).toBe("illegal at 6001");
  });

  test("stamps that contradict a process's line order are an error", async () => {
    expect(await failure([send("a", 1, during(5, 6)), send("a", 1, during(1, 2))])).toBe(
      "2: This event ends before line 1 starts, but one process's events happen in their line order.",
    );
  });
});

describe("vector clocks", () => {
  test.each([
    [{ b: 1, a: 1 }, { a: 1 }, "valid"],
    [{ b: 1 }, { a: 1 }, "valid"],
    [{ b: 1 }, { a: 1, b: 1 }, "illegal at 1"],
  ])("a take at %j and a send at %j", async (taking, sending, expected) => {
    expect(await verdict([take("b", { vc: taking }), send("a", 1, { vc: sending })])).toBe(expected);
  });

  test("with stamps too, both bind", async () => {
    const run = (vc, start) => [
      take("b", { vc: { b: 1 }, ...during(1, 5) }),
      send("a", 1, { vc, ...during(start, 9) }),
    ];
    expect(await verdict(run({ a: 1 }, 5))).toBe("valid");
    expect(await verdict(run({ a: 1 }, 6))).toBe("illegal at 1");
    expect(await verdict(run({ a: 1, b: 1 }, 5))).toBe("illegal at 1");
  });

  test("the clocks, and not the lines, order one process's events", async () => {
    const sent = send("a", 1, { vc: { a: 2 } });
    const reset = (a) => ({ proc: "b", action: "Reset", vc: { a: 2, b: a } });
    const taken = take("b", { vc: { a: 2, b: 2 } });
    expect(await verdict([reset(3), taken, sent])).toBe("valid");
    expect(await verdict([taken, reset(1), sent])).toBe("illegal at 2");
  });

  test("two clocks of one process that are not ordered are an error", async () => {
    expect(await failure([send("a", 1, { vc: { a: 2 } }), send("a", 1, { vc: { a: 1, b: 1 } })])).toBe(
      "2: This vector clock is neither before nor after the one that its process logged at line 1.",
    );
  });
});

describe("no clock", () => {
  test("line order binds, unless the header says that only each process's does", async () => {
    const events = [take("b"), take("b"), send("a", 1), send("a", 2)];
    expect(await verdict(events)).toBe("illegal at 1");
    expect(await verdict([{ trace: 1, order: "process" }, ...events])).toBe("valid");
  });

  test("merged files interleave, and each keeps its own order", async () => {
    const sends = [send("a", 1), send("a", 2)];
    const reads = (...bodies) => bodies.map((body) => take("b", { state: { "read[b]": body } }));
    expect(outcome(await merged(system, [reads([1], [1, 2]), sends]))).toBe("valid");
    expect(await merged(system, [sends, reads([2], [1, 2])])).toMatchObject({
      verdict: "illegal",
      file: "b",
      line: 1,
      events: 4,
    });
  });

  test("a file with stamps cannot be merged with one without", async () => {
    await expect(merged(system, [[send("a", 1, during(1, 2))], [take("b")]])).rejects.toThrow(
      "a has stamps and this file has none, so they cannot be merged.",
    );
  });
});
