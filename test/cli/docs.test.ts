import { expect, test } from "vitest";
import { manual } from "../api/manual.js";
import { scratch } from "../api/scratch.js";
import { shell } from "./run.js";
import { expectSession } from "./session.js";

const page = manual("cli.md");

test.each(page.blocks("console"))("docs/cli.md, example %#", (block) => {
  expectSession(scratch(page.files), block);
});

test.each(["validate", "check", "record", "simulate", "new", "worker"])(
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
