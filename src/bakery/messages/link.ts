import type { Socket } from "node:net";
import { createInterface } from "node:readline";
import type { Clock } from "./clocked-log.js";

export type CellName = "choosing" | "number";

/** Only answers carry a clock: a read comes after the write that it saw, and asking changes nothing at the owner. */
export interface Answer {
  readonly value: number;
  readonly clock: Clock;
}

type Message =
  | { readonly kind: "ask"; readonly id: number; readonly cell: CellName }
  | { readonly kind: "answer"; readonly id: number; readonly answer: Answer };

/** A connection between two processors, over which each reads the other's cells. */
export class Link {
  private asked = 0;
  private settle: ((answer: Answer | undefined) => void) | undefined;

  constructor(
    private readonly socket: Socket,
    serve: (cell: CellName) => Answer,
  ) {
    socket.setNoDelay().on("close", () => this.settle?.(undefined));
    createInterface({ input: socket })
      .on("error", () => this.close())
      .on("line", (line) => {
        const message: Message = JSON.parse(line);
        if (message.kind === "ask") this.send({ kind: "answer", id: message.id, answer: serve(message.cell) });
        else if (message.id === this.asked) this.settle?.(message.answer);
      });
  }

  /** One question at a time. Nothing, if no answer comes in time or the connection is gone, so that none can. */
  ask(cell: CellName, timeoutMs: number): Promise<Answer | undefined> {
    return new Promise((resolve) => {
      if (this.socket.destroyed) return resolve(undefined);
      const timer = setTimeout(resolve, timeoutMs, undefined);
      this.settle = (answer) => {
        clearTimeout(timer);
        resolve(answer);
      };
      this.send({ kind: "ask", id: ++this.asked, cell });
    });
  }

  close(): void {
    this.socket.destroy();
  }

  private send(message: Message): void {
    this.socket.write(`${JSON.stringify(message)}\n`);
  }
}
