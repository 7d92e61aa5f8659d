import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { validateTrace } from "../../src/index.js";
import { ROOT } from "../api/scratch.js";
import { expectSession } from "../cli/session.js";
import { piped } from "./read.js";

const folder = join(ROOT, "examples/jepsen");
const text = (name) => readFileSync(join(folder, name), "utf8");
const validate = (history) =>
  validateTrace(piped(history), { spec: join(folder, "Register.tla"), map: join(folder, "adapter.mjs") });

test("the Jepsen example's README", () => {
  const blocks = [...text("README.md").matchAll(/```console\n(.*?)```/gs)];
  expect(blocks.length).toBe(2);
  for (const [, block] of blocks) expectSession(folder, block.replaceAll("npx ", ""));
});

test("a Jepsen history may stand in brackets, with a tag on each operation", async () => {
  const history = `[${text("history.edn").trim().replace(/^\{/gm, "#jepsen.history.Op{")}]`;
  expect(await validate(history)).toMatchObject({ verdict: "valid", events: 7 });
});

test("a Jepsen call that failed has no effect, and a completion needs its call", async () => {
  const failed = text("history.edn").replace(":type :info, :process 0", ":type :fail, :process 0");
  expect(await validate(failed)).toMatchObject({ verdict: "illegal", line: 13 });
  await expect(validate("{:type :ok, :process 0, :f :read}")).rejects.toThrow("process 0 has no call pending");
});
