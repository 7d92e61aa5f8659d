import { copyFileSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import {
  first,
  inLineOrder,
  overlapping,
  type Recording,
  readRecording,
  withWrongRead,
  write,
  writeRepeated,
} from "./bakery-traces.js";
import { type Contender, runOnce } from "./measure.js";
import { OMISSIONS, without } from "./omissions.js";
import { TLC, tlcCheck, tlcValidate } from "./tlc.js";

/** A contender, and what it is measured against. */
export interface Job {
  readonly name: string;
  readonly runs?: number;
  /** Makes the inputs, so that a job which is left out costs nothing. */
  prepare(): Promise<{ readonly ours: Contender; readonly others: Readonly<Record<string, Contender>> }>;
}

const BIN: string = JSON.parse(readFileSync("package.json", "utf8")).bin.tracecal;
const BRIEF_RUNS = 21;

function tracecal(expect: RegExp, ...words: string[]): Contender {
  return { command: [process.execPath, BIN, ...words], expect };
}

export class Jobs {
  private files = 0;

  constructor(
    private readonly scratch: string,
    private readonly spec: string | undefined,
  ) {}

  private file(): string {
    return join(this.scratch, `${this.files++}.jsonl`);
  }

  private validate(trace: string, expect: RegExp = /^valid/m): Contender {
    return tracecal(expect, "validate", trace, ...(this.spec ? ["--spec", this.spec] : []));
  }

  private async record(procs: number, rounds: number): Promise<Recording> {
    const file = this.file();
    await runOnce(tracecal(/^ok/m, "record", "bakery", "--procs", `${procs}`, "--rounds", `${rounds}`, "-o", file));
    return readRecording(file) as Recording;
  }

  /** Any trace is measured against the floor, and a bakery's gives the other jobs too. */
  ofTrace(trace: string, name: string = basename(trace)): Job[] {
    const ours = this.validate(trace, /^(valid|illegal|violated)/m);
    const floor = { command: [process.execPath, "bench/built/floor.js", trace] };
    const recording = readRecording(trace);
    if (!recording) return [{ name, prepare: async () => ({ ours, others: { floor } }) }];
    const { scratch, spec = "spec/Bakery.tla" } = this;
    const withTlc = async (file: string): Promise<Record<string, Contender>> =>
      TLC && recording.events[0].start === undefined
        ? { TLC: await tlcValidate(spec, file, recording.header, scratch) }
        : {};
    const versus = (contender: Contender): Awaited<ReturnType<Job["prepare"]>> => ({
      ours: contender,
      others: { "the trace": ours },
    });
    let long: string | undefined;
    const tenfold = (): string => (long ??= writeRepeated(this.file(), recording, 10));
    const count = recording.events.length;
    return [
      {
        name: `${name}: ${count.toLocaleString("en")} events`,
        prepare: async () => ({ ours, others: { floor, ...(await withTlc(trace)) } }),
      },
      {
        name: `${name}: a wrong read near the end`,
        prepare: async () => versus(this.validate(write(this.file(), withWrongRead(recording)), /^illegal/m)),
      },
      { name: `${name}: ten times the events`, runs: 3, prepare: async () => versus(this.validate(tenfold())) },
      {
        name: `${name}: ten times, from a pipe`,
        runs: 3,
        prepare: async () => versus({ ...this.validate("-"), input: tenfold() }),
      },
      {
        name: `${name}: as many events in traces of 1,000`,
        prepare: async () => {
          const [folder, short] = [mkdtempSync(join(scratch, "many-")), write(this.file(), first(1000, recording))];
          for (let i = 0; i < Math.round(count / 1000); i++) copyFileSync(short, join(folder, `${i}.jsonl`));
          return versus(this.validate(folder));
        },
      },
      {
        name: `${name}: 1,000 events`,
        runs: BRIEF_RUNS,
        prepare: async () => {
          const short = write(this.file(), first(1000, recording));
          return {
            ours: this.validate(short),
            others: { "node -e 0": { command: [process.execPath, "-e", "0"] }, ...(await withTlc(short)) },
          };
        },
      },
    ];
  }

  ofModel(spec: string, config: string | undefined): Job {
    const ours = tracecal(/^(ok|violated|deadlock)/m, "check", spec, ...(config ? ["--config", config] : []));
    return {
      name: `check ${basename(config ?? spec)}`,
      prepare: async () => ({
        ours,
        others: {
          "two workers": { ...ours, command: [...ours.command, "--workers", "2"] },
          ...(TLC && { TLC: await tlcCheck(spec, config, this.scratch) }),
        },
      }),
    };
  }

  private ofOmissions(recording: Recording): Job[] {
    return Object.entries(OMISSIONS).map(([name, omission]) => ({
      name: `${recording.events.length.toLocaleString("en")} events without ${name}`,
      runs: 3,
      prepare: async () => {
        const file = this.file();
        writeFileSync(file, without(omission, recording));
        const ours = this.validate(file, /^(valid|inconclusive)/m);
        return { ours, others: { "the full log": this.validate(write(this.file(), recording)) } };
      },
    }));
  }

  /** The jobs on recordings of our own lock. */
  async own(rounds: number): Promise<Job[]> {
    const recording = await this.record(4, rounds);
    const wide = overlapping(inLineOrder(await this.record(16, 4)));
    const overlap = (what: string, trace: Recording, expect: RegExp): Job => ({
      name: `16 threads that always overlap: ${what}`,
      prepare: async () => ({ ours: this.validate(write(this.file(), trace), expect), others: {} }),
    });
    return [
      ...this.ofTrace(write(this.file(), inLineOrder(recording)), "line order"),
      ...this.ofTrace(write(this.file(), recording), "intervals"),
      overlap(`${wide.events.length.toLocaleString("en")} events`, wide, /^valid/m),
      overlap("a wrong read", withWrongRead(wide), /^illegal/m),
      ...this.ofOmissions(first(50_000, recording)),
      ...["Bakery", "KExclusionBakery"].map((name) => this.ofModel(`spec/${name}.tla`, undefined)),
    ];
  }
}
