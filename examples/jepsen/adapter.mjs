// Reads a Jepsen history, with one operation in EDN on each line, and pairs each call with its completion.
import { parseEDNString } from "edn-data";

export const input = "lines";
export const header = { trace: 1, null: "Nil" };

const AS_PLAIN_VALUES = { mapAs: "object", keywordAs: "string", listAs: "array" };
/** The call that each process is waiting for. */
const pending = new Map();
/** A history is in the order in which things happened, so an operation's position is its stamp. */
let now = 0;

function parse(line) {
  // A whole history may stand in brackets, and newer versions of Jepsen put a tag before each map.
  const map = /^\s*[[(]?\s*(?:#[\w.]+\s*)?(\{.*\})[\s,\])]*$/.exec(line)?.[1];
  if (map) return parseEDNString(map, AS_PLAIN_VALUES);
  if (!/^[\s[\]()]*(;.*)?$/.test(line)) throw new Error("expected one operation in EDN on this line");
}

function event({ process, f, value, start }, end) {
  return { proc: process, action: f, args: f === "cas" ? value : [value ?? null], start, end };
}

/** A call with no answer may take effect at any later time, or never. Such a read tells nothing. */
function unanswered(call) {
  return call.f === "read" ? undefined : event(call);
}

export default function toEvent(line) {
  const operation = parse(line);
  // Clients have numbers. Any other process is a nemesis, which injects faults.
  if (typeof operation?.process !== "number") return;
  const { process, type, value } = operation;
  const call = pending.get(process);
  now++;
  if (type === "invoke") {
    if (call) throw new Error(`process ${process} has a call pending already`);
    pending.set(process, { ...operation, start: now });
    return;
  }
  if (!call) throw new Error(`process ${process} has no call pending`);
  pending.delete(process);
  if (type === "ok") return event(call.f === "read" ? { ...call, value } : call, now);
  if (type === "info") return unanswered(call);
  if (type !== "fail") throw new Error(`an operation's :type is :invoke, :ok, :fail or :info, not ${type}`);
}

export const end = () => [...pending.values()].map(unanswered);
