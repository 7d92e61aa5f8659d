import type { Command } from "commander";
import { resultOf } from "../../api/results.js";
import { examples, fileName, withIncludeFlag } from "../flags.js";
import type { CliSession } from "../session.js";

export function addNew(program: Command, session: CliSession): void {
  const command = program
    .command("new")
    .description("copy a spec and its configs under a new name, to start a variant")
    .argument("<name>", "the new module's name, with or without a folder before it")
    .option("--from <spec>", "a .tla file or a bundled spec", fileName, "Bakery");
  withIncludeFlag(command)
    .addHelpText(
      "after",
      examples("tracecal new MyBakery --from SimplifiedBakery", "tracecal new spec/Lossy --from spec/Queue.tla"),
    )
    .action(async (name: string, { from, include }: { from: string; include?: string[] }) => {
      const files = await (await import("../../api/copy-spec.js")).copySpec(from, name, { include });
      session.result = resultOf({ verdict: "ok", summary: `wrote ${files.join(", ")}`, warnings: [], file: files[0] });
    });
}
