// Specs of the kinds that people write, each with a few random variations: protocols, and objects that clients call.
import { readFileSync } from "node:fs";

const twoPhase = ({ pick }) => ({
  body: `CONSTANT RM
VARIABLES rm, tm, ready, msgs
Init == rm = [r \\in RM |-> "working"] /\\ tm = "init" /\\ ready = {} /\\ msgs = {}
Prepare(self) == /\\ rm[self] = "working" /\\ rm' = [rm EXCEPT ![self] = "prepared"]
                 /\\ msgs' = msgs \\cup {[type |-> "Prepared", rm |-> self]} /\\ UNCHANGED <<tm, ready>>
GiveUp(self) == rm[self] = "working" /\\ rm' = [rm EXCEPT ![self] = "aborted"] /\\ UNCHANGED <<tm, ready, msgs>>
Note(m) == tm = "init" /\\ m.type = "Prepared" /\\ ready' = ready \\cup {m.rm} /\\ UNCHANGED <<rm, tm, msgs>>
Decide(d) == /\\ tm = "init" /\\ (d = "committed" => ${pick(["ready = RM", "ready # {}", "TRUE"])})
             /\\ tm' = d /\\ msgs' = msgs \\cup {[type |-> d]} /\\ UNCHANGED <<rm, ready>>
Learn(self, m) == m.type # "Prepared" /\\ rm' = [rm EXCEPT ![self] = m.type] /\\ UNCHANGED <<tm, ready, msgs>>
Next == \\/ \\E r \\in RM : Prepare(r) \\/ GiveUp(r) \\/ \\E m \\in msgs : Learn(r, m)
        \\/ \\E m \\in msgs : Note(m)
        \\/ \\E d \\in {"committed", "aborted"} : Decide(d)
Inv == \\A a, b \\in RM : ~(rm[a] = "aborted" /\\ rm[b] = "committed")`,
  config: `CONSTANT RM = ${pick(["{r1, r2}", "{r1, r2, r3}", '{"r-0", "r-1"}'])} INIT Init NEXT Next INVARIANT Inv`,
});

/** Requests and answers in a bag, which may lose and repeat them. */
const bagOfMessages = ({ pick }) => ({
  body: `LOCAL INSTANCE Bags
Nodes == ${pick(["1..2", '{"1", "2"}', '{"a", "b"}'])}
VARIABLES net, got
Init == net = EmptyBag /\\ got = [n \\in Nodes |-> 0]
One(m) == SetToBag({m})
Room == BagCardinality(net) < 3
Ask(self, to) == Room /\\ net' = net (+) One([kind |-> "ask", from |-> self, to |-> to]) /\\ UNCHANGED got
Answer(self, m) == /\\ m.kind = "ask" /\\ UNCHANGED got
                   /\\ net' = (net (-) One(m)) (+) One([kind |-> "ok", from |-> self, to |-> m.from])
Count(self, m) == m.kind = "ok" /\\ got' = [got EXCEPT ![self] = (@ + 1) % 3] /\\ net' = net (-) One(m)
Receive(m) == Answer(m.to, m) \\/ Count(m.to, m)
Lose(m) == net' = net (-) One(m) /\\ UNCHANGED got
Repeat(m) == Room /\\ net' = net (+) One(m) /\\ UNCHANGED got
Next == \\/ \\E a \\in Nodes : \\E b \\in Nodes \\ {a} : Ask(a, b)
        \\/ \\E m \\in DOMAIN net : Receive(m) \\/ Lose(m) \\/ Repeat(m)
Inv == ${pick(["TRUE", "\\A n \\in Nodes : got[n] < 2", "\\A m \\in DOMAIN net : net[m] < 3"])}`,
  config: "INIT Init NEXT Next INVARIANT Inv",
});

