const NONE: readonly number[] = [];

/**
 * The lengths of those starts of `text` that are one slip away from `start`: a wrong, missing, extra or swapped
 * letter. None if `text` simply starts so.
 */
export function slippedStarts(text: string, start: string): readonly number[] {
  const { length } = start;
  if (text.length < length - 1) return NONE;
  let at = 0;
  while (at < length && text[at] === start[at]) at++;
  if (at === length) return NONE;
  const isSwapped = text[at] === start[at + 1] && text[at + 1] === start[at];
  let lengths = NONE;
  if (text.length >= length && goesOnAlike(text, start, at + (isSwapped ? 2 : 1), 0)) lengths = [length];
  if (goesOnAlike(text, start, at + 1, -1)) lengths = [...lengths, length - 1];
  if (goesOnAlike(text, start, at, 1)) lengths = [...lengths, length + 1];
  return lengths;
}

export function isOneSlipApart(a: string, b: string): boolean {
  const [shorter, longer] = a.length > b.length ? [b, a] : [a, b];
  return slippedStarts(shorter, longer).includes(shorter.length);
}

function goesOnAlike(text: string, start: string, from: number, shift: number): boolean {
  for (let at = from; at < start.length; at++) if (text[at + shift] !== start[at]) return false;
  return true;
}
