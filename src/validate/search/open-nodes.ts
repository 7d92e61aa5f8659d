import type { Cut } from "../order/schedule.js";
import type { Prefix } from "./prefix.js";

/** A partial explanation that the search can come back to. */
export interface Node {
  /** Undefined before Init. */
  readonly prefix: Prefix | undefined;
  readonly cut: Cut;
  /** How many events it has used. */
  readonly depth: number;
  /** The cost of the unlogged steps since its last event. */
  readonly detour: number;
  /** What to try: the events, those that were put off, unlogged steps of the due event's process, or those of any. */
  readonly moves: "events" | "rest" | "own" | "any";
}

interface Entry {
  readonly node: Node;
  readonly cost: number;
  readonly serial: number;
}

/** An explanation that broke a property matters only once there is no other. */
const BROKEN = 2 ** 48;

function before(a: Entry, b: Entry): boolean {
  return a.cost < b.cost || (a.cost === b.cost && a.serial > b.serial);
}

/** The open nodes: the deepest first, but with each unlogged step counting against it; of equals, the newest. */
export class OpenNodes {
  private heap: Entry[] = [];
  private serial = 0;

  get size(): number {
    return this.heap.length;
  }

  push(node: Node): void {
    const { heap } = this;
    const entry = {
      node,
      cost: node.detour - node.depth + (node.prefix?.violation ? BROKEN : 0),
      serial: this.serial++,
    };
    let at = heap.length;
    for (; at > 0 && before(entry, heap[(at - 1) >> 1]); at = (at - 1) >> 1) heap[at] = heap[(at - 1) >> 1];
    heap[at] = entry;
  }

  pop(): Node | undefined {
    const { heap } = this;
    const first = heap[0];
    const last = heap.pop();
    if (!last || last === first) return last?.node;
    let at = 0;
    for (let child = 1; child < heap.length; child = at * 2 + 1) {
      if (child + 1 < heap.length && before(heap[child + 1], heap[child])) child++;
      if (!before(heap[child], last)) break;
      heap[at] = heap[child];
      at = child;
    }
    heap[at] = last;
    return first.node;
  }

  /** Empties it. Pushing the nodes again in this order keeps their turns. */
  drain(): Node[] {
    const nodes = this.heap.sort((a, b) => a.serial - b.serial).map(({ node }) => node);
    this.heap = [];
    return nodes;
  }
}
