import { readdirSync, statSync } from "node:fs";
import { sep } from "node:path";

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The names, less the extension, of a folder's files that have it; none if the folder cannot be read. */
export function namesIn(folder: string, extension: string, recursive: boolean = false): string[] {
  try {
    return readdirSync(folder, { recursive, encoding: "utf8" })
      .filter((name) => name.endsWith(extension))
      .map((name) => name.slice(0, -extension.length).replaceAll(sep, "/"))
      .sort();
  } catch {
    return [];
  }
}
