// The benchmark's jobs, in groups. Each group is one table of docs/performance.md.

import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import {
  first,
  inLineOrder,
  OMISSIONS,
  overlapping,
  type Recording,
  readRecording,
  without,
  withWrongRead,
  write,
  writeRepeated,
} from "./bakery-traces.js";
import { growthTrace, WORKLOADS } from "./growth-traces.js";
import { type History, historyTrace } from "./histories.js";
import { type Contender, runOnce } from "./measure.js";
import type { Column, Job, Race } from "./table.js";
import { TLC, tlcCheck, tlcValidate } from "./tlc.js";

export interface Setting {
  /** The folder for the inputs. */
  readonly scratch: string;
  /** The script of another build's command line. */
  readonly baseline: string | undefined;
  /** The rounds of each thread in the recording of the bakery lock. */
  readonly rounds: number;
}

export const BIN: string = JSON.parse(readFileSync("package.json", "utf8")).bin.tracecal;
const BRIEF_RUNS = 21;

const VALID = /^valid/m;
const ILLEGAL = /^illegal/m;

const FLOOR: Column = { title: "floor", ratio: "÷ floor" };
const NODE: Column = { title: "node -e 0", ratio: "÷ node" };
const BASELINE: Column = { title: "other build", ratio: "÷ other build" };
const PLAIN: Column = { title: "plain trace", ratio: "÷ plain" };
const TENTH: Column = { title: "a tenth as long", ratio: "÷ tenth" };
const WRONG: Column = { title: "one wrong event", ratio: "wrong ÷ valid", inverse: true };
const TWO_WORKERS: Column = { title: "two workers", ratio: "÷ two workers" };
const JAVA: Column = { title: "TLC", ratio: "TLC ÷ tracecal", inverse: true };

function tracecal(expect: RegExp, ...words: string[]): Contender {
  return { command: [process.execPath, BIN, ...words], expect };
}

function validate(trace: string, expect: RegExp, spec?: string, ...flags: string[]): Contender {
  return tracecal(expect, "validate", trace, ...(spec ? ["--spec", spec] : []), ...flags);
}

function floor(trace: string): Contender {
  return { command: [process.execPath, "bench/built/floor.js", trace] };
}

/** The same command on the other build. */
function onBaseline(ours: Contender, { baseline }: Setting): Contender | undefined {
  return baseline === undefined ? undefined : { ...ours, command: ours.command.with(1, baseline) };
}

function grouped(count: number): string {
  return count.toLocaleString("en");
}

function fileFor(name: string, { scratch }: Setting): string {
  return join(scratch, `${name.replaceAll(/\W+/g, "-")}.jsonl`);
}

function writeRecords(name: string, records: readonly object[], setting: Setting): string {
  const file = fileFor(name, setting);
  writeFileSync(file, records.map((record) => `${JSON.stringify(record)}\n`).join(""));
  return file;
}

const recordings: Map<string, Recording> = new Map();

export async function recorded(procs: number, rounds: number, setting: Setting): Promise<Recording> {
  const file = fileFor(`recording of ${procs} by ${rounds}`, setting);
  if (!recordings.has(file)) {
    await runOnce(tracecal(/^ok/m, "record", "bakery", "--procs", `${procs}`, "--rounds", `${rounds}`, "-o", file));
    recordings.set(file, readRecording(file) as Recording);
  }
  return recordings.get(file) as Recording;
}

/** A trace of the bakery lock. */
interface BakeryTrace {
  readonly name: string;
  readonly recording: Recording;
  readonly spec?: string;
}

async function ownBakeryTraces(setting: Setting): Promise<BakeryTrace[]> {
  const recording = await recorded(4, setting.rounds, setting);
  return [
    { name: "line order", recording: inLineOrder(recording) },
    { name: "intervals", recording },
  ];
}

