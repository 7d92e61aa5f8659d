// Turns the trace log of etcd's Raft library into events of tla/etcdraft.tla.

/** A node writes only these while it sets itself up, and the last of them has the state that it starts in. */
const SETUP = new Set(["InitState", "BecomeFollower", "ApplyConfChange"]);
const CHANGES = { AddNewServer: "AddNewServer", AddLearner: "AddLearner", RemoveServer: "DeleteServer" };
const SENDERS = { MsgApp: "AppendEntries", MsgHeartbeat: "Heartbeat", MsgSnap: "SendSnapshot" };

const set = (items) => ({ "#set": items });
const membersIn = ({ name, conf, prop }) => (name === "ApplyConfChange" ? (prop.cc.newconf ?? []) : conf[0]);

export async function header(records) {
  const [servers, running, starts] = [new Set(), new Set(), new Map()];
  for await (const { tag, event } of records) {
    if (tag !== "trace") continue;
    servers.add(event.nid);
    for (const { nid, action } of event.prop?.cc?.changes ?? []) if (action !== "RemoveServer") servers.add(nid);
    if (!SETUP.has(event.name)) running.add(event.nid);
    if (!running.has(event.nid)) starts.set(event.nid, event);
  }
  const init = {};
  for (const [i, event] of starts) {
    const { term: currentTerm, vote: votedFor, commit: commitIndex } = event.state;
    const [members, learners] = [set(membersIn(event)), set([])];
    const durable = { currentTerm, votedFor, commitIndex, config: { jointConfig: [members, set([])], learners } };
    const log = Array(event.log).fill({ term: 1, type: "ConfigEntry", value: { newconf: members, learners } });
    const values = { ...durable, state: event.role, log, durableState: { ...durable, log: event.log } };
    for (const [name, value] of Object.entries(values)) init[`${name}["${i}"]`] = value;
  }
  const [first] = starts.values();
  return { trace: 2, constants: { Server: [...servers], InitServer: first ? membersIn(first) : [] }, init };
}

/** What every line says of node i. The length of its log is no variable, so that goes in a `where`. */
function valuesOf(i, { state, role, conf }) {
  return {
    [`currentTerm["${i}"]`]: state.term,
    [`votedFor["${i}"]`]: state.vote,
    [`commitIndex["${i}"]`]: state.commit,
    [`state["${i}"]`]: role,
    [`config["${i}"].jointConfig`]: conf,
  };
}

/** The fields of the spec's message that a line gives, apart from its entries. */
function fieldsOf({ name, msg }) {
  const mtype = name.replace(/^Send|^Receive/, "").replace("Snapshot", "AppendEntriesRequest");
  const previous = { mprevLogIndex: msg.index, mprevLogTerm: msg.logTerm };
  const own = {
    MsgVote: { mlastLogIndex: msg.index, mlastLogTerm: msg.logTerm },
    MsgVoteResp: { mvoteGranted: !msg.reject },
    MsgApp: { msubtype: "app", mcommitIndex: msg.commit, ...previous },
    MsgSnap: { msubtype: "snapshot", ...previous },
    MsgHeartbeat: { msubtype: "heartbeat", mcommitIndex: msg.commit },
    MsgAppResp: { msubtype: "app", msuccess: !msg.reject, ...(!msg.reject && { mmatchIndex: msg.index }) },
    MsgHeartbeatResp: { msubtype: "heartbeat", msuccess: !msg.reject },
  }[msg.type];
  if (!own) throw new Error(`The spec has no message for ${msg.type}.`);
  return { mtype, msource: msg.from, mdest: msg.to, mterm: msg.term, ...own };
}

/** A step whose line has the state after it. */
function step(event, action, args) {
  const [node] = args;
  return {
    action,
    args,
    state: valuesOf(node, event),
    where: "Len(log'[node]) = length",
    with: { node, length: event.log },
  };
}

const IS_SENT = String.raw`\A new \in DOMAIN (pendingMessages' (-) pendingMessages) :
  /\ \A field \in DOMAIN sent : field \in DOMAIN new /\ new[field] = sent[field]
  /\ "mentries" \in DOMAIN new => Len(new.mentries) = entries`;

