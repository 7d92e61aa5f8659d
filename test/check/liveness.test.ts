import { expect, test } from "vitest";
import { checked, valuesOf } from "./support.js";

/** `x` flips for ever, and Finish is enabled only every other step. */
const BLINK = `VARIABLES x, done
vars == <<x, done>>
Init == x = 0 /\\ done = FALSE
Flip == x' = 1 - x /\\ UNCHANGED done
Finish == x = 1 /\\ done' = TRUE /\\ UNCHANGED x
Next == Flip \\/ Finish
Safe == Init /\\ [][Next]_vars
Weak == Safe /\\ WF_vars(Flip) /\\ WF_vars(Finish)
Strong == Safe /\\ WF_vars(Flip) /\\ SF_vars(Finish)
Often(P) == []<>P
`;

const blink = (spec, property) => checked(`${BLINK}Prop == ${property}`, `SPECIFICATION ${spec} PROPERTY Prop`);

test("without fairness a behaviour may stop", async () => {
  const result = await blink("Safe", "<>done");
  expect(result.summary).toBe("Prop is false of a behaviour that stops in an initial state");
  expect(result.explanation).toMatchObject({ loop: 0, steps: [{ index: 0 }] });
});

test("weak fairness lets an action starve that is enabled only now and then", async () => {
  const result = await blink("Weak", "<>done");
  expect(result).toMatchObject({ verdict: "violated", property: "Prop", explanation: { loop: 0 } });
  expect(result.summary).toBe("Prop is false of a behaviour that repeats 2 steps for ever");
  expect(valuesOf(result, "x")).toEqual(["0", "1", "0"]);
  expect(result.counterexample.map(({ action }) => action)).toEqual(["Flip", "Flip"]);
});

test.each([
  ["<>done", "violated", "ok"],
  ["<>[]done", "violated", "ok"],
  ["x = 1 ~> done", "violated", "ok"],
  ["\\A v \\in {0, 1} : Often(x = v)", "ok", "ok"],
  ["\\E v \\in {0, 1} : <>[](x = v)", "violated", "violated"],
  ["\\A <<a, b>> \\in {<<0, 1>>, <<1, 0>>} : x = a ~> x = b", "ok", "ok"],
  ["[]<><<Flip>>_x", "ok", "ok"],
  ["[]<><<Finish>>_vars", "violated", "violated"],
  ["<>[][Flip]_vars", "ok", "ok"],
  ["SF_vars(Finish)", "violated", "ok"],
  ["WF_vars(Finish)", "ok", "ok"],
  ["SF_vars(Finish) => <>done", "ok", "ok"],
  ["<>done <=> <>[]done", "ok", "ok"],
  ["LET P == <>done IN IF x = 0 THEN P ELSE FALSE", "violated", "ok"],
  ["IF <>done THEN <>[]done ELSE []~done", "ok", "ok"],
  ["CASE 1 = 2 -> <>(<<>>[1]) [] 1 = 1 -> <>done", "violated", "ok"],
  ["[](done => []done)", "ok", "ok"],
  ["\\A v \\in {} : <>FALSE", "ok", "ok"],
  ["\\E v \\in {} : <>done", "violated", "violated"],
])("%s is %s under weak and %s under strong fairness", async (property, weak, strong) => {
  expect([(await blink("Weak", property)).verdict, (await blink("Strong", property)).verdict]).toEqual([weak, strong]);
});

test.each([
  ["\\A v \\in {2, 1} : x = v ~> done", " for v = 1: x = v holds after step 1, and from there on done never does"],
  ["<>(x = 1) => []<>done", ": done never holds in the loop"],
  ["<>[](x = 0)", ": x = 0 fails again and again"],
  ["SF_vars(Finish)", ": the action is enabled again and again in the loop and never taken"],
])("says why %s is false", async (property, text) => {
  const { reasons } = (await blink("Weak", property)).explanation;
  expect(reasons.map((reason) => reason.text)).toEqual([`This is false${text}. The behaviour is fair.`]);
});

test("a quantifier over a set that depends on a variable is refused", async () => {
  const result = await blink("Weak", "\\A v \\in {x} : <>(x # v)");
  expect(result).toMatchObject({ verdict: "error", code: "unsupported", position: { line: 13 } });
});

const LOG = `VARIABLE log
Add == Len(log) < 3 /\\ log' = Append(log, 1)
Spec == log = <<>> /\\ [][Add]_log /\\ WF_log(Add)`;
const OF_LOG = "SPECIFICATION Spec PROPERTY Prop CHECK_DEADLOCK FALSE";

