import { once } from "node:events";
import { closeSync, openSync } from "node:fs";
import { connect, createServer } from "node:net";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { Dice } from "../../src/bakery/faults.js";
import { Processor } from "../../src/bakery/messages/processor.js";
import { validateTrace } from "../../src/index.js";
import { scratch } from "../api/scratch.js";
import { readTrace, saveTrace } from "./recording.js";

const origin = process.hrtime.bigint();

function processor(me, timeoutMs) {
  const file = join(scratch(), "log.jsonl");
  const fd = openSync(file, "a+");
  const common = { procs: 2, origin, key: "one run", stamps: true, torn: false, dice: new Dice(1), before() {} };
  const made = new Processor({ ...common, me, fd, timeoutMs });
  onTestFinished(() => {
    made.network.close();
    closeSync(fd);
  });
  return [made, file];
}

/** A relay to a port of this test, which can stop delivering without closing anything. */
async function relay(port) {
  const sockets = [];
  const server = createServer((near) => {
    const far = connect(port, "127.0.0.1");
    sockets.push(near, far);
    near.pipe(far).pipe(near);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
    server.close();
  });
  return { port: server.address().port, stall: () => sockets[0].unpipe() };
}

test("a slow owner taken for dead gets past vector clocks, and is caught with stamps", async () => {
  const [[slow, slowLog], [hasty, hastyLog]] = [processor(1, 60_000), processor(2, 20)];
  const line = await relay(await slow.network.listen());
  await hasty.network.dial(1, line.port);

  await slow.lock();
  line.stall();
  await hasty.lock();
  // Both are inside now.
  await hasty.unlock();
  await slow.unlock();

  const header = { trace: 1, spec: "Bakery", constants: { N: 2 } };
  const stamped = [...readTrace(slowLog), ...readTrace(hastyLog)];
  const clocksOnly = stamped.map(({ start, end, ...event }) => event);
  expect((await validateTrace(saveTrace([header, ...clocksOnly]))).verdict).toBe("valid");

  const firstTimeout = stamped.findIndex((event) => event.proc === 2 && event.action === "scan");
  expect(stamped[firstTimeout].state).toEqual({ j: 1, seen: 0 });
  const result = await validateTrace(saveTrace([header, ...stamped]));
  expect(result).toMatchObject({ verdict: "illegal", line: firstTimeout + 2 });
});

test("a processor of another run is not let in", async () => {
  const [owner] = processor(1, 1000);
  const stranger = connect(await owner.network.listen(), "127.0.0.1").end("two run\u0002");
  expect(await stranger.toArray()).toEqual([]);
  expect(await owner.network.ask(2, "number")).toBeUndefined();
});
