import { describe, test } from "vitest";
import { lower } from "./lowered.js";

const r = String.raw;

describe("procedures", () => {
  const { defines } = lower(`--algorithm A {
    procedure F(n) variables k = n; { f1: call F(k); f2: call F(k); return; f3: call G(k); return; f4: return; f5: skip }
    procedure G(m = 0) { g: return }
    { a: call F(1); goto a } }`);
  const push = (label: string) => r`stack' = <<[procedure |-> "F", pc |-> "${label}", k |-> k, n |-> n]>> \o stack`;

  test("a call saves the callee's variables, then passes arguments, then initialises", () => {
    defines("f1", r`pc = "f1" /\ ${push("f2")} /\ n' = k /\ k' = n' /\ pc' = "f1" /\ UNCHANGED <<m>>`);
  });

  test("a goto after a call is where the call returns", () => {
    defines("a", r`pc = "a" /\ ${push("a")} /\ n' = 1 /\ k' = n' /\ pc' = "f1" /\ UNCHANGED <<m>>`);
  });

  test("a recursive tail call leaves the stack alone", () => {
    defines("f2", r`pc = "f2" /\ n' = k /\ k' = n' /\ pc' = "f1" /\ UNCHANGED <<stack, m>>`);
  });

  test("another tail call replaces the top record, and restores the parameters that an earlier call needs", () => {
    defines(
      "f3",
      r`pc = "f3" /\ k' = Head(stack).k /\ n' = Head(stack).n
        /\ stack' = <<[procedure |-> "G", pc |-> Head(stack).pc, m |-> m]>> \o Tail(stack)
        /\ m' = k /\ pc' = "g"`,
    );
  });

  test.each([
    ["skip", "UNCHANGED <<n>>", ""],
    ["call H(); return", "UNCHANGED <<n>>", ""],
    ["call H()", "", r`/\ n' = Head(stack).n`],
  ])(
    "after `%s` a tail call keeps the translator's states unless the caller is entered again",
    (first, kept, restored) => {
      lower(`--algorithm A {
      procedure F(n) { e: ${first}; f: call G(); return }
      procedure G() { g: return }
      procedure H() { h: call F(1); return }
      { a: call F(0) } }`).defines(
        "f",
        r`pc = "f" ${restored} /\ stack' = <<[procedure |-> "G", pc |-> Head(stack).pc]>> \o Tail(stack)
        /\ pc' = "g" ${kept && r`/\ ${kept}`}`,
      );
    },
  );

  test("a return restores what the call saved", () => {
    defines(
      "f4",
      r`pc = "f4" /\ pc' = Head(stack).pc /\ k' = Head(stack).k /\ n' = Head(stack).n /\ stack' = Tail(stack)
        /\ UNCHANGED <<m>>`,
    );
  });

  test("running off the end is an error state", () => {
    defines("f5", r`pc = "f5" /\ pc' = "Error" /\ UNCHANGED <<stack, n, k, m>>`);
  });

  test("Init and Next", () => {
    defines("Init", r`n = defaultInitValue /\ k = n /\ m = 0 /\ stack = <<>> /\ pc = "a"`);
    defines("Next", r`F \/ G \/ a \/ Terminating`);
  });

  test("a single process calls with its own copies", () => {
    lower("--algorithm A { procedure F(n) { f: return } process (P = 7) { a: call F(self) } }").defines(
      "a",
      r`pc[7] = "a" /\ stack' = [stack EXCEPT ![7] = <<[procedure |-> "F", pc |-> "Done", n |-> n[7]]>> \o stack[7]]
        /\ n' = [n EXCEPT ![7] = 7] /\ pc' = [pc EXCEPT ![7] = "f"]`,
    );
  });
});

describe("macros", () => {
  test.each([
    ["macro M(a, b) { a := b * 2 }", "M(x, 1 + 2)", "x' = (1 + 2) * 2"],
    ["macro M(a) { a.f := a.g }", "M(x[1])", "x' = [x EXCEPT ![1].f = x[1].g]"],
    ["macro M(a, b) { x := <<a, b>> }", "with (b = 1) M(b, 2)", "LET b == 1 IN x' = <<b, 2>>"],
    ["macro M(F) { x := F(1) }", "M(Op)", "x' = Op(1)"],
    ["macro I(a) { x := a } macro M(a) { I(<<a>>) }", "M(1)", "x' = <<1>>"],
    ["macro M(a) { with (v = 2) x := a + v }", "with (v = 1) M(v)", "LET v == 1 IN LET v_1 == 2 IN x' = v + v_1"],
    [r`macro M(a) { x := {a : x \in S} }`, "M(x)", r`x' = {x : x_1 \in S}`],
    ["macro M(a) { x := LET N(x) == x IN N(a) }", "M(x)", "x' = LET N(x_1) == x_1 IN N(x)"],
    // A name that means nothing to the caller can only be the macro's, as it is for the translator.
    [r`macro M(P) { x := {v \in S : P} }`, "M(v > 0)", r`x' = {v \in S : v > 0}`],
    [r`macro M(v, P) { x := {v \in S : P} }`, "M(w, w > 0)", r`x' = {w \in S : w > 0}`],
  ])("%s %s", (macros, body, action) => {
    lower(`--algorithm A { variables x = 0; ${macros} { top: while (TRUE) ${body} } }`).defines("top", action);
  });
});
