import { spawn } from "node:child_process";
import { once } from "node:events";
import { describe, expect, test } from "vitest";
import { check } from "../../src/check/check.js";
import { checkModel } from "../../src/index.js";
import { BIN } from "../cli/run.js";
import { checked, systemAt, writeSpec } from "./support.js";

describe("a check that passes", () => {
  const RING = `VARIABLE x ASSUME TRUE Init == x = 0 Next == x' = (x + 1) % 3 Small == x < 3 Natural == x >= 0
Spec == Init /\\ [][Next]_x /\\ []Small Seen == TLCGet("distinct") = 3`;

  test("says what it checked", async () => {
    const config = "INIT Init NEXT Next INVARIANTS Small Natural PROPERTY Spec POSTCONDITION Seen";
    expect(await checkModel(writeSpec(RING, config))).toMatchObject({
      message: `ok: no failure in M: 3 distinct states, depth 3
checked: 1 assumption; invariants Small, Natural; property Spec; postcondition Seen; deadlock`,
      warnings: [],
    });
  });

  test("warns when that was no invariant and no property", async () => {
    expect(await checked(RING, "INIT Init NEXT Next CHECK_DEADLOCK FALSE")).toMatchObject({
      checked: ["1 assumption"],
      warnings: [expect.stringMatching(/^No invariant and no property was checked\./)],
    });
  });
});

describe("an interrupted check says how far it got", () => {
  test("between two states", async () => {
    const controller = new AbortController();
    const system = await systemAt(writeSpec("VARIABLE x Init == x = 0 Next == x' = x + 1", ""));
    const result = await check(system, { interrupt: controller.signal, onProgress: () => controller.abort() });
    const count = result.distinctStates.toLocaleString("en-US");
    expect(result.verdict).toBe("inconclusive");
    expect(result.summary).toContain(`stopped at an interrupt with no failure found: ${count} distinct states`);
  });

  test.skipIf(process.platform === "win32")("within an evaluation that would take days", async () => {
    const body = `VARIABLE x Init == x = 0
Next == x' = x + 1 /\\ (x = 2 => PrintT("deep") /\\ \\A i, j, k \\in 1..99999 : i + j + k > x)`;
    const child = spawn(process.execPath, [BIN, "check", writeSpec(body, ""), "--json"]);
    const closed = once(child, "close");
    const output = child.stdout.toArray();
    await once(child.stderr, "data");
    child.kill("SIGINT");
    expect(await closed).toEqual([3, null]);
    expect(JSON.parse((await output).join(""))).toMatchObject({ verdict: "inconclusive", distinctStates: 3 });
  });
});
