import type { Inline } from '../../api/doc';
import { forEachInlineList } from '../../api/doc-walk';
import type { ApiSymbol } from '../../api/model';
import { splitName } from '../../api/names';
import type { SymbolIndex } from '../../api/symbol-index';
import type { Diagnostics } from '../../base/diagnostics';
import { remembering } from '../../base/remember';
import type { Source } from '../../base/source';
import { nearestName } from '../../base/suggest';
import { NameResolver } from './resolver';
import { namesInProse, type WrittenName } from './written-name';

const COMMENT = /"(?:\\.|[^"\\\n])*"|(\/\*[*!][^]*?\*\/|\/\/[/!].*)|\/\*[^]*?\*\/|\/\/.*/g;
const EXAMPLE = /[@\\](code|verbatim)\b[^]*?[@\\]end\1|```[^]*?```/g;
/** What authors call a function that the reader writes, or one of a family. */
const MADE_UP = /(^|_|::)(foo|bar|baz|my|your|some|something|whatever|example|x+|etc)(_|::|$)|^on_|_$|^_/i;
/** A sentence that says what a member was once called, or that there is none. */
const KNOWN_TO_BE_GONE =
  /\b(there is no|no longer|formerly|was (called|named)|replaces|replacement for|(been|was|were) (removed|renamed))\b/i;

/**
 * Warns where an author's comment names a member that neither the library nor a dependency has.
 * `sources` are the files that authors wrote, by their paths from the project's folder.
 */
export function reportDeadNames(
  index: SymbolIndex,
  sources: ReadonlyMap<string, Source>,
  diagnostics: Diagnostics,
): void {
  const resolver = new NameResolver(index);
  // Doxygen does not see all that is declared, and a comment may name what a macro wraps or a body calls.
  const wordsInCode = remembering(({ text }: Source) => new Set(codeOf(text).match(/\w+/g)));
  const isInCode = (word: string, among: Iterable<Source>): boolean =>
    [...among].some((source) => source.text.includes(word) && wordsInCode(source).has(word));
  const cPrefixes = new Set([
    'g',
    ...index.all.flatMap(({ cNames = [] }) =>
      cNames.flatMap(({ name }) => /^[a-z\d]+(?=_)/.exec(name) ?? []),
    ),
  ]);

  /** The scope in which the reader would look in vain. Nothing if the name exists, or if that cannot be known. */
  const lacking = (written: WrittenName, around: ApiSymbol | undefined): ApiSymbol[] | undefined => {
    const [qualifier, name] = splitName(written.name);
    if (qualifier === '') {
      // A single word, as in `open()`, is as likely to be the C library's.
      const [, prefix] = /^([a-z\d]+)_/.exec(name) ?? [];
      const isMemberName =
        written.isCall && prefix !== undefined && !cPrefixes.has(prefix) && isVerbOfApi(prefix);
      if (!isMemberName || resolver.isDeclared(name) || (around && !isFullyKnown(around, index)))
        return undefined;
      return isInCode(name, sources.values()) ? undefined : around ? [around] : [];
    }
    if (qualifier.startsWith('std') || index.resolve(written.name, around?.qualifiedName).length > 0)
      return undefined;
    const near = index.resolve(qualifier, around?.qualifiedName).filter(({ kind }) => kind !== 'function');
    const owners = (near.length > 0 ? near : resolver.scopes(qualifier)).map((owner) =>
      index.withoutTypedefs(owner),
    );
    if (owners.some((owner) => !isFullyKnown(owner, index) || index.lookUpIn(owner, name).length > 0))
      return undefined;
    if (owners.length === 0)
      return qualifier.includes('::') ? lacking({ name: qualifier, isCall: false }, around) : undefined;
    const declaring =
      owners[0]?.kind === 'namespace'
        ? sources.values()
        : owners.flatMap(({ source }) => sources.get(source?.file ?? '') ?? []);
    return isInCode(name, declaring) ? undefined : owners;
  };
  const firstWords = new Set(
    index.all.flatMap((symbol) =>
      symbol.kind === 'function' && !symbol.qualifiedName.startsWith('std::')
        ? (symbol.name.split('_')[0] ?? [])
        : [],
    ),
  );
  const isVerbOfApi = (word: string): boolean => firstWords.has(word);

  for (const symbol of index.api.symbols) {
    const source = sources.get(symbol.source?.file ?? '');
    if (!source || (symbol.kind === 'page' && symbol.role === 'guide')) continue;
    const around = symbol.kind === 'class' || symbol.kind === 'namespace' ? symbol : index.get(symbol.parent);
    forEachInlineList(symbol.doc, (inlines) => {
      const text = unlinkedText(inlines);
      if (!/\(\)|::/.test(text)) return;
      for (const written of namesInProse(text)) {
        if ((!written.isCall && !written.name.includes('::')) || MADE_UP.test(written.name)) continue;
        const sentence = text.slice(text.lastIndexOf('. ', written.start) + 1).replace(/\. [^]*/, '');
        const scopes = KNOWN_TO_BE_GONE.test(sentence)
          ? undefined
          : lacking(written, around && 'title' in around ? undefined : around);
        const offset = scopes && findInComments(source, written.name, symbol.source?.line ?? 1);
        if (!scopes || offset === undefined) continue;
        const shown = written.name + (written.isCall ? '()' : '');
        diagnostics.report(
          'dead-name',
          source.locate(offset),
          `${shown} is not in this library or its dependencies`,
          suggest(written, scopes, index),
        );
      }
    });
  }
}

