import type { Logged, Recording } from "./bakery-traces.js";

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

export function without({ keep, header }: Omission, recording: Recording): string {
  // Each thread's log follows the other, as it would with no common clock.
  const events = header && "order" in header ? recording.events.toSorted((a, b) => a.proc - b.proc) : recording.events;
  const records = [{ ...JSON.parse(recording.header), ...header }, ...events.flatMap((event) => keep(event) ?? [])];
  return records.map((record) => `${JSON.stringify(record)}\n`).join("");
}
