/** A C++ name as it is written in prose. */
export interface WrittenName {
  /** The name with its qualifiers, and without template arguments or parameters. */
  readonly name: string;
  /** Whether parentheses follow it. */
  readonly isCall: boolean;
}

const NAME = String.raw`(?:[A-Za-z_]\w*::)*(?:operator ?(?:\[\]|\(\)|[-+*/<>=!&|^%]{1,3})|~?[A-Za-z_]\w*)`;
const WHOLE_SPAN = new RegExp(String.raw`^(?:const )?(?:::)?(${NAME})(\(.*\))?(?: const)?[ *&;]*$`);
/** Matches a name in prose, unless it is part of a path, a URL, a file name or a call on an object. */
const IN_PROSE = /(?<![\w:./\\@#$%>~-])(?:[A-Za-z_]\w*::)*[A-Za-z_]\w*(\(\))?(?![\w(/@]|::|[.-]\w)/g;

/** The name that a code span consists of: `Glib::RefPtr` for `const Glib::RefPtr<T>&`. `undefined` for longer code. */
export function nameInCode(code: string): WrittenName | undefined {
  const plain = /\boperator\b/.test(code) ? code : code.replace(/(?<=\w)<[^()]*>(?=::|\()|(?<=\w)<.*>/, '');
  const [, name, parameters] = WHOLE_SPAN.exec(plain.trim()) ?? [];
  return name ? { name: name.replace('operator ', 'operator'), isCall: parameters !== undefined } : undefined;
}

/** Each word of a text that could be a name, with its offsets. */
export function* namesInProse(text: string): Generator<WrittenName & { start: number; end: number }> {
  for (const { 0: whole, 1: parentheses, index: start } of text.matchAll(IN_PROSE))
    yield {
      name: whole.replace('()', ''),
      isCall: parentheses !== undefined,
      start,
      end: start + whole.length,
    };
}

/** Whether no reader would take the name for an English word: `Gtk::Box`, `show()`, `TreeView`. */
export function looksLikeCode({ name, isCall }: WrittenName): boolean {
  return isCall || name.includes('::') || /^[A-Z]+[a-z\d]+[A-Z]/.test(name);
}
