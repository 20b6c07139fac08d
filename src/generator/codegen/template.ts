/** A value in a `cpp` template. A line that holds only an empty or false value is left out. */
export type Fill = string | false | undefined;

interface Hole {
  /** The literal text before the value. */
  readonly before: string;
  /** The value's indentation, if it has a line to itself. */
  readonly ownLine: string | undefined;
}

const shapes = new WeakMap<TemplateStringsArray, { holes: Hole[]; tail: string }>();
const HOLE = '\0';

/** A template tag for C++ code. It removes the template's common indentation. The result ends with a newline. */
export function cpp(strings: TemplateStringsArray, ...values: Fill[]): string {
  let shape = shapes.get(strings);
  if (!shape) shapes.set(strings, (shape = shapeOf(strings)));
  let text = '';
  for (let index = 0; index < shape.holes.length; index++) {
    const { before, ownLine } = shape.holes[index] as Hole;
    const value = values[index] || '';
    text += before;
    if (ownLine === undefined) text += value;
    else if (value) text += indented(value.endsWith('\n') ? value : `${value}\n`, ownLine);
  }
  return text + shape.tail;
}

function shapeOf(strings: TemplateStringsArray): { holes: Hole[]; tail: string } {
  const lines = strings.join(HOLE).split('\n').slice(1, -1);
  const margin = Math.min(...lines.filter(Boolean).map((line) => line.search(/\S/)));
  const holes: Hole[] = [];
  let pending = '';
  for (const line of lines.map((each) => each.slice(margin))) {
    if (line.trimStart() === HOLE) {
      holes.push({ before: pending, ownLine: line.slice(0, -1) });
      pending = '';
      continue;
    }
    const parts = `${pending}${line}\n`.split(HOLE);
    pending = parts.pop() ?? '';
    holes.push(...parts.map((before) => ({ before, ownLine: undefined })));
  }
  return { holes, tail: pending };
}

/** Indents every line except empty lines and preprocessor directives. */
export function indented(text: string, indentation: string): string {
  return indentation ? text.replace(/^(?=[^#\n])/gm, indentation) : text;
}

/** Joins the non-empty parts with commas. */
export function list(...parts: Fill[]): string {
  return parts.filter(Boolean).join(', ');
}

/** `word`, usually an export macro, followed by a space. Empty if `word` is. */
export function prefix(word: string): string {
  return word && `${word} `;
}

export function ifdef(macro: string | undefined, code: string): string {
  return macro ? `#ifdef ${macro}\n${code}#endif // ${macro}\n` : code;
}

export function hiddenFromDoxygen(code: string): string {
  return `#ifndef DOXYGEN_SHOULD_SKIP_THIS\n${code}#endif // DOXYGEN_SHOULD_SKIP_THIS\n`;
}

export function inGlib(code: string): string {
  return `\nnamespace Glib\n{\n\n${code}\n} // namespace Glib\n\n`;
}
