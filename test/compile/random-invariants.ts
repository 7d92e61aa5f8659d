// Random invariants over a set of messages, a log, a map and their like, and random steps that change those.

export const VARIABLES = "VARIABLES msgs, ids, log, map, copy, db, top";

export const INIT = String.raw`msgs = {} /\ ids = {} /\ log = <<>> /\ map = <<>> /\ copy = [n \in 1..2 |-> <<>>]
  /\ db = [queue |-> <<>>, seen |-> [n \in 1..2 |-> {}]] /\ top = [n \in 1..2 |-> 2]`;

export const DEFINITIONS = String.raw`
Range(f) == {f[k] : k \in DOMAIN f}
Entries == {log[i] : i \in DOMAIN log}
AtMost(a, b) == a <= b
First == {m \in msgs : m.from = 1}
Differ(a, b) == a.seq # b.seq
RECURSIVE Count(_) Count(s) == IF s = <<>> THEN 0 ELSE 1 + Count(Tail(s))`;

/** Each gives one variable its next value, from a node `n` in 1..2 and a number `v` in 0..5. */
export const STEPS = String.raw`
msgs' = msgs \cup {[from |-> n, seq |-> v]}
msgs' = msgs \cup {[from |-> n, seq |-> 1], [from |-> 3 - n, seq |-> v]}
msgs' = {m \in msgs : m.seq # v}
ids' = ids \cup {v}
ids' = ids \cup {v, n}
ids' = ids \ {v}
log' = Append(log, v)
log' = Append(log, n)
log' = IF log = <<>> THEN log ELSE Tail(log)
log' = IF log = <<>> THEN log ELSE Append(Tail(log), v)
log' = SubSeq(log, 1, Len(log) - 1)
log' = IF v \in DOMAIN log THEN [log EXCEPT ![v] = n] ELSE log
map' = (v :> n) @@ map
map' = (n :> v) @@ map
map' = [k \in DOMAIN map \ {v} |-> map[k]]
copy' = [copy EXCEPT ![n] = Append(@, IF Len(@) < Len(log) THEN log[Len(@) + 1] ELSE v)]
copy' = [copy EXCEPT ![n] = SubSeq(@, 1, Len(@) - 1)]
copy' = [copy EXCEPT ![n] = SubSeq(@, 2, Len(@))]
db' = [db EXCEPT !.queue = Append(@, v)]
db' = [db EXCEPT !.queue = SubSeq(@, 2, Len(@))]
db' = [db EXCEPT !.seen[n] = @ \cup {v}]
db' = [db EXCEPT !.seen[n] = @ \ {v}]
top' = [top EXCEPT ![n] = v]
top' = [top EXCEPT ![n] = @ + 1]`
  .trim()
  .split("\n");