function send(event, action, args) {
  const made = step(event, action, args);
  const given = { ...made.with, sent: fieldsOf(event), entries: event.msg.entries };
  return { ...made, where: `${made.where} /\\ ${IS_SENT}`, with: given };
}

/** Its line has the state before it. The spec may take several steps on one message, and only the last one consumes it. */
function receive(event) {
  const { from, to, type, index, entries } = event.msg;
  const mentries = Array(entries).fill({ "#has": {} });
  const m = { "#has": { ...fieldsOf(event), ...(type in SENDERS && { mentries }) } };
  const via = [{ action: "UpdateTerm", args: [to, from, m] }];
  if (type in SENDERS) via.push({ action: "ReturnToFollowerState", args: [to, m] });
  if (entries > 0) {
    via.push({ action: "ConflictAppendEntriesRequest", args: [to, index + 1, m], max: 1000 });
    via.push({ action: "NoConflictAppendEntriesRequest", args: [to, index + 1, m] });
  }
  const where = "Len(log[m.mdest]) = length /\\ CopiesIn(m, messages') < CopiesIn(m, messages)";
  return { action: "Receive", args: [m], via, before: valuesOf(to, event), where, with: { length: event.log } };
}

/** Whether the node became a follower because of the message on its line before, whose event covers that. */
function followsMessage({ state }, last) {
  if (!last.name.startsWith("Receive") || last.msg.term !== state.term) return false;
  const yields = last.name === "ReceiveAppendEntriesRequest" && last.role === "StateCandidate";
  return last.state.term < state.term || (last.state.term === state.term && yields);
}

function eventOf(event, last) {
  const { name, nid, msg, role, state, prop } = event;
  if (name.startsWith("Receive")) return receive(event);
  switch (name) {
    case "InitState":
      return step(event, "Restart", [nid]);
    case "BecomeFollower":
      return last && followsMessage(event, last) ? undefined : step(event, "StepDownToFollower", [nid]);
    case "BecomeCandidate":
      return {
        action: "Timeout",
        args: [nid],
        state: { [`state["${nid}"]`]: role, [`currentTerm["${nid}"]`]: state.term },
      };
    case "BecomeLeader":
      return step(event, "BecomeLeader", [nid]);
    case "Commit":
      return step(event, "AdvanceCommitIndex", [nid]);
    case "Replicate":
      return { action: "ClientRequest", args: [nid] };
    case "Ready":
      return { action: "Ready", args: [nid] };
    case "ApplyConfChange":
      return { action: "ApplySimpleConfChange", args: [nid] };
    case "ChangeConf": {
      const [change, ...more] = prop.cc.changes;
      if (more.length > 0 || !CHANGES[change.action]) throw new Error("The spec adds or removes one server at a time.");
      return { action: CHANGES[change.action], args: [nid, change.nid] };
    }
    case "SendRequestVoteRequest":
      return send(event, "RequestVote", [msg.from, msg.to]);
    case "SendAppendEntriesRequest": {
      const more = { MsgApp: [[msg.index + 1, msg.index + 1 + msg.entries]], MsgSnap: [msg.entries] }[msg.type] ?? [];
      return send(event, SENDERS[msg.type] ?? "AppendEntries", [msg.from, msg.to, ...more]);
    }
    // In the spec, the answer to another node is part of receiving its request.
    case "SendRequestVoteResponse":
      return msg.from === msg.to ? send(event, "RequestVote", [msg.from, msg.to]) : undefined;
    case "SendAppendEntriesResponse":
      return msg.from === msg.to ? send(event, "AppendEntriesToSelf", [msg.from]) : undefined;
    case "ReduceNextIndex":
      return undefined;
    default:
      throw new Error(`The spec has no step for ${name}.`);
  }
}

/** The last line of each node that has finished setting itself up. */
const lastLines = new Map();

export default function toEvent({ tag, event }) {
  if (tag !== "trace" || (SETUP.has(event.name) && !lastLines.has(event.nid))) return undefined;
  const made = eventOf(event, lastLines.get(event.nid));
  lastLines.set(event.nid, event);
  return made && { proc: event.nid, ...made };
}
