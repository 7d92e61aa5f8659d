import { loadSpec } from "tracecal";
import { Recorder } from "tracecal/recorder";
import { expect, test } from "vitest";
import "tracecal/vitest";

const adding = (times: number): Recorder => {
  const recorder = new Recorder();
  for (let count = 1; count <= times; count++) recorder.record({ action: "Add", state: { count } });
  return recorder;
};

test("a run conforms", async () => {
  const spec = await loadSpec("Counter.tla");
  await expect(adding(Number(process.env.ADDS))).toConformTo(spec, { strict: true });
  await expect(adding(3)).not.toConformTo(spec);
});