/** Validating a bakery trace, beside the least that Node takes, the other build and TLC. */
async function bakeryRace({ name, recording, spec }: BakeryTrace, least: Column, setting: Setting): Promise<Race> {
  const file = write(fileFor(`${name} ${recording.events.length}`, setting), recording);
  const ours = validate(file, /^(valid|illegal|violated)/m, spec);
  const tlcCanReplay = TLC !== undefined && recording.events[0].start === undefined;
  const tlc = tlcCanReplay
    ? await tlcValidate(spec ?? "spec/Bakery.tla", file, recording.header, setting.scratch)
    : undefined;
  return {
    ours,
    others: [
      [least, least === FLOOR ? floor(file) : { command: [process.execPath, "-e", "0"] }],
      [BASELINE, onBaseline(ours, setting)],
      [JAVA, tlc],
    ],
  };
}

function longJob(trace: BakeryTrace, setting: Setting): Job {
  const name = `${trace.name}, ${grouped(trace.recording.events.length)} events`;
  return { name, runs: BRIEF_RUNS, prepare: () => bakeryRace(trace, FLOOR, setting) };
}

function shortJob(trace: BakeryTrace, setting: Setting): Job {
  const prepare = (): Promise<Race> => bakeryRace({ ...trace, recording: first(1000, trace.recording) }, NODE, setting);
  return { name: `${trace.name}, 1,000 events`, runs: BRIEF_RUNS, prepare };
}

function variationJobs({ name, recording, spec }: BakeryTrace, setting: Setting): Job[] {
  const file = (what: string): string => fileFor(`${name} ${what}`, setting);
  const job = (what: string, ours: () => Contender, runs?: number): Job => ({
    name: `${name}, ${what}`,
    runs,
    prepare: async () => ({ ours: ours(), others: [[PLAIN, validate(write(file("plain"), recording), VALID, spec)]] }),
  });
  let long: string | undefined;
  const tenfold = (): string => (long ??= writeRepeated(file("tenfold"), recording, 10));
  const manyShort = (): string => {
    const [folder, short] = [join(setting.scratch, `${name} many`), write(file("short"), first(1000, recording))];
    mkdirSync(folder, { recursive: true });
    for (let i = 0; i < Math.round(recording.events.length / 1000); i++)
      copyFileSync(short, join(folder, `${i}.jsonl`));
    return folder;
  };
  return [
    job("a wrong read near the end", () => validate(write(file("wrong"), withWrongRead(recording)), ILLEGAL, spec)),
    job("ten times the events", () => validate(tenfold(), VALID, spec), 1),
    job("ten times, from a pipe", () => ({ ...validate("-", VALID, spec), input: tenfold() }), 1),
    job("cut into traces of 1,000", () => validate(manyShort(), VALID, spec)),
  ];
}

function overlapJob(setting: Setting): Job {
  const prepare = async (): Promise<Race> => {
    const wide = overlapping(inLineOrder(await recorded(16, 4, setting)));
    const wrong = validate(write(fileFor("overlap wrong", setting), withWrongRead(wide)), ILLEGAL);
    return { ours: validate(write(fileFor("overlap", setting), wide), VALID), others: [[WRONG, wrong]] };
  };
  return { name: "16 threads that always overlap, 4 rounds", prepare };
}

async function omissionJobs(setting: Setting): Promise<Job[]> {
  const recording = first(50_000, await recorded(4, setting.rounds, setting));
  return Object.entries(OMISSIONS).map(([name, omission]) => ({
    name: `without ${name}`,
    runs: 1,
    prepare: async () => ({
      ours: validate(writeRecords(`without ${name}`, without(omission, recording), setting), /^(valid|inconclusive)/m),
      others: [[PLAIN, validate(write(fileFor("full log", setting), recording), VALID)]],
    }),
  }));
}

function growthJob(spec: string, length: number, invariant: string | undefined, setting: Setting): Job {
  const workload = WORKLOADS[spec];
  const file = (events: number, isWrong: boolean): string =>
    writeRecords(`${spec} ${events}${isWrong ? " wrong" : ""}`, growthTrace(workload, events, isWrong), setting);
  const run = (trace: string, expect: RegExp): Contender =>
    validate(trace, expect, `bench/specs/${spec}.tla`, ...(invariant ? ["--invariant", invariant] : []));
  const prepare = async (): Promise<Race> => {
    const trace = file(length, false);
    const ours = run(trace, VALID);
    // A build that copies its state at each step would take hours over the longer traces.
    const baseline = invariant ? onBaseline({ ...ours, maxRuns: 1 }, setting) : undefined;
    return {
      ours,
      others: [
        [TENTH, run(file(length / 10, false), VALID)],
        [FLOOR, floor(trace)],
        [WRONG, run(file(length, true), ILLEGAL)],
        [BASELINE, baseline],
      ],
    };
  };
  const name = invariant ? `${spec} with ${invariant}, ${grouped(length)} events` : `${spec}, ${workload.state}`;
  return { name, prepare };
}

