import { expect, test } from "vitest";
import { TracecalError } from "../../src/base/errors.js";
import { seededRandom } from "../../src/base/random.js";
import { compileModel } from "../../src/compile/index.js";
import { Costs } from "../../src/compile/properties/costs.js";
import { differenced } from "../../src/compile/properties/differencing.js";
import { Level } from "../../src/model/facts.js";
import { rewrite } from "../../src/model/substitute.js";
import { specEqual } from "../../src/values/compare.js";
import { show } from "../../src/values/show.js";
import { modelOf } from "../model/support.js";
import { outcome, systemOf, validated } from "../validate/support.js";
import { DEFINITIONS, INIT, randomInvariant, STEPS, VARIABLES } from "./random-invariants.js";
import { table } from "./support.js";

const INVARIANTS = Number(process.env.RANDOM_INVARIANTS ?? 200);
const NAMES = VARIABLES.replace("VARIABLES ", "").split(", ");

async function systemWith(init) {
  const steps = STEPS.map((step) => `((${step}) /\\ UNCHANGED <<${NAMES.filter((name) => !step.startsWith(name))}>>)`);
  const next = `\\E n \\in 1..2, v \\in 0..5 : ${steps.join(" \\/ ")}`;
  return compileModel(
    await modelOf(
      `EXTENDS Integers, Sequences, FiniteSets, TLC, Bags, SequencesExt ${VARIABLES} ${DEFINITIONS} Init == ${init} Next == ${next}`,
    ),
  );
}

const termOf = ({ model }, text, level = Level.state) =>
  model.expression({ file: "P", text }, { what: "P", level }).term;

function statesFrom(enumerate) {
  const states = [];
  enumerate((state) => void states.push(state.slice()));
  return states;
}

function valueOrError(predicate, ...states) {
  try {
    return predicate(...states);
  } catch (error) {
    if (error instanceof TracecalError) return "error";
    throw error;
  }
}

test("a differenced invariant agrees with evaluating all of it", { timeout: INVARIANTS * 200 }, async () => {
  const random = seededRandom(1982);
  const pick = (items) => items[Math.floor(random() * items.length)];
  const system = await systemWith(INIT);
  const successors = (state) => statesFrom((emit) => system.successors(state, emit));
  const steps = [];
  for (let walk = 0; walk < 40; walk++) {
    let [state] = statesFrom((emit) => system.initial(emit));
    for (let i = 0; i < 40; i++) {
      const next = successors(state);
      // Some steps change two variables at once.
      steps.push([state, pick(next)], [state, pick(next)], [state, pick(successors(pick(next)))]);
      state = pick(next);
    }
  }
  const seen = { kept: 0, broken: 0, undecided: 0 };
  for (let i = 0; i < INVARIANTS; i++) {
    const text = randomInvariant(random);
    const term = termOf(system, text);
    const action = differenced(term, pick([0, 0, 2]));
    if (!action) continue;
    const [holds, preserved] = [system.predicate(term), system.predicate(action)];
    for (const [before, after] of steps.filter(() => random() < 0.15)) {
      if (valueOrError(holds, before) !== true) continue;
      const [truth, claim] = [valueOrError(holds, after), valueOrError(preserved, before, after)];
      if (truth === "error" || claim === "error") seen.undecided++;
      else if (truth === claim) seen[truth ? "kept" : "broken"]++;
      else expect.fail(`${text} is ${truth} after\n${before.map((v) => show(v))}\n${after.map((v) => show(v))}`);
    }
  }
  expect(seen.broken).toBeGreaterThan(5 * INVARIANTS);
  expect(seen.undecided).toBeLessThan(seen.kept / 10);
});

