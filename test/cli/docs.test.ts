import { expect, test } from "vitest";
import { manual } from "../api/manual.js";
import { scratch } from "../api/scratch.js";
import { shell } from "./run.js";

const page = manual("cli.md");

/** "..." stands for any text. */
function pattern(shown: string): RegExp {
  const parts = shown.trim().split("...");
  return new RegExp(`^${parts.map((part) => part.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&")).join(".*")}$`, "s");
}

test.each(page.blocks("console"))("docs/cli.md, example %#", (block) => {
  const folder = scratch(page.files);
  for (const exchange of block.split(/^\$ /m).slice(1)) {
    const [command, ...shown] = exchange.split("\n");
    expect(shell(folder, `{ ${command}; } 2>&1`).stdout.trim(), command).toMatch(pattern(shown.join("\n")));
  }
});

test.each(["validate", "check", "record", "simulate", "new"])(
  "%s --help has examples, and the page has its flags",
  (command) => {
    const { status, stdout } = shell(scratch(), `tracecal ${command} --help`);
    expect(status).toBe(0);
    expect(stdout).toContain(`Examples:\n  tracecal `);
    const flags = [...stdout.matchAll(/^ {2}(?:-\w, )?(--[\w-]+)/gm)].map(([, flag]) => flag);
    expect(flags).toContain("--json");
    expect(flags.filter((flag) => !page.text.includes(flag))).toEqual([]);
  },
);
