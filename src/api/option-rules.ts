import { TracecalError } from "../base/errors.js";
import { didYouMean } from "../base/nearest.js";
import { LoadedSpec } from "./loaded-spec.js";
import type { CheckOptions, ManyOptions, SimulateOptions } from "./options.js";

type Rule = readonly [wanted: string, holds: (value: unknown) => boolean];

const whole = (least: number): Rule => [
  `a whole number of at least ${least}`,
  (value) => Number.isSafeInteger(value) && (value as number) >= least,
];
const isText = (value: unknown): boolean => typeof value === "string" && value !== "";
const isList = (value: unknown): boolean => Array.isArray(value) && value.every(isText);
const isTable = (value: unknown): value is object => Object.prototype.toString.call(value) === "[object Object]";
const TEXT: Rule = ["a string that is not empty", isText];
const LIST: Rule = ["a list of strings that are not empty", isList];
const FLAG: Rule = ["true or false", (value) => typeof value === "boolean"];
const FUNCTION: Rule = ["a function", (value) => typeof value === "function"];

function isShard(value: unknown): boolean {
  const { index, count } = Object(value);
  return Number.isInteger(index) && Number.isInteger(count) && index >= 1 && index <= count;
}

const RULES: Record<keyof (ManyOptions & CheckOptions & SimulateOptions), Rule> = {
  spec: ["a loaded spec, a path or a name", (value) => isText(value) || typeof value === "object"],
  config: TEXT,
  constants: ["an object", isTable],
  expressions: ["an object of TLA+ expressions", (value) => isTable(value) && Object.values(value).every(isText)],
  invariants: LIST,
  include: LIST,
  useTranslation: FLAG,
  print: FUNCTION,
  maxStates: ["a number of at least 1", (value) => typeof value === "number" && value >= 1],
  timeout: ["a number of seconds above 0", (value) => typeof value === "number" && value > 0],
  signal: ["an AbortSignal", (value) => typeof Object(value).throwIfAborted === "function"],
  onProgress: FUNCTION,
  hidden: ['a list of actions, or "*"', (value) => value === "*" || isList(value)],
  map: ["a path or a function", (value) => isText(value) || typeof value === "function"],
  null: TEXT,
  require: LIST,
  coverage: FLAG,
  html: TEXT,
  junit: TEXT,
  output: TEXT,
  merge: FLAG,
  jobs: whole(1),
  workers: [
    "a whole number from 1 to 64",
    (value) => Number.isInteger(value) && Number(value) >= 1 && Number(value) <= 64,
  ],
  shard: ["{ index, count } with index from 1 to count", isShard],
  steps: whole(0),
  seed: ["a whole number", Number.isSafeInteger],
};

/** JavaScript callers have no compiler to catch `invariant` for `invariants`, which would silently check less. */
export function vetOptions(options: object): void {
  if (!isTable(options) || options instanceof LoadedSpec)
    throw new TracecalError("usage", "The options must be an object, such as { spec }.");
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(RULES, name)) {
      throw new TracecalError("usage", `There is no option ${name}.${didYouMean(name, Object.keys(RULES))}`);
    }
    const [wanted, holds] = RULES[name as keyof typeof RULES];
    if (value !== undefined && !holds(value)) throw new TracecalError("usage", `The option ${name} must be ${wanted}.`);
  }
}
