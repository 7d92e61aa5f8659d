// Random specs with small state spaces and many shapes. Each is `{ body, config }`, with hints for its traces.
import { seededRandom } from "../../src/base/random.js";

export function dice(seed) {
  const random = seededRandom(seed);
  const below = (count) => Math.floor(random() * count);
  const pick = (items) => items[below(items.length)];
  const shuffled = (items) =>
    items
      .map((item) => [random(), item])
      .sort(([a], [b]) => a - b)
      .map(([, item]) => item);
  return { below, pick, shuffled, chance: (share) => random() < share, oneOf: (...makers) => pick(makers)() };
}

/** Three values of each kind that may be a process's id or a key. */
const IDS = [
  ["1", "2", "3"],
  ["1", "2", "3"],
  ["0", "5", "7"],
  ['"1"', '"2"', '"3"'],
  ['"a"', '"b"', '"c"'],
  ["m1", "m2", "m3"],
  ["<<1, 1>>", "<<1, 2>>", "<<2, 1>>"],
  ['<<"w", 1>>', '<<"w", 2>>', '<<"r", 1>>'],
  ['[role |-> "c", id |-> 1]', '[role |-> "c", id |-> 2]', '[role |-> "s", id |-> 1]'],
];
const DECLARED = "CONSTANTS None, m1, m2, m3";
const ASSIGNED = "CONSTANTS None = None m1 = m1 m2 = m2 m3 = m3";

/** The set P, and for each process another one. */
function processes(ids, pick) {
  const arms = ids.map((id, i) => `i = ${id} -> ${ids[(i + 1) % ids.length]}`);
  const other = pick([
    `CASE ${arms.join(" [] ")}`,
    `CASE ${arms.slice(0, -1).join(" [] ")} [] OTHER -> ${ids[0]}`,
    "CHOOSE j \\in P \\ {i} : TRUE",
  ]);
  return `P == {${ids.join(", ")}}\nOther(i) == ${other}`;
}

/** PlusCal processes that share x, y, a and q, with a copy of l each. Only properties read the history variable h. */
export function randomAlgorithm({ below, chance, pick, oneOf }) {
  const ids = pick(IDS).slice(0, pick([2, 3, 3]));
  const labels = ["A", "B", "C", "D"].slice(0, 2 + below(3));
  const [queues, divides, calls, single] = [chance(0.3), chance(0.15), chance(0.15), chance(0.25)];
  const cell = () =>
    pick(["x", "y", "l", "l", "a[self]", "a[self]", `a[${ids[0]}]`, "a[Other(self)]", "a[Nth(l)]", "a[Nth(x)]"]);
  const value = () =>
    divides && chance(0.3)
      ? "(2 \\div (2 - x))"
      : oneOf(
          () => below(3),
          cell,
          () => `(${cell()} + 1) % 3`,
          () => `Sum(${cell()}, ${cell()})`,
        );
  const test = () =>
    chance(0.15) ? `(\\E k \\in P : a[k] # ${below(3)})` : `${cell()} ${pick(["=", "#", "#", "<="])} ${value()}`;
  const target = () => pick(["x", "y", "l", "l", "a[self]", "a[self]", "a[Nth(l)]"]);
  const write = () => `${target()} := ${value()}`;
  const onQueue = () =>
    oneOf(
      () => `await Len(q) < 2; q := Append(q, ${value()})`,
      () => `${pick(["await", "assert"])} q # <<>>; ${target()} := Head(q); q := Tail(q)`,
      () => `y := ${value()}; assert q # <<>>; l := Head(q)`,
    );
  const step = () => {
    const core =
      queues && chance(0.6)
        ? onQueue()
        : oneOf(
            write,
            write,
            write,
            () => `with (v \\in 0..2) { ${target()} := v }`,
            () => "with (k \\in P) { l := a[k] }",
            () => `with (v = ${value()}) { x := v || l := (v + 1) % 3 }`,
            () => `either { ${write()} } or { await ${test()}; ${write()} }`,
            () => `if (${test()}) { ${write()} } else { ${write()} }`,
          );
    const guard = chance(0.25) ? `await ${test()}; ` : "";
    const check = chance(0.06) ? `assert ${test()} \\/ ${test()}; ` : "";
    const history = chance(0.2) ? `h := ${pick(["l", "x", "(h + 1) % 3"])}; ` : "";
    const jump = chance(0.2) ? `if (${test()}) { goto ${pick(labels)} }` : "skip";
    return `${guard}${history}${chance(0.5) ? `${check}${core}; ` : `${core}; ${check}`}${jump}`;
  };
  const invariant = oneOf(
    () => "TRUE",
    () => "x = 0 \\/ y = 0",
    () => "\\A i \\in P : a[i] < 2 \\/ h = 0",
    () => `x # ${1 + below(2)} \\/ y # ${below(3)}`,
    () => `h # ${1 + below(2)} \\/ a[${ids[1]}] # ${below(3)}`,
    () => `\\A i, k \\in P : (i # k /\\ pc[i] = "${pick(labels.slice(1))}") => (pc[k] # "B" \\/ a[i] = a[k])`,
    () => `\\A i \\in P : pc[i] \\in {"B", "${pick(labels)}"} => l[i] # 2 \\/ x = 0`,
    () => `Cardinality({i \\in P : pc[i] = "B"}) < ${ids.length}`,
  );
  const lone = /^\d/.test(ids[0]) ? "9" : "None";
  const body = `${DECLARED}
${processes(ids, pick)}
Nth(n) == <<${ids.join(", ")}>>[(n % ${ids.length}) + 1]
Sum(m, n) == (m + n) % 3
(* --algorithm M {
  variables x = 0, y ${chance(0.2) ? "\\in 0..1" : "= 0"}, h = 0, a = [i \\in P |-> 0]${queues ? ", q = <<>>" : ""};
  ${calls ? "procedure Put(w = 0) { W: y := w; R: return }" : ""}
  process (p \\in P) variables l = 0; {
    ${labels.map((label) => `${label}: ${step()};`).join("\n    ")}
    ${calls ? "K: call Put(l);" : ""}
    Z: ${chance(0.8) ? "goto A" : "skip"}
  }
  ${single ? `process (lone = ${lone}) variables t = 0; { S: t := x; T: y := t; goto S }` : ""}
} *)
Inv == ${divides && chance(0.85) ? "x # 2" : invariant}
Steady == [][${pick(["x' >= x", "x' # 2 \\/ y = 0", "\\A i \\in P : a'[i] # a[i] + 2"])}]_<<x, a>>`;
  const config = `${ASSIGNED} SPECIFICATION Spec INVARIANT Inv ${chance(0.2) ? "PROPERTY Steady" : ""}`;
  return { body, config, unlogged: ["h", "stack"] };
}

