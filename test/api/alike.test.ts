import { join } from "node:path";
import { expect, test } from "vitest";
import { validateTrace, validateTraces } from "../../src/index.js";
import { adding, COUNTER, lines, scratch } from "./scratch.js";

const EVENTS = adding(40);
const stamped = EVENTS.map((event, i) => ({ ...event, start: i, end: i }));
const withLast = (events: object[], change: object) => lines(...events.slice(0, -1), { ...events.at(-1), ...change });

// Long enough for the reader to learn their lines, and to pass them on to the next trace.
const TRACES = {
  plain: lines(...EVENTS),
  stamped: lines(...stamped),
  wrong: withLast(EVENTS, { state: { count: 7 } }),
  misspelt: withLast(EVENTS, { arg: [] }),
  "partly stamped": withLast(EVENTS, { start: 1, end: 2 }),
  "partly unstamped": withLast(stamped, { start: undefined, end: undefined }),
  "unknown action": withLast(EVENTS, { action: "Ad" }),
  "Latin-1": Buffer.from(withLast(EVENTS, { note: "café" }), "latin1"),
};

test("a trace among others gets the result that it gets alone", async () => {
  const files = Object.entries(TRACES).flatMap(([name, text]) =>
    ["a", "b", "c"].map((copy) => [`${name} ${copy}.jsonl`, text]),
  );
  const folder = scratch({ ...COUNTER, ...Object.fromEntries(files) });
  const paths = files.map(([name]) => join(folder, name as string));
  const options = { spec: join(folder, "Counter.tla"), constants: { Limit: 99 } };
  const alone = await Promise.all(paths.map((path) => validateTrace(path, options).catch((error) => error.result)));
  expect(alone.filter((_, i) => i % 3 === 0).map(({ verdict, warnings }) => `${verdict} ${warnings.length}`)).toEqual([
    ...["valid 0", "valid 0", "illegal 0", "valid 1"],
    ...["error 0", "error 0", "error 0", "valid 1"],
  ]);
  expect((await validateTraces(paths, options)).results).toEqual(alone);
  expect((await validateTraces(paths.toReversed(), options)).results).toEqual(alone.toReversed());
});
