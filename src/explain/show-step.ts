import type { Step } from "../base/result.js";
import { placeOf } from "../base/source.js";
import type { Transition } from "../compile/index.js";
import type { Model } from "../model/model.js";
import { equal } from "../values/compare.js";
import { brief, show } from "../values/show.js";
import { Fn, type State, type Value } from "../values/value.js";

const ROOM = 400;
const MOST_CHANGES = 8;

/** A process id as a trace writes it. */
export function procText(proc: Value): string {
  return typeof proc === "string" ? proc : show(proc);
}

export function keyText(key: Value): string {
  return typeof key === "string" && /^[A-Za-z_]\w*$/.test(key) ? `.${key}` : `[${brief(key)}]`;
}

function changesOf(name: string, before: Value, after: Value): Step["changes"] {
  if (equal(before, after)) return [];
  if (before instanceof Fn && after instanceof Fn && equal(before.domain, after.domain)) {
    const parts = before.domain.items.flatMap((key, i) =>
      before.values[i] === after.values[i] ? [] : changesOf(name + keyText(key), before.values[i], after.values[i]),
    );
    if (parts.length <= MOST_CHANGES) return parts;
  }
  return [{ name, before: show(before, ROOM), value: show(after, ROOM) }];
}

/** One state of a behaviour as data for a report. The initial state has no `before` and no `by`. */
export function showStep(model: Model, index: number, state: State, before?: State, by?: Transition): Step {
  return {
    index,
    ...(by && { action: by.action.name, args: by.args.map(brief), place: placeOf(by.action.extent) }),
    ...(by?.proc !== undefined && { proc: procText(by.proc) }),
    changes: before ? model.variables.flatMap(({ name }, slot) => changesOf(name, before[slot], state[slot])) : [],
    state: model.variables.map(({ name }, slot) => ({ name, value: show(state[slot], ROOM) })),
  };
}