export function randomInvariant(random) {
  const pick = (...ways) => ways[Math.floor(random() * ways.length)];
  const one = (...ways) => pick(...ways)();
  let count = 0;
  const named = (scope, type) => scope.filter((entry) => entry.type === type).map(({ name }) => name);
  const node = (scope) => pick("1", "2", ...named(scope, "node"), ...named(scope, "message").map((m) => `${m}.from`));
  const sequence = (scope) => pick("log", "log", "db.queue", `copy[${node(scope)}]`);

  function number(scope, depth = 1) {
    const bound = [...named(scope, "number"), ...named(scope, "message").map((m) => `${m}.seq`)];
    const atoms = [() => String(pick(0, 1, 3, 4, 5)), ...[...bound, ...bound].map((name) => () => name)];
    const indexed = scope.filter(({ of }) => of).map((entry) => () => `${entry.of}[${entry.name}]`);
    if (depth === 0) return one(...atoms);
    return one(
      ...atoms,
      ...indexed,
      ...indexed,
      () => `top[${node(scope)}]`,
      () => `CopiesIn(${number(scope, 0)}, map)`,
      () => `${pick("Len", "Len", "Count")}(${sequence(scope)})`,
      () => `Cardinality(${numbers(scope, 0)})`,
      () => `(${number(scope, depth - 1)} ${pick("+", "-")} ${number(scope, depth)})`,
      () => {
        const [fn, key] = [pick("map", sequence(scope)), `${number(scope, 0)}${pick("", "", " + 1", " - 1")}`];
        return pick(`(IF ${key} \\in DOMAIN ${fn} THEN ${fn}[${key}] ELSE 1)`, `${fn}[${key}]`);
      },
    );
  }

  function numbers(scope, depth = 1) {
    const plain = [
      () => "ids",
      () => `db.seen[${node(scope)}]`,
      () => `(DOMAIN ${pick("map", sequence(scope))})`,
      () => `(${pick(0, 1)}..${pick("4", "5", `top[${node(scope)}]`, `Len(${sequence(scope)})`)})`,
    ];
    if (depth === 0) return one(...plain);
    const y = `y${count++}`;
    return one(
      ...plain,
      () => `(${numbers(scope, 0)} ${pick("\\cup", "\\cap", "\\")} ${numbers(scope, 0)})`,
      () => "Entries",
      () => `${pick("Range", "ToSet")}(${pick("map", sequence(scope))})`,
      () => "BagToSet(map)",
      () => `(UNION ${pick(`{db.seen[${y}] : ${y} \\in 1..2}`, "{ids, DOMAIN map}")})`,
      () => `{${y}.seq : ${y} \\in msgs}`,
      () => `{${y} \\in ${numbers(scope, 0)} : ${atom([...scope, { name: y, type: "number" }])}}`,
    );
  }

  function atom(scope) {
    return one(
      () => `${number(scope)} ${pick("<", "<=", "<=", ">=", ">", "=", "#", "#")} ${number(scope)}`,
      () => `AtMost(${number(scope)}, ${number(scope)})`,
      () => `${number(scope, 0)} ${pick("\\in", "\\notin")} ${numbers(scope, 0)}`,
      () =>
        `${number(scope, 0)} ${pick("\\in", "\\notin")} {u.${pick("seq", "seq + 1", "from")} : u \\in ${messages()}}`,
      () => `${pick("", "~")}BagIn(${number(scope, 0)}, map)`,
      () => `[from |-> ${node(scope)}, seq |-> ${number(scope, 0)}] ${pick("\\in", "\\notin")} ${messages()}`,
    );
  }

  const messages = () => pick("msgs", "msgs", "First", "(msgs \\ First)");

  /** A binder to which only the messages with some fields matter. */
  function joined(scope, depth) {
    const name = `w${count++}`;
    const range = `${name} \\in ${messages()}`;
    const [from, seq] = [`${name}.from = ${node(scope)}`, `${number(scope, 0)}${pick("", "", " + 1")} = ${name}.seq`];
    const match = pick(from, seq, seq, `${from} /\\ ${seq}`, `(${from} \\/ ${seq})`);
    const rest = formula([...scope, { name, type: "message" }], depth - 1);
    return `(${pick(
      `\\E ${range} : ${match}`,
      `\\E ${range} : ${match} /\\ ${rest}`,
      `\\E ${range} : ${match} => ${rest}`,
      `\\A ${range} : ${match} => ${rest}`,
      `\\A ${range} : ${rest} => ~(${match})`,
      `\\A ${range} : ${rest} \\/ ${pick("", "~")}(${match})`,
      `\\A ${range} : ${rest} \\/ Differ(${name}, ${pick(name, ...named(scope, "message"))})`,
      `Cardinality({${range} : ${match}}) ${pick("<=", "=", ">=")} 1`,
    )})`;
  }

  /** A relation between neighbours in a sequence. */
  function neighbours() {
    const fn = sequence([]);
    const at = () => `${fn}[i${pick("", " + 1", " - 1")}]`;
    const range = `${pick(1, 2, 2, 3)}..(${pick(`Len(${fn})`, `Len(${fn}) - 1`, `Len(${fn}) - 2`, "2")})`;
    return `\\A i \\in ${range} : ${at()} ${pick("<=", "#", "<= 2 +")} ${pick(at(), at(), "top[1]")}`;
  }

  function typed(scope) {
    const set = () => numbers(scope);
    return one(
      () => `${set()} \\subseteq ${set()}`,
      () => `${set()} \\cap ${set()} = {}`,
      () => `{} = ${set()}`,
      () => `msgs \\subseteq [from : 1..2, seq : ${set()}]`,
      () => `msgs \\in SUBSET [from : ${set()}, seq : Nat]`,
      () => `${sequence(scope)} \\in Seq(${set()})`,
      () => `map \\in [${pick("DOMAIN map", "DOMAIN map", "ids")} -> ${set()}]`,
      () => `copy \\in [1..2 -> Seq(${set()})]`,
      () => `db \\in [queue : Seq(${set()}), seen : [1..2 -> SUBSET ${set()}]]`,
    );
  }

  function quantified(sign, scope, depth) {
    const name = `x${count++}`;
    const fn = pick("map", sequence(scope), sequence(scope));
    const [set, entry] = pick(
      [messages(), { type: "message" }],
      ["1..2", { type: "node" }],
      [numbers(scope), { type: "number" }],
      [`DOMAIN ${fn}`, { type: "number", of: fn }],
      [fn === "map" ? "DOMAIN map" : `1..Len(${fn})`, { of: fn }],
    );
    return `(${sign} ${name} \\in ${set} : ${formula([...scope, { name, ...entry }], depth - 1)})`;
  }

  function formula(scope, depth) {
    if (depth <= 0) return `(${atom(scope)})`;
    const part = () => formula(scope, depth - 1);
    return one(
      () => `(${atom(scope)})`,
      () => quantified("\\A", scope, depth),
      () => quantified("\\E", scope, depth),
      () => joined(scope, depth),
      () => `(${part()} ${pick("/\\", "\\/", "=>", "<=>")} ${part()})`,
      () => `(~${part()})`,
      () => `(IF ${atom(scope)} THEN ${part()} ELSE ${part()})`,
      () => `(${typed(scope)})`,
      () => {
        const name = `z${count++}`;
        return `(LET ${name} == ${number(scope)} IN ${formula([...scope, { name, type: "number" }], depth - 1)})`;
      },
    );
  }

  const all = () => quantified("\\A", [], pick(1, 1, 2, 3));
  return one(
    all,
    all,
    all,
    () => typed([]),
    neighbours,
    () => `\\A a \\in ${messages()} : ${joined([{ name: "a", type: "message" }], 1)}`,
    () => `\\A a \\in ${numbers([])} : ${joined([{ name: "a", type: "number" }], 1)}`,
    () => `LET S == ${messages()} IN \\A a, b \\in S : a.seq = b.seq => ${atom([{ name: "b", type: "message" }])}`,
    () => `~${quantified("\\E", [], 2)}`,
    () => `(${atom([])}) ${pick("=>", "\\/")} ${all()}`,
    () => `IF ${atom([])} THEN ${all()} ELSE ${typed([])}`,
    () =>
      `\\A <<a, b>> \\in ids \\X ids : ${formula(
        ["a", "b"].map((name) => ({ name, type: "number" })),
        1,
      )}`,
  );
}
