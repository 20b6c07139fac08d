import { Failure } from '../base/diagnostics';
import { API_FORMAT, type Api, type ApiSymbol } from './model';
import type { SymbolIndex } from './symbol-index';

const NO_DOC = { brief: [], body: [] };

/** Serializes a model as the content of `NAME.api.json`. Each symbol is on its own line, so files can be diffed. */
export function formatApi(index: SymbolIndex): Buffer {
  const { symbols, dependencies, ...rest } = index.api;
  const ancestors = new Set<ApiSymbol>(
    symbols.flatMap((symbol) => (symbol.kind === 'class' ? index.ancestorsOf(symbol) : [])),
  );
  const needed = new Set([...ancestors].flatMap((ancestor) => [ancestor, ...index.membersOf(ancestor)]));
  // Collect the output in chunks, since one large string would take several times its size in memory.
  const chunks: Buffer[] = [];
  const add = (text: string): void => void chunks.push(Buffer.from(text));
  const addList = (items: readonly ApiSymbol[]): void => {
    add('"symbols":[');
    items.forEach((item, at) => add(`${at > 0 ? ',' : ''}\n${JSON.stringify(item)}`));
    add(']');
  };
  add(`${JSON.stringify(rest).slice(0, -1)},\n`);
  addList(symbols);
  add(',\n"dependencies":[');
  dependencies.forEach(({ symbols: all, ...library }, at) => {
    add(`${at > 0 ? ',' : ''}\n${JSON.stringify(library).slice(0, -1)},`);
    addList(all.filter((symbol) => needed.has(symbol)).map((symbol) => ({ ...symbol, doc: NO_DOC })));
    add('}');
  });
  add(']}\n');
  return Buffer.concat(chunks);
}

/** Parses and checks the text of a `NAME.api.json`. `file` is used only in error messages. */
export function parseApi(text: string, file: string): Api {
  const refuse = (message: string, hint?: string): never => {
    throw new Failure('bad-model', { file }, message, hint);
  };
  let api: Partial<Omit<Api, 'format'> & { format: unknown }> | null = null;
  try {
    api = JSON.parse(text) as Api | null;
  } catch (error) {
    refuse(`this is not JSON: ${(error as Error).message}`, 'Build the docs again.');
  }
  if (typeof api?.format === 'number' && api.format > API_FORMAT)
    refuse(
      `this model has format ${api.format}, and this gmmdoc reads up to ${API_FORMAT}`,
      'Upgrade gmmdoc.',
    );
  if (
    api?.format !== API_FORMAT ||
    !api.library ||
    !Array.isArray(api.symbols) ||
    !Array.isArray(api.dependencies)
  )
    refuse('this is not a model of an API', '`gmmdoc build` writes one as reference/NAME.api.json.');
  return api as Api;
}
