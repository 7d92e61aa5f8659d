import { allocate } from "../allocate.js";
import type { ConditionRows, FairPart } from "./fair-part.js";
import type { Product } from "./product.js";

/** The edges of a short accepted loop from a fair part's entry: it goes to the nearest grant that it lacks, and back. */
export function fairLoop(
  { edges, automaton: { moves } }: Product,
  rows: ConditionRows,
  { nodes, banned, entry }: FairPart,
): number[] {
  const starts = edges.starts.items;
  const targets = edges.targets.items;
  const labels = edges.labels.items;
  /** For each node of the part, the last search that reached it; nodes outside have been reached for good. */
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
  let requests = 0n;
  let grants = 0n;
  let at = entry;
  do {
    const lacking = requests & ~grants;
    const wanted = (edge: number): boolean =>
      lacking === 0n ? targets[edge] === entry : (moves[labels[edge]].grants & lacking) !== 0n;
    for (const edge of pathTo(at, wanted)) {
      loop.push(edge);
      requests |= moves[labels[edge]].requests;
      grants |= moves[labels[edge]].grants;
      at = targets[edge];
    }
  } while (at !== entry || (requests & ~grants) !== 0n);
  return loop;
}
