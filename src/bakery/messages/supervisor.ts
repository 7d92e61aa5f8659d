import { type ChildProcess, fork } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { packageFile } from "../../base/package-file.js";
import { type Life, planLives } from "../faults.js";
import type { Run } from "../options.js";
import { BAKERY_OPENINGS, stepsOfARound } from "../steps.js";
import type { Orders, Reports } from "./orders.js";

/** A processor's process, from the outside. */
class Child {
  private readonly process: ChildProcess;
  private readonly ended: Promise<unknown>;
  private killed = false;

  constructor(log: number, onLoss: (reason: string) => void) {
    this.process = fork(packageFile("dist/processor.worker.js"), {
      execArgv: [],
      serialization: "advanced",
      stdio: ["ignore", "ignore", "inherit", "ipc", log],
    });
    this.ended = new Promise<string>((resolve) => {
      this.process.on("error", (error) => resolve(error.message));
      this.process.once("exit", (code, signal) => resolve(signal ?? `exit status ${code}`));
    }).then((reason) => this.killed || onLoss(reason));
  }

  async order<Name extends keyof Orders>(message: Orders[Name]): Promise<Reports[Name]> {
    this.process.send(message);
    return (await once(this.process, "message"))[0];
  }

  async kill(): Promise<void> {
    this.killed = true;
    this.process.kill("SIGKILL");
    await this.ended;
  }
}

/** Starts the processes, introduces them to each other, and kills and restarts them as planned. */
class Supervisor {
  private readonly children = new Map<number, Child>();
  private readonly ports = new Map<number, number>();
  private readonly key = randomUUID();
  private readonly origin = process.hrtime.bigint();
  /** Restarts go one at a time, so that every port that a newcomer dials belongs to a live peer. */
  private restarts: Promise<unknown> = Promise.resolve();
  private stopped = false;

  constructor(
    private readonly run: Run,
    private readonly logs: readonly number[],
    private readonly onLoss: (error: Error) => void,
  ) {}

  async supervise(): Promise<void> {
    const plans = planLives(this.run, this.run.rounds, stepsOfARound(BAKERY_OPENINGS));
    const children = await Promise.all(plans.map(([life]) => this.start(life)));
    await Promise.all(children.map((child, i) => this.introduce(child, (peer) => peer <= i)));
    await Promise.all(children.map((child, i) => this.follow(child, plans[i].slice(1))));
  }

  async stop(): Promise<void> {
    this.stopped = true;
    await Promise.all([...this.children.values()].map((child) => child.kill()));
  }

  private async start(life: Life): Promise<Child> {
    if (this.stopped) throw new Error("the run has been stopped");
    const { run, key, origin } = this;
    const child = new Child(this.logs[life.me - 1], (reason) => {
      this.onLoss(new Error(`the process of processor ${life.me} ended unasked (${reason})`));
    });
    this.children.set(life.me, child);
    this.ports.set(life.me, (await child.order<"listen">({ run, life, key, origin })).port);
    return child;
  }

  private async introduce(child: Child, isPeer: (proc: number) => boolean): Promise<void> {
    await child.order<"dial">({ ports: new Map([...this.ports].filter(([proc]) => isPeer(proc))) });
  }

  private async follow(child: Child, [next, ...later]: readonly Life[]): Promise<void> {
    if (!(await child.order<"run">({})).doomed) return;
    const restarted = this.restarts.then(async () => {
      await child.kill();
      const successor = await this.start(next);
      await this.introduce(successor, (peer) => peer !== next.me);
      return successor;
    });
    this.restarts = restarted;
    await this.follow(await restarted, later);
  }
}

/** Runs the distributed bakery to its end. Processor i appends to the open file `logs[i - 1]`. */
export function runProcesses(run: Run, logs: readonly number[]): Promise<void> {
  let supervisor: Supervisor;
  return new Promise<void>((resolve, reject) => {
    supervisor = new Supervisor(run, logs, reject);
    supervisor.supervise().then(resolve, reject);
  }).finally(() => supervisor.stop());
}
