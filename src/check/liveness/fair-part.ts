import { allocate } from "../allocate.js";
import type { Move } from "./automaton.js";
import { Components } from "./components.js";
import type { Product, Work } from "./product.js";

/** Nodes that all reach each other without a banned request, by edges that grant all that they request. */
export interface FairPart {
  readonly nodes: Int32Array;
  readonly banned: Int32Array;
  /** The node that is nearest to an initial one. */
  readonly entry: number;
}

/** The conditions of every move as rows of 32-bit words, which are much quicker to add up than bigints. */
export class ConditionRows {
  readonly requests: Int32Array;
  readonly grants: Int32Array;
  readonly words: number;

  constructor(moves: readonly Move[], conditions: number) {
    const words = Math.ceil(conditions / 32);
    const rows = (side: "requests" | "grants"): Int32Array =>
      Int32Array.from({ length: moves.length * words }, (_, i) =>
        Number(BigInt.asIntN(32, moves[Math.floor(i / words)][side] >> BigInt(32 * (i % words)))),
      );
    this.requests = rows("requests");
    this.grants = rows("grants");
    this.words = words;
  }

  allows(banned: Int32Array, move: number): boolean {
    const { words, requests } = this;
    for (let i = 0; i < words; i++) if ((requests[move * words + i] & banned[i]) !== 0) return false;
    return true;
  }
}

/**
 * The fair part with the shortest way in, if there is one. Where a component requests what it never grants, no
 * accepted loop takes those edges: they are banned and the component is split again.
 */
export function* fairPart({ edges }: Product, rows: ConditionRows): Work<FairPart | undefined> {
  const { words } = rows;
  const starts = edges.starts.items;
  const targets = edges.targets.items;
  const labels = edges.labels.items;
  const components = new Components(edges);
  const member = allocate(edges.nodes);
  const requests = new Int32Array(words);
  const grants = new Int32Array(words);
  const all = allocate(edges.nodes).map((_, i) => i);
  const waiting: FairPart[] = [{ nodes: all, banned: new Int32Array(words), entry: 0 }];
  let stamp = 0;
  let best: FairPart | undefined;

  const judge = (nodes: Int32Array, banned: Int32Array): void => {
    let entry = nodes[0];
    let loops = 0;
    stamp++;
    for (let i = 0; i < nodes.length; i++) {
      member[nodes[i]] = stamp;
      entry = Math.min(entry, nodes[i]);
    }
    if (best && best.entry < entry) return;
    for (let i = 0; i < words; i++) requests[i] = grants[i] = 0;
    for (let n = 0; n < nodes.length; n++) {
      for (let edge = starts[nodes[n]]; edge < starts[nodes[n] + 1]; edge++) {
        if (member[targets[edge]] !== stamp || !rows.allows(banned, labels[edge])) continue;
        loops++;
        for (let i = 0, at = labels[edge] * words; i < words; i++, at++) {
          requests[i] |= rows.requests[at];
          grants[i] |= rows.grants[at];
        }
      }
    }
    let unmet = 0;
    for (let i = 0; i < words; i++) unmet |= requests[i] & ~grants[i];
    if (loops > 0 && unmet === 0) best = { nodes: nodes.slice(), banned, entry };
    // With a single edge, nothing would be left.
    else if (loops > 1) {
      waiting.push({ nodes: nodes.slice(), banned: banned.map((word, i) => word | (requests[i] & ~grants[i])), entry });
    }
  };

  for (let part = waiting.pop(); part; part = waiting.pop()) {
    const { nodes, banned } = part;
    components.split(
      nodes,
      (move) => rows.allows(banned, move),
      (component) => judge(component, banned),
    );
    yield;
  }
  return best;
}