/** A log that is copied over channels, which are indexed by pairs. */
const replication = ({ pick }) => ({
  body: `CONSTANT None
Nodes == 1..2
VARIABLES node, chan
Init == /\\ node = [n \\in Nodes |-> [log |-> <<>>, leader |-> None]]
        /\\ chan = [c \\in {<<1, 2>>, <<2, 1>>} |-> <<>>]
Lead(self) == /\\ ${pick(["\\A n \\in Nodes : node[n].leader = None", "node[self].leader = None"])}
              /\\ node' = [node EXCEPT ![self].leader = self] /\\ UNCHANGED chan
Add(self, v) == /\\ node[self].leader = self /\\ Len(node[self].log) < 2
                /\\ node' = [node EXCEPT ![self].log = Append(@, v)]
                /\\ chan' = [chan EXCEPT ![self, 3 - self] = Append(@, [v |-> v, at |-> Len(node[self].log) + 1])]
Copy(self) == LET c == <<3 - self, self>> m == Head(chan[c]) IN
  /\\ chan[c] # <<>> /\\ chan' = [chan EXCEPT ![c] = Tail(@)]
  /\\ IF m.at = Len(node[self].log) + 1
     THEN node' = [node EXCEPT ![self] = [log |-> Append(@.log, m.v), leader |-> c[1]]]
     ELSE UNCHANGED node
Idle == UNCHANGED <<node, chan>>
Next == Idle \\/ \\E n \\in Nodes : Lead(n) \\/ Copy(n) \\/ \\E v \\in 1..2 : Add(n, v)
Inv == \\A i \\in DOMAIN node[1].log \\cap DOMAIN node[2].log : node[1].log[i] = node[2].log[i]
Grows == [][\\A n \\in Nodes : Len(node'[n].log) >= Len(node[n].log)]_node`,
  config: "CONSTANT None = None INIT Init NEXT Next INVARIANT Inv PROPERTY Grows",
});

export const randomProtocol = (random) => random.pick([twoPhase, bagOfMessages, replication])(random);

