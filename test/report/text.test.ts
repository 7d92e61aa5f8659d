import { stripVTControlCharacters } from "node:util";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { errorFinding, TracecalError } from "../../src/base/errors.js";
import { visible } from "../../src/report/escape.js";
import { widthOf } from "../../src/report/terminal-layout.js";
import { plainText, renderText } from "../../src/report/text.js";
import { anyText, seeded } from "./any-text.js";
import {
  at,
  coverage,
  event,
  illegal,
  illegalExplanation,
  long,
  looping,
  resultOf,
  saying,
  step,
  valid,
} from "./findings.js";

describe("plainText", () => {
  test("a valid result is one line, whatever else it holds", () => {
    expect(plainText({ ...valid, coverage, explanation: illegalExplanation })).toBe("valid: good.jsonl, 4 events");
  });

  test("an illegal event comes with its reason, hints and the steps before", () => {
    expect(illegal.message).toMatchInlineSnapshot(`
      "illegal: run.jsonl:5 cannot follow the 3 events before it

        5 | {"proc":1,"action":"take"}

      Lock.tla:5:17
        5 | take: await ~held;
          |             ^^^^^
      ~held is false: held is TRUE.

      hint: An unlogged give would explain it: try --hidden give.

      The last steps explained:
        line 2  proc 1  take  held: FALSE -> TRUE
        line 3  proc 1  give  held: TRUE -> FALSE
        line 4  proc 2  take  held: FALSE -> TRUE"
    `);
  });

  test("a step with long arguments has its changes below it", () => {
    const wide = { ...step(2, "1", event(3, "1", "give")), onlySelf: false, args: ["m".repeat(60)] };
    const steps = [step(1, "1", event(2, "1", "take")), wide];
    const text = plainText({ ...illegal, explanation: { ...illegalExplanation, steps } });
    expect(text.split("\n").slice(-3)).toEqual([
      "  line 2  proc 1  take  held: FALSE -> TRUE",
      `  line 3  proc 1  give(${"m".repeat(60)})`,
      "      held: TRUE -> FALSE",
    ]);
  });

  test("a counterexample shows the initial state, every step and the loop", () => {
    expect(looping.message).toMatchInlineSnapshot(`
      "violated: Finishes is false of a behaviour that repeats 2 steps for ever

      Lock.tla:11:13
        11 | Finishes == <>(turns = 1)
           |             ^^^^^^^^^^^^^
      turns is never 1.

      Initial state:
        held  = FALSE
        turns = 0

      Steps:
        1  proc 1  take  held: FALSE -> TRUE
        2  proc 1  give  held: TRUE -> FALSE
        The loop starts here:
        3  proc 2  take  held: FALSE -> TRUE
        4  proc 2  give  held: TRUE -> FALSE

      Last state:
        held  = FALSE
        turns = 0

      This is the state after step 2 again, so steps 3 to 4 repeat for ever."
    `);
  });

  test("a behaviour that stops for ever says so", () => {
    const explanation = { steps: [step(0, ""), step(1, "1")], loop: 1, reasons: [], hints: [] };
    expect(plainText({ ...looping, explanation })).toMatch(/stays in this state for ever\.$/);
  });

  test("an error in the middle of a search has its place, and the behaviour that led to it", () => {
    const explanation = { steps: [step(0, "")], reasons: [], hints: [] };
    const text = plainText({ verdict: "error", summary: "overflow", warnings: [], position: at("turns"), explanation });
    expect(text.split("\n\n").map((paragraph) => paragraph.split("\n")[0])).toEqual([
      "error: overflow",
      "Lock.tla:3:27",
      "Initial state:",
    ]);
  });

  test("a long trace shows only its last steps", () => {
    expect(long(500).message.match(/^ {2}line \d+/gm)).toEqual(
      [995, 996, 997, 998, 999, 1000].map((n) => `  line ${999_000 + n}`),
    );
  });

  test("steps name their file where there are several, and say when they were not logged", () => {
    const steps = [
      step(1, "1", { ...event(7, "1", "take"), file: "a.log" }),
      step(2, "1"),
      step(3, "2", event(4, "2", "take")),
    ];
    const text = plainText({ ...illegal, explanation: { ...illegalExplanation, steps } });
    expect(text.split("\n").slice(-3)).toEqual([
      "  a.log:7      proc 1  take  held: FALSE -> TRUE",
      "  unlogged     proc 1  give  held: TRUE -> FALSE",
      "  run.jsonl:4  proc 2  take  held: FALSE -> TRUE",
    ]);
  });
});

describe("errorFinding", () => {
  test("has the file, the line and a code frame", () => {
    const finding = errorFinding(new TracecalError("name", "unknown name turns.\n  Did you mean turn?", at("turns")));
    expect(finding).toMatchObject({ verdict: "error", code: "name", file: "Lock.tla", line: 3 });
    expect(plainText(finding).split("\n")).toEqual([
      "error: Lock.tla:3:27: unknown name turns. Did you mean turn?",
      "",
      "  3 | variables held = FALSE, turns = 0;",
      "    |                         ^^^^^",
    ]);
  });

  test.each([
    [undefined, "error: no events"],
    [{ file: "a.jsonl" }, "error: a.jsonl: no events"],
    [{ file: "a.jsonl", line: 2 }, "error: a.jsonl:2: no events"],
  ])("gives as much of a position as it has: %j", (place, text) => {
    expect(plainText(errorFinding(new TracecalError("trace", "no events", place)))).toBe(text);
  });
});

describe("renderText", () => {
  test("adds warnings and coverage", () => {
    expect(
      renderText(resultOf({ ...valid, coverage, warnings: ["good.jsonl:5 is cut off"] }), { colour: false }),
    ).toMatchInlineSnapshot(`
      "valid: good.jsonl, 4 events

      warning: good.jsonl:5 is cut off

      Coverage: 1 of 2 actions taken
        1,200  Lock.tla:5  take
        never  Lock.tla:7  give"
    `);
  });

  test("colour changes nothing but the colour", () => {
    const coloured = renderText(illegal, { colour: true });
    expect(coloured.startsWith("\u001b[1;31millegal:\u001b[0m")).toBe(true);
    expect(stripVTControlCharacters(coloured)).toBe(illegal.message);
  });

  test("escape sequences, line ends and bidi marks are shown as escapes", () => {
    expect(plainText({ ...valid, summary: "a\u001b[2J\r\nb\u202e\u{e0041}é中" })).toBe(
      "valid: a\\u001b[2J\\r\\nb\\u202e\\u{e0041}é中",
    );
  });

  test("no text puts a control character on the terminal", () => {
    const property = fc.property(anyText, (text) => {
      const lines = renderText(saying(text), { colour: false }).split("\n");
      expect(lines.join("")).not.toMatch(/[\p{Cc}\p{Cs}\p{Bidi_Control}\p{Zl}\p{Zp}]/u);
      const asWide = "x".repeat(Math.max(1, widthOf(visible(text))));
      expect(lines.length).toBe(renderText(saying(asWide), { colour: false }).split("\n").length);
    });
    fc.assert(property, seeded);
  });
});
