import { plainText, text, type Inline } from '../tree';
import { matchAt, nested, type Dialect, type Parsed } from './dialect';
import { decodeEntities } from './elements';
import { giDocgenReference, gtkDocReference, pageReference } from './references';

export const SECTION_SCHEME = 'gtk-doc:';

const SYMBOL = String.raw`\[\x60?([a-z]+)@([\w.:-]+)(?:\(\))?(?:#[\w-]+)?\x60?\]`;
const LABEL = String.raw`\[((?:[^[\]]|\[[^[\]]*\]){0,400})\]`;
const SYMBOL_LINK = new RegExp(SYMBOL, 'y');
// Some links in real docs lack their closing bracket or their kind, such as `method`.
const UNCLOSED_SYMBOL_LINK = /\[`?([a-z]+)[@.]([A-Z][\w.:-]*\w)(?:( \w+)?[\])}]|\[(?= ))?/y;
const BARE_MEMBER_LINK = /\[([A-Z]\w+\.[A-Z]\w+(::?|\.)[a-z][\w-]*)\]/y;
const FRAGMENTS: Readonly<Record<string, string>> = { ':': 'property', '::': 'signal', '.': 'method' };
const LABELLED_SYMBOL_LINK = new RegExp(LABEL + SYMBOL, 'y');
const INLINE_LINK = new RegExp(
  String.raw`(!?)${LABEL}\(\s*<?((?:[^\s()<>]|\([^\s()]*\))+)>?(?:\s+"[^"]*")?\s*\)`,
  'y',
);
// `array[i][j]` must not be read as a link.
const ID_LINK = new RegExp(String.raw`(?<![\w\]])${LABEL}\[([A-Za-z][^\s[\]]{2,})\]`, 'y');

/** A gi-docgen link, a Markdown link or image, or gtk-doc's `[text][id]`. */
export function linkAt(source: string, at: number, dialect: Dialect): Parsed<Inline> | undefined {
  const parseLabel = (label = ''): Inline[] => dialect.read.inlines(label, nested(dialect));
  const found = (match: RegExpExecArray, ...nodes: Inline[]): Parsed<Inline> => ({
    nodes,
    end: at + match[0].length,
  });
  let match = matchAt(SYMBOL_LINK, source, at);
  if (match) {
    const reference = giDocgenReference(match[1] ?? '', match[2] ?? '');
    return reference && found(match, reference);
  }
  if ((match = matchAt(LABELLED_SYMBOL_LINK, source, at))) {
    const reference = giDocgenReference(match[2] ?? '', match[3] ?? '');
    return reference && found(match, { ...reference, label: parseLabel(match[1]) });
  }
  if ((match = matchAt(INLINE_LINK, source, at))) {
    const [label, url] = [parseLabel(match[2]), decodeEntities(match[3] ?? '')];
    return found(match, match[1] ? { kind: 'image', url, text: plainText(label) } : linkTo(url, label));
  }
  if ((match = matchAt(ID_LINK, source, at)))
    return found(match, ...linkToId(match[2] ?? '', parseLabel(match[1])));
  if ((match = matchAt(UNCLOSED_SYMBOL_LINK, source, at))) {
    const reference = giDocgenReference(match[1] ?? '', match[2] ?? '');
    return reference && found(match, reference, text(match[3] ?? ''));
  }
  match = matchAt(BARE_MEMBER_LINK, source, at);
  const member = match && giDocgenReference(FRAGMENTS[match[2] ?? ''] ?? '', match[1] ?? '');
  return match && member ? found(match, member) : undefined;
}

export function linkTo(url: string, content: readonly Inline[]): Inline {
  const reference = pageReference(url);
  if (reference) return { ...reference, label: content };
  return { kind: 'link', url, content: content.length > 0 ? content : [text(url)] };
}

/**
 * Links to an id in gtk-doc's output. A symbol's id becomes a reference, and a section's id a URL with
 * `SECTION_SCHEME`.
 */
export function linkToId(id: string, label: readonly Inline[]): readonly Inline[] {
  if (/^https?:/.test(id)) return [linkTo(id, label)];
  if (label.some(({ kind }) => kind === 'reference')) return label;
  const name = id
    .replace(/^([A-Z]\w+)--/, '$1:')
    .replace(/^([A-Z]\w*[a-z]\w*)-(?!struct$)/, '$1::')
    .replace(/^[A-Z\d-]+:CAPS$/, (caps) => caps.slice(0, -5).replaceAll('-', '_'));
  const reference = /^[A-Z]/.test(name) ? gtkDocReference(name, 'text') : undefined;
  return [reference ? { ...reference, label } : { kind: 'link', url: SECTION_SCHEME + id, content: label }];
}
