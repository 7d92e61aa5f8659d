/** Specs that between them use each kind of value, choice and process. `Broken` is false of some behaviour. */
export const SMALL_SPECS = {
  "model values, records and sets of them": {
    body: `CONSTANTS Nodes, None
VARIABLES holder, net, log
Init == holder \\in Nodes /\\ net = {} /\\ log = [n \\in Nodes |-> <<>>]
Send(a, b) == holder = a /\\ holder' = None /\\ net' = net \\cup {[to |-> b, from |-> a]} /\\ UNCHANGED log
Receive(m) == /\\ holder' = m.to /\\ net' = net \\ {m}
              /\\ log' = [log EXCEPT ![m.to] = IF Len(@) = 2 THEN <<>> ELSE Append(@, m.from)]
Next == (\\E a, b \\in Nodes : Send(a, b)) \\/ \\E m \\in net : Receive(m)
Spec == Init /\\ [][Next]_<<holder, net, log>>
Broken == \\A n \\in Nodes : Len(log[n]) < 2`,
    config: "CONSTANTS Nodes = {n1, n2, n3} None = None",
    ask: "INVARIANT Broken",
  },
  "keys that are tuples, sets and booleans, and large integers": {
    body: `VARIABLES grid, flags, big
Init == grid = [p \\in (0..1) \\X (0..1) |-> {}] /\\ flags = [b \\in BOOLEAN |-> <<>>] /\\ big = 2^60
Mark(p, s) == grid' = [grid EXCEPT ![p] = s] /\\ UNCHANGED <<flags, big>>
Flag(b) == flags' = [flags EXCEPT ![b] = [s \\in {grid[0, 0]} |-> "1"]] /\\ big' = -big /\\ UNCHANGED grid
Next == (\\E p \\in DOMAIN grid, s \\in SUBSET {"a", "b c"} : Mark(p, s)) \\/ \\E b \\in BOOLEAN : Flag(b)
Spec == Init /\\ [][Next]_<<grid, flags, big>>
Broken == [][big' < 0 /\\ big > 0 => grid[1, 1] = {}]_big`,
    config: "",
    ask: "PROPERTY Broken",
  },
  "no named action, and several initial states": {
    body: `VARIABLES x, y
Spec == x \\in 0..3 /\\ y \\in {{}, {x}} /\\ [][x' \\in {(x + 1) % 4, 0} /\\ y' \\in {y \\cup {x}, {}}]_<<x, y>>
Broken == y # {0, 2, 3}`,
    config: "",
    ask: "INVARIANT Broken",
  },
  "an initial state that is at fault": {
    body: `VARIABLE x
Spec == x \\in 0..3 /\\ [][x' = (x + 1) % 4]_x
Broken == x # 2`,
    config: "",
    ask: "INVARIANT Broken",
  },
  "PlusCal processes of two kinds, with a recursive procedure": {
    body: `(* --algorithm M {
  variables total = 0, box = <<>>;
  procedure Count(n) variable twice = 0; {
    test: if (n = 0) { return };
    add:  total := (total + n) % 7; twice := 2 * n;
    more: call Count(n - 1);
    back: return
  }
  process (worker \\in {"w1", "w2"}) variable mine \\in 0..1; {
    take: while (TRUE) { await box # <<>>; mine := Head(box); box := Tail(box); call Count(mine) }
  }
  process (boss = "boss") variable sent = 0; {
    give: while (TRUE) { await Len(box) < 2; either { with (k \\in 1..2) { box := Append(box, k) } } or { sent := 1 - sent } }
  }
} *)
Broken == total # 4`,
    config: "",
    ask: "INVARIANT Broken",
  },
  "a PlusCal algorithm without processes, which ends": {
    body: `CONSTANT Most
(* --algorithm M {
  variables left = 1..4, sum = 0;
  { pick: while (left # {}) { with (k \\in left) { sum := 2 * sum + k; left := left \\ {k} } };
    last: assert sum <= Most }
} *)`,
    config: "CONSTANT Most = 49",
    ask: "",
    constants: { Most: 45 },
    property: "assert",
  },
};
