import fc from "fast-check";

type Edit = <T>(items: T[], spare: readonly T[]) => void;

const KINDS = ["drop", "copy", "swap", "insert", "replace", "cut"] as const;
// fast-check favours small numbers, which would leave the end of a file alone.
const index = fc.noBias(fc.nat());

/** One slip in a list: of bytes, of tokens or of lines. */
const edit: fc.Arbitrary<Edit> = fc
  .tuple(fc.constantFrom(...KINDS), index, index)
  .map(([kind, i, j]) => (items, spare) => {
    if (items.length === 0) return;
    const [at, other] = [i % items.length, j % items.length];
    if (kind === "drop") items.splice(at, 1);
    else if (kind === "copy") items.splice(at, 0, items[other]);
    else if (kind === "swap") [items[at], items[other]] = [items[other], items[at]];
    else if (kind === "cut") items.length = at;
    else items.splice(at, kind === "insert" ? 0 : 1, spare[j % spare.length]);
  });

function edited<T>(items: readonly T[], spare: readonly T[]): fc.Arbitrary<T[]> {
  return fc.array(edit, { minLength: 1, maxLength: 3 }).map((edits) => {
    const copy = [...items];
    for (const apply of edits) apply(copy, spare);
    return copy;
  });
}

const TOKEN = /\s+|"[^"\n]*"|\\?\w+|[-+*/\\<>=#|:~.]+|./gs;
const BYTES = [...Buffer.from('\0\t\r\n "\\{}[](),:*-09eé'), 0xff, 0xfe, 0x1f];
const OPERATORS =
  String.raw`+ - * % ^ \div .. = # < >= \in \notin \cup \cap \ \X \o \subseteq /\ \/ => <=> ~> :> @@`.split(" ");
const OPERANDS =
  String.raw`0;-1;99999999999999999999;1.5;"text";TRUE;{};<<>>;Nat;STRING;BOOLEAN;self;pc;vars;@;Next;Init;Spec;[a |-> 1];[n \in Nat |-> n];(SUBSET Nat);(CHOOSE x : TRUE);(ENABLED Next);(UNCHANGED vars);([]TRUE);Seq({1});__proto__;constructor`.split(
    ";",
  );
const KEYWORDS =
  "CONSTANT INVARIANT PROPERTY SYMMETRY VIEW CONSTRAINT ACTION_CONSTRAINT INIT NEXT ALIAS POSTCONDITION <- Same".split(
    " ",
  );

/** Puts an operand for an operand or an operator for an operator, so that the text often gets past the parser. */
function reworded(tokens: readonly string[]): fc.Arbitrary<string[]> {
  const isOperand = (token: string) => /^("|\d|[A-Z]?[a-z])/.test(token);
  const operands = [...new Set(tokens.filter(isOperand))];
  const spots = [...tokens.keys()].filter((at) => isOperand(tokens[at]) || OPERATORS.includes(tokens[at]));
  return fc.array(fc.tuple(index, index, fc.nat(4)), { minLength: 1, maxLength: 2 }).map((changes) => {
    const copy = [...tokens];
    for (const [i, j, way] of changes) {
      const at = spots[i % spots.length];
      const pick = (from: readonly string[]) => from[j % from.length];
      if (!isOperand(tokens[at])) copy[at] = pick(OPERATORS);
      else copy[at] = way === 4 ? `${tokens[at]}'` : pick(way < 2 ? operands : OPERANDS);
    }
    return copy;
  });
}

function roughly(text: string): fc.Arbitrary<Buffer> {
  const tokens = text.match(TOKEN);
  const lines = text.split(/(?<=\n)/);
  return fc.oneof(
    edited([...Buffer.from(text)], BYTES).map((bytes) => Buffer.from(bytes)),
    edited(tokens, [...tokens, ...KEYWORDS]).map((list) => Buffer.from(list.join(""))),
    edited(lines, lines).map((list) => Buffer.from(list.join(""))),
  );
}

export function mutatedSource(text: string): fc.Arbitrary<Buffer> {
  const gently = reworded(text.match(TOKEN)).map((list) => Buffer.from(list.join("")));
  return fc.oneof(roughly(text), { arbitrary: gently, weight: 2 });
}

/** Each value inside, as its holder and its key. */
function slotsOf(json: unknown): [object, string][] {
  if (typeof json !== "object" || json === null) return [];
  return Object.entries(json).flatMap(([key, value]) => [[json, key] as [object, string], ...slotsOf(value)]);
}

const ODD_VALUES = [
  null,
  undefined,
  true,
  -1,
  0,
  1.5,
  1e30,
  "",
  "*",
  "__proto__",
  [],
  {},
  [[]],
  { "#set": 1 },
  { "#map": [[1]] },
];
const ODD_KEYS = [
  "proc",
  "args",
  "start",
  "end",
  "vc",
  "trace",
  "order",
  "#set",
  "#tup",
  "constructor",
  "pc[",
  "pc[9]",
  "pc.x",
];

/** Changes values and keys, and leaves the JSON whole. */
export function mutatedTrace(text: string): fc.Arbitrary<Buffer> {
  const parsed = (): unknown[] =>
    text
      .trim()
      .split(/(?<=\})\n(?=\{)/)
      .map((record) => JSON.parse(record));
  const change = fc.tuple(
    index,
    index,
    fc.nat(3),
    fc.oneof(fc.constantFrom(...ODD_VALUES), fc.jsonValue({ maxDepth: 2 })),
  );
  const gently = fc.array(change, { minLength: 1, maxLength: 3 }).map((changes) => {
    const records = parsed();
    const slots = slotsOf(records);
    const originals = slotsOf(parsed());
    for (const [i, j, way, value] of changes) {
      const [holder, key] = slots[i % slots.length];
      const [source, otherKey] = originals[j % originals.length];
      if (way < 2) holder[key] = way === 0 ? structuredClone(value) : source[otherKey];
      else {
        holder[way === 2 ? otherKey : ODD_KEYS[j % ODD_KEYS.length]] = holder[key];
        delete holder[key];
      }
    }
    return Buffer.from(records.map((record) => `${JSON.stringify(record ?? null)}\n`).join(""));
  });
  return fc.oneof(roughly(text), { arbitrary: gently, weight: 2 });
}
