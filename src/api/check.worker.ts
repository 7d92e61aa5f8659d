import { parentPort, workerData } from "node:worker_threads";
import { TracecalError } from "../base/errors.js";
import type { WorkerAddress } from "../check/parallel/peers.js";
import { runWorker, type WorkerReport } from "../check/parallel/worker.js";
import { compileModel } from "../compile/index.js";
import type { Model } from "../model/model.js";
import { specOf } from "./loaded-spec.js";
import type { SpecOptions } from "./options.js";

export interface CheckWorkerData {
  readonly address: WorkerAddress;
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
const changed: WorkerReport = { kind: "sequential", reason: "the spec's files have changed since they were read" };
parentPort?.postMessage(model ? runWorker(compileModel(model), setup.address) : changed);
