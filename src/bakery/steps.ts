import { type Cell, colourOf, numberOf } from "./locks/cells.js";

const READS = ["gate", "coloured", "scan", "L2", "L3", "L4"] as const;
const OPENINGS = ["ncs", "raising", "drawing", "lowering", "cs", "clearing"] as const;
const WRITES = ["asked", "raised", "drawn", "lowered", "left", "cleared"] as const;
const STEPS = [...READS, ...OPENINGS, ...WRITES, "Fail", "Settle"] as const;

/** A label or action of the lock's spec: one of the bundled specs', or a variant's own. */
export type LockStep = (typeof STEPS)[number] | (string & {});

/** For each write that takes two steps, the step that opens it. Any other write is atomic. */
export type Openings = Readonly<Partial<Record<LockStep, LockStep>>>;
export const BAKERY_OPENINGS = { raised: "ncs", drawn: "drawing", lowered: "lowering", left: "cs" } as const;

/** The steps that every round of a lock with these openings takes after leaving `ncs`. */
export function stepsOfARound(openings: Openings): LockStep[] {
  const everywhere: LockStep[] = ["scan", "drawn", "L2", "L3", "cs", "left"];
  const taken = new Set<string>([...everywhere, ...(Object.entries(openings).flat() as string[])]);
  return STEPS.filter((step) => step !== "ncs" && taken.has(step));
}

/** One step of one processor. A step that touches no cell, such as the opening of a write, has none. */
export interface CellAccess {
  readonly step: LockStep;
  readonly cell: Cell | undefined;
  readonly owner: number;
  readonly value: number;
  readonly isRead?: boolean;
}

function whatWasRead({ step, cell, owner, value }: CellAccess): string {
  if (step === "coloured") return `"mine":${value}`;
  const seen = cell === "ticket" ? `"seen":${numberOf(value)},"shade":${colourOf(value)}` : `"seen":${value}`;
  return step === "scan" ? `"j":${owner},${seen}` : seen;
}

function whatWasWritten({ cell, owner, value }: CellAccess): string {
  if (cell === "colour") return `"colour":${value}`;
  const shown = cell === "ticket" ? `{"colour":${colourOf(value)},"number":${numberOf(value)}}` : value;
  return `"${cell}[${owner}]":${shown}`;
}

/** An event as a line of a trace. `order` is the JSON text of the fields that place it in time. */
export function eventLine(proc: number, access: CellAccess, order: string): string {
  const start = `{"proc":${proc},"action":${JSON.stringify(access.step)}`;
  if (access.cell === undefined) return `${start},${order}}\n`;
  return `${start},"state":{${access.isRead ? whatWasRead(access) : whatWasWritten(access)}},${order}}\n`;
}

export function headerLine(spec: string | undefined, constants: Readonly<Record<string, number>>): string {
  return `${JSON.stringify({ trace: 1, spec, constants })}\n`;
}
