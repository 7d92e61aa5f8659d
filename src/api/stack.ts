/** The stack of a thread that we start: sixteen times Node's own, for specs that recurse deeply. */
export const STACK_MB = 16;
