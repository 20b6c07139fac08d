/** Above any number that a macro file would use, and still an m4 integer. */
const FIRST_PRIVATE = 2_000_000_000;

/** The numbered output buffers. 0 is the main output, and a negative one discards. */
export class Diversions {
  private number = 0;
  /** The current diversion's text, which is kept out of `parked` so that writing needs no lookup. */
  private text = '';
  private parked = new Map<number, string>();
  private nextPrivate = FIRST_PRIVATE;

  fork(): Diversions {
    return Object.assign(new Diversions(), this, { parked: new Map(this.parked) });
  }

  get current(): number {
    return this.number;
  }

  get currentLength(): number {
    return this.text.length;
  }

  get isEmpty(): boolean {
    return this.text === '' && this.parked.size === 0;
  }

  select(number: number): void {
    if (this.text) this.parked.set(this.number, this.text);
    this.number = number;
    this.text = this.parked.get(number) ?? '';
    this.parked.delete(number);
  }

  write(text: string): void {
    if (this.number >= 0) this.text += text;
  }

  take(number: number): string {
    const text = number === this.number ? this.text : (this.parked.get(number) ?? '');
    if (number === this.number) this.text = '';
    else this.parked.delete(number);
    return text;
  }

  undivert(number: number): void {
    if (number > 0 && number !== this.number) this.write(this.take(number));
  }

  undivertAll(): void {
    const numbers = [...this.parked.keys()].filter((number) => number < FIRST_PRIVATE);
    for (const number of numbers.sort((a, b) => a - b)) this.undivert(number);
  }

  /** Gives what `work` writes to the current diversion, which stays as it was. */
  capture(work: () => void): string {
    const outer = this.number;
    // A discarding diversion cannot be the target: `work` may use it to discard.
    const target = outer < 0 ? this.nextPrivate++ : outer;
    const earlier = this.take(target);
    if (outer < 0) this.select(target);
    try {
      work();
      return this.take(target);
    } finally {
      if (this.number === target) this.text = earlier;
      else this.parked.set(target, earlier);
      if (outer < 0) {
        this.nextPrivate--;
        if (this.number === target) this.select(outer);
      }
    }
  }
}
