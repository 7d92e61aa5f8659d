import { expect, test } from "vitest";
import { counter, during, mail, send, steps, take } from "./specs.js";
import { reasonsOf, validated } from "./support.js";

const system = await mail();
const told = async (spec, events, options) => {
  const found = await validated(spec, events, options);
  return [found.summary, ...reasonsOf(found), ...found.explanation.hints];
};

test("a false guard, with its values and their last change", async () => {
  expect(await told(system, [send("a", 1), take("a")])).toMatchInlineSnapshot(`
    [
      "a:2 cannot follow the 1 event before it",
      "11: Head(queue).from # self is false for n = a, where queue = <<[body |-> 1, from |-> a]>>. queue was last changed at a:1.",
    ]
  `);
});

test("a value that differs", async () => {
  expect(await told(system, [send("a", 1), take("b", { state: { count: 2 } })])).toMatchInlineSnapshot(`
    [
      "a:2 cannot follow the 1 event before it",
      "13: The log has count = 2, but Take makes it 1. Before it, count = 0.",
    ]
  `);
});

test("a choice that the spec does not offer", async () => {
  expect(await told(system, [send("a", 7)])).toMatchInlineSnapshot(`
    [
      "a:1 cannot be the first step of M",
      "15: The log needs body = 7, but 1..3 is {1, 2, 3}.",
    ]
  `);
});

test("an event with no action gets a reason for each action that could be meant", async () => {
  expect(await told(system, [{ state: { count: 5 } }])).toMatchInlineSnapshot(`
    [
      "a:1 cannot be the first step of M",
      "9: The log has count = 5, but Send leaves it at 0.",
      "11: queue # <<>> is false for n = a, where queue = <<>>.",
      "14: last # None is false, where last = None.",
    ]
  `);
});

test("an action that the log never names would explain the event", async () => {
  expect(await told(system, [take("b", during(1, 2)), take("a", during(2, 3))])).toMatchInlineSnapshot(`
    [
      "a:1 cannot be the first step of M",
      "11: queue # <<>> is false for n = b, where queue = <<>>.",
      "An unlogged Send step would explain this event. If the program takes such steps without logging them, add --hidden Send.",
    ]
  `);
});

test("a process at another label, and the branch that took it there", async () => {
  expect(await told(await counter(), steps("1get 1put 2get 1fin"))).toMatchInlineSnapshot(`
    [
      "a:4 cannot follow the 3 events before it",
      "8: Process 1 is at get, not at fin. In its last step (put at a:2), x < 3 was true, with x = 1.",
    ]
  `);
  expect(await told(await counter(), steps("1get 2get 1get"))).toMatchInlineSnapshot(`
    [
      "a:3 cannot follow the 2 events before it",
      "6: Process 1 is at put, not at get. Its last step was get at a:1.",
      "An unlogged put step would explain this event. If the program takes such steps without logging them, add --hidden put.",
    ]
  `);
});

test("a broken invariant names its witness", async () => {
  const events = [1, 2, 3].flatMap((body) => [send("a", body), take("b")]);
  expect(await told(system, events)).toMatchInlineSnapshot(`
    [
      "Modest is false after a:6",
      "17: Cardinality(read[n]) < 3 is false for n = b, where read[b] = {1, 2, 3}. read[b] was last changed at a:6.",
    ]
  `);
});

test("a broken property of steps, and a failed assert", async () => {
  expect(await told(await counter("PROPERTY Rises"), steps("1get 2get 2put 2get 2put 1put"))).toMatchInlineSnapshot(`
    [
      "Rises is false at a:6",
      "13: x' >= x is false, where x' = 1, x = 2. x was last changed at a:5.",
    ]
  `);
  expect(await told(await counter(), steps("1get 2get 2put 2get 2put 2get 2put 1put 2fin"))).toMatchInlineSnapshot(`
    [
      "an assert fails at a:9",
      "9: Failure of assertion at line 9, column 10. x > 2 is false, where x = 1. x was last changed at a:8.",
    ]
  `);
});

test("the steps before the fault say who did what, logged or not", async () => {
  const { explanation } = await validated(
    system,
    [take("b", { state: { "read[b]": [2] } }), { action: "Reset", state: { count: 0 } }],
    {
      hidden: ["Send"],
    },
  );
  const shown = explanation.steps.map(({ index, action, proc, args, event, changes }) =>
    [index, action, proc, args, event?.line, changes.map(({ name, value }) => `${name} = ${value}`).join(", ")].join(
      "|",
    ),
  );
  expect(shown).toMatchInlineSnapshot(`
    [
      "0|||||",
      "1|Send|a|a,2||queue = <<[body |-> 2, from |-> a]>>",
      "2|Take|b|b|1|queue = <<>>, read[b] = {2}, last = b, count = 1",
    ]
  `);
});
