import { existsSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { bundledSpecs } from "../../src/model/files/find-spec.js";
import { readSpec } from "../../src/model/files/read-spec.js";
import { resolveModel } from "../../src/model/resolve.js";
import { faultOf, folderOf, modelOf, withoutFolder } from "./support.js";

const r = String.raw;
const warningsOf = async (files, options?) => (await modelOf(files, options)).warnings.map(withoutFolder);
const starting = (text) => [expect.toSatisfy((warning) => warning.startsWith(text), text)];

test("no bundled spec gets a warning", async () => {
  for (const name of bundledSpecs()) {
    const spec = await readSpec(name);
    const purposes = existsSync(spec.file.replace(/tla$/, "check.cfg")) ? ["check", "validate"] : ["check"];
    for (const purpose of purposes) expect(resolveModel(spec, { purpose }).warnings, name).toEqual([]);
  }
}, 60_000);

describe("a translation block", () => {
  const MODULE = r`EXTENDS Naturals, TLC
(* --algorithm A { variables x = 0, y = 0;
  { a: either { x := x + 1 || y := 2 } or { assert x < 5; x := 7 } } } *)
\* BEGIN TRANSLATION
VARIABLES x, y, pc
vars == << x, y, pc >>
Init == (* Global variables *) /\ x = 0 /\ y = 0 /\ pc = "a"
a == /\ pc = "a"
     /\ \/ /\ /\ y' = 2
              /\ x' = x + 1
        \/ /\ Assert(x < 5, "Failure of assertion at line 99, column 1.")
           /\ x' = 7
           /\ y' = y
     /\ pc' = "Done"
Next == a \/ (pc = "Done" /\ UNCHANGED vars)
Spec == Init /\ [][Next]_vars
\* END TRANSLATION`;

  test("in an old translator's style matches, and an empty one is only a marker", async () => {
    expect(await warningsOf(MODULE)).toEqual([]);
    expect(await warningsOf(MODULE.replace(/VARIABLES[\s\S]*_vars/, ""))).toEqual([]);
  });

  test("may differ on purpose, if its checksums are turned off", async () => {
    const optedOut = MODULE.replace("BEGIN TRANSLATION", r`$& (chksum(pcal) \in STRING /\ chksum(tla) \in STRING)`);
    expect(await warningsOf(optedOut.replace("y := 2", "y := 3"))).toEqual([]);
  });

  test.each([
    ["x' = x + 1", "x' = x + 2", "9", "a differs"],
    ["y := 2", "y := 3", "9", "a differs"],
    ["y' = y", "y' = x", "9", "a differs"],
    ["x < 5;", "x < 6;", "9", "a differs"],
    ["--algorithm", "--fair algorithm", "17", "Spec differs"],
    ["y = 0;", "y = 0, z = 0;", "5", "it lacks the variable z"],
    ["x, y, pc\n", "x, y, pc, z\n", "6", "only the translation has the variable z"],
    ["Spec ==", "More == 1 Spec ==", "17", "only the translation defines More"],
    ["Spec ==", "Spec == )", "5", "it has a syntax error at line 17"],
  ])("is stale once %j becomes %j", async (old, changed, line, what) => {
    const warnings = await warningsOf(MODULE.replace(old, changed));
    expect(warnings).toEqual(starting(`Main.tla:${line}: The translation no longer matches the algorithm: ${what}.`));
    expect(warnings[0]).toContain("--use-translation");
  });

  test.each([
    ["a name that only it defines", `${MODULE.replace("Spec ==", "More == 1 Spec ==")}\nTest == More`, true],
    ["a syntax error in the algorithm", MODULE.replace("x := 7", "x = 7"), true],
    ["a missing label", MODULE.replace("x := 7", "x := 7; x := 8"), true],
    ["a name that neither defines", `${MODULE}\nTest == More`, false],
    ["a syntax error and no block", MODULE.replace("x := 7", "x = 7").replace(/\\\* BEGIN[\s\S]*/, ""), false],
  ])("is suggested only if it would load: %s", async (_, module, suggested) => {
    expect((await faultOf(modelOf(module))).includes("--use-translation")).toBe(suggested);
  });
});

describe("pc compared with a string", () => {
  const ALGORITHM = r`(* --algorithm A { process (p \in {1, 2}) { wait: skip; crit: skip } } *)`;
  const check = (text) => warningsOf(`${ALGORITHM}\n${text}`, { invariants: ["Inv"] });

  test.each([
    'Inv == pc[1] # "cirt"',
    'Inv == "cirt" = pc[1]',
    r`Inside == {"wait", "cirt"} Inv == pc[1] \in Inside`,
    'At(i, label) == pc[i] = label Inv == At(1, "cirt")',
  ])("that is no label: %s", async (text) => {
    expect(await check(text)).toEqual([
      'Main.tla:3: pc is compared with "cirt", which is no label of the algorithm. Did you mean crit?',
    ]);
  });

  test.each([
    r`Inv == pc[1] \in {"wait", "crit", "Done"}`,
    `Crash == pc' = [pc EXCEPT ![1] = "down"] Inv == pc[1] # "down"`,
    `Go(to) == pc' = [pc EXCEPT ![1] = to] Inv == pc[1] # "down"`,
    'Unused == pc[1] = "gone" Inv == TRUE',
  ])("that it can hold, or where the model does not look: %s", async (text) => {
    expect(await check(text)).toEqual([]);
  });
});

describe("a variable both changed and UNCHANGED", () => {
  const check = (next) =>
    warningsOf(r`EXTENDS Naturals
VARIABLES x, y
vars == <<x, y>> Init == x = 0 /\ y = 0 Bump == x' = x + 1 Keep == UNCHANGED x
Next == ${next}`);

  test.each([
    [r`\E v \in {1} : x' = v /\ UNCHANGED <<y, x>>`, 5],
    [r`Bump /\ UNCHANGED vars`, 4],
    [r`(IF y = 0 THEN x' = 1 ELSE TRUE) /\ UNCHANGED vars`, 5],
    [r`Keep /\ x' = x + 1 /\ y' = 0`, 5],
  ])("%s", async (next, line) => {
    expect(await check(next)).toEqual([
      expect.stringContaining(`x is UNCHANGED here but is also changed at line ${line},`),
    ]);
  });

  test.each([
    r`(x' = 1 \/ UNCHANGED x) /\ y' = 0`,
    r`(IF y = 0 THEN x' = 1 ELSE TRUE) /\ (IF y = 0 THEN TRUE ELSE UNCHANGED x) /\ y' = 0`,
    r`x' = x /\ UNCHANGED vars`,
    r`~ENABLED Bump /\ UNCHANGED vars`,
    r`Keep /\ y' = 0 /\ x' = y`,
    r`(Bump \/ Keep) /\ UNCHANGED vars`,
  ])("is not %s", async (next) => {
    expect(await check(next)).toEqual([]);
  });
});

test("a subscript that lacks a variable", async () => {
  const check = (subscript) =>
    warningsOf(
      r`VARIABLES x, y ys == <<y>> Spec == x = 0 /\ y = 0 /\ [][x' = 1 /\ y' = y]_${subscript} /\ WF_x(x' = 1)`,
    );
  expect(await check("x")).toEqual(starting("Main.tla:2: The subscript of [][Next]_v lacks y."));
  expect(await check("<<x, ys>>")).toEqual([]);
});

test("a procedure that uses its caller's renamed variable", async () => {
  const check = (first, second) =>
    warningsOf(`(* --algorithm A {
  procedure Count() { c: hits := 1; return }
  process (left = 1) variable hits = 0; { l: ${first} }
  process (right = 2) variable hits = 0; { r: ${second} } } *)`);
  expect(await check("call Count()", "skip")).toEqual(
    starting("Main.tla:3: In Count, hits is not the hits of its caller left: that name is declared twice"),
  );
  expect(await check("skip", "call Count()")).toEqual([]);
});

describe("the real cause", () => {
  const Main = "CONSTANT Nodes VARIABLE x Init == x = 0 Next == x' = x Fine == TRUE";

  test.each([
    [
      "CONSTANT Nodes = 1\nCONSTRAINT Fine\nINVARIENTS Fine",
      "Main.cfg:3: `INVARIENTS` is not a keyword. Did you mean INVARIANTS?",
    ],
    ["INVARIANT Fine\nCONSTNATS\n\nNodes = 1", "Main.cfg:2: `CONSTNATS` is not a keyword. Did you mean CONSTANTS?"],
    ["CONSTANT Nods = 1", "Main.cfg:1: Main has no constant Nods. Did you mean Nodes?"],
  ])("of a misspelling in %j", async (config, expected) => {
    for (const purpose of ["check", "validate"]) {
      expect(await faultOf(modelOf({ Main, "Main.cfg": config }, { purpose }))).toContain(expected);
    }
  });

  test.each([
    "VARIABLE x Test == IF x := 1 THEN 1 ELSE 2",
    "(* --algorithm A { variable x = 0; { a: if (x := 1) { skip } } } *)",
    "(* --algorithm A { variable x = 0; { a: await x := 1; skip } } *)",
    "(* --algorithm A variable x = 0; begin a: while x := 1 do skip; end while; end algorithm *)",
  ])("of := in %s", async (module) => {
    expect(await faultOf(modelOf(module))).toContain("To compare, write `=`.");
  });

  test("of a Toolbox model, with its MC.tla", async () => {
    const from = folderOf({
      Main,
      "Main.toolbox/Main___Two.launch": "<?xml?>",
      "Main.toolbox/Two/Main.tla": `---- MODULE Main ----\n${Main}\n====`,
      "Main.toolbox/Two/MC.tla": "",
      "Main.toolbox/Two/MC.cfg": "CONSTANT Nodes <- const_1",
    });
    const load = async (spec, config?) =>
      resolveModel(await readSpec(spec, { from }), { purpose: "check", config: config && join(from, config) });
    const attempts = [
      ["Main"],
      ["Main", "Main.toolbox/Main___Two.launch"],
      ["Main", "Main.toolbox/Two/MC.cfg"],
      ["Main.toolbox/Main___Two.launch"],
      ["Main.toolbox"],
      ["Main.toolbox/Two"],
      ["Main.toolbox/Two/Main.tla"],
    ];
    for (const [spec, config] of attempts) {
      expect(await faultOf(load(spec, config))).toMatch(/Toolbox model.*ive Main.toolbox.Two.MC.tla as the spec/);
    }
  });
});
