import { describe, expect, test } from "vitest";
import { expectExpr, lower } from "./lowered.js";

const r = String.raw;

describe("processes", () => {
  const { defines, variables, operators } = lower(r`--algorithm A { variables g = 0;
    process (P \in S) variables u = self, v \in T; { a: u := v; v[1] := u; await pc[0] = "Done" }
    process (Q = 0) variables w = self; { b: w := self } }`);

  test("their variables are indexed, unless the process is single", () => {
    defines(
      "a",
      r`pc[self] = "a" /\ u' = [u EXCEPT ![self] = v[self]] /\ v' = [v EXCEPT ![self][1] = u'[self]] /\ pc[0] = "Done"
        /\ pc' = [pc EXCEPT ![self] = "Done"] /\ UNCHANGED <<g, w>>`,
    );
    defines("b", r`pc[0] = "b" /\ w' = 0 /\ pc' = [pc EXCEPT ![0] = "Done"] /\ UNCHANGED <<g, u, v>>`);
  });

  test("ProcSet, Init, Next and Termination", () => {
    defines("ProcSet", r`S \cup {0}`);
    defines(
      "Init",
      r`g = 0 /\ u = [self \in S |-> self] /\ v \in [S -> T] /\ w = 0
        /\ pc = [self \in ProcSet |-> CASE self \in S -> "a" [] self = 0 -> "b"]`,
    );
    defines("Next", r`Q \/ (\E self \in S : P(self)) \/ Terminating`);
    defines("Termination", r`<>(\A self \in ProcSet : pc[self] = "Done")`);
  });

  test("actions and variables say whose they are", () => {
    const roles = ["a", "P", "b", "Q"].map((name) => operators.get(name).origin.role);
    expect(roles).toEqual(["label", "process", "label", "process"]);
    expect(operators.get("a").origin.owner).toBeUndefined();
    expectExpr(operators.get("b").origin.owner, "0");
    expect(variables.map(({ process }) => process?.indexed)).toEqual([true, undefined, true, true, false]);
    expectExpr(variables[0].process.owners, r`S \cup {0}`);
    expectExpr(variables[4].process.owners, "{0}");
  });
});

test("each process may choose from a set of its own", () => {
  lower(r`--algorithm A { process (P \in S) variables v \in T[self]; { a: while (TRUE) skip } }`).defines(
    "Init",
    r`v \in {choice \in [S -> UNION {T[self] : self \in S}] : \A self \in S : choice[self] \in T[self]}`,
  );
});

test("clashing names are renamed, and the last keeps its own", () => {
  const process = (name: string, id: number) => `process (${name} = ${id}) variables i = 0; { a: i := i; goto a }`;
  const { names, variables, defines } = lower(`--algorithm A { ${["One", "Two", "Six"].map(process).join(" ")} }`);
  expect(names).toBe("vars ProcSet Init a_ One a_T Two a Six Terminating Next Spec Termination");
  expect(variables.map(({ name, process }) => `${name}:${process.declared}`)).toEqual([
    "pc:pc",
    "i_:i",
    "i_T:i",
    "i:i",
  ]);
  defines("a_T", r`pc[1] = "a_T" /\ i_T' = i_T /\ pc' = [pc EXCEPT ![1] = "a_T"] /\ UNCHANGED <<i_, i>>`);
});

test("a define block sees the global variables and not the local ones", () => {
  const { units } = lower(
    "--algorithm A { variables g = 0; define { D == g } process (P = 1) variables v = D; { a: skip } }",
  );
  const order = units.slice(0, 3).map((unit) => unit.name ?? unit.names.map(({ name }) => name));
  expect(order).toEqual([["pc", "g"], "D", ["v"]]);
});

describe("fairness", () => {
  const P = r`process (P \in S) { a:+ skip; b:- skip }`;
  const CALLS =
    "procedure F() { f:+ call G(); return } procedure G() { g:- skip; h:- return } procedure H() { i: return }";
  test.each([
    ["", `algorithm A { ${P} }`, ""],
    ["", `algorithm A { fair ${P} }`, r`/\ \A self \in S : WF_vars(pc[self] # "b" /\ P(self)) /\ SF_vars(a(self))`],
    ["", `algorithm A { fair+ ${P} }`, r`/\ \A self \in S : SF_vars(pc[self] # "b" /\ P(self))`],
    ["", `fair algorithm A { ${P} }`, r`/\ WF_vars(Next)`],
    ["", "algorithm A { variable x; fair { a: skip } }", r`/\ WF_vars(Next)`],
    ["version 1.5", "algorithm A process Q = 1 begin a: skip end process end algorithm", ""],
    ["", "algorithm A fair+ begin a: skip end algorithm", r`/\ WF_vars(Next)`],
    ["", "fair algorithm A { { a: skip } }", r`/\ WF_vars(Next)`],
    ["sf", "algorithm A { process (Q = 1) { a: skip } }", r`/\ SF_vars(Q)`],
    ["-termination", "algorithm A { process (Q = 1) { a: skip } }", r`/\ WF_vars(Q)`],
    ["wfNext", "algorithm A { process (Q = 1) { a: skip } }", r`/\ WF_vars(Next)`],
    ["sf", "algorithm A { { a: skip } }", r`/\ WF_vars(Next)`],
    ["nof", `algorithm A { fair ${P} }`, ""],
    [
      "",
      `algorithm A { ${CALLS} fair process (Q = 1) { a: call F() } }`,
      r`/\ (WF_vars(Q) /\ WF_vars(F(1)) /\ SF_vars(f(1)) /\ WF_vars(pc[1] \notin {"g", "h"} /\ G(1)))`,
    ],
  ])("options (%s) --%s", (options, algorithm, fairness) => {
    const before = options && `(* PlusCal options (${options}) *)`;
    lower(`--${algorithm}`, before).defines("Spec", r`Init /\ [][Next]_vars ${fairness}`);
  });
});

test("noDoneDisjunct leaves out Terminating", () => {
  lower("--algorithm A { { a: skip } }", "(* PlusCal options (noDoneDisjunct) *)").defines("Next", "a");
});
