/** Milliseconds since the process started. `performance.now` would load modules that a short run has no time for. */
export function uptime(): number {
  return process.uptime() * 1000;
}
