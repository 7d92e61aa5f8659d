/** An operation on values that has no result. The compiled code adds the place in the spec. */
export class Fault extends Error {
  constructor(
    message: string,
    readonly code: "evaluation" | "unsupported" | "limit" | "assertion" = "evaluation",
  ) {
    super(message);
  }
}

/** The most items that a set or function is ever spelled out to. */
export const MAX_ITEMS = 2_000_000;
