/** Whether processor j, seen holding `theirs`, is served before `me`: by ticket, and by id among equal tickets. */
export function isAhead(theirs: number, j: number, mine: number, me: number): boolean {
  return theirs !== 0 && (theirs < mine || (theirs === mine && j < me));
}

/** 1..procs, starting one further on each turn: the numbers may be read in any order. */
export function scanOrder(procs: number, turn: number): number[] {
  const order: number[] = [];
  for (let i = 0; i < procs; i++) order.push(((i + turn) % procs) + 1);
  return order;
}
