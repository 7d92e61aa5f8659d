import { inspect } from "node:util";
import { expect, test } from "vitest";
import { assertConforms } from "../../src/index.js";
import { lines, scratch } from "../api/scratch.js";
import { shell } from "./run.js";

const OLD = "##[error]planted";
const FILES = {
  "Echo.tla": `---- MODULE Echo ----
EXTENDS TLC
VARIABLE said
Init == said = "${OLD}"
Say == said' = "${OLD}!" /\\ PrintT(said) \\* ${OLD}
Next == Say
Silent == said = "${OLD}"
====
`,
  "bad.jsonl": lines({ action: "Say" }, { action: "Say", state: { said: `x\n::warning::planted\r${OLD}` } }),
  "::warning::planted.jsonl": lines({ action: OLD }),
  "broken.jsonl": `{"action":"Say"}\n${OLD}\n{}\n`,
  "logs.mjs": `export default (record) => { console.log("${OLD}\\n \\t::warning::planted"); return record; };`,
  "throws.mjs": `export default () => new Promise(() => setTimeout(() => { throw new Error("a\\n::warning::planted ${OLD}"); }));`,
};

/** The lines that GitHub's runner would obey, other than our own annotations. */
function obeyed(output: string): string[] {
  const isOurs = (line: string) => /^::error [^\n]*title=tracecal%3A \w+::/.test(line) && !line.includes("##[");
  return output.split(/[\r\n]/).filter((line) => /##\[|^\s*::/.test(line) && !isOurs(line));
}

test.each([
  "validate bad.jsonl --spec Echo.tla",
  "validate bad.jsonl --spec Echo.tla --json",
  "validate bad.jsonl --spec Echo.tla --junit /dev/stdout --html /dev/stderr",
  "validate broken.jsonl ::warning::planted.jsonl --spec Echo.tla --coverage",
  "validate bad.jsonl --spec Echo.tla --map logs.mjs",
  "validate bad.jsonl broken.jsonl --spec Echo.tla --map logs.mjs --jobs 2",
  "validate bad.jsonl --spec Echo.tla --map throws.mjs",
  "check Echo.tla --invariant Silent -o /dev/stdout",
  "simulate Echo.tla --steps 2",
  `validate bad.jsonl '--${OLD}'`,
])("no workflow command gets through tracecal %s", (words) => {
  const { stdout } = shell(scratch(FILES), `GITHUB_ACTIONS=true TRACECAL_DEBUG=1 tracecal ${words} 2>&1 | cat`);
  expect(stdout).toContain("planted");
  expect(obeyed(stdout)).toEqual([]);
});

test("JSON keeps its meaning", () => {
  const { stdout } = shell(scratch(FILES), "tracecal simulate Echo.tla --steps 1");
  expect(JSON.parse(stdout.split("\n")[1]).state.said).toBe(`${OLD}!`);
});

test("a test runner is handed no workflow command to print", async () => {
  const spec = `${scratch(FILES)}/Echo.tla`;
  const { message } = await assertConforms([{ action: "Say", state: { said: OLD } }], { spec }).catch((error) => error);
  expect(message).toContain("##\\u005berror]planted");
  expect(obeyed(message)).toEqual([]);
});

test("nor does an uncaught error have one among its fields", async () => {
  const folder = scratch(FILES);
  const error = await assertConforms(`${folder}/broken.jsonl`, { spec: `${folder}/Echo.tla` }).catch(
    (thrown) => thrown,
  );
  expect(error.position).toMatchObject({ line: 2, text: "##\\u005berror]planted" });
  expect(obeyed(inspect(error))).toEqual([]);
});
