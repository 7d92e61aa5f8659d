import { dirname, isAbsolute, join } from "node:path";
import { TracecalError } from "../../base/errors.js";
import { packageFile } from "../../base/package-file.js";
import { didYouMean } from "../../base/phrases.js";
import { isFile, namesIn } from "./paths.js";
import { refuseToolboxModel } from "./toolbox.js";

/** The specs that ship with tracecal, such as "Bakery" and "broken/NoChoosing". */
export function bundledSpecs(): string[] {
  return namesIn(packageFile("spec"), ".tla", true);
}

/** A folder stands for the specs in it. */
function inBrief(names: readonly string[]): string {
  return [...new Set(names.map((name) => name.replace(/\/.*/, "/…")))].join(", ");
}

/** A file of the user's wins over a bundled spec of the same name. */
export function findSpec(spec: string, from: string | undefined): { file: string; bundled: boolean } {
  const path = from === undefined || isAbsolute(spec) ? spec : join(from, spec);
  refuseToolboxModel(path);
  const own = [`${path}.tla`, path].find(isFile);
  if (own !== undefined) return { file: own, bundled: false };
  const name = spec.replace(/\.tla$/, "");
  const shipped = packageFile(`spec/${name}.tla`);
  if (/^\w+(\/\w+)*$/.test(name) && isFile(shipped)) return { file: shipped, bundled: true };
  const bundled = bundledSpecs();
  const beside = namesIn(dirname(path), ".tla").map((other) => join(dirname(spec), other));
  const hint =
    didYouMean(name, [...beside, ...bundled]) || (name === spec ? ` The bundled specs are ${inBrief(bundled)}.` : "");
  throw new TracecalError("file", `Cannot find the spec ${path}.${hint}`);
}
