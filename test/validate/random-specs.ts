import { seededRandom } from "../../src/base/random.js";

export function dice(seed) {
  const random = seededRandom(seed);
  const below = (count) => Math.floor(random() * count);
  return { below, chance: (share) => random() < share, pick: (items) => items[below(items.length)] };
}

/** Three processes that share x, y and a, with a copy of l each. Only the invariant reads the history variable h. */
export function randomAlgorithm({ below, chance, pick }) {
  const labels = ["A", "B", "C", "D"].slice(0, 2 + below(3));
  const cell = () =>
    pick(["x", "y", "l", "l", "a[self]", "a[self]", "a[1]", "a[(self % 3) + 1]", "a[l + 1]", "a[x + 1]"]);
  const value = () => pick([() => below(3), cell, () => `(${cell()} + 1) % 3`, () => `Sum(${cell()}, self)`])();
  const test = () =>
    chance(0.15) ? `(\\E k \\in 1..3 : a[k] # ${below(3)})` : `${cell()} ${pick(["=", "#", "#", "<="])} ${value()}`;
  const step = () => {
    const target = () => pick(["x", "y", "l", "l", "a[self]", "a[self]", "a[l + 1]"]);
    const write = () => `${target()} := ${value()}`;
    const core = pick([
      write,
      write,
      write,
      () => `with (v \\in 0..2) { ${target()} := v }`,
      () => `with (k \\in 1..3) { l := a[k] }`,
      () => `either { ${write()} } or { ${write()} }`,
      () => `if (${test()}) { ${write()} } else { ${write()} }`,
    ])();
    const guard = chance(0.25) ? `await ${test()}; ` : chance(0.04) ? `assert ${test()} \\/ ${test()}; ` : "";
    const history = chance(0.2) ? `h := ${pick(["self", "x", "(h + 1) % 3"])}; ` : "";
    return `${guard}${history}${core}; ${chance(0.2) ? `if (${test()}) { goto ${pick(labels)} }` : "skip"}`;
  };
  const invariant = pick([
    () => "TRUE",
    () => "x = 0 \\/ y = 0",
    () => "\\A i \\in 1..3 : a[i] < 2 \\/ h = 0",
    () => `x # ${1 + below(2)} \\/ y # ${below(3)}`,
    () => `h # ${1 + below(2)} \\/ a[2] # ${below(3)}`,
    () => `\\A i, k \\in 1..3 : (i # k /\\ pc[i] = "${pick(labels.slice(1))}") => (pc[k] # "B" \\/ a[i] = a[k])`,
    () => `\\A i \\in 1..3 : pc[i] \\in {"B", "${pick(labels)}"} => l[i] # 2 \\/ x = 0`,
    () => `Cardinality({i \\in 1..3 : pc[i] = "B"}) < 3`,
  ])();
  const body = `Sum(m, n) == (m + n) % 3
(* --algorithm M {
  variables x = 0, y ${chance(0.2) ? "\\in 0..1" : "= 0"}, h = 0, a = [i \\in 1..3 |-> 0];
  process (p \\in 1..3) variables l = 0; {
    ${labels.map((label) => `${label}: ${step()};`).join("\n    ")}
    Z: goto A
  }
} *)
Inv == ${invariant}`;
  return { body, config: "SPECIFICATION Spec INVARIANT Inv" };
}

/** Plain TLA+ whose nodes are interchangeable, unless it happens to single one out. */
export function randomProtocol({ below, chance, pick }) {
  const odd = chance(0.3) ? pick(['"n2"', "CHOOSE m \\in Nodes : TRUE"]) : "n";
  const test = () =>
    pick([
      "TRUE",
      "TRUE",
      `phase[n] # ${below(3)}`,
      `phase[${odd}] = ${below(2)}`,
      "n \\in seen",
      "n \\notin seen",
      "Cardinality(seen) < 2",
      "last # {n}",
    ]);
  const effects = [
    () => `phase' = [phase EXCEPT ![n] = ${pick(["(@ + 1) % 3", "1", "2"])}] /\\ UNCHANGED <<seen, last>>`,
    () => `seen' = seen ${pick(["\\cup", "\\cup", "\\"])} {n} /\\ UNCHANGED <<phase, last>>`,
    () => `last' = {n} /\\ phase' = [phase EXCEPT ![n] = ${below(3)}] /\\ UNCHANGED seen`,
  ];
  const body = `Nodes == {"n1", "n2", "n3"}
VARIABLES phase, seen, last
Init == phase = [n \\in Nodes |-> 0] /\\ seen = {} /\\ last = {}
${["A", "B", "C"].map((name, i) => `${name}(n) == ${test()} /\\ ${effects[i]()}`).join("\n")}
Next == \\E n \\in Nodes : A(n) \\/ B(n) \\/ C(n)
Inv == ${pick(["TRUE", "seen # Nodes", "\\A n \\in seen : phase[n] < 2", "\\E n \\in Nodes : phase[n] # 1"])}`;
  return { body, config: "INIT Init NEXT Next INVARIANT Inv" };
}
