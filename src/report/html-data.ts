import { grouped } from "../base/phrases.js";
import type { Covered, Finding, Result } from "../base/result.js";
import type { Place, Source } from "../base/source.js";
import { bytesOf, firstFitting } from "./fit.js";
import { detailOf, withoutText } from "./html-detail.js";
import { listingsOf } from "./html-listings.js";
import type { Headline, PageData, Run } from "./page-data.js";
import { clipped } from "./visible.js";
import { WORST_FIRST } from "./words.js";

/** Bytes for each part. With the script, the style and the frame around them they come to less than 2,000,000. */
const BYTES = {
  details: 1_000_000,
  headlines: 200_000,
  listings: 400_000,
  covered: 100_000,
  warnings: 50_000,
} as const;
const LEAST_FOR_A_RUN = 100_000;
const LONGEST_SENTENCE = 2000;

function headlineOf({ verdict, summary }: Finding): Headline {
  return { verdict, summary: clipped(summary, LONGEST_SENTENCE) };
}

/** Each run in turn may take an even share of what is left, or enough to be of use while that lasts. */
function runsOf(findings: readonly Finding[]): Run[] {
  let left: number = BYTES.details;
  return firstFitting(BYTES.headlines, findings.map(headlineOf)).map((headline, i) => {
    const share = Math.max(LEAST_FOR_A_RUN, left / (findings.length - i));
    const leftOut = left < share || (findings[i].verdict === "valid" && !findings[i].explanation);
    const detail = leftOut ? undefined : detailOf(findings[i], share);
    if (detail) left -= bytesOf({ detail });
    return { ...headline, detail };
  });
}

function placesIn({ detail }: Run): Place[] {
  return [...(detail?.steps ?? []), ...(detail?.reasons ?? [])].flatMap(({ place }) => place ?? []);
}

/** What the page shows of a result, within a fixed size whatever the result holds. */
export function pageData(result: Result, sources: readonly Source[]): PageData {
  const omissions: string[] = [];
  const noted = <T>(kind: string, total: number, kept: readonly T[]): readonly T[] => {
    if (kept.length < total) omissions.push(`The page lists ${grouped(kept.length)} of ${grouped(total)} ${kind}.`);
    return kept;
  };
  const covered = (kind: string, all: readonly Covered[]): readonly Covered[] =>
    noted(
      kind,
      all.length,
      firstFitting(
        BYTES.covered,
        all.map((entry) => ({ ...entry, place: withoutText(entry.place) })),
      ),
    );
  const rank = ({ verdict }: Finding): number => WORST_FIRST.indexOf(verdict);

  const findings = (result.results ?? [result]).toSorted((a, b) => rank(a) - rank(b));
  const runs = noted("traces, the worst first", findings.length, runsOf(findings));
  const sentences = result.warnings.map((warning) => clipped(warning, LONGEST_SENTENCE));
  const warnings = noted("warnings", sentences.length, firstFitting(BYTES.warnings, sentences));
  const coverage = result.coverage && {
    actions: covered("actions", result.coverage.actions),
    branches: covered("branches", result.coverage.branches),
  };
  const entries = coverage ? [...coverage.actions, ...coverage.branches] : [];
  const listings = listingsOf(
    sources,
    [...runs.flatMap(placesIn), ...entries.map(({ place }) => place)],
    BYTES.listings,
  );
  if (listings === undefined) omissions.push("The spec is too large to show.");
  const several = result.results !== undefined;
  return { ...headlineOf(result), runs, several, warnings, coverage, listings: listings ?? [], omissions };
}