/** A file without its comments, but with the examples in them, which may declare names of their own. */
function codeOf(text: string): string {
  return text.replace(COMMENT, (whole) =>
    whole.startsWith('"')
      ? ' '
      : ` ${
          whole
            .match(EXAMPLE)
            ?.filter((code) => code)
            .join(' ') ?? ''
        } `,
  );
}

/** Doxygen has found what it made a link, so such a name is left out. */
function unlinkedText(inlines: readonly Inline[]): string {
  return inlines
    .map((node) =>
      typeof node === 'string'
        ? node
        : node.kind === 'link'
          ? ' @'
          : 'children' in node
            ? unlinkedText(node.children)
            : ' ',
    )
    .join('');
}

/** Whether all members of a scope are known. A class may inherit from one whose docs are not installed. */
function isFullyKnown(scope: ApiSymbol, index: SymbolIndex): boolean {
  if (scope.kind !== 'class') return scope.kind === 'namespace' || scope.kind === 'enum';
  return [scope, ...index.ancestorsOf(scope)].every(({ bases }) => bases.every(({ key }) => index.get(key)));
}

/** Where the author wrote the name: in the doc comment nearest to the symbol. Text from the C docs has no such place. */
function findInComments(source: Source, name: string, line: number): number | undefined {
  const word = new RegExp(String.raw`(?<![\w:])${name}\b`);
  const distance = (offset: number): number => Math.abs((source.locate(offset).line ?? 1) - line);
  const found = [...source.text.matchAll(COMMENT)].flatMap(({ 1: comment = '', index }) => {
    const inside = comment.search(word);
    return inside < 0 ? [] : { offset: index + inside, distance: distance(index + comment.length) };
  });
  return found.sort((a, b) => a.distance - b.distance)[0]?.offset;
}

function suggest(
  { name, isCall }: WrittenName,
  scopes: readonly ApiSymbol[],
  index: SymbolIndex,
): string | undefined {
  const [, last] = splitName(name);
  const members = scopes
    .flatMap((scope) => [scope, ...(scope.kind === 'class' ? index.ancestorsOf(scope) : [])])
    .flatMap((scope) => index.membersOf(scope))
    .filter(
      ({ address, kind }) =>
        address !== '' && (!isCall || kind === 'function' || scopes[0]?.kind === 'namespace'),
    );
  const among = (symbols: readonly ApiSymbol[]): ApiSymbol | undefined => {
    const nearest = nearestName(last, new Set(symbols.map((each) => each.name)));
    return symbols.find((each) => each.name === nearest);
  };
  // `show_all` is far from `show` by its letters, and near by its words.
  const shortened = members
    .filter((each) => last.startsWith(`${each.name}_`) || each.name.startsWith(`${last}_`))
    .sort((a, b) => Math.abs(a.name.length - last.length) - Math.abs(b.name.length - last.length));
  const nearest =
    among(members) ??
    shortened[0] ??
    among(
      index.api.symbols.filter(({ kind, address }) => address !== '' && (kind === 'function') === isCall),
    );
  return nearest && `Did you mean ${nearest.qualifiedName}${nearest.kind === 'function' ? '()' : ''}?`;
}