/**
 * The variables of a plain spec. For each: its initial value, and what an action of process `i` with a number `v` may
 * read, test and make of it. `kept` are invariants.
 */
function plainVariables({ below, pick }, ids, keys) {
  const n = () => below(3);
  const who = (i) => pick([i, i, i, `Other(${i})`, ids[0]]);
  const counter = (name) => ({
    init: "0",
    read: () => name,
    test: (_, v) => `${name} ${pick(["=", "#", "#", "<="])} ${v}`,
    next: (_, v) => pick([`= ${v}`, `= ${v}`, `= (${name} + 1) % 3`, `\\in {${v}, ${n()}}`]),
    kept: () => `${name} # ${1 + below(2)}`,
  });
  return {
    x: counter("x"),
    y: counter("y"),
    a: {
      init: "[i \\in P |-> 0]",
      read: (i) => `a[${who(i)}]`,
      test: (i, v) => pick([`a[${who(i)}] # ${v}`, `a[${who(i)}] = ${v}`, `(\\A j \\in P \\ {${i}} : a[j] # 2)`]),
      next: (i, v) =>
        pick([
          `= [a EXCEPT ![${i}] = ${v}]`,
          `= [a EXCEPT ![${who(i)}] = (@ + 1) % 3]`,
          `= [j \\in P |-> IF j = ${i} THEN ${v} ELSE a[j]]`,
          `= (${i} :> ${v}) @@ a`,
        ]),
      kept: () => pick(["(\\A j \\in P : a[j] < 2)", "(\\E j \\in P : a[j] = 0)", "a \\in [P -> 0..1]"]),
    },
    g: {
      init: "[k \\in K |-> 0]",
      read: () => `g[${pick(keys)}]`,
      test: (_, v) => `g[${pick(keys)}] # ${v}`,
      next: (_, v) =>
        pick([`= [g EXCEPT ![${pick(keys)}] = ${v}]`, "\\in [K -> 0..1]", `= [k \\in K |-> (g[k] + ${v}) % 3]`]),
      kept: () => `g[${keys[0]}] <= g[${keys[1]}]`,
    },
    r: {
      init: "[n |-> 0, by |-> None]",
      read: () => "r.n",
      test: (i, v) => pick([`r.n # ${v}`, `r.by # ${i}`]),
      next: (i, v) => pick([`= [r EXCEPT !.n = ${v}]`, `= [r EXCEPT !.by = ${i}]`, `= [n |-> ${v}, by |-> None]`]),
      kept: () => "(r.n < 2 \\/ r.by = None)",
    },
    s: {
      init: "{}",
      read: () => "(Cardinality(s) % 3)",
      test: (i) => pick([`${who(i)} \\in s`, `${who(i)} \\notin s`, "s # P"]),
      next: (i) => pick([`= s \\cup {${i}}`, `= s \\cup {${who(i)}}`, `= s \\ {${i}}`, "\\in SUBSET s"]),
      kept: () => pick(["s # P", `s \\subseteq {${ids[0]}}`]),
    },
    owner: {
      init: "None",
      read: (i) => `(IF owner = ${i} THEN 1 ELSE 0)`,
      test: (i) => pick(["owner = None", `owner # ${i}`, `owner \\in {None, ${i}}`]),
      next: (i) => pick([`= ${i}`, `= ${i}`, "= None", "\\in P"]),
      kept: () => `owner # ${ids[1]}`,
    },
    q: {
      init: "<<>>",
      read: () => "Len(q)",
      test: (_, v) => pick(["q # <<>>", `(q = <<>> \\/ Head(q) = ${v})`]),
      next: (_, v) =>
        pick([`= IF Len(q) < 2 THEN Append(q, ${v}) ELSE Tail(q)`, "= IF q = <<>> THEN q ELSE Tail(q)", `= <<${v}>>`]),
      kept: () => pick(["q \\in Seq(0..1)", "Len(q) < 2"]),
    },
    net: {
      init: "{}",
      read: () => "Cardinality(net)",
      test: (i, v) => pick([`(\\E m \\in net : m.to = ${i})`, `[to |-> ${i}, n |-> ${v}] \\notin net`]),
      next: (i, v) =>
        pick([
          `= IF Cardinality(net) < 2 THEN net \\cup {[to |-> ${who(i)}, n |-> ${v}]} ELSE {}`,
          `= {m \\in net : m.to # ${i}}`,
        ]),
      kept: () => "(\\A m \\in net : m.n < 2)",
    },
  };
}

