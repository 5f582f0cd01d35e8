/** Some clients write a byte at a time, so bytes are gathered in pages and not kept as they came. */
const PAGE_SIZE = 64 * 1024;

/** The bytes of a stream from offset `start` to `end`. */
export class Backlog {
  start = 0;
  end = 0;
  /** The first page is the one that holds `start`. */
  private readonly pages: Uint8Array[] = [];

  append(bytes: Uint8Array): void {
    for (let taken = 0; taken < bytes.length;) {
      const used = this.end % PAGE_SIZE;
      if (used === 0) this.pages.push(new Uint8Array(PAGE_SIZE));
      const part = bytes.subarray(taken, taken + PAGE_SIZE - used);
      this.pages[this.pages.length - 1].set(part, used);
      taken += part.length;
      this.end += part.length;
    }
  }

  forgetBefore(offset: number): void {
    this.pages.splice(0, this.pageOf(offset));
    this.start = offset;
  }

  /** Everything from `offset` on, in pieces. */
  from(offset: number): Uint8Array[] {
    const pieces: Uint8Array[] = [];
    for (let at = offset; at < this.end; at += pieces[pieces.length - 1].length) {
      const within = at % PAGE_SIZE;
      pieces.push(this.pages[this.pageOf(at)].subarray(within, within + this.end - at));
    }
    return pieces;
  }

  private pageOf(offset: number): number {
    return Math.floor(offset / PAGE_SIZE) - Math.floor(this.start / PAGE_SIZE);
  }
}
