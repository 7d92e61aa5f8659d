import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parseConfig, parseModules } from "../../src/syntax/parse.js";
import { PLUSCAL_SPELLINGS, TLA_SPELLINGS } from "../../src/syntax/scan/vocabulary.js";
import { failure, moduleText, source } from "./show.js";

const PLAIN = moduleText(String.raw`EXTENDS Naturals
CONSTANT F(_), _ + _
I(a) == INSTANCE N WITH x <- a
f[<<a, b>> \in S] == /\ CASE a -> {x \in S : x} [] OTHER -> [f EXCEPT ![1].a = @]
                     /\ LET g == LAMBDA x : [a |-> "s"] IN l:: I(1)!G(+, {x : x \in S})
Spec == [][A]_<<x>> /\ WF_v(A)
THEOREM T == ASSUME NEW x PROVE x <1>1. x BY DEF f <1> QED
(* --algorithm A variable x; macro M(a) begin skip end macro
begin l: if x then M(1) elsif y then either goto l or with z = 1 do x := z end with end either end if end algorithm *)`);

const fragment = fc.oneof(
  fc.constantFrom(...TLA_SPELLINGS.keys(), ...PLUSCAL_SPELLINGS.keys()),
  fc.constantFrom("", "\n", "(*", "*)", '"', "\\*", "====", "---- MODULE", "<1>", "x", "1", "\\* BEGIN TRANSLATION"),
  fc.string({ unit: "binary", maxLength: 2 }),
);
const edits = fc.array(fc.tuple(fc.noBias(fc.nat()), fc.nat(3), fragment), { minLength: 1, maxLength: 3 });

function mutate(text, changes) {
  const parts = text.match(/\w+|\s+|./gs);
  for (const [at, removed, inserted] of changes) parts.splice(at % parts.length, removed, inserted);
  return parts.join("");
}

test.each([
  ["TLA+ and P syntax", parseModules, PLAIN],
  ["C syntax", parseModules, readFileSync("spec/Bakery.tla", "utf8")],
  [
    "a config",
    parseConfig,
    'CONSTANTS N = -1 S = {a, {"b"}} F <- [M] G\nINIT I NEXT N INVARIANT A CHECK_DEADLOCK TRUE',
  ],
])(
  "any change to %s gives a tree or a placed error",
  (_, parse, text) => {
    expect(failure(() => parse(source(text)))).toBe("no error");
    fc.assert(
      fc.property(edits, (changes) => {
        const outcome = failure(() => parse(source(mutate(text, changes))));
        expect(outcome).toMatch(/^no error$|^\d+:\d+ \S/);
        expect(outcome).not.toContain("undefined");
      }),
      { seed: 1974, numRuns: 500 },
    );
  },
  60_000,
);
