import { join } from "node:path";
import { scratch } from "../api/scratch.js";

/** A folder with Job.tla, whose runs go Start, then Done or Fail, and after Fail from the top. */
export function withJob(files = {}) {
  const folder = scratch({
    "Job.tla": `---- MODULE Job ----
VARIABLE phase
Init == phase = "idle"
Start == phase = "idle" /\\ phase' = "running"
Fail == phase = "running" /\\ phase' = "idle"
Done == phase = "running" /\\ phase' = "done"
Next == Start \\/ Fail \\/ Done
NotDone == phase # "done"
====
`,
    ...files,
  });
  return { folder, spec: join(folder, "Job.tla"), path: (name) => join(folder, name) };
}
