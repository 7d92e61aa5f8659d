import { describe, expect, test, vi } from "vitest";
import { check } from "../../src/check/check.js";
import { simulate } from "../../src/check/simulate.js";
import { checked, systemAt, valuesOf, writeSpec } from "./support.js";

const PLAIN = "INIT Init NEXT Next CHECK_DEADLOCK FALSE";

describe('TLCGet("level") under a prime is one more', () => {
  test.each([
    `x' = TLCGet("level")'`,
    `x' = Level'`,
    `LET l == TLCGet("level") IN l > 0 /\\ x' = l'`,
    `x' = After(Level)`,
    `x' = (Level + 0)'`,
    `LET key == "level" IN x' = TLCGet(key)'`,
    `LET Get(key) == TLCGet(key) IN x' = Get("level")'`,
    `\\E key \\in {"level"} : x' = TLCGet(key)'`,
    `\\E key \\in {1} : TLCSet(key, 7) /\\ x' = Level' + TLCGet(key)' - 7`,
  ])("in %s", async (step) => {
    const body = `VARIABLE x Level == TLCGet("level") After(a) == a' Init == x = Level Next == ${step} Small == x < 3`;
    expect(valuesOf(await checked(body, `${PLAIN} INVARIANT Small`), "x")).toEqual(["0", "2", "3"]);
  });

  test("in a property, while an assumption sees 0", async () => {
    const body = `VARIABLE x Init == x = 0 Next == x < 3 /\\ x' = x + 1 ASSUME TLCGet("level") = 0
Deeper == [][TLCGet("level")' = TLCGet("level") + 1]_x`;
    expect(await checked(body, `${PLAIN} PROPERTY Deeper`)).toMatchObject({ verdict: "ok", distinctStates: 4 });
  });
});

describe('a temporal formula sees TLCGet("queue") after the successors of a state are queued', () => {
  const log = (stuckAt, waiting) => `VARIABLE x Init == x = 0 Next == x < 4 /\\ x # ${stuckAt} /\\ x' = x + 1
Matched == [](x < 4 => [](${waiting} \\/ x = 4))`;

  test.each([`TLCGet("queue") = 1`, `TLCGet("stats").queue > 0`])("as %s", async (waiting) => {
    const config = `${PLAIN} PROPERTY Matched`;
    expect(await checked(log(9, waiting), config)).toMatchObject({ verdict: "ok", distinctStates: 5 });
    const stuck = await checked(log(2, waiting), config);
    expect(stuck).toMatchObject({ verdict: "violated", property: "Matched" });
    expect(valuesOf(stuck, "x")).toEqual(["0", "1", "2"]);
  });

  test("also where it stands alone", async () => {
    const body = `VARIABLE x Init == x = 0 Next == x < 4 /\\ x' = x + 1 Busy == <>(TLCGet("queue") = 1)`;
    expect((await checked(body, `${PLAIN} PROPERTY Busy`)).verdict).toBe("ok");
  });
});

describe("a random choice", () => {
  const DIE = `VARIABLES die, turn Init == die = 0 /\\ turn = 0 Next == turn' = 1 - turn /\\ die' = RandomElement(1..50)
Safe == Init /\\ [][Next]_turn Spec == Safe /\\ WF_turn(Next) Settles == <>[](turn = 1) Rolls == [][Next]_turn`;

  test.each([
    ["Settles", "fairness or a temporal property"],
    ["Rolls", "a property [][A]_v"],
  ])("is refused where checking %s would draw again", async (property, where) => {
    const result = await checked(DIE, `SPECIFICATION Spec PROPERTY ${property}`);
    expect(result).toMatchObject({ verdict: "error", code: "unsupported", position: { line: 3 } });
    expect(result.summary).toContain(`A random choice cannot be checked in ${where}`);
  });

  test("may be made by a constant, or by a step of which no fairness speaks", async () => {
    expect((await checked(DIE, "SPECIFICATION Safe PROPERTY Settles")).verdict).toBe("violated");
    const body = `VARIABLE x Goal == RandomElement(1..3) Next == x < 3 /\\ x' = x + 1
Spec == x = 0 /\\ [][Next]_x /\\ WF_x(Next) Reaches == <>(x = Goal)`;
    expect((await checked(body, "SPECIFICATION Spec PROPERTY Reaches CHECK_DEADLOCK FALSE")).verdict).toBe("ok");
  });
});

