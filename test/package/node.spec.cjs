const { equal } = require("node:assert/strict");
const { test } = require("node:test");
const { assertConforms, loadSpec, TracecalError } = require("tracecal");

test("a run conforms", async () => {
  const events = Array.from({ length: process.env.ADDS }, () => ({ action: "Add" }));
  await assertConforms(events, { spec: "Counter.tla", strict: true });
});

test("a spec and an error pass between the required and the imported library", async () => {
  const imported = await import("tracecal");
  const spec = await loadSpec("Counter.tla");
  equal((await imported.validateTrace([{ action: "Add" }], { spec })).verdict, "valid");
  equal((await imported.validateTrace([], { spec }).catch((error) => error)) instanceof TracecalError, true);
});
