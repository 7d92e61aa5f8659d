import { type Limits, uptime } from "../../base/budget.js";
import type { Finding } from "../../base/result.js";

/** A shorter run is not worth a word. */
const MIN_RUN_MS = 2000;

/** The time that slow evaluations of each property have taken, in all the searches of one model. */
export class Costs {
  private readonly spent: Map<string, number> = new Map();

  add(property: string, milliseconds: number): void {
    this.spent.set(property, (this.spent.get(property) ?? 0) + milliseconds);
  }

  /** Runs a search. If one property takes most of a long one, its progress and its finding name that property. */
  async attribute<Options extends Limits, Found extends Finding>(
    options: Options,
    search: (options: Options) => Promise<Found>,
    minimum: number = MIN_RUN_MS,
  ): Promise<Found> {
    const [start, earlier] = [uptime(), new Map(this.spent)];
    const slowest = (): Pick<Finding, "slowInvariant"> => {
      const elapsed = uptime() - start;
      const [name] = [...this.spent].find(([name, spent]) => spent - (earlier.get(name) ?? 0) > elapsed / 2) ?? [];
      return name !== undefined && elapsed >= minimum ? { slowInvariant: name } : {};
    };
    const { onProgress } = options;
    const found = await search(
      onProgress ? { ...options, onProgress: (progress) => onProgress({ ...progress, ...slowest() }) } : options,
    );
    return { ...found, ...slowest() };
  }
}
