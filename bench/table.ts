// A group of jobs, measured and printed as one Markdown table with a column for each contender.

import { type Clock, type Contender, type Figures, race, ratioOf, type Standing } from "./measure.js";

/** What tracecal's run is compared with. */
export interface Column {
  readonly title: string;
  /** The heading of the ratio of the two times. */
  readonly ratio: string;
  /** The ratio is this contender's time over tracecal's, and not the other way round. */
  readonly inverse?: boolean;
}

export interface Race {
  readonly ours: Contender;
  /** A contender that is not installed, or cannot do the job, is undefined. */
  readonly others: readonly (readonly [Column, Contender | undefined])[];
}

export interface Job {
  readonly name: string;
  /** For a job that is so long or so brief that the usual number of runs does not suit it. */
  readonly runs?: number;
  /** Makes the inputs, so that a job which is left out costs nothing. */
  prepare(): Promise<Race>;
}

export interface Row {
  readonly name: string;
  readonly ours: Standing;
  readonly others: ReadonlyMap<Column, Standing>;
}

export async function measure(job: Job, runs: number, clock: Clock): Promise<Row> {
  const { ours, others } = await job.prepare();
  const present = others.flatMap(([column, contender]) => (contender ? [{ column, contender }] : []));
  const [own, ...figures] = await race([ours, ...present.map(({ contender }) => contender)], runs, clock);
  return { name: job.name, ours: own, others: new Map(present.map(({ column }, i) => [column, figures[i]])) };
}

function shown({ seconds, megabytes, inconclusive }: Figures): string {
  const time = `${seconds.toPrecision(3)} s`;
  return [time, megabytes && `${Math.round(megabytes)} MB`, inconclusive && "inconclusive"].filter(Boolean).join(", ");
}

function cellsOf({ ours, others }: Row, column: Column): string[] {
  const theirs = others.get(column);
  if (!theirs) return ["", ""];
  const ratio = column.inverse ? ratioOf(theirs, ours) : ratioOf(ours, theirs);
  return [shown(theirs), ratio.toFixed(ratio < 10 ? 2 : 1)];
}

export function markdown(rows: readonly Row[]): string {
  const columns = [...new Set(rows.flatMap(({ others }) => [...others.keys()]))];
  const head = ["job", "tracecal", ...columns.flatMap(({ title, ratio }) => [title, ratio])];
  const body = rows.map((row) => [row.name, shown(row.ours), ...columns.flatMap((column) => cellsOf(row, column))]);
  return aligned(head, body);
}

export function aligned(head: readonly string[], body: readonly (readonly string[])[]): string {
  const widths = head.map((_, i) => Math.max(...[head, ...body].map((cells) => cells[i].length)));
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell, i) => cell.padEnd(widths[i])).join(" | ")} |`;
  return [head, widths.map((width) => "-".repeat(width)), ...body].map(line).join("\n");
}
