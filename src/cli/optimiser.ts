import { setFlagsFromString } from "node:v8";

/** V8's thresholds for optimising a function: as it has them, and as a short run wants them. */
const THRESHOLDS = [
  { flag: "ticks-before-optimization", usual: 3, patient: 30 },
  { flag: "max-bytecode-size-for-early-opt", usual: 81, patient: 0 },
] as const;

/** That of Node 20. Later ones have other flags, and a cheaper compiler for code that is only warm. */
const APPLIES = process.versions.v8.startsWith("11.3.");

function set(which: "usual" | "patient"): void {
  for (const threshold of THRESHOLDS) setFlagsFromString(`--${threshold.flag}=${threshold[which]}`);
}

/**
 * A short run ends before optimised code has paid for its compilation, and cannot exit until that is over. So only very
 * hot functions are optimised until the returned function is called.
 */
export function holdOptimiser(): () => void {
  let held = APPLIES;
  if (held) set("patient");
  return () => {
    if (held) set("usual");
    held = false;
  };
}