test("looking elements up gives what running through a large set gives", { timeout: INVARIANTS * 200 }, async () => {
  const random = seededRandom(1970);
  const system = await systemWith(String.raw`ids = {0, 1, 3, 4} /\ log = <<1, 3, 3, 0>> /\ map = <<2, 1, 4>>
    /\ msgs = {m \in [from : 1..2, seq : 0..90] : (m.from + m.seq) % 4 # 0} /\ copy = <<<<1>>, <<1, 3>>>>
    /\ db = [queue |-> <<5, 2>>, seen |-> <<{1}, {2, 4}>>] /\ top = <<2, 90>>`);
  const [state] = statesFrom((emit) => system.initial(emit));
  // The compiler sees no equation in an operator of the test's own.
  const operator = { name: "same", params: [0, 0], run: specEqual };
  const hidden = (term) =>
    term.form === "equal" ? { kind: "native", operator, args: term.args, span: term.span } : term;
  const seen = { true: 0, false: 0, error: 0 };
  for (let i = 0; i < INVARIANTS; i++) {
    const text = randomInvariant(random);
    const term = termOf(system, text);
    const plain = valueOrError(system.predicate(rewrite(term, hidden)), state);
    if (plain !== "error") expect(valueOrError(system.predicate(term), state), text).toBe(plain);
    seen[String(plain)]++;
  }
  expect(Math.min(seen.true, seen.false)).toBeGreaterThan(INVARIANTS / 5);
});

const LARGE = String.raw`msgs = {[from |-> 1 + (i % 2), seq |-> i] : i \in 1..500} /\ ids = 0..600
  /\ log = [i \in 1..500 |-> i] /\ map = [i \in 1..500 |-> 1] /\ copy = [n \in 1..2 |-> [i \in 1..400 |-> i]]
  /\ db = [queue |-> [i \in 1..500 |-> i], seen |-> [n \in 1..2 |-> 1..300]] /\ top = [n \in 1..2 |-> 600]`;

