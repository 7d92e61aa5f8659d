import { expect, test } from "vitest";
import { deadLinks } from "../../scripts/dead-links.mjs";
import { manual } from "../api/manual.js";
import { ROOT, scratch } from "../api/scratch.js";
import { expectSession } from "./session.js";

test.each(manual("../README.md").blocks("console"))("README.md, example %#", (block) => {
  expectSession(block.includes("traces/") ? ROOT : scratch(), block);
});

test("every link in the manual leads somewhere", () => {
  expect(deadLinks(ROOT)).toEqual([]);
});

test("a dead link is noticed", () => {
  const folder = scratch({
    "README.md": "# A b\n[1](docs/a.md) [2](#a-b) [3](#c) [4](b.md)",
    "package.json": '{"files":["docs"]}',
    "test/x.ts": "",
    "docs/a.md": "[5](../test/x.ts)",
  });
  expect(deadLinks(folder)).toEqual(["README.md: #c", "README.md: b.md", "docs/a.md: ../test/x.ts"]);
});
