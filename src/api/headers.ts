// The settings that the headers of a run give. The parts of one run must agree on them.

import { resolve } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { TracecalError } from "../base/errors.js";
import { isJsonArray, isJsonObject, type Json, jsonText } from "../base/json.js";
import type { Place } from "../base/source.js";
import { bundledSpecs } from "../model/files/find-spec.js";
import type { OpenedTrace } from "../trace/open.js";
import { type ConstantSettings, constantsOf } from "./loaded-spec.js";
import type { ValidateOptions } from "./options.js";

export interface HeaderSpec {
  readonly name: string;
  /** The folder that a path counts from. */
  readonly from: string;
  readonly at: Place;
}

/** Equal text for equal constants: in a header an array is a set. */
function canonical(json: Json, ordered: boolean = false): string {
  if (isJsonArray(json)) {
    const items = json.map((item) => canonical(item));
    return `[${ordered ? items : [...new Set(items)].sort()}]`;
  }
  if (!isJsonObject(json)) return jsonText(json);
  const fields = Object.entries(json).map(([key, value]) => jsonText(key) + canonical(value, key !== "#set"));
  return `{${fields.sort()}}`;
}

function sameSpec(a: HeaderSpec, b: HeaderSpec): boolean {
  return (a.name === b.name && bundledSpecs().includes(a.name)) || resolve(a.from, a.name) === resolve(b.from, b.name);
}

function conflict(what: string, here: string, at: Place, there: string, other: Place): TracecalError {
  const cause = `The parts of one run must agree, but ${what} is ${here} here and ${there} in ${other.file}.`;
  return new TracecalError("trace", cause, at);
}

/** The spec and constants that the headers of one run give, less what the options override. */
export function headerSettings(
  traces: readonly OpenedTrace[],
  options: ValidateOptions,
): { spec: HeaderSpec | undefined; constants: ConstantSettings } {
  let spec: HeaderSpec | undefined;
  const constants = new Map<string, { json: Json; at: Place }>();
  const starts = new Map<string, { json: Json; at: Place }>();
  const overridden = constantsOf(options);
  for (const { file, header, folder } of traces) {
    const at = { file, line: header.line };
    if (header.spec !== undefined && options.spec === undefined) {
      const named = { name: header.spec, from: folder, at };
      spec ??= named;
      if (spec !== named && !sameSpec(spec, named)) throw conflict("the spec", named.name, at, spec.name, spec.at);
    }
    for (const { path, value: json } of header.init ?? []) {
      const key = jsonText([path.variable, ...path.keys]);
      const earlier = starts.get(key) ?? { json, at };
      starts.set(key, earlier);
      if (!isDeepStrictEqual(json, earlier.json)) {
        throw conflict(`the initial ${path.text}`, jsonText(json), at, jsonText(earlier.json), earlier.at);
      }
    }
    for (const [name, json] of header.constants ?? []) {
      if (overridden.has(name)) continue;
      const earlier = constants.get(name);
      if (earlier === undefined) constants.set(name, { json, at });
      else if (canonical(json) !== canonical(earlier.json)) {
        throw conflict(name, jsonText(json), at, jsonText(earlier.json), earlier.at);
      }
    }
  }
  return { spec, constants };
}