/** Each object has variables, an initial state, its operations, the ways to call them, and invariants that may fail. */
const OBJECTS = [
  {
    variables: "x",
    init: "x = 0",
    operations: `Write(v) == x' = v
Read(v) == x = v /\\ UNCHANGED x
Cas(old, new, ok) == ok = (x = old) /\\ x' = IF ok THEN new ELSE x`,
    next: "\\E v \\in Values : Write(v) \\/ Read(v) \\/ \\E w \\in Values, ok \\in BOOLEAN : Cas(v, w, ok)",
    invariants: ["x # 2"],
  },
  {
    variables: "store",
    init: "store = [k \\in Keys |-> 0]",
    operations: `Put(k, v) == store' = [store EXCEPT ![k] = v]
Get(k, v) == store[k] = v /\\ UNCHANGED store
Bump(k) == store' = [store EXCEPT ![k] = (@ + 1) % 3]`,
    next: "\\E k \\in Keys : Bump(k) \\/ \\E v \\in Values : Put(k, v) \\/ Get(k, v)",
    extras: [
      "\\E a, b \\in Keys : a # b /\\ Move(a, b)\nMove(a, b) == store' = [store EXCEPT ![a] = 0, ![b] = store[a]]",
      "\\E v \\in 0..3 : Count(v)\nCount(v) == v = Cardinality({k \\in Keys : store[k] # 0}) /\\ UNCHANGED store",
    ],
    invariants: ["\\A k \\in Keys : store[k] # 2", "\\E k \\in Keys : store[k] = 0", "store \\in [Keys -> 0..2]"],
  },
  {
    variables: "map",
    init: "map = <<>>",
    operations: `Put(k, v) == map' = (k :> v) @@ map
Get(k, v) == k \\in DOMAIN map /\\ map[k] = v /\\ UNCHANGED map
Miss(k) == k \\notin DOMAIN map /\\ UNCHANGED map
Delete(k) == map' = [j \\in DOMAIN map \\ {k} |-> map[j]]`,
    next: "\\E k \\in Keys : Miss(k) \\/ Delete(k) \\/ \\E v \\in Values : Put(k, v) \\/ Get(k, v)",
    extras: ["\\E v \\in 0..3 : Size(v)\nSize(v) == v = Cardinality(DOMAIN map) /\\ UNCHANGED map"],
    invariants: ["\\A k \\in DOMAIN map : map[k] # 2", "Cardinality(DOMAIN map) < 2"],
  },
  {
    variables: "set",
    init: "set = {}",
    operations: `Add(k, new) == new = (k \\notin set) /\\ set' = set \\cup {k}
Remove(k, was) == was = (k \\in set) /\\ set' = set \\ {k}
Has(k, is) == is = (k \\in set) /\\ UNCHANGED set`,
    next: "\\E k \\in Keys, b \\in BOOLEAN : Add(k, b) \\/ Remove(k, b) \\/ Has(k, b)",
    extras: ["\\E s \\in SUBSET Keys : List(s)\nList(s) == s = set /\\ UNCHANGED set", "Clear\nClear == set' = {}"],
    invariants: ["set # Keys", "set \\subseteq Keys"],
  },
  {
    variables: "db",
    init: "db = [open |-> TRUE, kv |-> [k \\in Keys |-> 0], map |-> <<>>]",
    operations: `Put(k, v) == db.open /\\ db' = [db EXCEPT !.kv[k] = v]
Get(k, v) == LET kv == db.kv IN kv[k] = v /\\ UNCHANGED db
Bind(k, v) == db' = [db EXCEPT !.map = [j \\in {k} |-> v] @@ @]
Find(k, v) == k \\in DOMAIN db.map /\\ db.map[k] = v /\\ UNCHANGED db
Drop(k) == db' = [db EXCEPT !.map = [j \\in DOMAIN @ \\ {k} |-> db.map[j]]]`,
    next: "\\E k \\in Keys : Drop(k) \\/ \\E v \\in Values : Put(k, v) \\/ Get(k, v) \\/ Bind(k, v) \\/ Find(k, v)",
    extras: [
      "Toggle\nToggle == db' = [db EXCEPT !.open = ~@]",
      "Reset\nReset == db' = [db EXCEPT !.map = db.kv]",
      "\\E k \\in Keys : Only(k)\nOnly(k) == db' = [db EXCEPT !.map = <<>>, !.map = (k :> db.kv[k]) @@ @]",
      "\\E v \\in 0..3 : Size(v)\nSize(v) == v = Cardinality(DOMAIN db.map) /\\ UNCHANGED db",
    ],
    invariants: ["\\A k \\in DOMAIN db.map : db.map[k] <= db.kv[k]", "\\E k \\in Keys : db.kv[k] = 0"],
  },
  {
    variables: "store",
    init: "store = [k \\in Keys |-> 0]",
    operations: `Put(k, v) == store' = [j \\in Keys |-> IF j = k THEN v ELSE store[j]]
Get(k, v) == store[k] = v /\\ UNCHANGED store
Bump(k) == store' = CASE store[k] < 2 -> [store EXCEPT ![k] = @ + 1] [] store[k] = 2 -> store`,
    next: "\\E k \\in Keys : Bump(k) \\/ \\E v \\in Values : Put(k, v) \\/ Get(k, v)",
    extras: [
      "\\E a, b \\in Keys : Swap(a, b)\nSwap(a, b) == store' = [j \\in DOMAIN store |-> IF j = a THEN store[b] ELSE IF b # j THEN store[j] ELSE store[a]]",
      "\\E k \\in Keys : Only(k)\nOnly(k) == store' = [j \\in Keys |-> IF j = k THEN store[j] ELSE 0]",
      "\\E k \\in Keys : Spread(k)\nSpread(k) == store' = [j \\in Keys |-> IF j = k THEN 0 ELSE store[k]]",
    ],
    invariants: ["\\E k \\in Keys : store[k] = 0"],
  },
  {
    variables: "queue",
    init: "queue = <<>>",
    operations: `Enqueue(v) == Len(queue) < 4 /\\ queue' = Append(queue, v)
Dequeue(v) == queue # <<>> /\\ Head(queue) = v /\\ queue' = Tail(queue)
Empty == queue = <<>> /\\ UNCHANGED queue`,
    next: "Empty \\/ \\E v \\in Values : Enqueue(v) \\/ Dequeue(v)",
    invariants: ["Len(queue) < 3", "queue \\in Seq(0..1)"],
  },
  {
    variables: "holder",
    init: "holder = None",
    operations: `Lock(self) == holder = None /\\ holder' = self
Refused(self) == holder # None /\\ UNCHANGED holder
Unlock(self) == holder = self /\\ holder' = None`,
    next: "\\E c \\in 1..3 : Lock(c) \\/ Refused(c) \\/ Unlock(c)",
    invariants: ["holder # 3"],
  },
  {
    variables: "store, reply",
    init: "store = [k \\in Keys |-> 0] /\\ reply = None",
    operations: `Put(k, v) == store' = [store EXCEPT ![k] = v] /\\ reply' = None
Get(k) == reply' = store[k] /\\ UNCHANGED store
Swap(k, v) == reply' = store[k] /\\ store' = [store EXCEPT ![k] = v]`,
    next: "\\E k \\in Keys : Get(k) \\/ \\E v \\in Values : Put(k, v) \\/ Swap(k, v)",
    extras: [
      "Again\nAgain == UNCHANGED <<store, reply>>",
      "\\E k \\in Keys : Keep(k)\nKeep(k) == reply # None /\\ store' = [store EXCEPT ![k] = reply] /\\ UNCHANGED reply",
    ],
    invariants: ["reply # 2", "reply = None \\/ \\E k \\in Keys : store[k] = reply"],
  },
];

