import { expect } from "vitest";
import { shell } from "./run.js";

/** "..." stands for any text. */
function pattern(shown: string): RegExp {
  const parts = shown.trim().split("...");
  return new RegExp(`^${parts.map((part) => part.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&")).join(".*")}$`, "s");
}

/** Runs the commands of a `console` block of the manual, and expects the output that it shows. */
export function expectSession(folder: string, block: string): void {
  for (const exchange of block.split(/^\$ /m).slice(1)) {
    const [command, ...shown] = exchange.split("\n");
    expect(shell(folder, `{ ${command}; } 2>&1`).stdout.trim(), command).toMatch(pattern(shown.join("\n")));
  }
}
