import { TracecalError } from "../base/errors.js";
import { specOf } from "./loaded-spec.js";
import type { SpecOptions } from "./options.js";
import { vetOptions } from "./options.js";
import { throwExplained } from "./results.js";

/** A spec that has been read once, for any number of validations and checks. */
export interface Spec {
  /** The module's name. */
  readonly name: string;
  readonly file: string;
}

/** Reads a `.tla` file or a bundled spec. Constants that are not given here may come from a trace's header. */
export async function loadSpec(pathOrName: string | URL, options: SpecOptions = {}): Promise<Spec> {
  vetOptions(options);
  const spec = await specOf(pathOrName, options).catch(throwExplained);
  try {
    spec.model("validate", {});
  } catch (error) {
    // Mistakes in the spec itself show now. Its settings may yet be completed by a header or by `<Spec>.check.cfg`.
    if (!(error instanceof TracecalError && error.code === "config")) throwExplained(error);
  }
  return spec;
}
