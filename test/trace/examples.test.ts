// The adapters for other people's logs. Their specs are not ours to ship, so each runs against a small stand-in here.
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { validateTrace } from "../../src/index.js";
import { ROOT } from "../api/scratch.js";
import { writeSpec } from "../check/support.js";

const outcome = ({ verdict, line }) => (line ? `${verdict} at ${line}` : verdict);

describe("etcd-raft", () => {
  const folder = join(ROOT, "examples/etcd-raft");
  const invariants =
    "CommittedIsDurable ElectionSafety LeaderCompleteness Log LogMatching MoreThanOneLeader MoreUpToDateCorrect QuorumLog";
  // It has the names that the adapter uses, and just enough of an election to give them a meaning.
  const spec = writeSpec(
    String.raw`INSTANCE Bags
CONSTANTS Server, InitServer, Nil, Follower, Candidate, Leader, ValueEntry, ConfigEntry
CONSTANTS RequestVoteRequest, RequestVoteResponse, AppendEntriesRequest, AppendEntriesResponse
VARIABLES currentTerm, votedFor, state, messages, pendingMessages, log, commitIndex, config, durableState
roles == <<currentTerm, votedFor, state>>
Each(value) == [i \in Server |-> value]
Init == /\ currentTerm = Each(0) /\ votedFor = Each(Nil) /\ state = Each(Follower) /\ commitIndex = Each(0)
        /\ log = Each(<<>>) /\ config = Each(0) /\ durableState = Each(0) /\ messages = EmptyBag /\ pendingMessages = EmptyBag
Become(i, role, term, vote) == /\ state' = [state EXCEPT ![i] = role] /\ currentTerm' = [currentTerm EXCEPT ![i] = term]
                               /\ votedFor' = [votedFor EXCEPT ![i] = vote] /\ UNCHANGED <<messages, pendingMessages>>
Timeout(i) == i \in InitServer /\ Become(i, Candidate, currentTerm[i] + 1, i)
Ask(i, j) == [mtype |-> RequestVoteRequest, msource |-> i, mdest |-> j, mterm |-> currentTerm[i],
              mlastLogIndex |-> Len(log[i]), mlastLogTerm |-> log[i][1].term]
RequestVote(i, j) == pendingMessages' = pendingMessages (+) SetToBag({Ask(i, j)}) /\ UNCHANGED <<roles, messages>>
Ready(i) == messages' = messages (+) pendingMessages /\ pendingMessages' = EmptyBag /\ UNCHANGED roles
UpdateTerm(i, j, m) == m.mterm > currentTerm[i] /\ Become(i, Follower, m.mterm, Nil)
Receive(m) == \/ UpdateTerm(m.mdest, m.msource, m)
              \/ m.mterm = currentTerm[m.mdest] /\ messages' = messages (-) SetToBag({m}) /\ UNCHANGED <<roles, pendingMessages>>
NextDynamic == /\ \/ \E i, j \in Server : Timeout(i) \/ RequestVote(i, j) \/ Ready(i)
                  \/ \E m \in DOMAIN messages : Receive(m)
               /\ UNCHANGED <<log, commitIndex, config, durableState>>
${invariants.replace(/(\w+) ?/g, "$1Inv == TRUE\n")}`,
    "",
  );
  const line = (name, nid, term, more = {}) => {
    const { vote = "0", role = "StateFollower", ...rest } = more;
    const event = { name, nid, state: { term, vote, commit: 2 }, role, log: 2, conf: [["1", "2"], []], ...rest };
    return { tag: "trace", event };
  };
  const candidate = { vote: "1", role: "StateCandidate" };
  const msg = {
    type: "MsgVote",
    term: 2,
    from: "1",
    to: "2",
    entries: 0,
    logTerm: 1,
    index: 2,
    commit: 0,
    reject: false,
  };
  const log = [
    line("InitState", "1", 0),
    line("BecomeFollower", "1", 1),
    { msg: "another logger's line" },
    line("ApplyConfChange", "2", 1, { prop: { cc: { newconf: ["1", "2"] } } }),
    line("BecomeCandidate", "1", 2, candidate),
    line("SendRequestVoteRequest", "1", 2, { ...candidate, msg }),
    line("Ready", "1", 2, candidate),
    line("ReceiveRequestVoteRequest", "2", 1, { msg }),
    line("BecomeFollower", "2", 2),
    line("SendRequestVoteResponse", "2", 2, { msg: { ...msg, type: "MsgVoteResp", from: "2", to: "1" } }),
  ];
  const validate = (records) =>
    validateTrace(records, { spec, config: join(folder, "etcdraft.cfg"), map: join(folder, "adapter.mjs") });
  const changed = (at, fields) => log.with(at - 1, { tag: "trace", event: { ...log[at - 1].event, ...fields } });

  test("the lines of setting up become the start, and those within a receipt no event", async () => {
    expect(await validate(log)).toMatchObject({ verdict: "valid", events: 4, warnings: [] });
  });

  test.each([
    ["a value after a step", changed(6, { log: 3 }), 6],
    ["a value before a step", changed(8, { state: { term: 1, vote: "1", commit: 2 } }), 8],
    ["a field of a sent message", changed(6, { msg: { ...msg, index: 1 } }), 6],
    ["a field of a received message", changed(8, { msg: { ...msg, logTerm: 0 } }), 8],
    ["a message that is received twice", [...log, line("ReceiveRequestVoteRequest", "2", 2, { msg })], 11],
  ])("%s is checked", async (_, records, at) => {
    expect(outcome(await validate(records))).toBe(`illegal at ${at}`);
  });
});