/** Plain TLA+: a few of the variables above, and a next-state relation put together in many ways. */
export function randomActions(random) {
  const { below, chance, pick, oneOf, shuffled } = random;
  const ids = chance(0.05) ? ["FALSE", "TRUE"] : pick(IDS).slice(0, pick([2, 2, 3]));
  const keys = pick([...IDS, ["FALSE", "TRUE"], ["FALSE", "TRUE"]]).slice(0, 2);
  const kinds = plainVariables(random, ids, keys);
  const names = shuffled(Object.keys(kinds)).slice(0, 2 + below(2));
  if (chance(0.4) && !names.includes("a")) names.push("a");
  const divides = names.includes("x") && chance(0.3);
  const definitions = [];
  const define = (prefix, params, text) => {
    const name = `${prefix}${definitions.length}`;
    definitions.push(`${name}${params.length > 0 ? `(${params.join(", ")})` : ""} == ${text}`);
    return name;
  };
  const param = () => pick(["self", "self", "self", "n"]);
  const number = (i) => (chance(0.5) ? below(3) : kinds[pick(names)].read(i));
  const test = (i) =>
    divides && chance(0.3) ? `(2 \\div (2 - x)) >= ${number(i)}` : kinds[pick(names)].test(i, number(i));
  const unchanged = (vars) => (vars.length > 0 ? `UNCHANGED <<${vars.join(", ")}>>` : "TRUE");
  const rest = (vars, but) => unchanged(vars.filter((name) => !but.includes(name)));
  let fresh = 0;

  /** An action of process `i` that gives each of `vars` a value. */
  const effect = (i, vars, given = undefined, depth = 0) => {
    const inner = (v = given) => effect(i, vars, v, depth + 1);
    const v = `v${fresh++}`;
    if (depth > 1 || chance(0.55)) {
      const changed = shuffled(vars).slice(0, pick([1, 1, 2]));
      const writes = changed.map((name) => `${name}' ${kinds[name].next(i, given ?? number(i))}`);
      return `(${shuffled([...writes.map((write) => `(${write})`), rest(vars, changed)]).join(" /\\ ")})`;
    }
    const takes = () => `(\\E ${v} \\in net : ${v}.to = ${i} /\\ ${inner(`${v}.n`)})`;
    const halts = () => `(Assert(q # <<>>, "empty") /\\ Head(q) < 3 /\\ ${inner("Head(q)")})`;
    return oneOf(
      () => `(${test(i)} /\\ ${inner()})`,
      () => `(${inner()} /\\ ${test(i)})`,
      () => `(${inner()} \\/ ${inner()})`,
      () => `(IF ${test(i)} THEN ${inner()} ELSE ${inner()})`,
      () => `(CASE ${test(i)} -> ${inner()} [] ${test(i)} -> ${inner()} [] OTHER -> ${unchanged(vars)})`,
      () => `(LET ${v} == ${number(i)} IN ${inner(v)})`,
      () => `(\\E ${v} \\in 0..2 : ${inner(v)})`,
      () => `((${test(i)} => ${test(i)}) /\\ ${inner()})`,
      () => (chance(0.3) ? `(${inner()} /\\ Assert(${test(i)} \\/ ${test(i)}, "no"))` : inner()),
      () => `${action(vars)}(${pick([i, i, `Other(${i})`])})`,
      ...(names.includes("net") ? [takes, takes] : []),
      ...(names.includes("q") ? [halts] : []),
    );
  };
  const action = (vars = names, i = param()) =>
    define("A", [i], `${chance(0.3) ? `${test(i)} /\\ ` : ""}${effect(i, vars, undefined, chance(0.5) ? 1 : 0)}`);
  const withNumber = (i = param()) => define("B", [i, "w"], effect(i, names, "w"));

  const together = () => {
    const [first, second] = [action(names.slice(0, 1)), action(names.slice(1))];
    return pick([`\\E p \\in P : ${first}(p) /\\ ${second}(p)`, `\\E p, o \\in P : ${first}(p) /\\ ${second}(o)`]);
  };
  const lockstep = (i = param()) => {
    const up = define("Up", [i], `a'[${i}] = (a[${i}] + 1) % 3`);
    const stay = define("Stay", [i], `a'[${i}] = a[${i}]`);
    const each = pick([`${up}(p) \\/ ${stay}(p)`, `IF ${test("p")} THEN ${up}(p) ELSE ${stay}(p)`]);
    const among = pick(["P", "P", "{j \\in P : a[j] < 2}"]);
    return `a' \\in [P -> 0..2] /\\ (\\A p \\in ${among} : ${each}) /\\ ${rest(names, ["a"])}`;
  };
  const enabled = (i = param()) => {
    const other = define("E", [], `\\E self \\in P : ${test("self")} /\\ ${unchanged(names)}`);
    const mine = define("A", [i], `${pick(["~", ""])}(ENABLED ${other}) /\\ ${effect(i, names)}`);
    return `\\E p \\in P : ${mine}(p)`;
  };
  const plain = () => `\\E p \\in P : ${action()}(p)`;
  const disjunct = () =>
    oneOf(
      plain,
      plain,
      plain,
      together,
      enabled,
      () => `\\E p \\in P, u \\in 0..2 : ${withNumber()}(p, u)`,
      () => `\\E p \\in P : ${withNumber()}(p, ${number("p")})`,
      () => `\\E self \\in P : ${effect("self", names, undefined, 2)}`,
      () => define("G", [], effect(pick(ids), names)),
      () => `${action()}(${pick(ids)})`,
      () => `\\E p \\in P : ${define("W", ["self"], `${action()}(self) \\/ ${action()}(Other(self))`)}(p)`,
      () => `\\E p \\in P : IF ${test("p")} THEN ${action()}(p) ELSE ${action()}(p)`,
      () => `\\E p \\in P : ${test("p")} /\\ (${action()}(p) \\/ ${action()}(p))`,
      ...(names.includes("a") ? [lockstep] : []),
    );
  const next = Array.from({ length: 2 + below(3) }, () => `(${disjunct()})`).join("\n  \\/ ");
  const kept = () => kinds[pick(names)].kept();
  const invariant = pick(["TRUE", kept(), `${kept()} \\/ ${kept()}`, `${kept()} \\/ ${kept()}`]);
  const initial = (name) => (name === "y" && chance(0.4) ? "y \\in 0..1" : `${name} = ${kinds[name].init}`);
  const body = `${DECLARED}
${processes(ids, pick)}
K == {${keys.join(", ")}}
VARIABLES ${names.join(", ")}
Init == ${names.map(initial).join(" /\\ ")}
${definitions.join("\n")}
Next ==
  \\/ ${next}
Inv == ${divides && chance(0.85) ? "x # 2" : invariant}
Steady == [][${kept()} => (${kept()})']_<<${names.join(", ")}>>`;
  return { body, config: `${ASSIGNED} INIT Init NEXT Next INVARIANT Inv ${chance(0.2) ? "PROPERTY Steady" : ""}` };
}

