// The floor: what it costs merely to read a trace the usual way.
import { createReadStream } from "node:fs";

let rest: string = "";
for await (const chunk of createReadStream(process.argv[2], "utf8")) {
  const lines: string[] = (rest + chunk).split("\n");
  rest = lines.pop() ?? "";
  for (const line of lines) if (line) JSON.parse(line);
}
