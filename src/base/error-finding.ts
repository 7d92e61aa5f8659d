import type { TracecalError } from "./errors.js";
import type { Finding } from "./result.js";
import { where } from "./source.js";

export function errorFinding({ code, message, position }: TracecalError): Finding {
  const cause = message
    .split("\n")
    .map((line) => line.trim())
    .join(" ");
  const finding = { verdict: "error", summary: cause, warnings: [], code } as const;
  if (position === undefined) return finding;
  const { file, line } = position;
  return { ...finding, summary: `${where(position)}: ${cause}`, file, ...(line !== undefined && { line }), position };
}