/** Plain TLA+ with small steps and strict guards, so that most events commute and a few must come in one order. */
export function randomRace({ below, chance, pick, oneOf }) {
  const ids = pick([...IDS, IDS[3]]).slice(0, pick([2, 2, 3]));
  const names = ["x", "a", "b", "s", "q", "h"];
  const who = () => pick(["self", "self", "Other(self)", "Other(self)", ids[0], "Nth(x)", "Nth(b[self])"]);
  const cell = () => pick(["x", "a[Other(self)]", `a[${who()}]`, `a[${who()}]`, `b[${who()}]`, "b[self]"]);
  const asks = chance(0.25);
  const test = () =>
    asks
      ? `${pick(["~", ""])}(ENABLED ${pick(["Anyone", "Anyone", `Some(${who()})`])})`
      : oneOf(
          () => `${cell()} = ${below(2)}`,
          () => `${cell()} = ${below(2)}`,
          () => `${cell()} # ${cell()}`,
          () => `${who()} ${pick(["\\in", "\\notin"])} s`,
          () => `(${pick(["\\A", "\\E"])} j \\in P \\ {self} : a[j] = ${below(2)})`,
          () => `Holds(${pick(["a", "b"])}, ${who()})`,
          () => `(LET j == ${who()} IN a[j] = b[j])`,
        );
  const value = () => pick(["1", "1", "0", cell(), `1 - ${cell()}`]);
  const writes = {
    x: () => `x' = ${value()}`,
    a: () => `a' = [a EXCEPT ![${pick(["self", "self", who()])}] = ${value()}]`,
    b: () => `b' = [b EXCEPT ![self] = ${value()}]`,
    s: () => `s' = s ${pick(["\\cup", "\\cup", "\\"])} {${pick(["self", who()])}}`,
    q: () => pick([`q = <<>> /\\ q' = <<${value()}>>`, `Assert(q # <<>>, "empty") /\\ Head(q) < 2 /\\ q' = Tail(q)`]),
    h: () => `h' = ${pick(["x", "a[self]", "1 - h"])}`,
  };
  const actions = ["A", "B", "C", "D"].slice(0, 2 + below(3));
  const written = pick([
    ["a", "b"],
    ["a", "a", "b", "x"],
    ["a", "b", "s", "x"],
    ["a", "q", "q"],
  ]);
  const action = (name) => {
    const changed = [pick(written), ...(chance(0.15) ? ["h"] : [])];
    const kept = `UNCHANGED <<${names.filter((variable) => !changed.includes(variable)).join(", ")}>>`;
    const parts = [...(chance(0.6) ? [test()] : []), ...changed.map((variable) => writes[variable]()), kept];
    return `${name}(self) == ${parts.join(" /\\ ")}`;
  };
  const body = `${DECLARED}
${processes(ids, pick)}
Nth(n) == <<${ids.join(", ")}>>[n + 1]
Holds(f, k) == f[k] = 1
VARIABLES ${names.join(", ")}
Init == x = 0 /\\ h = 0 /\\ a = [i \\in P |-> 0] /\\ b = [i \\in P |-> 0] /\\ s = {} /\\ q = <<>>
Anyone == \\E self \\in P : a[self] = ${below(2)} /\\ x' = 1
Some(n) == a[n] = ${below(2)} /\\ x' = 1
${actions.map(action).join("\n")}
Next == (\\E p \\in P : ${actions.map((name) => `${name}(p)`).join(" \\/ ")})${chance(0.5) ? " \\/ (Anyone /\\ UNCHANGED <<a, b, s, q, h>>)" : ""}
Inv == ${pick(["TRUE", "TRUE", "\\E i \\in P : a[i] = 0", "\\A i \\in P : b[i] <= a[i]", "h <= x", "\\A i \\in s : a[i] = x"])}
Steady == [][${pick(["x' = 1 => s = {}", "\\A i \\in P : b'[i] > b[i] => a[Other(i)] = 0", "h' = h \\/ x = 0"])}]_<<x, b, h>>`;
  const config = `${ASSIGNED} INIT Init NEXT Next INVARIANT Inv ${chance(0.2) ? "PROPERTY Steady" : ""}`;
  return { body, config, races: true };
}

