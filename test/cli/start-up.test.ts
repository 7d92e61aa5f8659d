import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";

// The build saves bytecode after runs that change V8's flags, and V8 refuses it if one of them was not put back.
test("this Node accepts the saved bytecode", () => {
  const script = `
    const vm = require("node:vm");
    vm.Script = class extends vm.Script {
      constructor(...given) {
        super(...given);
        console.log("rejected:", this.cachedDataRejected);
      }
    };
    process.argv = ["node", "tracecal", "validate", "traces/bakery.jsonl"];
    require("./dist/tracecal.cjs");`;
  const { stdout, stderr, status } = spawnSync(process.execPath, ["--input-type=commonjs", "-e", script], {
    encoding: "utf8",
  });
  expect([stdout.split("\n")[0], stderr, status]).toEqual(["rejected: false", "", 0]);
});
