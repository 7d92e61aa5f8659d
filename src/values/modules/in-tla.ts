const REAL_TIME = String.raw`---- MODULE RealTime ----
EXTENDS Reals
VARIABLE now

\* An <<A>>_v step comes once A has been enabled for at least the time lower, and for at most the time upper.
RTBound(A, v, lower, upper) ==
  \EE waited :
    /\ waited = 0
    /\ [][waited' = IF ~<<A>>_v /\ (ENABLED <<A>>_v)' THEN waited + now' - now ELSE 0]_<<waited, v, now>>
    /\ [][A => lower <= waited]_v
    /\ [](waited <= upper)

\* Time passes only in steps that leave v alone, and passes every bound.
RTnow(v) ==
  LET Tick == now' \in Real /\ now < now' /\ v' = v
  IN now \in Real /\ [][Tick]_now /\ \A bound \in Real : WF_now(Tick /\ bound < now')
====`;

const QUORUM = String.raw`---- MODULE Quorum ----
\* The families of subsets of S in which any two meet, and to which every superset of a member belongs.
QuorumSystem(S) ==
  {family \in SUBSET SUBSET S :
    S \in family /\ \A one \in family :
      /\ \A other \in family : one \cap other # {}
      /\ \A node \in S : one \cup {node} \in family}
====`;

/** The modules that ship as TLA+ text, since they declare a variable or are no more than a formula. */
export const MODULES_IN_TLA: ReadonlyMap<string, string> = new Map([
  ["RealTime", REAL_TIME],
  ["Quorum", QUORUM],
]);