test("what follows ~> needs no value until what precedes it has held", async () => {
  const result = await checked(`${LOG}\nProp == \\A i \\in 1..3 : i \\in DOMAIN log ~> log[i] = 1`, OF_LOG);
  expect(result.verdict).toBe("ok");
});

test.each([
  ["Len(log) = 1 ~> log[2] = 1", "2 is not in the domain of <<1>>", ["<<>>", "<<1>>"]],
  ["Len(log) = 1 ~> <><<log'[3] = 1>>_log", "3 is not in the domain of <<1, 1>>", ["<<>>", "<<1>>", "<<1, 1>>"]],
])("%s is an error where the value is needed", async (property, message, values) => {
  const result = await checked(`${LOG}\nProp == ${property}`, OF_LOG);
  expect(result).toMatchObject({ verdict: "error", summary: expect.stringContaining(message), position: { line: 6 } });
  expect([valuesOf(result, "log"), result.explanation.hints]).toEqual([values, []]);
});

test("a step that changes nothing is not a fair step", async () => {
  const body = `VARIABLE x\nInit == x = 0\nNext == x' \\in {x, 1}\nSpec == Init /\\ [][Next]_x /\\ WF_x(Next)\nProp == <>(x = 1)`;
  expect((await checked(body, "SPECIFICATION Spec PROPERTY Prop")).verdict).toBe("ok");
});

test("fairness asks what is enabled without regard to a constraint, which draws a warning", async () => {
  const body = `VARIABLE x\nSpec == x = 0 /\\ [][x' = x + 1]_x /\\ WF_x(x' = x + 1)\nSmall == x < 3\nProp == <>(x < 0)`;
  const result = await checked(body, "SPECIFICATION Spec PROPERTY Prop CONSTRAINT Small");
  expect(result.verdict).toBe("ok");
  expect(result.warnings).toEqual([expect.stringContaining("Small can hide a liveness failure of Prop")]);
});

test("a loop is found in a model that has no end", async () => {
  const body = `VARIABLE x\nNext == x' \\in {0, x + 1}\nSpec == x = 0 /\\ [][Next]_x /\\ WF_x(Next)\nProp == <>(x = 2)`;
  expect(valuesOf(await checked(body, "SPECIFICATION Spec PROPERTY Prop"), "x")).toEqual(["0", "1", "0"]);
});

test("more than 32 fairness conditions", async () => {
  const body = `VARIABLE x\nGo(i) == x = 0 /\\ x' = i\nBack == x' = 0\nProp == <>[](x # 40)
Spec == x = 0 /\\ [][Back \\/ \\E i \\in 1..40 : Go(i)]_x /\\ WF_x(Back) /\\ \\A i \\in 1..40 : SF_x(Go(i))`;
  const result = await checked(body, "SPECIFICATION Spec PROPERTY Prop");
  expect(new Set(valuesOf(result, "x").slice(result.explanation.loop)).size).toBe(41);
});

test("another module's spec as the property, with its fairness", async () => {
  const others = {
    "Latch.tla": `---- MODULE Latch ----\nVARIABLE set\nSet == set' = TRUE
Spec == set = FALSE /\\ [][Set]_set /\\ WF_set(Set)\n====`,
  };
  const body = `${BLINK}L == INSTANCE Latch WITH set <- done\nRefines == L!Spec`;
  const verdict = async (spec) => (await checked(body, `SPECIFICATION ${spec} PROPERTY Refines`, {}, others)).verdict;
  expect([await verdict("Weak"), await verdict("Strong")]).toEqual(["violated", "ok"]);
});

test.each([
  ["process", "w:", "violated"],
  ["fair process", "w:", "violated"],
  ["fair process", "w:+", "ok"],
  ["fair+ process", "w:", "ok"],
  ["fair+ process", "w:-", "violated"],
])("a waiter declared `%s` with the label `%s` is %s", async (process, label, verdict) => {
  const body = `(* --algorithm M { variable open = FALSE;
  fair process (gate = 1) { g: while (TRUE) { open := ~open } }
  ${process} (waiter = 2) { ${label} await open } } *)
Passes == <>(pc[2] = "Done")`;
  expect((await checked(body, "SPECIFICATION Spec PROPERTY Passes")).verdict).toBe(verdict);
});