describe("ewd998", () => {
  // A ring that only passes its token on, and counts nothing.
  const spec = writeSpec(
    String.raw`CONSTANT N
VARIABLES active, color, inbox
Node == 0..N-1
Token == [type |-> "tok", q |-> 0, color |-> "white"]
Init == active \in [Node -> BOOLEAN] /\ color \in [Node -> {"white", "black"}] /\ inbox = [n \in Node |-> IF n = 0 THEN <<Token>> ELSE <<>>]
Move(i) == inbox[i] = <<Token>> /\ inbox' = [inbox EXCEPT ![i] = <<>>, ![(i + N - 1) % N] = Append(@, Token)] /\ UNCHANGED active
InitiateProbe == Move(0)
PassToken(i) == ~active[i] /\ Move(i)
SendMsg(i) == active[i] /\ \E j \in Node : inbox' = [inbox EXCEPT ![j] = Append(@, [type |-> "pl"])] /\ UNCHANGED active
RecvMsg(i) == inbox[i] = <<[type |-> "pl"]>> /\ inbox' = [inbox EXCEPT ![i] = <<>>] /\ active' = [active EXCEPT ![i] = TRUE]
Deactivate(i) == active[i] /\ active' = [active EXCEPT ![i] = FALSE] /\ UNCHANGED inbox
Next == (InitiateProbe \/ \E i \in Node : PassToken(i) \/ SendMsg(i) \/ RecvMsg(i) \/ Deactivate(i)) /\ UNCHANGED color`,
    "INIT Init NEXT Next",
  );
  const token = { type: "tok", q: 0, color: "white" };
  const line = (event, node, [first, second], snd, rcv, msg) => ({
    event,
    node,
    pkt: { snd, rcv, msg, vc: { 0: first, 1: second } },
  });
  const log = [
    { N: 2 },
    line(">", 0, [5, 4], 0, 1, { type: "trm" }),
    line(">", 1, [2, 4], 1, 0, token),
    line("<", 1, [2, 3], 0, 1, token),
    line("d", 1, [1, 2]),
    line("<", 1, [1, 1], 0, 1, { type: "pl" }),
    line(">", 0, [1, 0], 0, 1, { type: "pl" }),
    line(">", 0, [2, 0], 0, 1, token),
    line("d", 0, [3, 0]),
  ];
  const validate = async (records) =>
    outcome(await validateTrace(records, { spec, map: join(ROOT, "examples/ewd998/adapter.mjs") }));

  test("its shuffled lines are put in order by their clocks", async () => {
    expect(await validate(log)).toBe("valid");
  });

  test("the token's fields, the receiver of a message and the announcement of the end are checked", async () => {
    expect(await validate(log.with(3, line("<", 1, [2, 3], 0, 1, { ...token, q: 1 })))).toBe("illegal at 4");
    expect(await validate(log.with(6, line(">", 0, [1, 0], 0, 0, { type: "pl" })))).toMatch(/^illegal/);
    expect(await validate(log.slice(0, -1))).toBe("illegal at 2");
  });
});
