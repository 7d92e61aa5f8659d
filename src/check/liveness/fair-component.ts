// The emptiness check for Streett automata (Emerson and Lei 1987), and the loop that shows an automaton is not empty.
//
// Every loop lies within one strongly connected component. If the edges of a component respond to every pair that they
// trigger, a loop through all of them is accepted. If they trigger a pair without a response, no accepted loop takes a
// triggering edge, so those edges are banned and the rest is split into components again. Each round bans at least one
// pair, so this ends.

import { allocate } from "../int-collections.js";
import type { AutomatonMove } from "./automaton.js";
import type { Pausable, ProductGraph } from "./product.js";
import { Tarjan } from "./tarjan.js";

/** Nodes that all reach each other by edges that trigger no `banned` pair, and respond to all that they trigger. */
export interface FairComponent {
  readonly nodes: Int32Array;
  readonly banned: Int32Array;
  /** The node that is nearest to an initial one. */
  readonly entry: number;
}

/** The triggers and responses of every move as rows of 32-bit words, which are much quicker to add up than bigints. */
export class AcceptanceBits {
  readonly triggers: Int32Array;
  readonly responses: Int32Array;
  readonly words: number;

  constructor(moves: readonly AutomatonMove[], pairs: number) {
    const words = Math.ceil(pairs / 32);
    const rows = (side: "triggers" | "responses"): Int32Array =>
      Int32Array.from({ length: moves.length * words }, (_, i) =>
        Number(BigInt.asIntN(32, moves[Math.floor(i / words)][side] >> BigInt(32 * (i % words)))),
      );
    this.triggers = rows("triggers");
    this.responses = rows("responses");
    this.words = words;
  }

  allows(banned: Int32Array, move: number): boolean {
    const { words, triggers } = this;
    for (let i = 0; i < words; i++) if ((triggers[move * words + i] & banned[i]) !== 0) return false;
    return true;
  }
}

/** The fair component with the shortest way in, if there is one. */
export function* fairComponent({ edges }: ProductGraph, rows: AcceptanceBits): Pausable<FairComponent | undefined> {
  const { words } = rows;
  const starts = edges.starts.items;
  const targets = edges.targets.items;
  const labels = edges.labels.items;
  const components = new Tarjan(edges);
  const member = allocate(edges.nodes);
  const triggers = new Int32Array(words);
  const responses = new Int32Array(words);
  const all = allocate(edges.nodes).map((_, i) => i);
  const waiting: FairComponent[] = [{ nodes: all, banned: new Int32Array(words), entry: 0 }];
  let stamp = 0;
  let best: FairComponent | undefined;

  const judge = (nodes: Int32Array, banned: Int32Array): void => {
    let entry = nodes[0];
    let loops = 0;
    stamp++;
    for (let i = 0; i < nodes.length; i++) {
      member[nodes[i]] = stamp;
      entry = Math.min(entry, nodes[i]);
    }
    if (best && best.entry < entry) return;
    for (let i = 0; i < words; i++) triggers[i] = responses[i] = 0;
    for (let n = 0; n < nodes.length; n++) {
      for (let edge = starts[nodes[n]]; edge < starts[nodes[n] + 1]; edge++) {
        if (member[targets[edge]] !== stamp || !rows.allows(banned, labels[edge])) continue;
        loops++;
        for (let i = 0, at = labels[edge] * words; i < words; i++, at++) {
          triggers[i] |= rows.triggers[at];
          responses[i] |= rows.responses[at];
        }
      }
    }
    let unmet = 0;
    for (let i = 0; i < words; i++) unmet |= triggers[i] & ~responses[i];
    if (loops > 0 && unmet === 0) best = { nodes: nodes.slice(), banned, entry };
    // With a single edge, nothing would be left.
    else if (loops > 1) {
      waiting.push({
        nodes: nodes.slice(),
        banned: banned.map((word, i) => word | (triggers[i] & ~responses[i])),
        entry,
      });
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

/** The edges of a short accepted loop. From the entry it goes to each nearest response that it lacks, then back. */
export function fairLoop(
  { edges, automaton: { moves } }: ProductGraph,
  rows: AcceptanceBits,
  { nodes, banned, entry }: FairComponent,
): number[] {
  const starts = edges.starts.items;
  const targets = edges.targets.items;
  const labels = edges.labels.items;
  /** For each node of the component, the last search that reached it; nodes outside have been reached for good. */
  const reached = allocate(edges.nodes).fill(0x7fffffff);
  for (const node of nodes) reached[node] = 0;
  let search = 0;

  const pathTo = (from: number, wanted: (edge: number) => boolean): number[] => {
    const queue = [{ node: from, edge: -1, parent: -1 }];
    reached[from] = ++search;
    for (let index = 0; ; index++) {
      const { node } = queue[index];
      for (let edge = starts[node]; edge < starts[node + 1]; edge++) {
        const target = targets[edge];
        if (reached[target] > search || !rows.allows(banned, labels[edge])) continue;
        if (wanted(edge)) {
          const path = [edge];
          for (let at = queue[index]; at.parent >= 0; at = queue[at.parent]) path.push(at.edge);
          return path.reverse();
        }
        if (reached[target] < search) queue.push({ node: target, edge, parent: index });
        reached[target] = search;
      }
    }
  };

  const loop: number[] = [];
  let triggers = 0n;
  let responses = 0n;
  let at = entry;
  do {
    const lacking = triggers & ~responses;
    const wanted = (edge: number): boolean =>
      lacking === 0n ? targets[edge] === entry : (moves[labels[edge]].responses & lacking) !== 0n;
    for (const edge of pathTo(at, wanted)) {
      loop.push(edge);
      triggers |= moves[labels[edge]].triggers;
      responses |= moves[labels[edge]].responses;
      at = targets[edge];
    }
  } while (at !== entry || (triggers & ~responses) !== 0n);
  return loop;
}
