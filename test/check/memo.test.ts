import fc from "fast-check";
import { expect, test } from "vitest";
import { check } from "../../src/check/check.js";
import { footprintOf, partsOfNext } from "../../src/check/memo/parts.js";
import { checked, systemAt, writeSpec } from "./support.js";

const SPEC = "INIT Init NEXT Next CHECK_DEADLOCK FALSE";

test("a part is one action for one choice, and touches only the keys that it names", async () => {
  const body = `VARIABLES pc, f, g
Init == pc = <<0, 0>> /\\ f = <<0, 0>> /\\ g = 1
Other(i) == f[3 - i]
A(i) == pc[i] = 0 /\\ f' = [f EXCEPT ![i] = Other(i)] /\\ UNCHANGED <<pc, g>>
B == pc' = [pc EXCEPT ![g] = 1] /\\ UNCHANGED <<f, g>>
C == pc[2][1] = 0 /\\ pc' = [pc EXCEPT ![1][2] = pc[2][g]] /\\ UNCHANGED <<f, g>>
Next == (\\E i \\in 1..2 : A(i)) \\/ B \\/ C`;
  const system = await systemAt(writeSpec(body, SPEC));
  const footprints = partsOfNext(system, system.next.action).map((part) =>
    Object.fromEntries(footprintOf(system, part)),
  );
  expect(footprints).toEqual([
    { 0: [[1]], 1: [[1], [2]] },
    { 0: [[2]], 1: [[2], [1]] },
    { 0: [[]], 2: [[]] },
    { 0: [[1, 2], [2]], 2: [[]] },
  ]);
});

const key = fc.constantFrom("i", "i", "3 - i", "1", "Peer(i)", "(x % 2) + 1", "(g[i] % 2) + 1");
const read = fc.oneof(
  fc.tuple(fc.constantFrom("f", "g"), key).map(([name, at]) => `${name}[${at}]`),
  key.map((at) => `At(f, ${at})`),
  key.map((at) => `(LET h == g IN h[${at}])`),
  fc.constantFrom("1", "x", "i", "mine", "r.a", "r.b[i]", "Sum(g, 2)", "Cardinality({k \\in 1..2 : f[k] = 0})"),
);
const value = fc.tuple(read, read).map(([a, b]) => `(${a} + ${b} + 1) % 3`);
const guard = fc.oneof(
  fc.tuple(read, read).map(([a, b]) => `${a} <= ${b}`),
  fc.constantFrom("TRUE", "f[i] # 1", "f[i] = 0", "\\E k \\in 1..2 : g[k] = 0", "ENABLED (g[i] = 0 /\\ x' = 1)"),
);
const ofFunction = (name) =>
  fc.oneof(
    fc.constant(`UNCHANGED ${name}`),
    fc.tuple(key, value).map(([at, to]) => `${name}' = [${name} EXCEPT ![${at}] = ${to}]`),
    key.map((at) => `${name}' = [${name} EXCEPT ![${at}] = (@ + 1) % 3, ![7] = 0]`),
    fc
      .tuple(guard, key)
      .map(([when, at]) => `IF ${when} THEN ${name}' = [${name} EXCEPT ![${at}] = 0] ELSE ${name}' = ${name}`),
    fc.constantFrom(`${name}' = [f EXCEPT ![i] = 1]`, `${name}' \\in {<<0, 1>>, g}`),
  );
const action = fc
  .tuple(
    guard,
    ofFunction("f"),
    ofFunction("g"),
    fc.constantFrom("UNCHANGED x", "UNCHANGED x", "x' = f'[i]", "x' = (g[i])'", "x' \\in 0..f[i]"),
    fc.constantFrom("UNCHANGED r", "r' = [r EXCEPT !.a = f[i] % 2]", "r' = [r EXCEPT !.b[i] = 1 - @]"),
    fc.constantFrom("TRUE", "TRUE", "TRUE", "UNCHANGED g", "f' # f", "g' = [g EXCEPT ![i] = 1]"),
  )
  .map((parts) => `LET mine == f[i] IN ${parts.map((part) => `(${part})`).join(" /\\ ")}`);
const invariant = fc.constantFrom("TRUE", "TRUE", "f[1] + g[2] + x + r.a < 7", "10 \\div (6 - f[2] - g[1] - x) > 0");

test("remembering steps changes no count, verdict or counterexample of random specs", async () => {
  const verdicts = new Set();
  const property = fc.asyncProperty(
    fc.array(action, { minLength: 3, maxLength: 4 }),
    invariant,
    async (actions, inv) => {
      const body = `VARIABLES f, g, x, r
Init == f \\in {<<0, 0>>, <<2, 1>>} /\\ g = <<0, 0>> /\\ x = 0 /\\ r = [a |-> 0, b |-> <<0, 0>>]
Peer(i) == 3 - i
At(h, k) == h[k]
RECURSIVE Sum(_, _)
Sum(h, n) == IF n = 0 THEN 0 ELSE h[n] + Sum(h, n - 1)
${actions.map((text, n) => `A${n}(i) == ${text}`).join("\n")}
Next == \\E i \\in 1..2 : ${actions.map((_, n) => `A${n}(i)`).join(" \\/ ")}
Inv == ${inv}`;
      verdicts.add((await checked(body, `${SPEC} INVARIANT Inv`)).verdict);
    },
  );
  await fc.assert(property, { seed: 7, numRuns: 25 });
  expect([...verdicts].sort()).toEqual(["error", "ok", "violated"]);
});