/**
 * One action writes a flag and another reads it, in a roundabout way. Nothing else joins the processes, so a search
 * that overlooks this one conflict loses the only order that works.
 */
export function randomConflict({ chance, pick }) {
  const ids = pick([...IDS, IDS[3], IDS[3]]).slice(0, pick([2, 2, 3]));
  const [init, read, write] = pick([
    ...Array(3).fill(["[i \\in P |-> 0]", "flag[KEY]", "[flag EXCEPT ![KEY] = VALUE]"]),
    ["[i \\in P |-> [n |-> 0, m |-> 0]]", "flag[KEY].n", "[flag EXCEPT ![KEY].n = VALUE]"],
    ["[at |-> [i \\in P |-> 0]]", "flag.at[KEY]", "[flag EXCEPT !.at[KEY] = VALUE]"],
    ["[i \\in P |-> 0]", "flag[KEY]", "[j \\in P |-> IF j = KEY THEN VALUE ELSE flag[j]]"],
    ["[i \\in P |-> 0]", "flag[KEY]", "[j \\in DOMAIN flag |-> IF j # KEY THEN flag[j] ELSE VALUE]"],
    [
      "[at |-> {}]",
      "(IF KEY \\in flag.at THEN 1 ELSE 0)",
      "[flag EXCEPT !.at = IF VALUE = 1 THEN @ \\cup {KEY} ELSE @ \\ {KEY}]",
    ],
    [
      "{}",
      "(IF KEY \\in flag THEN 1 ELSE 0)",
      "CASE VALUE = 1 -> flag \\cup {KEY} [] OTHER -> {j \\in flag : j # KEY}",
    ],
    ["{}", "(IF KEY \\in flag THEN 1 ELSE 0)", "IF VALUE = 1 THEN flag \\cup {KEY} ELSE flag \\ {KEY}"],
    ["<<>>", "(IF KEY \\in DOMAIN flag THEN flag[KEY] ELSE 0)", "(KEY :> VALUE) @@ flag"],
  ]);
  const at = (key) => read.replaceAll("KEY", key);
  const other = pick(["Other(self)", "Other(self)", "peer[self]", ids[0]]);
  const isSet = pick([
    `${at(other)} = 1`,
    `${at(other)} = 1`,
    `(LET j == ${other} IN ${at("j")} = 1)`,
    `IsSet(flag, ${other})`,
    `Holds(LAMBDA j : ${at("j")} = 1, ${other})`,
    `(\\E j \\in P \\ {self} : ${at("j")} = 1)`,
    `(\\A j \\in {${other}} : ${at("j")} = 1)`,
    `{j \\in P \\ {self} : ${at("j")} = 1} # {}`,
    `[j \\in P |-> ${at("j")}][${other}] = 1`,
    `Count(P \\ {self}) > 0`,
    `(ENABLED Work)`,
    `(ENABLED Work)`,
    `(ENABLED (\\E j \\in {${other}} : Note(j)))`,
  ]);
  const test = `${pick(["", "~"])}(${isSet})`;
  const mark = (value) => `seen' = [seen EXCEPT ![self] = ${value}]`;
  const look = pick([
    `${test} /\\ ${mark(1)}`,
    `${test} /\\ ${mark(1)}`,
    `${mark("1 - @")} /\\ ${test}`,
    mark(`IF ${test} THEN 1 ELSE 0`),
    `IF ${test} THEN ${mark(1)} ELSE UNCHANGED seen`,
    `\\E v \\in {n \\in 0..1 : ${test}} : ${mark("v")}`,
    `Assert(${test}, "early") /\\ ${mark(pick(["1", `1 \\div (IF ${test} THEN 1 ELSE 0)`]))}`,
    `\\E v \\in {IF ${test} THEN 1 ELSE 0, 1} : Assert(${test}, "early") /\\ ${mark("1 \\div v")}`,
  ]);
  const key = pick(["self", "self", "self", "Other(self)", "peer[self]"]);
  const raised = write.replaceAll("VALUE", pick(["1", "1", `1 - ${at(key)}`])).replaceAll("KEY", key);
  const more = [
    ...(chance(0.5) ? ["Confirm(p)"] : []),
    ...(`${other} ${key}`.includes("peer") ? ["Turn(p)"] : []),
    ...(isSet.includes("Work") ? ["(Work /\\ UNCHANGED <<flag, seen, peer>>)"] : []),
  ];
  const body = `${DECLARED}
${processes(ids, pick)}
VARIABLES flag, seen, peer, h
Init == flag = ${init} /\\ seen = [i \\in P |-> 0] /\\ peer = [i \\in P |-> Other(i)] /\\ h = 0
IsSet(f, k) == ${at("k").replaceAll("flag", "f")} = 1
Holds(Test(_), k) == Test(k)
RECURSIVE Count(_)
Count(S) == IF S = {} THEN 0 ELSE LET k == CHOOSE j \\in S : TRUE IN ${at("k")} + Count(S \\ {k})
Work == \\E self \\in P : ${at("self")} = ${pick([0, 1])} /\\ h' = 1
Note(self) == ${at("self")} = 1 /\\ h' = 1
Raise(self) == flag' = (${raised}) /\\ UNCHANGED <<seen, peer, h>>
Look(self) == (${look}) /\\ UNCHANGED <<flag, peer, h>>
Confirm(self) == seen[self] = 1 /\\ ${mark(0)} /\\ UNCHANGED <<flag, peer, h>>
Turn(self) == peer' = [peer EXCEPT ![${pick(["self", "Other(self)"])}] = Other(@)] /\\ UNCHANGED <<flag, seen, h>>
Next == \\E p \\in P : ${["Raise(p)", "Look(p)", ...more].join(" \\/ ")}
Inv == ${pick(["TRUE", "TRUE", "TRUE", `\\A i \\in P : seen[i] <= ${at("Other(i)")}`, "\\E i \\in P : seen[i] = 0"])}`;
  return { body, config: `${ASSIGNED} INIT Init NEXT Next INVARIANT Inv`, races: true };
}

