import { sep } from "node:path";
import { type Place, where } from "../base/source.js";

/** A place in a spec, from the working folder if it lies below that. A bundled spec is known by its full path. */
export function shortPlace(place: Place): string {
  const folder = process.cwd() + sep;
  return where(place.file.startsWith(folder) ? { ...place, file: place.file.slice(folder.length) } : place);
}