/**
 * A linearizable object. An extra operation, a call and then its definition, joins parts that are otherwise
 * independent. Where the values are all integers, the reference gets the few that traces use, in `finite`.
 */
export function randomObject({ chance, pick }) {
  const { variables, init, operations, next, extras, invariants } = pick([
    ...OBJECTS,
    ...OBJECTS.filter((each) => each.extras),
  ]);
  const [call, definition] = extras && chance(0.35) ? pick(extras).split("\n") : ["FALSE", ""];
  const keys = pick(['{"a", "b"}', '{"a", "b", "c"}', "1..2", "1..3", '{"1", "2"}', "{<<1, 2>>, <<2, 1>>}"]);
  const finite = `CONSTANT None
Keys == ${keys}
Values == 0..2
VARIABLES ${variables}
Init == ${chance(0.15) ? init.replace("store = [k \\in Keys |-> 0]", "store \\in [Keys -> 0..1]") : init}
${operations}
${definition}
Next == (${next})${definition && ` \\/ (${call})`}
Inv == ${chance(0.45) ? pick(invariants) : "TRUE"}
Steady == [][${variables.includes("store") ? "\\A k \\in Keys : store'[k] # store[k] + 2" : "TRUE"}]_<<${variables}>>`;
  const body = chance(0.25) ? finite.replace("Values == 0..2", "Values == Int") : finite;
  return {
    body,
    finite,
    config: `CONSTANT None = None INIT Init NEXT Next INVARIANT Inv ${chance(0.15) ? "PROPERTY Steady" : ""}`,
    calls: true,
  };
}

/**
 * A register or a store of strings or sequences that grow by appends. Most operations only extend a content or compare
 * it with a logged value; an odd one looks at it in another way.
 */