// Each row is an invariant, a step, and the number of times that a comparison with 0 is evaluated for that step.
test.each(table`
  \A m \in msgs : m.seq > 0 --> msgs \cup {[from |-> 1, seq |-> 900]} --> 1
  \A m \in msgs : m.seq > 0 /\ m.seq <= top[m.from] --> [top EXCEPT ![1] = 700] --> 0
  \A m \in msgs : m.seq > 0 /\ m.seq <= top[m.from] --> [top EXCEPT ![1] = 599] --> 250
  \A m \in msgs : m.seq > 0 /\ log[m.seq] # 7777 --> [log EXCEPT ![7] = 8] --> 1
  \A m \in msgs : m.seq > 0 /\ m.seq \in ids --> ids \cup {900} --> 0
  \A m \in msgs : m.seq > 0 /\ \E i \in ids : i = m.seq --> ids \cup {900} --> 0
  \A m \in {m \in msgs : m.from = 1} : m.seq > 0 --> msgs \cup {[from |-> 1, seq |-> 900]} --> 1
  \A k \in DOMAIN map : map[k] > 0 --> (900 :> 2) @@ map --> 1
  \A v \in Range(log) : v > 0 --> [log EXCEPT ![3] = 2] --> 1
  \A i \in 2..Len(log) : log[i] - log[i - 1] + 5 > 0 --> [log EXCEPT ![9] = 8] --> 1
  \A i \in 1..Len(db.queue) : db.queue[i] > 0 --> [db EXCEPT !.queue = Append(Tail(@), 1)] --> 1
  \A n \in 1..2 : \A i \in 1..Len(copy[n]) : i > 0 /\ copy[n][i] = log[i] --> Append(log, 1) --> 0
  \A n \in 1..2 : \A i \in 1..Len(copy[n]) : i > 0 /\ copy[n][i] = log[i] --> [copy EXCEPT ![2] = Append(@, 401)] --> 1
  db \in [queue : Seq(Nat), seen : [1..2 -> SUBSET {i \in ids : i > 0}]] --> [db EXCEPT !.seen[1] = @ \cup {400}] --> 1
  \A a, b \in msgs : b.seq > 0 /\ a.seq = b.seq => a = b --> msgs \cup {[from |-> 1, seq |-> 900]} --> 1
  \A a \in msgs, b \in First : b.seq > 0 /\ a # b => Differ(a, b) --> msgs \cup {[from |-> 1, seq |-> 900]} --> 1
  LET S == First IN \A a, b \in S : a.seq > 0 /\ a.seq = b.seq => a = b --> msgs \cup {[from |-> 1, seq |-> 900]} --> 1
  \A i \in 1..500, m \in msgs : m.seq > 0 /\ m.seq = i => m.from < 3 --> msgs \cup {[from |-> 1, seq |-> 7]} --> 1
  \A i \in 1..400 : i > 0 /\ \E m \in msgs : m.seq = i --> msgs \ {[from |-> 1, seq |-> 450]} --> 0
  \A i \in 1..400 : i > 0 /\ [from |-> 3, seq |-> i] \notin msgs --> msgs \cup {[from |-> 1, seq |-> 7]} --> 0
  {m.seq : m \in {m \in msgs : m.seq > 0}} \ ids = {} --> ids \ {550} --> 0
  \A i \in UNION {db.seen[n] : n \in 1..2} : i > 0 --> [db EXCEPT !.seen[1] = @ \cup {400}] --> 1
  \A i \in 1..400 : i > 0 /\ i \in {m.seq : m \in msgs} --> msgs \ {[from |-> 1, seq |-> 450]} --> 0
  {i \in ids : i > 1000} = {} --> ids \cup {900} --> 1
  \A k \in BagToSet(map) : CopiesIn(k, map) > 0 --> map (+) SetToBag({900}) --> 1
  \A v \in ToSet(log) : v > 0 --> Append(Tail(log), 7) --> 1
  \A i \in 1..(Len(log) - 1) : log[i + 1] > log[i] --> Append(Tail(log), 501) --> 1
  \A i \in 2..Len(log) : log[i] > log[i - 1] --> SubSeq(log, 4, 500) --> 0
`)("%s after %s", async (invariant, value, expected) => {
  const large = await systemWith(LARGE);
  const [before] = statesFrom((emit) => large.initial(emit));
  const slot = NAMES.findIndex((name) => new RegExp(`\\b${name}\\b`).test(value));
  const after = before.with(slot, large.evaluator(termOf(large, value))(before));
  let count = 0;
  const counting = (term) => {
    if (term.kind !== "native" || term.operator.name !== ">") return term;
    const run = (a, b) => ++count > 0 && a > b;
    return { ...term, operator: { name: "counted", params: [0, 0], run } };
  };
  const action = large.predicate(rewrite(differenced(termOf(large, invariant)), counting));
  expect(action(before, after)).toBe(true);
  expect(count).toBe(Number(expected));
});

// Each row is an invariant, a value of `log` that spoils it at one element far from the edit, and what is found.
test.each(table`
  \A i \in 1..Len(log) : log[i] = i --> Tail(log) --> false
  \A i \in 1..Len(log) : log[i] <= map[i] + i - 1 --> Tail(log) --> false
  \A i \in 2..Len(log) : log[i - 1] # 0 --> [log EXCEPT ![9] = 0] --> false
  \A i \in 1..499 : log[i + 1] # 0 --> [log EXCEPT ![9] = 0] --> false
  \A a \in Entries : \A b \in Entries : a - b < 500 --> [log EXCEPT ![9] = 0] --> false
  \A m \in msgs : log[m.seq] > 0 --> SubSeq(log, 1, 499) --> error
  \A i \in 2..499 : log[i + 1] > log[i] --> Tail(log) --> error
  \A i \in 1..(Len(log) - 1) : log[i + 1] > log[i] --> [Tail(log) EXCEPT ![300] = 0] --> false
  \A i \in (Len(log) - 498)..400 : log[i - 1] > 0 --> Tail(log) --> error
  \A i \in 1..400 : log[i] < 401 --> Tail(log) --> false
  \A v \in ToSet(log) : ENABLED (log' = <<1>> /\ (v # 0)') --> [log EXCEPT ![1] = 0] --> false
`)("%s does not survive %s", async (invariant, value, expected) => {
  const large = await systemWith(LARGE);
  const [before] = statesFrom((emit) => large.initial(emit));
  const after = before.with(NAMES.indexOf("log"), large.evaluator(termOf(large, value))(before));
  const term = termOf(large, invariant);
  expect(large.predicate(term)(before)).toBe(true);
  expect(String(valueOrError(large.predicate(differenced(term)), before, after))).toBe(expected);
});

