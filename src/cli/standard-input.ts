const MAX_KEPT_BYTES = 16 * 1024 * 1024;

/** Standard input, opened when it is first read. While it is short it can be read again from the top. */
export class StandardInput implements AsyncIterable<Uint8Array> {
  private source: AsyncIterator<Uint8Array> | undefined;
  private readonly reads: Promise<IteratorResult<Uint8Array>>[] = [];
  private bytes = 0;

  get used(): boolean {
    return this.source !== undefined;
  }

  get repeatable(): boolean {
    return this.bytes <= MAX_KEPT_BYTES;
  }

  async *[Symbol.asyncIterator](): AsyncIterator<Uint8Array> {
    if (!this.used) this.source = process.stdin[Symbol.asyncIterator]();
    const source = this.source as AsyncIterator<Uint8Array>;
    for (let index = 0; ; index++) {
      const fresh = index >= this.reads.length;
      const read = fresh ? source.next() : this.reads[index];
      if (fresh && this.repeatable) this.reads.push(read);
      const { done, value } = await read;
      if (done) break;
      if (fresh) this.bytes += value.length;
      yield value;
    }
    // An empty chunk says that this is a stream of bytes, even one that has none.
    yield new Uint8Array();
  }
}
