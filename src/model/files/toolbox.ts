// The TLA+ Toolbox keeps a model as Spec.toolbox/Spec___Model.launch. Each time it runs the model, it writes it out as
// Spec.toolbox/Model/MC.tla and MC.cfg, which load like any other spec. These messages point there.

import { basename, dirname, join, resolve } from "node:path";
import { TracecalError } from "../../base/errors.js";
import { isFile, namesIn } from "./paths.js";

function modelsIn(folder: string): string[] {
  const modules = namesIn(folder, ".tla", true).filter((name) => /^[^/]+\/MC$/.test(name));
  return modules.filter((name) => !name.includes("_SnapShot_")).map((name) => join(folder, `${name}.tla`));
}

/** The MC.tla of a folder that is a model's own. */
function moduleIn(folder: string): string | undefined {
  const module = join(folder, "MC.tla");
  return dirname(resolve(folder)).endsWith(".toolbox") && isFile(module) ? module : undefined;
}

/** Refuses a `.launch` file, a `.toolbox` folder or a model's folder in it that is given as a spec or config. */
export function refuseToolboxModel(path: string): void {
  const isLaunch = path.endsWith(".launch");
  const inside = moduleIn(path);
  if (!isLaunch && inside === undefined && !/\.toolbox[\\/]?$/.test(path)) return;
  const module = isLaunch
    ? join(dirname(path), basename(path, ".launch").replace(/^.*___/, ""), "MC.tla")
    : (inside ?? modelsIn(path)[0] ?? join(path, "<model>", "MC.tla"));
  const first = isFile(module) ? "" : ", which the Toolbox writes when it runs the model";
  const message = `${path} is a Toolbox model, not a spec or a TLC config. Give ${module} as the spec${first}.`;
  throw new TracecalError("config", message, { file: path });
}

/** Advice for a spec whose settings fall short, if they are likely to be in a Toolbox model. */
export function toolboxAdvice(specFile: string, configFile: string | undefined): string {
  if (configFile !== undefined) {
    const module = join(dirname(configFile), "MC.tla");
    const misplaced = basename(configFile) === "MC.cfg" && basename(specFile) !== "MC.tla" && isFile(module);
    return misplaced ? ` If this is the config of a Toolbox model, give ${module} as the spec.` : "";
  }
  const folder = specFile.replace(/(?:\.tla)?$/, ".toolbox");
  // The Toolbox copies the spec into the folder of each model.
  const module = (basename(specFile) === "MC.tla" ? undefined : moduleIn(dirname(specFile))) ?? modelsIn(folder)[0];
  if (module !== undefined) return ` To use its Toolbox model, give ${module} as the spec.`;
  if (namesIn(folder, ".launch").length === 0) return "";
  return ` To use a Toolbox model in ${folder}, run it in the Toolbox once, and give the MC.tla that it writes as the spec.`;
}
