import type { Used } from "../order/floating.js";
import type { Cut } from "../order/schedule.js";
import type { Prefix } from "./prefix.js";
import type { ViaSearch } from "./via.js";

/** A prefix that the search can come back to. */
export interface Node {
  /** Undefined before Init. */
  readonly prefix: Prefix | undefined;
  readonly cut: Cut;
  /** How many events of the lanes it has used. */
  readonly depth: number;
  readonly used: Used;
  /** What the steps since its last event cost, with those that it is about to try. */
  readonly cost: number;
  /** The least distance to the due event since its last event, where hidden steps are steered. */
  readonly distance: number;
  /** What to try: the events, those that a wide node put off, hidden steps of the due event's process, every optional step, or `rest`. */
  readonly moves: "events" | "other-lanes" | "own-hidden" | "optional" | "via";
  /** The lanes that were tried before the optional steps were put off. */
  readonly tried?: readonly number[];
  /** The search for an event's `via` steps that has more turns to go, and where the ways that it finds arrive. */
  readonly rest?: { readonly search: ViaSearch; readonly arrival: Pick<Node, "cut" | "depth" | "used"> };
}

interface Entry {
  readonly node: Node;
  readonly cost: number;
  readonly serial: number;
}

/** A prefix that broke a property matters only once there is no other. */
const BROKEN = 2 ** 48;

function before(a: Entry, b: Entry): boolean {
  return a.cost < b.cost || (a.cost === b.cost && a.serial > b.serial);
}

/** A binary heap: the deepest node first, but with its optional steps counting against it; of equals, the newest. */
export class OpenNodes {
  private heap: Entry[] = [];
  private serial = 0;

  /** Floating events count against a prefix for good, so those with few come first and make the others needless. */
  constructor(private readonly floatingCost: number) {}

  get size(): number {
    return this.heap.length;
  }

  push(node: Node): void {
    const { heap } = this;
    const cost = node.cost + node.used.total * this.floatingCost - node.depth + (node.prefix?.violation ? BROKEN : 0);
    const entry = { node, cost, serial: this.serial++ };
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
