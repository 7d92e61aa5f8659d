import { describe, expect, test } from "vitest";
import { check } from "../../src/check/check.js";
import { checked, systemAt, valuesOf, writeSpec } from "./support.js";

const PLAIN = "INIT Init NEXT Next\n";
const GRID = `VARIABLES x, y
Init == x = 0 /\\ y = 0
Right == x' = x + 1 /\\ UNCHANGED y
Up == y' = y + 1 /\\ UNCHANGED x
Next == Right \\/ Up
Small == x <= 3 /\\ y <= 2
`;

const NO_INVARIANT = expect.stringContaining("No invariant and no property was checked.");

describe("counts", () => {
  test("states outside a constraint are not counted, and their sources are no deadlock", async () => {
    expect(await checked(GRID, `${PLAIN}CONSTRAINT Small`)).toEqual({
      verdict: "ok",
      summary: "no failure in M: 12 distinct states, depth 6",
      checked: ["deadlock"],
      distinctStates: 12,
      depth: 6,
      warnings: [NO_INVARIANT],
    });
  });

  test("an action constraint keeps steps out", async () => {
    const result = await checked(`${GRID}Order == y' > y => x = 3`, `${PLAIN}CONSTRAINT Small ACTION_CONSTRAINT Order`);
    expect(result).toMatchObject({ verdict: "ok", distinctStates: 6, depth: 6 });
  });

  test("tables and the queue grow", async () => {
    const result = await checked(`${GRID}Large == x < 300 /\\ y < 300`, `${PLAIN}CONSTRAINT Large`);
    expect(result).toMatchObject({ verdict: "ok", distinctStates: 90_000, depth: 599 });
  });

  test("equal values are one state however they were built", async () => {
    const body = `VARIABLE x
Init == x \\in {<<1, 2>>, <<2, 1>>}
Next == x' = [i \\in 1..2 |-> i] \\/ x' = (2 :> 1 @@ 1 :> 2) \\/ x' = Tail(<<0, 1, 2>>)`;
    expect(await checked(body, PLAIN)).toMatchObject({ verdict: "ok", distinctStates: 2, depth: 1 });
  });

  test("more than 32 variables", async () => {
    const names = Array.from({ length: 40 }, (_, i) => `v${i}`);
    const body = `VARIABLES ${names}
Init == ${names.map((name) => `${name} = 0`).join(" /\\ ")}
Next == v39' = v39 + 1 /\\ UNCHANGED <<${names.slice(0, 39)}>>
Inv == v39 < 5`;
    const result = await checked(body, `${PLAIN}INVARIANT Inv`);
    expect(result.summary).toBe("Inv is false after 5 steps");
  });

  test("a VIEW hides a variable", async () => {
    const result = await checked(`${GRID}View == x % 5`, `${PLAIN}VIEW View`);
    expect(result).toMatchObject({ verdict: "ok", distinctStates: 5, depth: 5 });
  });

  test("a VIEW sees the level of the state that it is asked about", async () => {
    const body = `VARIABLE x Init == x = 0 Next == x' = x View == <<x, TLCGet("level")>> Early == TLCGet("level") < 4`;
    const result = await checked(body, `${PLAIN}VIEW View INVARIANT Early`);
    expect(result.verdict).toBe("violated");
    expect(valuesOf(result, "x")).toEqual(["0", "0", "0", "0"]);
  });

  test('TLCGet("level") bounds a search, and a POSTCONDITION sees the figures', async () => {
    const body = `${GRID}Shallow == TLCGet("level") <= 4
Ten == TLCGet("distinct") = 10 /\\ TLCGet("stats").diameter = 4
Nine == TLCGet("distinct") = 9`;
    const config = `${PLAIN}CONSTRAINT Shallow POSTCONDITION`;
    expect(await checked(body, `${config} Ten`)).toMatchObject({ verdict: "ok", distinctStates: 10, depth: 4 });
    expect(await checked(body, `${config} Nine`)).toMatchObject({ verdict: "violated", property: "Nine" });
  });
});

