/**
 * The first diversion number for `capture`'s own use. It is above any that a macro file would use, but fits 32 bits.
 */
const FIRST_PRIVATE = 2_000_000_000;

/** m4's diversions, which are numbered output buffers. 0 is the main output, and a negative one discards its text. */
export class Diversions {
  private number = 0;
  /** The current diversion's text, which is kept out of `inactive` so that writing needs no lookup. */
  private text = '';
  private inactive = new Map<number, string>();
  private nextPrivate = FIRST_PRIVATE;

  fork(): Diversions {
    return Object.assign(new Diversions(), this, { inactive: new Map(this.inactive) });
  }

  get current(): number {
    return this.number;
  }

  get currentLength(): number {
    return this.text.length;
  }

  get isEmpty(): boolean {
    return this.text === '' && this.inactive.size === 0;
  }

  select(number: number): void {
    if (this.text) this.inactive.set(this.number, this.text);
    this.number = number;
    this.text = this.inactive.get(number) ?? '';
    this.inactive.delete(number);
  }

  write(text: string): void {
    if (this.number >= 0) this.text += text;
  }

  take(number: number): string {
    const text = number === this.number ? this.text : (this.inactive.get(number) ?? '');
    if (number === this.number) this.text = '';
    else this.inactive.delete(number);
    return text;
  }

  undivert(number: number): void {
    if (number > 0 && number !== this.number) this.write(this.take(number));
  }

  undivertAll(): void {
    const numbers = [...this.inactive.keys()].filter((number) => number < FIRST_PRIVATE);
    for (const number of numbers.sort((a, b) => a - b)) this.undivert(number);
  }

  /** Runs `work` and returns the text that it writes to the current diversion, whose own text is left unchanged. */
  capture(work: () => void): string {
    const outer = this.number;
    // A negative diversion discards its text, and `work` may rely on that. So capture in a private diversion instead.
    const target = outer < 0 ? this.nextPrivate++ : outer;
    const earlier = this.take(target);
    if (outer < 0) this.select(target);
    try {
      work();
      return this.take(target);
    } finally {
      if (this.number === target) this.text = earlier;
      else this.inactive.set(target, earlier);
      if (outer < 0) {
        this.nextPrivate--;
        if (this.number === target) this.select(outer);
      }
    }
  }
}
