import type { Result, Verdict } from "../base/result.js";
import { renderText } from "../report/text.js";
import { StandardInput } from "./more-stack.js";
import { STDERR, STDOUT, StatusLine, wantsColour, write, writeVerbatim } from "./terminal.js";

export const EXIT_CODES: Readonly<Record<Verdict, number>> = {
  valid: 0,
  ok: 0,
  illegal: 1,
  violated: 1,
  deadlock: 1,
  error: 2,
  inconclusive: 3,
};

const ENDING_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** One run of the command line: how it reports, and what it has found. */
export class CliSession {
  readonly status = new StatusLine();
  readonly stdin = new StandardInput();
  /** Set by the command. Help and a trace on standard output may leave none. */
  result: Result | undefined;
  /** False if the searches were not in this thread, so that running again with more stack would not help. */
  isRepeatable = true;
  private tracing = false;

  constructor(private readonly json: boolean) {}

  /** Writes a trace to standard output, until nobody reads it. */
  async writeTrace(text: Iterable<string> | AsyncIterable<string>): Promise<void> {
    for await (const piece of text) {
      this.tracing = true;
      if (!write(STDOUT, piece)) return;
    }
  }

  /** Lets a file that is being written be removed before an interrupt ends the process. */
  interruption(): AbortSignal {
    const controller = new AbortController();
    for (const name of ENDING_SIGNALS) {
      process.once(name, () => {
        controller.abort();
        process.kill(process.pid, name);
      });
    }
    return controller.signal;
  }

  /** Runs a search that the first Ctrl-C ends in good order, so that it can say how far it got. */
  async untilInterrupt<T>(search: (interrupt: AbortSignal) => Promise<T>, atOnce = false): Promise<T> {
    const controller = new AbortController();
    const abort = (): void => controller.abort();
    // A handler runs only when the event loop turns. Until it first does, Ctrl-C must still end a spec that hangs.
    const listen = (): void => void process.once("SIGINT", abort);
    const listening = atOnce ? void listen() : setImmediate(listen);
    try {
      return await search(controller.signal);
    } finally {
      clearImmediate(listening);
      process.off("SIGINT", abort);
    }
  }

  /** Runs a command that others search for, and that must tidy up whichever signal ends it. A second one kills it. */
  async untilTerminated<T>(command: (stop: AbortSignal) => Promise<T>): Promise<T> {
    const controller = new AbortController();
    const abort = (): void => {
      for (const name of ENDING_SIGNALS) process.off(name, abort);
      controller.abort();
    };
    for (const name of ENDING_SIGNALS) process.on(name, abort);
    this.isRepeatable = false;
    return command(controller.signal).finally(abort);
  }

  /** Prints the result and gives the exit code. */
  async finish(): Promise<number> {
    const { result, json, tracing } = this;
    if (result === undefined) return 0;
    const stream = tracing || (!json && result.verdict === "error" && !result.results) ? STDERR : STDOUT;
    write(stream, `${json ? JSON.stringify(result) : renderText(result, { colour: wantsColour(stream) })}\n`);
    if (process.env.GITHUB_ACTIONS === "true" && EXIT_CODES[result.verdict] !== 0) {
      const { renderAnnotations } = await import("../report/annotations.js");
      writeVerbatim(json ? STDERR : stream, renderAnnotations(result, process.env.GITHUB_WORKSPACE));
    }
    return EXIT_CODES[result.verdict];
  }
}