const channel = fc.constantFrom("[i][3 - i]", "[3 - i][i]", "[i][i]", "[1][2]", "[i][n]", "[n][i]");
const channelGuard = fc.oneof(
  fc.constantFrom("TRUE", "net[i][1] = <<>>", "\\E k \\in 1..2 : net[i][k] = <<>>", "net[i] # net[3 - i]"),
  channel.map((at) => `net${at} # <<>> /\\ net${at}[1] = 1`),
  channel.map((at) => `Len(net${at}) < 2 \\/ net${at}[2] = 1`),
);
const channelUpdate = fc.oneof(
  channel.map((at) => `!${at} = IF Len(@) < 2 THEN Append(@, 1) ELSE <<>>`),
  channel.map((at) => `!${at} = IF @ = <<>> THEN @ ELSE Tail(@)`),
  channel.map((at) => `!${at}[2] = 3 - @`),
  fc.tuple(channel, channel).map(([to, from]) => `!${to} = net${from}`),
  fc.constant("![i] = <<@[2], <<1>>>>"),
);
const channelAction = fc
  .tuple(channelGuard, fc.array(channelUpdate, { minLength: 1, maxLength: 2 }), channel, fc.boolean())
  .map(([when, updates, at, looks]) => {
    const rest = looks ? `n' = 1 + (Len(net'${at}) % 2)` : "n' = n";
    return `(${when}) /\\ net' = [net EXCEPT ${updates.map((text) => text.replace(/ = (.*)/, " = ($1)"))}] /\\ ${rest}`;
  });

test("remembering steps by paths within a variable changes no count of random specs", async () => {
  let states = 0;
  const property = fc.asyncProperty(fc.array(channelAction, { minLength: 3, maxLength: 5 }), async (actions) => {
    const body = `VARIABLES net, n
Init == net = <<<<<<>>, <<1>>>>, <<<<2, 1>>, <<>>>>>> /\\ n = 1
Next == \\E i \\in 1..2 : ${actions.map((text) => `(${text})`).join(" \\/ ")}`;
    const result = await checked(body, SPEC);
    expect(result.verdict).toBe("ok");
    states += result.distinctStates;
  });
  await fc.assert(property, { seed: 7, numRuns: 30 });
  expect(states).toBeGreaterThan(3000);
});

test("functions whose domains change are remembered apart", async () => {
  const body = `VARIABLES q, n
Init == q = <<>> /\\ n = 0
Next == \\/ Len(q) < 3 /\\ q' = Append(q, 0) /\\ n' = n
        \\/ \\E i \\in 1..3 : q' = [q EXCEPT ![i] = 1] /\\ n' = 1 - n`;
  expect(await checked(body, SPEC)).toMatchObject({ verdict: "ok", distinctStates: 30 });
});

test("a search whose steps never recur gives the memo up and loses no state", async () => {
  const body = `VARIABLES x, y
Init == x = 0 /\\ y = 0
Next == \\/ x < 299 /\\ x' = x + 1 + 0 * y /\\ y' = y
        \\/ y < 299 /\\ y' = y + 1 + 0 * x /\\ x' = x`;
  expect(await checked(body, SPEC)).toMatchObject({ verdict: "ok", distinctStates: 90_000, depth: 599 });
});

test.each(["SimplifiedBakery", "broken/NoChoosing"])("%s has one result with and without the memo", async (name) => {
  const path = `spec/${name}.tla`;
  expect(await check(await systemAt(path), { memoFrom: 0 })).toEqual(
    await check(await systemAt(path), { memoFrom: Infinity }),
  );
});

test("states with very many steps, each changing several variables, lose none to the look-ahead", async () => {
  const body = `VARIABLES x, y, z, fixed
Init == x = 0 /\\ y = 0 /\\ z = 0 /\\ fixed = 0
Next == \\E a \\in 0..299 : x' = (x + a) % 300 /\\ y' = 1 - y /\\ z' = x' + y' /\\ UNCHANGED fixed`;
  expect(await checked(body, SPEC)).toMatchObject({ verdict: "ok", distinctStates: 600, depth: 3 });
});

test("a step to a known state is still asked about properties of steps", async () => {
  const body = `VARIABLES x, fixed
Init == x = 0 /\\ fixed = 0
Next == x' = (x + 1) % 5 /\\ UNCHANGED fixed
Rises == [][x' > x]_x`;
  expect(await checked(body, `${SPEC} PROPERTY Rises`)).toMatchObject({ verdict: "violated", property: "Rises" });
});

test("an action whose steps all lead to known states is taken, and keeps a state from deadlock", async () => {
  const body = `VARIABLES x, fixed
Init == x = 0 /\\ fixed = 0
Up == x < 4 /\\ x' = x + 1 /\\ UNCHANGED fixed
Back == x = 4 /\\ x' = 0 /\\ UNCHANGED fixed
Next == Up \\/ Back
Small == x < 5`;
  const result = await checked(body, "INIT Init NEXT Next INVARIANT Small");
  expect(result).toMatchObject({ verdict: "ok", distinctStates: 5, warnings: [] });
});
