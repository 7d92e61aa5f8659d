/** Parsed JSON. A whole number outside the safe range is a bigint, so that it keeps every digit. */
export type Json = null | boolean | number | bigint | string | readonly Json[] | JsonObject;

/** Its keys are untrusted: test with Object.hasOwn before reading one that came from input. */
export interface JsonObject {
  readonly [key: string]: Json;
}

export function isJsonArray(json: Json | undefined): json is readonly Json[] {
  return Array.isArray(json);
}

export function isJsonObject(json: Json | undefined): json is JsonObject {
  return typeof json === "object" && json !== null && !Array.isArray(json);
}

/** JSON.stringify that writes a bigint as its digits. */
export function jsonText(json: Json): string {
  if (typeof json === "bigint") return String(json);
  if (isJsonArray(json)) return `[${json.map(jsonText).join(",")}]`;
  if (!isJsonObject(json)) return JSON.stringify(json);
  const fields = Object.entries(json).map(([key, value]) => `${JSON.stringify(key)}:${jsonText(value)}`);
  return `{${fields.join(",")}}`;
}
