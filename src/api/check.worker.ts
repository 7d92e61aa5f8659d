import { parentPort, workerData } from "node:worker_threads";
import { TracecalError } from "../base/errors.js";
import type { Seat } from "../check/team/link.js";
import { type Report, takePart } from "../check/team/report.js";
import { compileModel } from "../compile/index.js";
import type { Model } from "../model/model.js";
import { specOf } from "./loaded-spec.js";
import type { SpecOptions } from "./options.js";

export interface CheckWorkerData {
  readonly seat: Seat;
  /** How the spec was loaded, and the options of the check. */
  readonly origin: string;
  readonly loaded: SpecOptions;
  readonly options: SpecOptions;
  /** The text of each file of the model, as the caller has it. */
  readonly texts: readonly string[];
}

async function sameModel({ origin, loaded, options, texts }: CheckWorkerData): Promise<Model | undefined> {
  try {
    const model = (await specOf(origin, loaded)).model("check", options);
    const same = model.sources.length === texts.length && model.sources.every(({ text }, i) => text === texts[i]);
    return same ? model : undefined;
  } catch (error) {
    if (error instanceof TracecalError) return undefined;
    throw error;
  }
}

const setup: CheckWorkerData = workerData;
const model = await sameModel(setup);
const changed: Report = { kind: "alone", reason: "the spec's files have changed since they were read" };
parentPort?.postMessage(model ? takePart(compileModel(model), setup.seat) : changed);
