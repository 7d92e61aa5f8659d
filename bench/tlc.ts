// TLC as a contender, where it is installed.

import { copyFileSync, existsSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { type Contender, runOnce } from "./measure.js";

/** TLC=tla2tools.jar:CommunityModules-deps.jar is the class path of an installed TLC. */
export const TLC: string | undefined = process.env.TLC;

function java(...words: string[]): string[] {
  return ["java", "-XX:+UseParallelGC", "-cp", TLC ?? "", ...words];
}

/** A copy of the spec and the modules beside it, with their PlusCal translated. */
async function translated(spec: string, scratch: string): Promise<string> {
  const folder = mkdtempSync(join(scratch, "tlc-"));
  for (const name of readdirSync(dirname(spec)).filter((file) => file.endsWith(".tla"))) {
    const text = readFileSync(join(dirname(spec), name), "utf8");
    writeFileSync(join(folder, name), text);
    if (/--(fair\s+)?algorithm/.test(text) && !text.includes("BEGIN TRANSLATION"))
      await runOnce({ command: java("pcal.trans", "-nocfg", name), cwd: folder });
  }
  return folder;
}

function tlc(cwd: string, module: string, expect: RegExp, ...flags: string[]): Contender {
  const command = java(
    "tlc2.TLC",
    "-workers",
    "1",
    "-cleanup",
    "-noGenerateSpecTE",
    "-config",
    "Bench.cfg",
    ...flags,
    module,
  );
  return { command, cwd, expect };
}

export async function tlcCheck(spec: string, config: string | undefined, scratch: string): Promise<Contender> {
  const folder = await translated(spec, scratch);
  const beside = [".check.cfg", ".cfg"].map((ending) => spec.replace(/\.tla$/, ending));
  copyFileSync(config ?? beside.find((file) => existsSync(file)) ?? beside[1], join(folder, "Bench.cfg"));
  return tlc(folder, basename(spec), /distinct states found/);
}

/** `header` is the first line of `trace`, a bakery trace in line order. */
export async function tlcValidate(spec: string, trace: string, header: string, scratch: string): Promise<Contender> {
  const folder = await translated(spec, scratch);
  const module = readFileSync("bench/specs/TraceSpec.tla", "utf8").replace(
    "EXTENDS Bakery",
    `EXTENDS ${basename(spec, ".tla")}`,
  );
  writeFileSync(join(folder, "TraceSpec.tla"), module);
  const constants = Object.entries(JSON.parse(header).constants).map(
    ([name, value]) => `${name} = ${String(value).toUpperCase()}`,
  );
  const config = [
    `CONSTANTS ${constants.join(" ")} Number <- LoggedNumber`,
    "INIT ReplayInit NEXT ReplayNext POSTCONDITION ReplayedAll CHECK_DEADLOCK FALSE",
    "INVARIANTS Assertion1 Assertion2 MutualExclusion FirstComeFirstServed",
  ];
  writeFileSync(join(folder, "Bench.cfg"), config.join("\n"));
  // TLC takes half a minute over the long trace.
  return { ...tlc(folder, "TraceSpec.tla", /No error has been found/), env: { TRACE: resolve(trace) }, maxRuns: 1 };
}
