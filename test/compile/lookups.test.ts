import { expect, test } from "vitest";
import { TracecalError } from "../../src/base/errors.js";
import { AssertionFailure, compileModel } from "../../src/compile/index.js";
import { Level } from "../../src/model/facts.js";
import { rewrite } from "../../src/model/substitute.js";
import { show } from "../../src/values/show.js";
import { modelOf } from "../model/support.js";
import { table } from "./support.js";

const SPEC = String.raw`EXTENDS Integers, Sequences, FiniteSets, TLC VARIABLES ids, msgs, f, n
Init == ids = 1..400 /\ msgs = {[id |-> i, to |-> i % 4] : i \in 1..400} /\ f = [i \in 1..400 |-> -i] /\ n = 7
Is(m, id) == m.id = id
Early == {m \in msgs : m.id > 0 /\ m.id < 100}
Checked(m) == Assert(m.id # 1, "first")`;

async function start(next = "UNCHANGED <<ids, msgs, f, n>>") {
  const system = compileModel(await modelOf(`${SPEC}\nNext == ${next}`));
  const states = [];
  system.initial((initial) => void states.push(initial.slice()));
  return { system, state: states[0] };
}

/** The value of an expression, and the number of times that it evaluates a `>` on the way. */
function evaluate({ system, state }, text) {
  let count = 0;
  const counting = (term) => {
    if (term.kind !== "native" || term.operator.name !== ">") return term;
    return { ...term, operator: { name: "counted", params: [0, 0], run: (a, b) => ++count > 0 && a > b } };
  };
  const { term } = system.model.expression({ file: "E", text }, { what: "E", level: Level.state });
  try {
    return [show(system.evaluator(rewrite(term, counting))(state)), count];
  } catch (error) {
    if (error instanceof TracecalError || error instanceof AssertionFailure) return [error.message.slice(0, 40), count];
    throw error;
  }
}

// Each row is an expression and how many elements it visits. `Opaque` hides a part, so that the plain loop runs too.
test.each(table`
  \E i \in ids : i > 0 /\ Opaque(i) = n --> 1
  \E i \in ids : i > 0 /\ 900 = Opaque(i) --> 0
  \E i \in 1..(n * 1000) : i > 0 /\ Opaque(i) = n * 999 --> 1
  \A m \in msgs : m.id > 0 /\ Opaque(m).id = n => m.to = 3 --> 1
  \E m \in msgs, k \in 1..2 : m.id > 0 /\ Is(Opaque(m), n) /\ k = 2 --> 2
  \A m \in msgs : m.id > 0 /\ m.to = 3 => Opaque(m).id # n --> 1
  \A m \in msgs : m.id > 0 /\ Opaque(m).id # n /\ m.to # 0 --> 4
  \A m \in msgs : m.id > 900 \/ ~Is(Opaque(m), n) \/ m.to = 3 --> 1
  \E m \in {m \in msgs : m.id > 0 /\ m.id < 100} : Opaque(m).id = n --> 1
  \E m \in {m \in msgs : m.id > 0 /\ m.id < 100} : Opaque(m).id = 200 --> 1
  \A a, b \in msgs : b.id > 0 /\ a.id = Opaque(b).id => a = b --> 400
  n \in {Opaque(m).id : m \in {m \in msgs : m.id > 0}} --> 1
  "7" \in {Opaque(m).id : m \in {m \in msgs : m.id > 0}} --> 0
  CHOOSE m \in {m \in msgs : m.id > 0} : Opaque(m).id = n --> 1
  CHOOSE m \in {m \in msgs : m.id > 399} : Opaque(m).id = n --> 401
  {m \in {m \in msgs : m.id > 0} : Opaque(m).id = n} --> 1
  CHOOSE m \in msgs : m.id > 100 /\ Opaque(m).to = n - 5 --> 26
  {m \in msgs : m.id > 390 /\ Opaque(m).to = n - 5} --> 100
  {m \in msgs : ~(m.id > 0 /\ Opaque(m).id = n)} --> 1
  {m \in msgs : m.to > 2 \/ Opaque(m).id # n \/ m.to # 3} --> 1
  [k \in ids \cup {900} |-> IF Opaque(k) = 900 THEN n > 0 ELSE f[k]] --> 1
  [k \in ids \ {n} |-> IF Opaque(k) # 9 THEN f[k] ELSE n > 0] --> 1
  [k \in ids \cup {0, 900} |-> IF Opaque(k) \in DOMAIN f THEN f[k] ELSE k > 0] --> 2
  [k \in ids |-> IF Opaque(k) \in {n, 900} THEN k > 0 ELSE IF k = 1 THEN 0 ELSE f[k]] --> 1
  [k \in ids \cup {900} |-> IF Opaque(k) = n THEN 0 ELSE f[k]][900] --> 0
  \E i \in ids : i > 900 /\ Opaque(i) = f[900] --> 400
  \E m \in msgs : Checked(m) /\ Opaque(m).id = n --> 0
  <<n \in Opaque(ids \cup {0}), 0 \in Opaque(ids \cap {0}), n \in Opaque(ids \ {n}), 1 \in Opaque(ids \ {n})>> --> 0
`)("%s", async (text, visited) => {
  const setting = await start();
  const [plain] = evaluate(setting, text.replaceAll("Opaque", "TLCEval"));
  expect(evaluate(setting, text.replaceAll("Opaque", ""))).toEqual([plain, Number(visited)]);
});

// Each row is the part of Next that gives n' its value, and the values that it gives.
test.each(table`
  \E m \in msgs : m.id = n /\ n' = m.to --> 3
  \E m \in msgs, k \in 1..2 : m.to = k /\ Is(m, 2) /\ n' = k --> 2
  \E m \in Early : m.id = n /\ n' = m.to --> 3
  n' = 0 /\ ~\E m \in Early : m.id = 200 --> 0
  \E i \in Nat : i = n + 1 /\ n' = i --> 8
  n' \in 1..2 /\ \E m \in msgs : m.id = n' /\ m.to = 2 --> 2
  \E m \in msgs : n' = m.id /\ m.id = n' /\ m.id < 3 --> 1 2
`)("%s", async (part, values) => {
  const { system, state } = await start(`(${part}) /\\ UNCHANGED <<ids, msgs, f>>`);
  const found = [];
  system.successors(state, (next) => void found.push(next[3]));
  expect(found.join(" ")).toBe(values);
});
