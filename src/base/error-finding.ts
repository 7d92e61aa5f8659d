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
  const summary =
    line === undefined && (cause.startsWith(`${file} `) || cause.includes(` ${file}: `))
      ? cause
      : `${where(position)}: ${cause}`;
  return { ...finding, summary, file, ...(line !== undefined && { line }), position };
}
