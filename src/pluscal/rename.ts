/** In the order in which clashing names give way. A global variable never does. */
const KINDS = [
  "global",
  "label",
  "procedure",
  "process",
  "process variable",
  "procedure variable",
  "parameter",
] as const;

export interface Entry {
  readonly kind: (typeof KINDS)[number];
  /** The process or procedure that declares it. */
  readonly owner: string;
  name: string;
}

/**
 * Makes the names distinct as the translator does, since invariants and configs use the results: a name that clashes
 * gains `_`, then its owner's name letter by letter, then digits.
 */
export function makeDistinct(entries: readonly Entry[]): void {
  const uses = new Map<string, number>();
  const count = (name: string, change: number): void => void uses.set(name, (uses.get(name) ?? 0) + change);
  for (const { name } of entries) count(name, 1);
  for (let rank = 1; rank < KINDS.length; rank++) {
    for (const entry of entries.filter(({ kind }) => kind === KINDS[rank])) {
      count(entry.name, -1);
      for (let i = 0; uses.get(entry.name); i++) entry.name += `_${entry.owner}`[i] ?? rank;
      count(entry.name, 1);
    }
  }
}