export function randomAppends({ chance, pick }) {
  const [keyed, strings, replies] = [chance(0.6), chance(0.5), chance(0.35)];
  const text = (letters) => (strings ? `"${letters}"` : `<<${[...letters].map((c) => `"${c}"`).join(", ")}>>`);
  const old = keyed ? "store[k]" : "store";
  const edits = (value) => [
    `[store EXCEPT ![k] = ${value}]`,
    `(k :> ${value}) @@ store`,
    `[j \\in {k} |-> ${value}] @@ store`,
    `[j \\in Keys |-> IF j = k THEN ${value} ELSE store[j]]`,
  ];
  const set = (value) => `store' = ${keyed ? pick(edits(`(${value})`)) : `(${value})`}`;
  const silent = replies ? pick([" /\\ reply' = None", " /\\ UNCHANGED reply"]) : "";
  const reads = `UNCHANGED store${silent}`;
  const odd = pick([
    `Len(${old}) = Len(v) /\\ ${reads}`,
    `${old} # v /\\ ${reads}`,
    `${old} \\o v = ${text("ab")} /\\ ${reads}`,
    `v \\o ${old} = ${text("aba")} /\\ ${reads}`,
    `${old} \\in {v, v \\o v} /\\ ${reads}`,
    `${set(`v \\o ${old}`)}${silent}`,
    `${set(`${old} \\o ${old}`)}${silent}`,
    `${set(`IF ${old} = v THEN ${text("b")} ELSE ${old}`)}${silent}`,
    ...(keyed ? [`store[1] = store[2] /\\ ${reads}`, `${set("store[3 - k] \\o v")}${silent}`] : []),
    ...(replies ? [`reply # None /\\ ${set("reply")} /\\ UNCHANGED reply`] : []),
  ]);
  const words = ["", "a", "b", "aa", "ab", "ba", "bb", "aab", "aba", "abb", "baa", "bab", "bba"];
  const invariant = pick([`Len(${old}) < 3`, `${old} # ${text("ab")}`, `${old} # ${text("bab")}`]);
  const body = `CONSTANT None
Keys == ${keyed ? "1..2" : "{1}"}
Letters == {${text("a")}, ${text("b")}}
Words == {${words.map(text).join(", ")}}
VARIABLES store${replies ? ", reply" : ""}
Init == store = ${keyed ? `[k \\in Keys |-> ${text("")}]` : text("")}${replies ? " /\\ reply = None" : ""}
Put(k, v) == ${set("v")}${silent}
Add(k, v) == ${set(`${old} \\o v`)}${silent}
Push(k, v) == ${set(strings ? `${old} \\o v` : `Append(${old}, v[1])`)}${silent}
${replies ? `Get(k) == reply' = ${old} /\\ UNCHANGED store` : `Get(k, v) == ${old} = v /\\ ${reads}`}
Odd(k, v) == ${odd}
Next == \\E k \\in Keys :
  \\/ ${replies ? "Get(k)" : "\\E v \\in Words : Get(k, v)"}
  \\/ \\E v \\in Letters : Add(k, v) \\/ Push(k, v)${chance(0.5) ? " \\/ Put(k, v)" : ""}${chance(0.6) ? " \\/ Odd(k, v)" : ""}
Inv == ${chance(0.3) ? `\\A k \\in Keys : ${invariant}` : "TRUE"}`;
  return {
    body,
    finite: body,
    config: "CONSTANT None = None INIT Init NEXT Next INVARIANT Inv",
    calls: true,
    grows: true,
  };
}

/** A choice that is made early and shows only many events later, when a search has long left the others behind. */
export function randomSecret({ chance, pick }) {
  const late = pick([19, 21, 23]);
  const body = `VARIABLES secret, noise, n
Init == secret ${pick(["= 0", "\\in 0..2"])} /\\ noise = 0 /\\ n = 0
Hide == n < ${pick([1, 2])} /\\ secret' \\in 0..5 /\\ UNCHANGED noise
Tick(self) == n \\in 1..${late} /\\ UNCHANGED secret /\\ noise' \\in {noise, (noise + ${pick(["1", "self", "secret"])}) % 4}
Tell == n > ${late} /\\ noise' = (secret + ${pick(["0", "noise"])}) % 6 /\\ UNCHANGED secret
Next == n' = n + 1 /\\ (Hide \\/ Tell \\/ \\E p \\in 1..2 : Tick(p))
Inv == ${chance(0.5) ? "TRUE" : `n = ${pick([3, late])} => secret # ${pick([0, 2, 5])}`}`;
  return { body, config: "INIT Init NEXT Next INVARIANT Inv", length: late + 3 };
}

/** The variables that the real lock logs at each label. */
export const BAKERY_LOGS = {
  raised: ["choosing"],
  scan: ["j", "seen"],
  drawn: ["number"],
  lowered: ["choosing"],
  L2: ["seen"],
  L3: ["seen"],
  left: ["number"],
};

/** The bundled bakery, in which a torn read is small. A careless one never waits at L3. */
export function randomBakery({ chance }) {
  const text = readFileSync("spec/Bakery.tla", "utf8");
  const body = text.slice(text.indexOf("CONSTANT N"), text.lastIndexOf("\n====")).replace("THEN Nat", "THEN 0..3");
  return {
    body: chance(0.5) ? body.replace("if (seen # 0 /\\", "if (FALSE /\\") : body,
    config: "CONSTANT N = 2 SPECIFICATION Spec INVARIANTS Assertion1 Assertion2 MutualExclusion FirstComeFirstServed",
    bakery: true,
  };
}
