// Turns the log of the Java implementation of EWD998 into events of EWD998Chan.tla.

/** The first record has the number of nodes. The program starts each of them active and white. */
export async function header(records) {
  for await (const { N } of records) {
    const all = (value) => Object.fromEntries(Array.from({ length: N }, (_, node) => [node, value]));
    return { trace: 2, constants: { N }, init: { active: all(true), color: all("white") } };
  }
}

function stepOf(event, node, { snd, rcv, msg }) {
  if (event === "d") return { action: "Deactivate", args: [node] };
  const given = { to: rcv, msg };
  const isQueued = String.raw`\E at \in DOMAIN inbox'[to] : inbox'[to][at] = msg`;
  switch (event + msg.type) {
    case ">pl":
      return { action: "SendMsg", args: [snd], where: "Len(inbox'[to]) > Len(inbox[to])", with: given };
    case "<pl":
      return { action: "RecvMsg", args: [rcv] };
    case ">tok":
      return {
        ...(snd === 0 ? { action: "InitiateProbe" } : { action: "PassToken", args: [snd] }),
        where: isQueued,
        with: given,
      };
    // The spec has no step for taking the token out of an inbox, or for announcing the end.
    case "<tok":
      return { action: false, where: isQueued, with: given };
    case ">trm":
    case "<trm":
      return { action: false, where: String.raw`\A n \in Node : ~active[n]` };
    default:
      throw new Error(`The spec has no step for ${event} of ${msg.type}.`);
  }
}

export default function toEvent({ N, event, node, pkt, failure }) {
  if (failure !== undefined) throw new Error(`The program reports a failure: ${failure}`);
  return N === undefined ? { proc: node, vc: pkt.vc, ...stepOf(event, node, pkt) } : undefined;
}
