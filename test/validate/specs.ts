import { readFileSync } from "node:fs";
import { systemOf } from "./support.js";

/** Messages between two nodes, in plain TLA+. Its lines are numbered from 3. */
export const mail = () =>
  systemOf(
    `CONSTANTS Nodes, None
VARIABLES queue, read, last, count
Init == queue = <<>> /\\ read = [n \\in Nodes |-> {}] /\\ last = None /\\ count = 0
Send(self, body) ==
  /\\ Len(queue) < 2
  /\\ queue' = Append(queue, [from |-> self, body |-> body])
  /\\ UNCHANGED <<read, last, count>>
Take(self) ==
  /\\ queue # <<>> /\\ Head(queue).from # self
  /\\ read' = [read EXCEPT ![self] = @ \\cup {Head(queue).body}]
  /\\ queue' = Tail(queue) /\\ last' = self /\\ count' = count + 1
Reset == last # None /\\ last' = None /\\ UNCHANGED <<queue, read, count>>
Work(n) == Take(n) \\/ \\E body \\in 1..3 : Send(n, body)
Next == Reset \\/ \\E n \\in Nodes : Work(n)
Modest == \\A n \\in Nodes : Cardinality(read[n]) < 3`,
    "CONSTANTS Nodes = {a, b} None = None INIT Init NEXT Next INVARIANT Modest",
  );

/** A counter that two processes increment without a lock. */
export const counter = (config = "") =>
  systemOf(
    `(* --algorithm M {
  variables x = 0;
  process (p \\in 1..2) variables t = 0; {
    get: t := x;
    put: x := t + 1;
         if (x < 3) { goto get };
    fin: assert x > 2
  }
} *)
NoLoss == x >= Cardinality({i \\in 1..2 : pc[i] = "Done"})
Rises == [][x' >= x]_x`,
    `SPECIFICATION Spec ${config}`,
  );

/** The bundled bakery without failures, in which a torn read is small. A careless one never waits at L3. */
export function bakery(procs, careless = false) {
  const text = readFileSync("spec/Bakery.tla", "utf8");
  const body = text.slice(text.indexOf("CONSTANT N"), text.lastIndexOf("\n====")).replace("THEN Nat", "THEN 0..3");
  return systemOf(
    careless ? body.replace("if (seen # 0 /\\", "if (FALSE /\\") : body,
    `CONSTANT N = ${procs} SPECIFICATION Spec INVARIANTS Assertion1 Assertion2 MutualExclusion FirstComeFirstServed`,
  );
}

/** "1get 2put" is a step of process 1 and then one of process 2. */
export const steps = (text) => text.split(" ").map((step) => ({ proc: Number(step[0]), action: step.slice(1) }));
export const send = (proc, body, more = {}) => ({ proc, action: "Send", args: [proc, body], ...more });
export const take = (proc, more = {}) => ({ proc, action: "Take", ...more });
export const during = (start, end) => ({ start, end });
