import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import { createInterface } from "node:readline";
import type { EventCounts } from "./clocked-log.js";

export type CellName = "choosing" | "number";

/** Only answers carry a clock: a read comes after the write that it saw, and asking changes nothing at the owner. */
export interface CellAnswer {
  readonly value: number;
  readonly clock: EventCounts;
}

type LinkMessage =
  | { readonly kind: "ask"; readonly id: number; readonly cell: CellName }
  | { readonly kind: "answer"; readonly id: number; readonly answer: CellAnswer };

/** A connection between two processors, over which each reads the other's cells. */
class PeerLink {
  private asked = 0;
  private settle: ((answer: CellAnswer | undefined) => void) | undefined;

  constructor(
    private readonly socket: Socket,
    serve: (cell: CellName) => CellAnswer,
  ) {
    socket.setNoDelay().on("close", () => this.settle?.(undefined));
    createInterface({ input: socket })
      .on("error", () => this.close())
      .on("line", (line) => {
        const message: LinkMessage = JSON.parse(line);
        if (message.kind === "ask") this.send({ kind: "answer", id: message.id, answer: serve(message.cell) });
        else if (message.id === this.asked) this.settle?.(message.answer);
      });
  }

  /** One question at a time. Nothing, if no answer comes in time or the connection is gone, so that none can. */
  ask(cell: CellName, timeoutMs: number): Promise<CellAnswer | undefined> {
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

  private send(message: LinkMessage): void {
    this.socket.write(`${JSON.stringify(message)}\n`);
  }
}

const LOOPBACK = "127.0.0.1";
const WELCOME = Buffer.from("+");

export interface NetworkSettings {
  readonly me: number;
  /** Known to the processors of one run, so that they talk to no other program. */
  readonly key: string;
  readonly timeoutMs: number;
}

/** The next `size` bytes of a socket that is not flowing, or nothing if it closes first. */
function take(socket: Socket, size: number): Promise<Buffer | undefined> {
  return new Promise((resolve) => {
    const attempt = (): void => {
      const bytes: Buffer | null = socket.read(size);
      if (bytes === null) return;
      socket.off("readable", attempt);
      resolve(bytes);
    };
    socket.on("readable", attempt).once("close", () => resolve(undefined));
  });
}

/** One processor's links to the others. The newcomer dials, once: nobody calls the port of a dead process. */
export class Network {
  private readonly links = new Map<number, PeerLink>();
  private readonly server = createServer((socket) => this.accept(socket));

  constructor(
    private readonly settings: NetworkSettings,
    private readonly serve: (cell: CellName) => CellAnswer,
  ) {}

  /** Gives the port. */
  async listen(): Promise<number> {
    await once(this.server.listen(0, LOOPBACK), "listening");
    return (this.server.address() as AddressInfo).port;
  }

  /** Done only when the peer has the link, as until then it takes this processor for failed. */
  async dial(peer: number, port: number): Promise<void> {
    const socket = connect(port, LOOPBACK).on("error", () => socket.destroy());
    socket.write(Buffer.concat([Buffer.from(this.settings.key), Buffer.of(this.settings.me)]));
    const reply = await take(socket, WELCOME.length);
    if (!reply?.equals(WELCOME)) throw new Error(`processor ${peer} did not take the call on port ${port}`);
    this.adopt(peer, socket);
  }

  async ask(owner: number, cell: CellName): Promise<CellAnswer | undefined> {
    return this.links.get(owner)?.ask(cell, this.settings.timeoutMs);
  }

  close(): void {
    this.server.close();
    for (const link of this.links.values()) link.close();
  }

  private async accept(socket: Socket): Promise<void> {
    socket.on("error", () => socket.destroy());
    const { key } = this.settings;
    const hello = await take(socket, key.length + 1);
    if (hello?.length !== key.length + 1 || hello.toString("utf8", 0, key.length) !== key) {
      socket.destroy();
      return;
    }
    socket.write(WELCOME);
    this.adopt(hello[key.length], socket);
  }

  private adopt(peer: number, socket: Socket): void {
    this.links.get(peer)?.close();
    this.links.set(peer, new PeerLink(socket, this.serve));
  }
}