describe("failures", () => {
  test("a counterexample is a shortest one, and says what each step changed", async () => {
    const body = `VARIABLE x\nInit == x = 1\nAdd == x' = x + 1\nDouble == x' = 2 * x\nNext == Add \\/ Double\nInv == x # 10`;
    const result = await checked(body, `${PLAIN}INVARIANT Inv`);
    expect(result).toMatchObject({ verdict: "violated", property: "Inv", summary: "Inv is false after 4 steps" });
    expect(valuesOf(result, "x")).toEqual(["1", "2", "4", "5", "10"]);
    expect(result.explanation.steps[4]).toMatchObject({
      action: "Double",
      changes: [{ name: "x", before: "5", value: "10" }],
    });
    expect(result.counterexample.at(-1)).toEqual({ action: "Double", state: { x: 10 } });
  });

  test("invariants are checked in a state outside the constraint", async () => {
    const result = await checked(`${GRID}Inv == y < 3`, `${PLAIN}CONSTRAINT Small INVARIANT Inv`);
    expect(valuesOf(result, "y")).toEqual(["0", "1", "2", "3"]);
  });

  test("an initial state, also one outside the constraint", async () => {
    const body = "VARIABLE x\nInit == x \\in 0..5\nNext == UNCHANGED x\nSmall == x < 3\nInv == x < 5";
    const result = await checked(body, `${PLAIN}CONSTRAINT Small INVARIANT Inv`);
    expect(result.summary).toBe("Inv is false in an initial state");
    expect(result.counterexample).toEqual([{ state: { x: 5 } }]);
  });

  test("a state predicate as a PROPERTY is about initial states only", async () => {
    const body = `${GRID}Zero == x = 0\nOne == x = 1`;
    expect((await checked(body, `${PLAIN}CONSTRAINT Small PROPERTY Zero`)).verdict).toBe("ok");
    expect((await checked(body, `${PLAIN}CONSTRAINT Small PROPERTY One`)).property).toBe("One");
  });

  test("an action property is checked on a step to a known state", async () => {
    const body = "VARIABLE x\nInit == x = 0\nNext == x' = (x + 1) % 3\nGrows == [][x' > x]_x";
    const result = await checked(body, `${PLAIN}PROPERTY Grows`);
    expect(result.summary).toBe("Grows does not allow step 3");
    expect(valuesOf(result, "x")).toEqual(["0", "1", "2", "0"]);
  });

  test("remembered results tell a step from its reverse", async () => {
    const body = "VARIABLES x, y\nInit == x = 0 /\\ y = 0\nNext == x' = 1 - x /\\ y' = y\nGrows == [][x' > x]_x";
    expect(valuesOf(await checked(body, `${PLAIN}PROPERTY Grows`), "x")).toEqual(["0", "1", "0"]);
  });

  test("deadlock, unless it is switched off", async () => {
    const body = "VARIABLE x\nInit == x = 0\nNext == x < 2 /\\ x' = x + 1";
    expect(await checked(body, PLAIN)).toMatchObject({
      verdict: "deadlock",
      summary: "no step is possible after 2 steps",
    });
    expect((await checked(body, `${PLAIN}CHECK_DEADLOCK FALSE`)).verdict).toBe("ok");
  });

  test("a deadlock names what each process waits for", async () => {
    const body = `(* --algorithm M { variable held = <<0, 0>>;
  process (p \\in {1, 2}) { a: held[self] := self;
    b: await held[3 - self] = 0 } } *)`;
    const { reasons } = (await checked(body, "SPECIFICATION Spec")).explanation;
    expect(reasons.map(({ place, text }) => `${place.line} ${text}`)).toEqual([
      "5 b(1) cannot happen. held[3 - self] = 0 is false, where held[2] = 2.",
      "5 b(2) cannot happen. held[3 - self] = 0 is false, where held[1] = 1.",
    ]);
  });

  test("a failed assert ends with the step that fails it", async () => {
    const body = `(* --algorithm M { variable x = 0;
  process (p \\in {1, 2}) { a: x := x + self; b: assert x < 3 \\/ self = 1 } } *)`;
    const result = await checked(body, "SPECIFICATION Spec");
    expect(result).toMatchObject({ verdict: "violated", property: "assert" });
    expect(result.counterexample.map(({ proc, action }) => `${proc} ${action}`)).toEqual(["1 a", "2 a", "2 b"]);
    expect(result.explanation.reasons[0].place.line).toBe(4);
  });

  test("an evaluation error comes with its place and the steps to it", async () => {
    const result = await checked("VARIABLE x\nInit == x = 1\nNext == x' = <<2, 3>>[x]", PLAIN);
    expect(result).toMatchObject({ verdict: "error", code: "evaluation", position: { line: 5 } });
    expect(valuesOf(result, "x")).toEqual(["1", "2", "3"]);
  });

  test("so does one in an invariant", async () => {
    const result = await checked(`${GRID}Inv == <<TRUE, TRUE>>[x + 1]`, `${PLAIN}INVARIANT Inv`);
    expect(result).toMatchObject({ verdict: "error", position: { line: 9 } });
    expect(valuesOf(result, "x")).toEqual(["0", "1", "2"]);
  });

  test("it says which process met the error", async () => {
    const body = "(* --algorithm M { variable x = 2; process (p \\in 1..3) { a: x := 6 \\div (2 - self) } } *)";
    const { hints } = (await checked(body, "SPECIFICATION Spec")).explanation;
    expect(hints).toEqual(["The error is in a step from the last state, with self = 2."]);
  });

  test.each(["Nat", "SUBSET (1..40)", "<<[n \\in Nat |-> 0]>>"])("a variable cannot hold %s", async (value) => {
    const result = await checked(`VARIABLE x\nInit == x = {}\nNext == x' = ${value}`, PLAIN);
    expect(result).toMatchObject({ verdict: "error", position: { line: 3 } });
    expect(result.summary).toContain("The value of x cannot be stored");
  });

  test("assumptions, with or without a behaviour", async () => {
    expect((await checked("ASSUME 1 < 2", "")).verdict).toBe("ok");
    expect(await checked(`${GRID}ASSUME Odd == 2 < 1`, PLAIN)).toMatchObject({ verdict: "violated", property: "Odd" });
  });

  test("an ALIAS replaces the variables in the report, not in the trace", async () => {
    const body = `${GRID}Inv == x < 2\nAlias == [twice |-> 2 * x, next |-> x']`;
    const result = await checked(body, `${PLAIN}INVARIANT Inv ALIAS Alias`);
    expect([valuesOf(result, "twice"), valuesOf(result, "next")]).toEqual([
      ["0", "2", "4"],
      ["1", "2", "2"],
    ]);
    expect(result.counterexample.at(-1).state).toEqual({ x: 2, y: 0 });
  });

  test("random choices are met again in the counterexample, and nothing is printed twice", async () => {
    const body = `VARIABLES x, n
Init == x = RandomElement(1..1000) /\\ n = 0
Next == x' = RandomElement(1..1000) /\\ n' = n + 1 /\\ PrintT(n)
Inv == n < 3`;
    const printed = [];
    const result = await check(
      await systemAt(writeSpec(body, `${PLAIN}INVARIANT Inv`), { print: (t) => printed.push(t) }),
    );
    expect(valuesOf(result, "n")).toEqual(["0", "1", "2", "3"]);
    expect(printed).toEqual(["0", "1", "2"]);
  });
});

