const NONE: readonly number[] = [];

/**
 * Finds the prefixes of `text` that are one typo (a wrong, missing, extra or swapped letter) away from `start`, and
 * returns their lengths. Empty if `text` starts with exactly `start`.
 */
export function startsWithTypo(text: string, start: string): readonly number[] {
  const { length } = start;
  if (text.length < length - 1) return NONE;
  let at = 0;
  while (at < length && text[at] === start[at]) at++;
  if (at === length) return NONE;
  const isSwapped = text[at] === start[at + 1] && text[at + 1] === start[at];
  let lengths = NONE;
  if (text.length >= length && restIsEqual(text, start, at + (isSwapped ? 2 : 1), 0)) lengths = [length];
  if (restIsEqual(text, start, at + 1, -1)) lengths = [...lengths, length - 1];
  if (restIsEqual(text, start, at, 1)) lengths = [...lengths, length + 1];
  return lengths;
}

export function isOneTypoApart(a: string, b: string): boolean {
  const [shorter, longer] = a.length > b.length ? [b, a] : [a, b];
  return startsWithTypo(shorter, longer).includes(shorter.length);
}

function restIsEqual(text: string, start: string, from: number, shift: number): boolean {
  for (let at = from; at < start.length; at++) if (text[at + shift] !== start[at]) return false;
  return true;
}
