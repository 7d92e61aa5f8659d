import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { errorFinding, TracecalError } from "../../src/base/errors.js";
import { combine } from "../../src/report/combine.js";
import { renderHtml } from "../../src/report/html.js";
import { lines, ROOT, scratch } from "../api/scratch.js";
import { shell } from "../cli/run.js";
import { at, coverage, illegal, long, looping, resultOf, saying, spec, valid } from "../report/findings.js";
import { boxes, open, texts } from "./chromium.js";

const FAULT = "✗ Cannot happen next: proc 1, take";

test("the page opens at the fault, with the false condition marked in the spec", async () => {
  const page = await open(renderHtml(illegal, [spec]));
  expect(await texts(page, "h1, .panel h2")).toEqual([`✗ illegal ${illegal.summary}`, FAULT]);
  expect(await texts(page, ".moment[aria-current]")).toEqual(["✗ take"]);
  expect(await texts(page, ".reason p")).toEqual(["~held is false: held is TRUE."]);
  expect(await texts(page, ".fault .sign, .fault .number, .fault mark")).toEqual(["✗", "5", "~held"]);
  expect(await texts(page, ".state td")).toEqual(["TRUE", "0"]);
});

test("the command line's page for a broken lock marks the assignment that the lock gets wrong", async () => {
  const folder = scratch();
  shell(folder, `tracecal validate '${ROOT}/traces/no-increment.jsonl' --coverage --html page.html`);
  const page = await open(readFileSync(join(folder, "page.html"), "utf8"));
  expect(await texts(page, ".name")).toEqual(["proc 1", "proc 2"]);
  expect(await texts(page, ".moment[aria-current]")).toEqual(["✗ drawn"]);
  expect(await texts(page, ".tab, .fault mark")).toEqual(["Bakery.tla", "number[self] := max + 1"]);
  expect(await texts(page, ".never td:nth-child(2)")).toContain("Fail");
});

test("the page of a model that holds says what was checked", async () => {
  const folder = scratch();
  shell(folder, "tracecal check SimplifiedBakery --html page.html");
  const page = await open(readFileSync(join(folder, "page.html"), "utf8"));
  expect(await texts(page, ".remarks p")).toEqual([
    "checked: 1 assumption; invariants Assertion1, Assertion2, MutualExclusion, FirstComeFirstServed; deadlock",
  ]);
});

test("each process has a lane, and bars overlap where their intervals do", async () => {
  const page = await open(renderHtml(illegal, [spec]));
  expect(await texts(page, ".name")).toEqual(["proc 1", "proc 2"]);
  const [, take, give, other, fault] = await boxes(page, ".moment");
  expect([take.right < give.left, other.left < give.right, other.right < fault.left]).toEqual([true, true, true]);
  expect([give.top === take.top, other.top >= give.bottom]).toEqual([true, true]);
});

test("keys, buttons and bars step through the states", async () => {
  const page = await open(renderHtml(illegal, [spec]));
  const shown = () => texts(page, ".panel h2, .changes td, .state td");
  await page.keyboard.press("ArrowLeft");
  expect(await shown()).toEqual(["Step 3: proc 2, take", "FALSE → TRUE", "TRUE", "0"]);
  expect(await texts(page, ".taken .number, .fault")).toEqual(["5", "6"]);
  await page.getByRole("button", { name: "Back" }).click();
  expect(await shown()).toEqual(["Step 2: proc 1, give", "TRUE → FALSE", "FALSE", "0"]);
  expect(await texts(page, ".changed th, .taken .sign")).toEqual(["held", "▶"]);
  await page.keyboard.press("Home");
  await page.keyboard.press("ArrowLeft");
  expect(await shown()).toEqual(["Initial state", "FALSE", "0"]);
  await page.locator(".pending").click();
  expect(await texts(page, ".panel h2, .event .place")).toEqual([
    "Not reached: proc 2, give",
    "run.jsonl:6 (never finished)",
  ]);
  await page.keyboard.press("End");
  expect(await texts(page, ".panel h2")).toEqual([FAULT]);
});

test("a counterexample has evenly spaced marks, and stepping goes round its loop", async () => {
  const page = await open(renderHtml(looping, [spec]));
  expect(await texts(page, ".moment")).toEqual(["start", "1 take", "2 give", "3 take", "4 give"]);
  const marks = await boxes(page, ".moment");
  const [loop] = await boxes(page, ".loop");
  for (const [i, { left }] of marks.entries())
    expect(left - marks[0].left).toBeCloseTo(i * (marks[1].left - marks[0].left), 0);
  expect([loop.left, loop.right]).toEqual([marks[3].left, marks[4].right]);
  expect(await texts(page, ".ending")).toEqual([
    "↺ This is the state after step 2 again, so steps 3 to 4 repeat for ever.",
  ]);
  await page.keyboard.press("ArrowRight");
  expect(await texts(page, ".panel h2")).toEqual(["Step 3: proc 2, take"]);
});