describe("limits and warnings", () => {
  test("--max-states is exact", async () => {
    expect((await checked(GRID, `${PLAIN}CONSTRAINT Small`, { maxStates: 12 })).verdict).toBe("ok");
    const result = await checked(GRID, `${PLAIN}CONSTRAINT Small`, { maxStates: 11 });
    expect(result).toMatchObject({ verdict: "inconclusive", distinctStates: 12 });
    expect(result.summary).toContain("the limit of 11 states (--max-states)");
  });

  test("--timeout stops a search, and one that is still in Init", async () => {
    const wide = "VARIABLES x, y\nInit == x \\in 1..1000000 /\\ y \\in 1..1000000\nNext == UNCHANGED <<x, y>>";
    for (const body of [GRID, wide]) {
      expect((await checked(body, PLAIN, { timeout: 0.05 })).summary).toContain("the limit of 0.05 s (--timeout)");
    }
  });

  test("--timeout stops a single evaluation that would take days", async () => {
    const slow = "\\A a, b, c, d \\in 1..5000 : a + b + c + d > 0";
    for (const body of [`${GRID}Inv == x = 0 \\/ ${slow}`, `${GRID}Inv == TRUE\nASSUME ${slow}`]) {
      const { verdict, summary } = await checked(body, `${PLAIN}INVARIANT Inv`, { timeout: 0.05 });
      expect([verdict, summary]).toEqual(["inconclusive", expect.stringContaining("the limit of 0.05 s (--timeout)")]);
    }
  });

  test("progress is reported, and a signal stops the search", async () => {
    const controller = new AbortController();
    const onProgress = ({ states }) => setImmediate(() => controller.abort(new Error(`seen ${states > 0}`)));
    await expect(checked(GRID, PLAIN, { signal: controller.signal, onProgress })).rejects.toThrow("seen true");
  });

  test("an action that never fires", async () => {
    const body = `${GRID}Never == x < 0 /\\ UNCHANGED <<x, y>>\nAll == Next \\/ Never`;
    const { warnings } = await checked(body, "INIT Init NEXT All CONSTRAINT Small");
    expect(warnings).toEqual([NO_INVARIANT, expect.stringMatching(/M\.tla:9: the action Never never fires\.$/)]);
  });

  test("no initial state", async () => {
    const result = await checked("VARIABLE x\nInit == x \\in {}\nNext == x' = x", PLAIN);
    expect(result).toMatchObject({
      distinctStates: 0,
      warnings: [NO_INVARIANT, expect.stringContaining("no initial state")],
    });
  });
});
