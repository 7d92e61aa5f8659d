/** A level of fewer states is left to the first thread: meeting would take longer than exploring it. */
export const WORTH_SHARING = 256;
/** Handing a state over costs about as much as exploring it, so shares may differ by this much. */
const SLACK = 1.1;

export interface Handover {
  readonly from: number;
  readonly to: number;
  readonly count: number;
}

/** How the waiting states are evened out before a level. Every thread works out the same. */
export function handovers(waiting: readonly number[]): Handover[] {
  const total = waiting.reduce((sum, count) => sum + count);
  if (total < WORTH_SHARING) {
    return waiting.flatMap((count, from) => (from > 0 && count > 0 ? [{ from, to: 0, count }] : []));
  }
  const share = Math.ceil(total / waiting.length);
  if (Math.max(...waiting) <= share * SLACK) return [];
  const surplus = waiting.map((count) => count - share);
  const moves: Handover[] = [];
  for (const from of surplus.keys()) {
    for (const to of surplus.keys()) {
      const count = Math.min(surplus[from], -surplus[to]);
      if (count <= 0) continue;
      moves.push({ from, to, count });
      surplus[from] -= count;
      surplus[to] += count;
    }
  }
  return moves;
}
