import type { Call, Delimiters, InputFrame, Locate } from './machine';

export function delimiters(open: string, close: string): Delimiters {
  return { open, close, first: open ? open.charCodeAt(0) : -1 };
}

/** A stack of texts that is read as one stream, so that a token can begin in a macro's expansion and end after it. */
export class Input {
  top: InputFrame;
  /** Whether the last `readUntil` ran out of input. */
  ended = false;

  constructor(text: string, cause: Call | undefined, locate?: Locate) {
    this.top = { text, position: 0, below: undefined, cause, locate };
  }

  push(text: string, cause: Call, locate?: Locate): void {
    // Pop the finished texts first, so that the stack does not grow when a macro ends by calling itself.
    this.top = { text, position: 0, below: this.fill() ? this.top : undefined, cause, locate };
  }

  /** Drops the texts that are fully read from the top of the stack. Returns whether any input is left. */
  fill(): boolean {
    while (this.top.position >= this.top.text.length) {
      if (!this.top.below) return false;
      this.top = this.top.below;
    }
    return true;
  }

  /** The next code unit, or -1 at the end. */
  peek(): number {
    return this.fill() ? this.top.text.charCodeAt(this.top.position) : -1;
  }

  lookingAt(expected: string): boolean {
    let matched = 0;
    for (let frame: InputFrame | undefined = this.top; frame; frame = frame.below) {
      for (let at = frame.position; at < frame.text.length; at++) {
        if (frame.text.charCodeAt(at) !== expected.charCodeAt(matched)) return false;
        if (++matched === expected.length) return true;
      }
    }
    return false;
  }

  /** Consumes `expected` if it comes next. */
  accept(expected: string): boolean {
    if (!this.lookingAt(expected)) return false;
    for (let left = expected.length; left > 0 && this.fill(); left--) this.top.position++;
    return true;
  }

  /**
   * Reads up to the `close` that ends a quote or comment, consumes it, and gives what came before.
   * Each `open`, if given, needs its own `close`.
   */
  readUntil(close: string, open = ''): string {
    const closeFirst = close.charCodeAt(0);
    const openFirst = open ? open.charCodeAt(0) : -1;
    const short = close.length === 1 && open.length <= 1;
    let content = '';
    let depth = 1;
    this.ended = false;
    while (this.fill()) {
      const frame = this.top;
      const { text, position: start } = frame;
      let at = start;
      // Most quotes hold no other quote, and `indexOf` finds their end much faster than the loop below.
      const end = short && depth === 1 ? text.indexOf(close, start) : -1;
      const plain = end < 0 ? undefined : text.slice(start, end);
      if (plain !== undefined && !(open && plain.includes(open))) {
        frame.position = end + 1;
        return content + plain;
      }
      for (; at < text.length; at++) {
        const char = text.charCodeAt(at);
        if (char !== closeFirst && char !== openFirst) continue;
        if (!short) break;
        if (char !== closeFirst) depth++;
        else if (--depth === 0) {
          frame.position = at + 1;
          return content + text.slice(start, at);
        }
      }
      content += text.slice(start, at);
      frame.position = at;
      if (at === text.length) continue;
      if (this.accept(close)) {
        if (--depth === 0) return content;
        content += close;
      } else if (this.accept(open)) {
        depth++;
        content += open;
      } else content += text.charAt(frame.position++);
    }
    this.ended = true;
    return content;
  }
}