/** Plain TLA+ whose nodes are interchangeable, unless it happens to single one out. Its logs say little. */
export function randomSymmetric({ below, chance, pick }) {
  const named = chance(0.5);
  const odd = chance(0.3) ? pick([named ? '"n2"' : "None", "CHOOSE m \\in Nodes : TRUE"]) : "n";
  const test = () =>
    pick([
      "TRUE",
      "TRUE",
      `phase[n] # ${below(3)}`,
      `(\\E o \\in Nodes : o = (${odd}) /\\ phase[o] = ${below(2)})`,
      "n \\in seen",
      "n \\notin seen",
      "Cardinality(seen) < 2",
      "last # n",
    ]);
  const effects = [
    `phase' = [phase EXCEPT ![n] = ${pick(["(@ + 1) % 3", "1", "2"])}] /\\ UNCHANGED <<seen, last>>`,
    `seen' = seen ${pick(["\\cup", "\\cup", "\\"])} {n} /\\ UNCHANGED <<phase, last>>`,
    `last' = n /\\ phase' = [phase EXCEPT ![n] = ${below(3)}] /\\ UNCHANGED seen`,
  ];
  const body = `CONSTANTS Nodes, None
VARIABLES phase, seen, last
Init == phase = [n \\in Nodes |-> 0] /\\ seen = {} /\\ last = ${pick(["None", "CHOOSE n \\in Nodes : TRUE"])}
${["A", "B", "C"].map((name, i) => `${name}(n) == ${test()} /\\ ${effects[i]}`).join("\n")}
Next == \\E n \\in Nodes : A(n) \\/ B(n) \\/ C(n)
Inv == ${pick(["TRUE", "seen # Nodes", "\\A n \\in seen : phase[n] < 2", "\\E n \\in Nodes : phase[n] # 1"])}`;
  // In some of them null stands for one of the nodes, which nothing else sets apart.
  const nodes = named
    ? '{"n1", "n2", "n3"}'
    : pick(["{n1, n2, n3}", "{n1, n2, None}", "{a1, a2, None}", "{A1, A2, None}"]);
  const config = `CONSTANTS Nodes = ${nodes} None = None INIT Init NEXT Next INVARIANT Inv`;
  return { body, config, detail: [0, 0.1, 0.4] };
}
