import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { manual } from "../api/manual.js";
import { ROOT, scratch } from "../api/scratch.js";
import { expectSession } from "./session.js";

test.each(manual("../README.md").blocks("console"))("README.md, example %#", (block) => {
  expectSession(block.includes("traces/") ? ROOT : scratch(), block);
});

function anchorsOf(file) {
  const headings = [...readFileSync(file, "utf8").matchAll(/^#+ (.*)$/gm)];
  return headings.map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}

test("every link in the manual leads somewhere", () => {
  const docs = readdirSync(join(ROOT, "docs")).filter((name) => name.endsWith(".md"));
  const pages = ["README.md", "traces/README.md", ...docs.map((name) => `docs/${name}`)].map((page) =>
    join(ROOT, page),
  );
  const links = pages.flatMap((page) =>
    [...readFileSync(page, "utf8").matchAll(/\]\((?!https:)([^)#\s]*)(?:#([^)]+))?\)/g)].map(([text, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      return { page, text, leads: existsSync(target) && (!anchor || anchorsOf(target).includes(anchor)) };
    }),
  );
  expect(links.length).toBeGreaterThan(20);
  expect(links.filter(({ leads }) => !leads)).toEqual([]);
});