describe("a conjunct of the specification that is not fairness", () => {
  const counter = (conjunct) => `VARIABLE n Spec == n \\in {0, 2} /\\ [][n' = (n + 1) % 3]_n /\\ ${conjunct}
Low == n < 2 Zero == n = 0`;

  test("rules states out if it is []P", async () => {
    const body = counter("[](n < 2)");
    expect(await checked(body, "INVARIANT Low")).toMatchObject({ verdict: "ok", distinctStates: 2, warnings: [] });
    expect(valuesOf(await checked(body, "INVARIANT Zero"), "n")).toEqual(["0", "1"]);
    const events = [...simulate(await systemAt(writeSpec(body, "INVARIANT Low")), { steps: 9, seed: 1 })];
    expect(events.map(({ state }) => state.n)).toEqual([0, 1]);
  });

  test("otherwise turns a failure that it might rule out into an error", async () => {
    const result = await checked(counter("[](n = 1 => [](n = 1))"), "INVARIANT Low");
    expect(result).toMatchObject({ verdict: "error", code: "unsupported" });
    expect(result.summary).toContain("Low fails in a behaviour that this conjunct of the specification may rule out.");
  });
});

test("a fairness action that leaves a variable of its subscript open is named with that variable", async () => {
  const body = `VARIABLES hand, label Tick == hand' = 1 - hand Live == []<>(hand = 1)
Spec == hand = 0 /\\ label = 0 /\\ [][Tick /\\ UNCHANGED label]_hand /\\ WF_<<hand, label>>(Tick)`;
  const result = await checked(body, "PROPERTY Live");
  expect(result).toMatchObject({ verdict: "error", position: { line: 4 } });
  expect(result.summary).toContain("The fairness action Tick gives no next value to label, so");
});

describe("a search without end", () => {
  const ENDLESS = `VARIABLE x Init == x = 0 Next == x' = x + 1 Enough == x = 3 => TLCSet("exit", TRUE)
Deep == TLCGet("diameter") = 4 Shallow == ~Deep Exit == TLCSet("exit", TRUE) Few == TLCGet("distinct") < 5`;

  test('is ended by TLCSet("exit", TRUE), and its postcondition is checked', async () => {
    expect(await checked(ENDLESS, `${PLAIN} CONSTRAINT Enough POSTCONDITION Deep`)).toMatchObject({
      verdict: "ok",
      distinctStates: 4,
      warnings: ['The spec ended the search by TLCSet("exit", TRUE), with 1 state still to explore.'],
    });
    expect((await checked(ENDLESS, `${PLAIN} CONSTRAINT Enough POSTCONDITION Shallow`)).property).toBe("Shallow");
  });

  test.each([
    ["Exit", { verdict: "ok" }],
    ["Few", { verdict: "violated", summary: "the _PERIODIC formula Few is false" }],
  ])("evaluates its _PERIODIC formula %s once some seconds have passed", async (name, expected) => {
    const system = await systemAt(writeSpec(ENDLESS, `${PLAIN} _PERIODIC ${name}`));
    const later = performance.now() + 10_000;
    const onProgress = () => void vi.spyOn(performance, "now").mockReturnValue(later);
    try {
      expect(await check(system, { onProgress })).toMatchObject(expected);
    } finally {
      vi.restoreAllMocks();
    }
  });
});

describe("_POSSIBLE", () => {
  const RING = `VARIABLE x Init == x = 0 Next == x' = (x + 1) % 3 Zero == x = 0 Wraps == x' < x Far == x = 3 Stays == x' = x
Counts == TLCGet("all:named")["s:_possible"] = <<[Zero |-> 2, Wraps |-> 1]>>`;

  test("counts the states and steps of which each predicate is true", async () => {
    expect((await checked(RING, `${PLAIN} _POSSIBLE Zero Wraps POSTCONDITION Counts`)).verdict).toBe("ok");
  });

  test.each(["Far", "Stays"])("fails for %s, which is never true", async (property) => {
    const expected = { verdict: "violated", property, summary: `${property} is never true` };
    expect(await checked(RING, `${PLAIN} _POSSIBLE Zero ${property}`)).toMatchObject(expected);
  });
});
