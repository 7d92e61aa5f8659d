import { expect as imported } from "@jest/globals";
import { loadSpec } from "tracecal";
import { Recorder } from "tracecal/recorder";
import "tracecal/jest";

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

test("the imported expect has the matcher and its type too", async () => {
  await imported(adding(1)).toConformTo("Counter.tla");
  // @ts-expect-error: the options are checked.
  await expect(imported(adding(1)).toConformTo("Counter.tla", { strikt: true })).rejects.toThrow(
    "Did you mean strict?",
  );
});
