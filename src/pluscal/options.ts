import type { Name } from "../syntax/tree.js";
import { refuse, unknown } from "./statements.js";

const FAIRNESS = ["wf", "sf", "wfNext", "nof"] as const;
const WITH_ARGUMENT = ["labelRoot", "version", "lineWidth", "spec", "myspec"];
const FLAGS = ["termination", "label", "noDoneDisjunct", "nocfg", "noold"];

export interface Options {
  readonly fairness: (typeof FAIRNESS)[number] | undefined;
  readonly addLabels: boolean;
  readonly labelRoot: string;
  readonly noDoneDisjunct: boolean;
  /** Before version 1.5, `pc` and `Terminating` were written even where nothing needs them. */
  readonly alwaysPc: boolean;
}

export function readOptions(words: readonly Name[]): Options {
  const given = new Map<string, string>();
  let fairness: Options["fairness"];
  for (let i = 0; i < words.length; i++) {
    const { name, span } = words[i];
    const chosen = FAIRNESS.find((option) => option === name);
    if (chosen) {
      if (fairness) refuse(`Only one of the options ${FAIRNESS.join(", ")} may be given.`, span);
      fairness = chosen;
    } else if (WITH_ARGUMENT.includes(name)) {
      given.set(name, words[++i]?.name ?? refuse(`The option ${name} needs a value.`, span));
    } else if (FLAGS.includes(name)) given.set(name, "");
    else unknown("PlusCal option", words[i], [...FAIRNESS, ...WITH_ARGUMENT, ...FLAGS]);
  }
  return {
    fairness: fairness ?? (given.has("termination") ? "wf" : undefined),
    addLabels: given.has("label"),
    labelRoot: given.get("labelRoot") ?? "Lbl_",
    noDoneDisjunct: given.has("noDoneDisjunct"),
    alwaysPc: /^1\.[0-4]$/.test(given.get("version") ?? ""),
  };
}