function growthJobs(setting: Setting): Job[] {
  const plain = Object.keys(WORKLOADS).map((spec) => growthJob(spec, 300_000, undefined, setting));
  return [...plain, growthJob("Journal", 30_000, "Prefix", setting)];
}

function historyJob(history: History, withTenth: boolean, setting: Setting): Job {
  const { object, operations, timeouts } = history;
  const run = (length: number, isWrong: boolean): Contender => {
    const name = `${object} ${length} ${timeouts}${isWrong ? " wrong" : ""}`;
    const trace = writeRecords(name, historyTrace({ ...history, operations: length }, isWrong), setting);
    const expect = isWrong ? /^(illegal|inconclusive)/m : /^(valid|inconclusive)/m;
    return validate(trace, expect, `bench/specs/${object}.tla`);
  };
  return {
    name: `${object}, ${grouped(operations)} operations${timeouts > 0 ? `, ${100 * timeouts}% time out` : ""}`,
    prepare: async () => ({
      ours: run(operations, false),
      others: [
        [WRONG, run(operations, true)],
        [TENTH, withTenth ? run(operations / 10, false) : undefined],
      ],
    }),
  };
}

function historyJobs(setting: Setting): Job[] {
  const usual = (["Store", "Set", "Register"] as const).flatMap((object) => [
    historyJob({ object, operations: 10_000, timeouts: 0 }, false, setting),
    historyJob({ object, operations: 2000, timeouts: 0.01 }, false, setting),
  ]);
  const long = historyJob({ object: "Store", operations: 100_000, timeouts: 0 }, true, setting);
  return [...usual, long, overlapJob(setting)];
}

export function checkJob(spec: string, config: string | undefined, setting: Setting): Job {
  const ours = tracecal(/^(ok|violated|deadlock)/m, "check", spec, ...(config ? ["--config", config] : []));
  return {
    name: basename(config ?? spec),
    prepare: async () => ({
      ours,
      others: [
        [TWO_WORKERS, { ...ours, command: [...ours.command, "--workers", "2"] }],
        [BASELINE, onBaseline(ours, setting)],
        [JAVA, TLC ? await tlcCheck(spec, config, setting.scratch) : undefined],
      ],
    }),
  };
}

/** Any trace is measured against the floor, and a bakery's gives the other jobs too. */
export function traceJobs(file: string, spec: string | undefined, setting: Setting): Job[] {
  const [name, recording] = [basename(file), readRecording(file)];
  if (recording) {
    const trace = { name, recording, spec };
    return [longJob(trace, setting), shortJob(trace, setting), ...variationJobs(trace, setting)];
  }
  const ours = validate(file, /^(valid|illegal|violated)/m, spec);
  const others: Race["others"] = [
    [FLOOR, floor(file)],
    [BASELINE, onBaseline(ours, setting)],
  ];
  return [{ name, prepare: async () => ({ ours, others }) }];
}

export const GROUPS: Readonly<Record<string, (setting: Setting) => Job[] | Promise<Job[]>>> = {
  long: async (setting) => (await ownBakeryTraces(setting)).map((trace) => longJob(trace, setting)),
  short: async (setting) => (await ownBakeryTraces(setting)).map((trace) => shortJob(trace, setting)),
  variations: async (setting) => (await ownBakeryTraces(setting)).flatMap((trace) => variationJobs(trace, setting)),
  omissions: omissionJobs,
  growth: growthJobs,
  histories: historyJobs,
  check: (setting) => ["Bakery", "KExclusionBakery"].map((name) => checkJob(`spec/${name}.tla`, undefined, setting)),
};