test("an invariant with an Assert is evaluated whole, since any element may come to it", async () => {
  const text = String.raw`\A i \in 1..500 : (i + 700 \in ids /\ Assert(FALSE, "no")) \/ i > 0`;
  expect(differenced(termOf(await systemWith(LARGE), text))).toBeUndefined();
});

test("a chain of LETs that each use the last one twice is not spelled out", async () => {
  const large = await systemWith(LARGE);
  const chain = Array.from({ length: 40 }, (_, i) => `a${i + 1} == (a${i} + a${i}) % 7`).join(" ");
  const [before] = statesFrom((emit) => large.initial(emit));
  const after = before.with(NAMES.indexOf("log"), large.evaluator(termOf(large, "Append(log, 7)"))(before));
  const claims = ["a40 < 7", "a40 < 7 /\\ a0 = i"].map((claim) => {
    const term = termOf(large, `\\A i \\in DOMAIN log : LET a0 == log[i] ${chain} IN ${claim}`);
    return large.predicate(differenced(term))(before, after);
  });
  expect(claims).toEqual([true, false]);
});

test("a set that was drawn at random is not drawn again", async () => {
  const system = await systemOf(
    `VARIABLE x
Allowed == SUBSET {RandomElement(1..2)}
Init == x = {} Next == x' \\in {{1}, {2}}`,
    "INIT Init NEXT Next",
  );
  const term = termOf(system, "x \\in Allowed");
  const holds = system.predicate(term);
  const preserved = system.predicate(differenced(term, 0) ?? termOf(system, "FALSE"));
  const [before] = statesFrom((emit) => system.initial(emit));
  const [outside] = statesFrom((emit) => system.successors(before, emit)).filter((state) => !holds(state));
  expect(Array.from({ length: 20 }, () => preserved(before, outside))).not.toContain(true);
});

test("a long trace is blamed at the step that breaks an invariant far from what it changes", async () => {
  const system = await systemOf(
    `VARIABLES log, limit
Init == log = <<>> /\\ limit = 1000
Write(v) == log' = Append(log, v) /\\ UNCHANGED limit
Set(v) == limit' = v /\\ UNCHANGED log
Next == \\E v \\in Nat : Write(v) \\/ Set(v)
Inv == \\A i \\in 1..Len(log) : log[i] <= limit`,
    "INIT Init NEXT Next INVARIANT Inv",
  );
  const writes = Array.from({ length: 600 }, (_, i) => ({ action: "Write", args: [i === 3 ? 900 : 1] }));
  const set = (v) => ({ action: "Set", args: [v] });
  expect(outcome(await validated(system, [...writes, set(2000), set(900)]))).toBe("valid");
  expect(outcome(await validated(system, [...writes, set(2000), set(899)]))).toBe("violated Inv at 602");
  expect(outcome(await validated(system, [...writes, { action: "Write", args: [1001] }]))).toBe("violated Inv at 601");
});

test("the property that takes most of a long search is named in its progress and its finding", async () => {
  const costs = new Costs();
  const progress = [];
  const search = async ({ onProgress }) => {
    onProgress({ states: 1 });
    costs.add("Quick", 0);
    costs.add("Slow", 1e9);
    onProgress({ states: 2 });
    return { verdict: "valid" };
  };
  const options = { onProgress: (now) => progress.push(now) };
  expect(await costs.attribute(options, search, 0)).toEqual({ verdict: "valid", slowInvariant: "Slow" });
  expect(progress).toEqual([{ states: 1 }, { states: 2, slowInvariant: "Slow" }]);
  expect(await costs.attribute(options, search, 1e9)).toEqual({ verdict: "valid" });
});
