import { BroadcastChannel, type MessagePort, receiveMessageOnPort } from "node:worker_threads";
import { allocate } from "../allocate.js";
import { Board, type Tally, totalOf } from "./board.js";
import { SharedTable } from "./shared-table.js";

/** What a thread needs to join a search. */
export interface Seat {
  readonly index: number;
  readonly board: SharedArrayBuffer;
  /** The start of the name of each thread's channel. */
  readonly channels: string;
}

const FIRST_CAPACITY = 1 << 16;
/** The table doubles at a meeting where it is fuller than the first share, and is never fuller than the second. */
const [GROW_AT, FULLEST] = [0.6, 0.8];

/** One thread's link to the others: the table of fingerprints, their meetings, and mail. */
export class Link {
  readonly index: number;
  readonly board: Board;
  table: SharedTable = new SharedTable(new Int32Array(0));
  /** How many more fingerprints this thread may add before it must call a meeting. */
  room = 0;
  private readonly inbox: BroadcastChannel;

  constructor(private readonly seat: Seat) {
    this.index = seat.index;
    this.board = new Board(seat.board);
    this.inbox = new BroadcastChannel(seat.channels + seat.index);
    this.inbox.unref();
  }

  /** Waits for all threads, and gives what each of them posted. */
  meet(tally: Tally): Tally[] {
    const { board } = this;
    board.post(this.index, tally);
    board.wait();
    const { tallies } = board;
    board.called = false;
    board.wait();
    const { found } = totalOf(tallies);
    if (found >= GROW_AT * this.table.capacity) this.grow();
    this.room = Math.floor((FULLEST * this.table.capacity - found) / board.size);
    return tallies;
  }

  /** Every thread calls this at the same point, and gets what the others sent to it. */
  exchange<Mail>(outgoing: readonly (readonly [to: number, mail: Mail])[]): Mail[] {
    for (const [to, mail] of outgoing) {
      const channel = new BroadcastChannel(this.seat.channels + to);
      channel.postMessage(mail);
      channel.close();
    }
    this.board.wait();
    const incoming: Mail[] = [];
    // Node takes a channel here too, though its types do not say so.
    const port = this.inbox as unknown as MessagePort;
    for (let got = receiveMessageOnPort(port); got; got = receiveMessageOnPort(port)) incoming.push(got.message);
    this.board.wait();
    return incoming;
  }

  private grow(): void {
    const { index, board } = this;
    const made = index === 0 ? allocate(2 * Math.max(2 * this.table.capacity, FIRST_CAPACITY), true) : undefined;
    const [words] = this.exchange(made ? Array.from({ length: board.size }, (_, to) => [to, made] as const) : []);
    const table = new SharedTable(words);
    this.table.copyTo(table, index, board.size);
    this.table = table;
    board.wait();
  }
}
