// How the workers of a parallel search reach each other: a barrier and counters in shared memory, and a channel each.
//
// The shared set of fingerprints can grow only while all workers wait at the barrier. There each gets an equal share of
// the free room, and one that uses its share up calls all to the barrier again, so the set is never full.

import { BroadcastChannel, type MessagePort, receiveMessageOnPort } from "node:worker_threads";
import { allocate } from "../int-collections.js";
import { SharedFingerprintSet } from "./shared-fingerprint-set.js";

/** What a thread needs to join a search. */
export interface WorkerAddress {
  readonly index: number;
  readonly counters: SharedArrayBuffer;
  /** The start of the name of each thread's channel. */
  readonly channels: string;
}

const FIRST_SHARED_CAPACITY = 1 << 16;
/** The table doubles at a barrier where its load is past the first figure, and is never past the second. */
const [GROW_AT_LOAD, MAX_LOAD] = [0.6, 0.8];

/** The other workers, as one of them sees them. */
export class Peers {
  readonly index: number;
  readonly counters: SharedCounters;
  table: SharedFingerprintSet = new SharedFingerprintSet(new Int32Array(0));
  /** How many more fingerprints this thread may add before it must call all to the barrier. */
  room = 0;
  private readonly inbox: BroadcastChannel;

  constructor(private readonly address: WorkerAddress) {
    this.index = address.index;
    this.counters = new SharedCounters(address.counters);
    this.inbox = new BroadcastChannel(address.channels + address.index);
    this.inbox.unref();
  }

  /** Waits for all threads, and gives what each of them posted. */
  synchronise(counts: WorkerCounts): WorkerCounts[] {
    const { counters } = this;
    counters.post(this.index, counts);
    counters.wait();
    const { allCounts } = counters;
    counters.syncRequested = false;
    counters.wait();
    const { found } = totalOf(allCounts);
    if (found >= GROW_AT_LOAD * this.table.capacity) this.grow();
    this.room = Math.floor((MAX_LOAD * this.table.capacity - found) / counters.size);
    return allCounts;
  }

  /** Every thread calls this at the same point, and gets what the others sent to it. */
  exchange<Message>(outgoing: readonly (readonly [to: number, message: Message])[]): Message[] {
    for (const [to, message] of outgoing) {
      const channel = new BroadcastChannel(this.address.channels + to);
      channel.postMessage(message);
      channel.close();
    }
    this.counters.wait();
    const incoming: Message[] = [];
    // Node takes a channel here too, though its types do not say so.
    const port = this.inbox as unknown as MessagePort;
    for (let got = receiveMessageOnPort(port); got; got = receiveMessageOnPort(port)) incoming.push(got.message);
    this.counters.wait();
    return incoming;
  }

  private grow(): void {
    const { index, counters } = this;
    const made = index === 0 ? allocate(2 * Math.max(2 * this.table.capacity, FIRST_SHARED_CAPACITY), true) : undefined;
    const [words] = this.exchange(made ? Array.from({ length: counters.size }, (_, to) => [to, made] as const) : []);
    const table = new SharedFingerprintSet(words);
    this.table.copyTo(table, index, counters.size);
    this.table = table;
    counters.wait();
  }
}

/** What one thread says of its work. */
export interface WorkerCounts {
  /** The states that it was the first to find. */
  readonly found: number;
  readonly waiting: number;
  readonly depth: number;
  /** 1 while it has states of the current level left. */
  readonly busy: number;
}

const [ARRIVED, ROUND, SYNC_REQUESTED] = [0, 1, 2];
/** Each worker's counts have a cache line of their own, after that of the three words above. */
const CACHE_LINE_WORDS = 16;

/** The shared memory in which the threads of a search post their counts and wait for each other. */
export class SharedCounters {
  readonly size: number;
  private readonly words: Int32Array;

  constructor(readonly buffer: SharedArrayBuffer) {
    this.words = new Int32Array(buffer);
    this.size = this.words.length / CACHE_LINE_WORDS - 1;
  }

  static of(size: number): SharedCounters {
    return new SharedCounters(new SharedArrayBuffer(4 * CACHE_LINE_WORDS * (size + 1)));
  }

  post(worker: number, { found, waiting, depth, busy }: WorkerCounts): void {
    this.words.set([found, waiting, depth, busy], CACHE_LINE_WORDS * (worker + 1));
  }

  /** Exact only between two calls of `wait`. */
  get allCounts(): WorkerCounts[] {
    return Array.from({ length: this.size }, (_, worker) => {
      const [found, waiting, depth, busy] = this.words.subarray(CACHE_LINE_WORDS * (worker + 1));
      return { found, waiting, depth, busy };
    });
  }

  /** Whether a thread has asked the others to come to the barrier before the end of the level. */
  get syncRequested(): boolean {
    return Atomics.load(this.words, SYNC_REQUESTED) === 1;
  }

  set syncRequested(syncRequested: boolean) {
    Atomics.store(this.words, SYNC_REQUESTED, syncRequested ? 1 : 0);
  }

  /** The barrier: it returns when all threads have called it. */
  wait(): void {
    const { words } = this;
    const round = Atomics.load(words, ROUND);
    if (Atomics.add(words, ARRIVED, 1) + 1 < this.size) {
      while (Atomics.load(words, ROUND) === round) Atomics.wait(words, ROUND, round);
      return;
    }
    Atomics.store(words, ARRIVED, 0);
    Atomics.add(words, ROUND, 1);
    Atomics.notify(words, ROUND);
  }
}

export function totalOf(allCounts: readonly WorkerCounts[]): WorkerCounts {
  const sum = (field: keyof WorkerCounts): number => allCounts.reduce((total, counts) => total + counts[field], 0);
  const depth = Math.max(...allCounts.map((counts) => counts.depth));
  return { found: sum("found"), waiting: sum("waiting"), depth, busy: sum("busy") };
}
