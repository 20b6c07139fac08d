import { plainText } from '../api/doc-walk';
import type { FunctionSymbol, SignalFacts } from '../api/model';
import { parseParameter, parseType, splitCall } from '../api/parse-type';
import type { SymbolIndex } from '../api/symbol-index';
import { headOf, typeText } from '../api/type';
import { inlinesOf, takeAsides, titleOf } from './asides';
import { TypeResolver } from './types';

/** Fills in each signal's handler signature and flags, and removes the generated text about them from its comment. */
export function describeSignals(index: SymbolIndex): void {
  const resolver = new TypeResolver(index);
  for (const symbol of index.api.symbols) {
    if (symbol.kind !== 'function' || symbol.role !== 'signal') continue;
    const [prototype] = takeAsides(symbol.doc, (aside) => /^(Slot )?prototype$/i.test(titleOf(aside)));
    const handler =
      handlerIn(plainText(inlinesOf(prototype)).replace(/\bon_\w+\s*(?=\()/, '')) ??
      handlerByType(symbol, index);
    if (!handler) {
      if (prototype) symbol.doc.body.unshift(prototype);
      continue;
    }
    for (const type of [handler.result, ...handler.parameters.map((each) => each.type)])
      resolver.resolve(type, symbol);
    const [flags] = takeAsides(symbol.doc, (aside) => titleOf(aside) === 'Signal flags');
    symbol.signal = { ...handler, ...(flags && { flags: inlinesOf(flags) }) };
    for (const block of symbol.doc.body) {
      if (block.kind !== 'aside') continue;
      if (titleOf(block) === 'Slot parameters') block.title = ['Parameters'];
      if (titleOf(block) === 'Slot result') block.title = ['Returns'];
    }
  }
}

/** Parses a handler's signature from a function type, such as `void(int degrees)`. */
function handlerIn(text: string): SignalFacts | undefined {
  const call = splitCall(text);
  return call?.before
    ? { result: parseType(call.before), parameters: call.items.map(parseParameter) }
    : undefined;
}

/**
 * Derives a handler's signature from the return type of a `signal_...()` method: `signal<R(A, B)>`, the older
 * `signal<R, A, B>`, or a typedef of either.
 */
function handlerByType({ result }: FunctionSymbol, index: SymbolIndex): SignalFacts | undefined {
  const head = headOf(result);
  const alias = head?.arguments ? undefined : index.named(head?.qualifiedName ?? '')[0];
  const [first, ...rest] =
    (alias?.kind === 'typedef' ? headOf(alias.type) : head)?.arguments?.map((type) => typeText(type)) ?? [];
  return first === undefined
    ? undefined
    : (handlerIn(first) ?? { result: parseType(first), parameters: rest.map(parseParameter) });
}
