import { expect, test } from "vitest";
import { compileModel } from "../../src/compile/index.js";
import { modelOf } from "../model/support.js";
import { table } from "./support.js";

// Each row is Next, and every successor of x = 0, y = 0 as often as it is produced.
test.each(table`
  x' = 1 /\ y' = 1 /\ \A i \in 1..60 : x' > 0 \/ y' > 0 --> 1,1
  x' = 1 /\ (\A i \in 1..60 : \E j \in 1..3 : x' <= j) /\ y' = 2 --> 1,2
  x' = 1 /\ (\A i \in 1..60 : IF i > 0 THEN x' = 1 \/ x' \in 0..1 ELSE FALSE) /\ y' = 2 --> 1,2
  (\A i \in 1..60 : x' = 1 \/ x' = 1) /\ y' = 2 --> 1,2 1,2
  x' = 1 /\ (x' > 0 \/ y' = 5 \/ x' < 2) /\ (x' > 0 \/ x' < 2) /\ y' \in {5, 6} --> 1,5 1,6 1,5
  x' = 1 /\ y' = 1 /\ ENABLED (x' = 3 /\ (\A i \in 1..60 : x' > 0 \/ x' > 1) /\ x' = 4) --> none
`)("%s", async (next, expected) => {
  const system = compileModel(await modelOf(`EXTENDS Naturals VARIABLES x, y Init == x = 0 /\\ y = 0 Next == ${next}`));
  const found = [];
  system.successors([0, 0], (state) => void found.push(state.join()));
  expect(found.join(" ") || "none").toBe(expected);
});
