type Part = RegExp | string;

const sourceOf = (part: Part): string => (typeof part === 'string' ? part : part.source);

/** A group that matches any of the parts. A string is taken as a pattern's source. */
export function anyOf(...parts: Part[]): string {
  return `(?:${parts.map(sourceOf).join('|')})`;
}

/** A regular expression that matches the parts in sequence. */
export function pattern(flags: string, ...parts: Part[]): RegExp {
  return new RegExp(parts.map(sourceOf).join(''), flags);
}
