import type { Inline } from '../../api/doc';
import { forEachInline, plainText } from '../../api/doc-walk';
import { linkTo } from '../../api/link';
import type { ApiSymbol, Discussion, PageSymbol } from '../../api/model';
import { headOf } from '../../api/type';
import { editInlines } from '../edit-doc';
import { classesAround, passagesOf, type Passage } from './passages';
import type { NameResolver } from './resolver';
import { looksLikeCode, nameInCode, namesInProse, type WrittenName } from './written-name';

/** A class that a heading names counts as this many mentions, since it is probably the section's topic. */
const HEADING_WEIGHT = 5;
const QUALIFIED_NAME = /\b(?:[A-Za-z_]\w*::)+\w+/g;

/** Makes links of the API names in a guide's prose, and notes which classes each section discusses. */
export function linkNames(page: PageSymbol, resolver: NameResolver): void {
  const passages = passagesOf(page);
  const classOf = (symbol: ApiSymbol | undefined): ApiSymbol[] => {
    const type = symbol && resolver.index.withoutTypedefs(symbol);
    const owner = type?.kind === 'class' ? type : resolver.index.get(symbol?.parent);
    return owner?.kind === 'class' ? [owner] : [];
  };
  const linkedClasses = ({ inlines }: Passage): ApiSymbol[] => {
    const classes: ApiSymbol[] = [];
    forEachInline(inlines, (node) => {
      if (typeof node !== 'string' && node.kind === 'link') classes.push(...classOf(resolver.index.at(node)));
    });
    return classes;
  };
  const linkRun = (passage: Passage, find: (name: WrittenName) => ApiSymbol | undefined): void =>
    editInlines(passage.inlines, (node, around) =>
      around.some(({ kind }) => kind === 'link' || kind === 'url' || kind === 'code')
        ? node
        : linked(node, find),
    );

  // First pass: find the classes that each passage names. The second pass uses them to decide which class a bare member
  // name, such as `show()`, belongs to.
  for (const passage of passages) {
    const { block, inlines, classes } = passage;
    if (block.kind === 'codeBlock') {
      for (const name of block.text.match(QUALIFIED_NAME) ?? [])
        classes.push(...classOf(resolver.index.resolve(name)[0]));
      continue;
    }
    const note = (name: WrittenName): undefined => {
      if (/^[A-Z]|::/.test(name.name)) classes.push(...classOf(resolver.resolve(name)));
    };
    // In a heading, a plain word such as `Entry` may mean the class. In prose it must be formatted as code.
    if (block.kind === 'heading') for (const name of namesInProse(plainText(inlines))) note(name);
    else linkRun(passage, note);
    classes.push(...linkedClasses(passage));
  }

  for (const [position, passage] of passages.entries()) {
    // Add no links to headings: tables of contents wrap each heading in a link, and links cannot nest.
    if (passage.block.kind === 'codeBlock' || passage.block.kind === 'heading') continue;
    const justNamed: ApiSymbol[] = [];
    let around: ApiSymbol[] | undefined;
    linkRun(passage, (name) => {
      const symbol = resolver.resolve(name, () => [
        ...justNamed,
        ...(around ??= classesAround(passages, position)),
      ]);
      if (symbol?.kind === 'class') justNamed.unshift(symbol);
      // Also search a function's return type for later names: in "signal_clicked() … connect()", connect() is a member
      // of the class that signal_clicked() returns.
      if (symbol?.kind === 'function')
        justNamed.push(...resolver.index.named(headOf(symbol.result)?.qualifiedName ?? ''));
      return symbol;
    });
  }
  const discussions = findDiscussions(passages, linkedClasses);
  if (discussions.length > 0) page.discussions = discussions;
}

function linked(node: Inline, find: (name: WrittenName) => ApiSymbol | undefined): Inline | Inline[] {
  if (typeof node === 'string') return linkedText(node, looksLikeCode, find);
  if (node.kind !== 'code' || !node.children.every((child) => typeof child === 'string')) return node;
  const code = plainText(node.children);
  const name = nameInCode(code);
  const symbol = name && find(name);
  if (symbol) return { kind: 'link', ...linkTo(symbol), children: [node] };
  // The code span is not a single name, but may contain qualified ones, as `Gtk::Orientation::VERTICAL | x` does.
  return { ...node, children: linkedText(code, (each) => each.name.includes('::'), find) };
}

function linkedText(
  text: string,
  isName: (name: WrittenName) => boolean,
  find: (name: WrittenName) => ApiSymbol | undefined,
): Inline[] {
  const parts: Inline[] = [];
  let done = 0;
  for (const name of namesInProse(text)) {
    const symbol = isName(name) && find(name);
    if (!symbol) continue;
    parts.push(text.slice(done, name.start), {
      kind: 'link',
      ...linkTo(symbol),
      children: [text.slice(name.start, name.end)],
    });
    done = name.end;
  }
  return [...parts, text.slice(done)].filter((part) => part !== '');
}

function findDiscussions(
  passages: readonly Passage[],
  linkedClasses: (passage: Passage) => ApiSymbol[],
): Discussion[] {
  // "Range" in a heading may be the class or just the word. Take it as the class only if the page also links to that
  // class.
  const linkedOnPage = new Set(passages.flatMap(linkedClasses));
  const discussions: Discussion[] = [];
  let section = {
    anchor: undefined as string | undefined,
    title: '',
    byClass: new Map<ApiSymbol, Discussion>(),
  };
  for (const passage of passages) {
    const { block, classes } = passage;
    const isHeading = block.kind === 'heading';
    if (isHeading) section = { anchor: block.anchor, title: plainText(block.children), byClass: new Map() };
    const { anchor, title, byClass } = section;
    for (const symbol of isHeading
      ? classes.filter((each) => linkedOnPage.has(each))
      : linkedClasses(passage)) {
      const discussion = byClass.get(symbol) ?? {
        key: symbol.key,
        ...(symbol.library && { library: symbol.library }),
        ...(anchor && { anchor }),
        title,
        weight: 0,
      };
      if (!byClass.has(symbol)) discussions.push(discussion);
      byClass.set(symbol, discussion);
      discussion.weight += isHeading ? HEADING_WEIGHT : 1;
    }
  }
  return discussions;
}
