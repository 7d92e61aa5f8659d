import { TracecalError } from "../../base/errors.js";
import { nearest } from "../../base/phrases.js";
import type { Config } from "../../syntax/tree.js";
import type { Root } from "../names/root.js";
import { applyGiven, type GivenConstant } from "./given-constants.js";
import { Settings, valueBinding } from "./settings.js";

/** Gives every constant of the root its value. The `given` ones win over the config's. */
export function applySettings(root: Root, config: Config, given: ReadonlyMap<string, GivenConstant>): Settings {
  const { resolution, module } = root;
  const settings = new Settings(resolution, module.scope);
  for (const [{ name }, binding] of root.constants) {
    if (name === "defaultInitValue") resolution.override(binding, valueBinding(settings.modelValue(name)), true);
  }
  for (const setting of config.constants) settings.applyConfig(setting, given.has(setting.name));
  for (const [name, constant] of given) applyGiven(name, constant, settings);
  // A mistake in the spec itself is reported before one in its settings.
  resolution.finish();
  const unset = [...root.constants]
    .filter(([, binding]) => !resolution.replacement(binding))
    .map(([constant]) => constant);
  if (unset.length > 0) {
    const unknown = config.constants.filter(({ name, module: within }) => !within && !module.scope.lookUp(name));
    for (const { name, span } of unknown) {
      const meant = nearest(
        name,
        unset.map((constant) => constant.name),
      );
      if (meant)
        throw new TracecalError(
          "config",
          `${resolution.spec.root.name} has no constant ${name}. Did you mean ${meant}?`,
          span,
        );
    }
    const [{ name, arity, span }] = unset;
    const names = unset.map((constant) => constant.name).join(", ");
    const subject = unset.length === 1 ? `The constant ${names} has` : `The constants ${names} have`;
    const advice =
      arity === 0
        ? `Add CONSTANT ${name} = … to the config, or pass --const ${name}=…`
        : `Add CONSTANT ${name} <- Op to the config, where Op is a definition.`;
    throw new TracecalError("config", `${subject} no value. ${advice}`, span);
  }
  settings.checkCycles();
  return settings;
}