test.each([1280, 360])("at %i pixels a long trace says what it shows, and the fault is in sight", async (width) => {
  const page = await open(renderHtml(long(5000), [spec]), { viewport: { width, height: 800 } });
  expect((await texts(page, ".notes"))[0]).toContain(
    "Only the part around the fault is shown: steps 999,000 to 999,999.",
  );
  const [timeline, fault] = await boxes(page, ".timeline, .refused");
  expect([fault.left > timeline.left, fault.right <= timeline.right, fault.bottom <= timeline.bottom]).toEqual([
    true,
    true,
    true,
  ]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
});

test("several runs can be chosen, and coverage leads into the spec", async () => {
  const page = await open(renderHtml(combine([{ ...valid, coverage, warnings: ["cut off"] }, illegal]), [spec]));
  expect(await texts(page, ".notices li, .run .verdict, .panel h2")).toEqual([
    "Warning: cut off",
    "✗ illegal",
    "✓ valid",
    FAULT,
  ]);
  await page.locator(".run").nth(1).click();
  await page.keyboard.press("ArrowLeft");
  expect(await texts(page, ".moment, .panel h2, .fault")).toEqual([]);
  expect(await texts(page, ".coverage h3, .count")).toEqual(["1 of 2 actions taken", "1,200", "never"]);
  await page.locator(".never .place").click();
  expect(await texts(page, ".chosen .number")).toEqual(["7"]);
});

test("one wrong field among 200 messages is on the first screen, and the long event is folded", async () => {
  const sent = Array.from({ length: 200 }, (_, i) => ({ id: i + 1, body: "hello" }));
  const msgs = sent.map((message) => (message.id === 137 ? { ...message, body: "jello" } : message));
  const folder = scratch({
    "Mail.tla": `---- MODULE Mail ----
EXTENDS Naturals, FiniteSets
VARIABLE msgs
Init == msgs = {}
Send(id) == msgs' = msgs \\cup {[id |-> id, body |-> "hello"]}
Next == \\E id \\in 1..200 : Send(id)
====`,
    "run.jsonl": lines(...sent.map(({ id }) => ({ action: "Send", args: [id], state: id === 200 ? { msgs } : {} }))),
  });
  shell(folder, "tracecal validate run.jsonl --spec Mail.tla --show 'Cardinality(msgs)' --html page.html");
  const page = await open(readFileSync(join(folder, "page.html"), "utf8"));
  expect((await texts(page, ".reason p"))[0]).toMatch(/137.*jello|jello.*137/);
  const [reason, event] = await boxes(page, ".reason, .event");
  expect([reason.bottom <= event.top, event.bottom < 800]).toEqual([true, true]);
  expect(await texts(page, ".moment[aria-current], .shown td")).toEqual(["✗ Send(200)", "199"]);
  await page.locator(".event summary").click();
  expect((await boxes(page, ".event"))[0].height).toBeGreaterThan(3 * event.height);
  await page.keyboard.press("ArrowLeft");
  expect(await texts(page, ".changes td")).toEqual([expect.stringMatching(/^added .*199[^,]*$/)]);
});

test("each explained bar has a mark, and the marks stand in the order of the steps", async () => {
  const page = await open(renderHtml(illegal, [spec]));
  const [, ...bars] = await boxes(page, ".moment");
  const marks = (await boxes(page, ".instant")).map(({ left, right }) => (left + right) / 2);
  expect(marks.map((mark, i) => bars[i].left <= mark && mark <= bars[i].right)).toEqual([true, true, true]);
  expect(marks).toEqual(marks.toSorted((a, b) => a - b));
});

test("the fields of format 2 show as they were written", async () => {
  const text =
    '{"state":{"where":1},"before":{"n":[1,2]},"where":"\\\\E m \\\\in s : m = \\"},\\"","with":{"big":18446744073709551617},"via":["Tick"]}';
  const explanation = { ...illegal.explanation, event: { file: "run.jsonl", line: 5, text } };
  const page = await open(renderHtml({ ...illegal, explanation }, [spec]));
  expect(await texts(page, ".fields th")).toEqual(["before", "where", "with", "via"]);
  expect(await texts(page, ".fields td")).toEqual([
    '{"n":[1,2]}',
    '\\E m \\in s : m = "},"',
    '{"big":18446744073709551617}',
    '["Tick"]',
  ]);
});

test("an error shows its line even without the spec", async () => {
  const page = await open(
    renderHtml(resultOf(errorFinding(new TracecalError("name", "unknown name", at("turns")))), []),
  );
  expect(await texts(page, "h1, .reason mark")).toEqual(["✗ error Lock.tla:3:27: unknown name", "turns"]);
  expect(await page.locator(".spec").isVisible()).toBe(false);
});

test("the page follows the light or dark setting", async () => {
  const page = await open(renderHtml(illegal, [spec]), { colorScheme: "dark" });
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  expect(await background()).toBe("rgb(15, 19, 24)");
  await page.emulateMedia({ colorScheme: "light" });
  expect(await background()).toBe("rgb(244, 245, 247)");
});

test("text from logs and specs stays text", async () => {
  const markup = "</script><!--<img src=x onerror=console.log(1)>";
  const text = `${markup}\u202e`;
  const page = await open(renderHtml(saying(text), [{ file: text, text }]));
  expect(await texts(page, ".event pre, .reason p, .state td, .line code")).toEqual(Array(4).fill(`${markup}\\u202e`));
  expect(await page.locator("img").count()).toBe(0);
  expect(await page.content()).toContain("default-src 'none'");
});

test("without scripts the page shows the text report", async () => {
  const page = await open(renderHtml(illegal, [spec]), { javaScriptEnabled: false });
  expect(await texts(page, "pre")).toEqual([illegal.message]);
});
