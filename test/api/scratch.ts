import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { onTestFinished } from "vitest";

export const ROOT = resolve(import.meta.dirname, "../..");

/** A folder with these files that lasts for one test. `import "tracecal"` works in it. */
export function scratch(files: Record<string, string | Uint8Array> = {}): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "tracecal-")));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(ROOT, join(folder, "node_modules/tracecal"));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

export const lines = (...records: object[]) => records.map((record) => `${JSON.stringify(record)}\n`).join("");

export const COUNTER = {
  "Counter.tla": `---- MODULE Counter ----
EXTENDS Naturals
CONSTANT Limit
VARIABLE count
Init == count = 0
Add(self) == count < Limit /\\ count' = count + 1
Reset == count' = 0
Next == Reset \\/ \\E self \\in 1..4 : Add(self)
Spec == Init /\\ [][Next]_count
BelowTwo == count < 2
====
`,
  "Counter.cfg": "CONSTANT Limit = 2\nSPECIFICATION Spec\n",
};

/** A run of Counter that adds so many times. */
export const adding = (times: number) =>
  Array.from({ length: times }, (_, done) => ({ proc: 1, action: "Add", state: { count: done + 1 } }));
