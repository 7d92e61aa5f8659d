import { appendFileSync, readFileSync, writeFileSync } from "node:fs";

// Traces made from one recording of a bakery lock.

export interface Logged {
  readonly proc: number;
  readonly action: string;
  readonly state?: Readonly<Record<string, number>>;
  start?: number;
  end?: number;
}

export interface Recording {
  readonly header: string;
  readonly events: readonly Logged[];
}

export function readRecording(file: string): Recording | undefined {
  const [header, ...lines] = readFileSync(file, "utf8").trimEnd().split("\n");
  const isBakery = header.includes('"constants"') && lines.some((line) => /"action":"L3".*"seen"/.test(line));
  return isBakery ? { header, events: lines.map((line): Logged => JSON.parse(line)) } : undefined;
}

function linesOf(events: readonly Logged[]): string {
  return events.map((event) => `${JSON.stringify(event)}\n`).join("");
}

export function write(file: string, { header, events }: Recording): string {
  writeFileSync(file, `${header}\n${linesOf(events)}`);
  return file;
}

/** A run ends as it began, so it can follow itself. */
export function writeRepeated(file: string, recording: Recording, times: number): string {
  const { events } = recording;
  const length = events.reduce((last, { end = 0 }) => Math.max(last, end), 0) + 1;
  write(file, recording);
  for (let time = 1; time < times; time++) {
    const shift = (stamp: number | undefined): number | undefined =>
      stamp === undefined ? stamp : stamp + time * length;
    appendFileSync(
      file,
      linesOf(events.map((event) => ({ ...event, start: shift(event.start), end: shift(event.end) }))),
    );
  }
  return file;
}

export function first(count: number, { header, events }: Recording): Recording {
  if (events[0].end === undefined) return { header, events: events.slice(0, count) };
  // An event that is cut off may be what one before it has seen, so end where nothing is under way.
  let [length, busyUntil] = [0, -Infinity];
  for (; length < events.length && (length < count || (events[length].start ?? 0) <= busyUntil); length++)
    busyUntil = Math.max(busyUntil, events[length].end ?? Infinity);
  return { header, events: events.slice(0, length) };
}

/** A processor's last read of its own ticket, which nobody can be writing, returns another number. */
export function withWrongRead({ header, events }: Recording): Recording {
  const at = events.findLastIndex(({ action, proc, state }) => action === "scan" && state?.j === proc);
  return { header, events: events.with(at, { ...events[at], state: { ...events[at].state, seen: 7456 } }) };
}

const OPENS: Readonly<Record<string, string>> = {
  ncs: "choosing",
  drawing: "number",
  lowering: "choosing",
  cs: "number",
};

/** An order that explains the recording: each write lasts as long as it can, and each read happens as soon as it can. */
export function inLineOrder({ header, events }: Recording): Recording {
  const isRead = ({ state }: Logged): boolean => state?.seen !== undefined;
  const moment = (event: Logged): number => (isRead(event) || event.action in OPENS ? event.start : event.end) ?? 0;
  const cells = new Map<string, number | "unsteady">();
  const waitingFor = new Map<number, number>();
  const previous = new Map<number, string>();
  const ordered: Logged[] = [];
  let reads: Logged[] = [];
  const cellOf = ({ proc, action, state }: Logged): string =>
    `${action === "L2" ? "choosing" : "number"}[${state?.j ?? waitingFor.get(proc)}]`;
  for (const event of events.toSorted((a, b) => moment(a) - moment(b))) {
    const { proc, action, state = {} } = event;
    if (action === "lowered") waitingFor.set(proc, 1);
    if (action === "L2" && previous.get(proc) === "L3") waitingFor.set(proc, (waitingFor.get(proc) ?? 0) + 1);
    previous.set(proc, action);
    if (isRead(event)) reads.push(event);
    else {
      if (action in OPENS) cells.set(`${OPENS[action]}[${proc}]`, "unsteady");
      for (const [cell, value] of Object.entries(state)) cells.set(cell, value);
      ordered.push(event);
    }
    const possible = reads.filter((read) => [read.state?.seen, "unsteady"].includes(cells.get(cellOf(read)) ?? 0));
    ordered.push(...possible);
    reads = reads.filter((read) => !possible.includes(read));
  }
  return { header, events: ordered.map(({ proc, action, state }) => ({ proc, action, state })) };
}

/** Stretches each interval until it meets its process's neighbouring events, as a core for each thread does. */
export function overlapping({ header, events }: Recording): Recording {
  const latest = new Map<number, Logged>();
  const wide = events.map((plain, index) => {
    const event = { ...plain, start: 4 * index, end: 4 * index };
    const before = latest.get(event.proc);
    if (before) {
      before.end = ((before.end ?? 0) + event.start) / 2;
      event.start = before.end + 1;
    }
    latest.set(event.proc, event);
    return event;
  });
  return { header, events: wide.sort((a, b) => a.start - b.start) };
}

/** A poorer log of the same run. */
export interface Omission {
  readonly keep: (event: Logged) => object | undefined;
  readonly header?: object;
}

const OPENINGS = ["ncs", "drawing", "lowering"];

export const OMISSIONS: Readonly<Record<string, Omission>> = {
  "written values": { keep: ({ state, ...event }) => (state?.seen === undefined ? event : { ...event, state }) },
  "values read": { keep: ({ state, ...event }) => (state?.seen === undefined ? { ...event, state } : event) },
  actions: { keep: ({ action: _, ...event }) => event },
  "three labels": {
    keep: (event) => (OPENINGS.includes(event.action) ? undefined : event),
    header: { hidden: OPENINGS },
  },
  stamps: { keep: ({ proc, action, state }) => ({ proc, action, state }), header: { order: "process" } },
};

export function without({ keep, header }: Omission, recording: Recording): object[] {
  // Each thread's log follows the other, as it would with no common clock.
  const events = header && "order" in header ? recording.events.toSorted((a, b) => a.proc - b.proc) : recording.events;
  return [{ ...JSON.parse(recording.header), ...header }, ...events.flatMap((event) => keep(event) ?? [])];
}
