// What logged JSON says of a value, for the reference validator. A value of the spec comes as JSON with ITF's tags.

const isAtom = (json) => typeof json !== "object";

/** The keys and values of a function, tuple or record; undefined for anything else. */
export function entriesOf(value) {
  if (isAtom(value) || value["#set"]) return undefined;
  return value["#map"] ?? value["#tup"]?.map((item, i) => [i + 1, item]) ?? Object.entries(value);
}

/** A value in TLA+ notation, as far as keys need it. */
export function notation(value, quote = "") {
  if (typeof value === "boolean") return String(value).toUpperCase();
  if (isAtom(value)) return typeof value === "string" ? quote + value + quote : String(value);
  const list = (items) => items.map((item) => notation(item, '"')).join(", ");
  if (value["#tup"]) return `<<${list(value["#tup"])}>>`;
  if (value["#set"]) return `{${list(value["#set"])}}`;
  return `[${entriesOf(value)
    .map(([key, item]) => `${key} |-> ${list([item])}`)
    .join(", ")}]`;
}

/** Whether logged JSON names this key or process. They compare as text, which may be JSON's or that of TLA+. */
export function isKey(json, key) {
  if (!isAtom(json)) return matches(json, key);
  const text = String(json);
  if (isAtom(key)) return text === String(key) || text === notation(key);
  const bare = (written) => written.replace(/[\s"]/g, "");
  if (bare(text) === bare(notation(key))) return true;
  return /^[[{]/.test(text) && !text.includes("|->") && matches(JSON.parse(text), key);
}

/** Whether the two lists can be paired off. */
function pairOff(logged, actual, fits) {
  return logged.length === actual.length && pairInto(logged, actual, fits);
}

/** Whether each logged item can be paired with one of its own. */
function pairInto(logged, actual, fits) {
  if (logged.length === 0) return true;
  return actual.some((item, i) => fits(logged[0], item) && pairInto(logged.slice(1), actual.toSpliced(i, 1), fits));
}

/** Whether logged JSON stands for this value. `nothing` is the value of null; without one, null says nothing. */
export function matches(json, value, nothing = undefined) {
  if (json === null) return nothing === undefined || JSON.stringify(value) === JSON.stringify(nothing);
  if (isAtom(json)) return json === value;
  if (json["#bigint"]) return json["#bigint"] === String(value);
  if (isAtom(value)) return false;
  const same = (logged, actual) => matches(logged, actual, nothing);
  const asSet = (items) => !!value["#set"] && pairOff(items, value["#set"], same);
  const asTuple = (items) => value["#tup"]?.length === items.length && items.every((x, i) => same(x, value["#tup"][i]));
  if (Array.isArray(json)) return asSet(json) || asTuple(json);
  if (json["#set"]) return asSet(json["#set"]);
  if (json["#tup"]) return asTuple(json["#tup"]);
  const [known, pair] = json["#has"] ? [json["#has"], pairInto] : [json, pairOff];
  if (Array.isArray(known)) return !!value["#set"] && pairInto(known, value["#set"], same);
  const entries = entriesOf(value);
  if (!entries) return false;
  if (known["#map"]) return pair(known["#map"], entries, ([k, v], [key, item]) => same(k, key) && same(v, item));
  // A field that is null and says nothing may as well be absent.
  const said = ([k, v]) => v !== null || nothing !== undefined || entries.some(([key]) => isKey(k, key));
  return pair(Object.entries(known).filter(said), entries, ([k, v], [key, item]) => isKey(k, key) && same(v, item));
}

/** The variable and the keys of a path such as `r.a[1,2]["k"]`. */
function parsePath(path) {
  const [name] = path.match(/^\w+/);
  const keys = [...path.slice(name.length).matchAll(/\.(\w+)|\[("[^"]*"|[^\]]*)\]/g)].map(([, field, key]) => {
    if (field) return field;
    if (/^"[^"]*"$/.test(key)) return JSON.parse(key);
    return key.includes(",") && !key.startsWith("<<") ? `<<${key}>>` : key;
  });
  return { name, keys };
}

/** A test of whether a state has these values, given by path. */
export function hasValues(variables, logged, proc, nothing) {
  const claims = Object.entries(logged).map(([path, json]) => {
    const { name, keys } = parsePath(path);
    const slot = variables.findIndex((variable) => variable.name === name);
    const isBare = keys.length === 0 && proc !== undefined && variables[slot].process?.indexed;
    const isOwn = isBare && (name !== "pc" || typeof json === "string");
    return { slot, json, keys: isOwn ? [proc] : keys };
  });
  const partAt = (value, key) => entriesOf(value)?.find(([candidate]) => isKey(key, candidate))?.[1];
  return (state) =>
    claims.every(({ slot, keys, json }) => {
      const part = keys.reduce((value, key) => (isAtom(value) ? undefined : partAt(value, key)), state.json[slot]);
      return part !== undefined && matches(json, part, nothing);
    });
}
