// Apart from the rest of the queue, so that the command line's help need not load that.

export const DEFAULT_WAIT_SECONDS = 15;
