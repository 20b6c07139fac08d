import type { Doc, Inline } from '../api/doc';
import { plainText } from '../api/doc-walk';
import type { ApiSymbol, FunctionSymbol } from '../api/model';
import type { SymbolIndex } from '../api/symbol-index';
import { headOf, typeText } from '../api/type';
import { inlinesOf, takeAsides, titleOf } from './asides';

const DEFAULT_VALUE = /^Default value: ?/;
const RETURNS_PROXY = /^A (?:\w+::)?(?:Child)?(?:proxy|PropertyProxy)/;

/**
 * Fills in each property's type, access, default value and accessors, and removes the generated text about them from
 * its comment.
 */
export function describeProperties(index: SymbolIndex): void {
  for (const symbol of index.api.symbols) {
    const [type] =
      (symbol.kind === 'function' && symbol.role === 'property' && headOf(symbol.result)?.arguments) || [];
    if (!type || symbol.kind !== 'function') continue;
    const proxies = index
      .named(symbol.qualifiedName)
      .map((each) => (each.kind === 'function' ? (headOf(each.result)?.text ?? '') : ''));
    const isReadable = proxies.some((proxy) => !proxy.endsWith('_WriteOnly'));
    const isWritable = proxies.some((proxy) => !proxy.endsWith('_ReadOnly'));
    takeAsides(
      symbol.doc,
      (aside) => aside.role === 'return' && RETURNS_PROXY.test(plainText(inlinesOf(aside))),
    );
    const accessors = takeAccessors(symbol, index).filter((each) =>
      isSetter(each) ? isWritable : isReadable,
    );
    const defaultValue = takeDefaultValue(symbol.doc);
    symbol.property = {
      type,
      isReadable,
      isWritable,
      ...(defaultValue && { defaultValue }),
      accessors: accessors.map(({ key }) => key),
    };
  }
}

function isSetter(symbol: ApiSymbol): boolean {
  return (
    symbol.name.startsWith('set_') ||
    (symbol.kind === 'function' && !symbol.name.startsWith('get_') && typeText(symbol.result) === 'void')
  );
}

/**
 * Finds a property's getter and setter. A generated comment lists them under "Accessors", which is removed. For a
 * hand-written property, look for `get_NAME` and `set_NAME`.
 */
function takeAccessors({ doc, name, parent, cNames }: FunctionSymbol, index: SymbolIndex): ApiSymbol[] {
  const [listed] = takeAsides(doc, (aside) => titleOf(aside) === 'Accessors');
  const guessed = cNames ? [] : ['get', 'set'].map((verb) => name.replace(/^property/, verb));
  const names = listed ? (plainText(inlinesOf(listed)).match(/[\w:]+/g) ?? []) : guessed;
  return names.flatMap(
    (each) =>
      index.resolve(each, parent).find(({ kind, address }) => kind === 'function' && address !== '') ?? [],
  );
}

function takeDefaultValue(doc: Doc): Inline[] | undefined {
  for (const [at, block] of doc.body.entries()) {
    const [first, ...rest] = block.kind === 'paragraph' ? block.children : [];
    if (typeof first !== 'string' || !DEFAULT_VALUE.test(first)) continue;
    doc.body.splice(at, 1);
    return [first.replace(DEFAULT_VALUE, ''), ...rest].filter((inline) => inline !== '');
  }
  return undefined;
}
