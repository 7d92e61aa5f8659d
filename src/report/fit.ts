/** JSON that cannot end, or open a comment in, the script element that holds it. */
export function embedded(data: unknown): string {
  return JSON.stringify(data).replaceAll("<", "\\u003c");
}

export function bytesOf(data: unknown): number {
  return Buffer.byteLength(embedded(data));
}

/** The first of `make(size)`, `make(size / 2)`, … `make(0)` that takes at most `bytes` in the page. */
export function fitted<T>(bytes: number, size: number, make: (size: number) => T): T | undefined {
  const data = make(size);
  if (bytesOf(data) <= bytes) return data;
  return size === 0 ? undefined : fitted(bytes, Math.floor(size / 2), make);
}

/** As many of the first items as take at most `bytes` in the page. */
export function firstFitting<T>(bytes: number, items: readonly T[]): readonly T[] {
  let used = 0;
  const over = items.findIndex((item) => {
    used += bytesOf(item) + 1;
    return used > bytes;
  });
  return over < 0 ? items : items.slice(0, over);
}
