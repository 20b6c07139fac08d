import type { Api, ApiSymbol } from '../api/model';
import { SymbolIndex } from '../api/symbol-index';
import { anchorHeadings, keepTaggedAddresses, separateSharedAnchors } from './addresses';
import { readCNames } from './c-names';
import { evaluateEnumerators } from './enum-values';
import { readExampleMarks } from './examples';
import { completeLinks } from './links';
import { pairConstTwins } from './overloads';
import { describeProperties } from './properties';
import { assignRoles } from './roles';
import { correctScopes } from './scopes';
import { describeSignals } from './signals';
import { resolveBases, resolveTypes } from './types';
import { readVersions } from './versions';

/** One processing step, which edits the API model in place. */
export interface Pass {
  readonly name: string;
  /**
   * Set if the pass changes the list of symbols, or their names, addresses or bases, so that the `SymbolIndex` must be
   * rebuilt.
   */
  readonly needsNewIndex?: boolean;
  /** Runs the pass. `symbols` are the symbols to change, and `index` is for looking up any others. */
  run(index: SymbolIndex, symbols: readonly ApiSymbol[]): void;
}

/**
 * The passes that read only declarations. They also run on the symbols from a dependency's tag file, which have no
 * comments.
 */
export const DECLARATION_PASSES: readonly Pass[] = [
  { name: 'bases', run: resolveBases, needsNewIndex: true },
  { name: 'types', run: resolveTypes },
  { name: 'roles', run: assignRoles },
  { name: 'overloads', run: pairConstTwins },
];

/**
 * All passes over a library's own symbols, in order. `tagged` has the addresses in its tag file. `more` has the
 * caller's passes that need the project's files; they see the finished declarations, and may add pages, headings and
 * links.
 */
export function modelPasses(tagged: readonly string[], more: readonly Pass[] = []): Pass[] {
  return [
    { name: 'C names', run: readCNames },
    { name: 'versions', run: readVersions },
    { name: 'scopes', run: correctScopes },
    { name: 'shared anchors', run: separateSharedAnchors, needsNewIndex: true },
    ...DECLARATION_PASSES,
    { name: 'signals', run: describeSignals },
    { name: 'properties', run: describeProperties },
    { name: 'enum values', run: evaluateEnumerators },
    ...more,
    { name: 'example marks', run: readExampleMarks },
    { name: 'headings', run: anchorHeadings },
    { name: 'tagged addresses', run: (index) => keepTaggedAddresses(index, tagged), needsNewIndex: true },
    { name: 'links', run: completeLinks },
  ];
}

/** Runs passes over `symbols`, by default the model's own. Returns the index of the resulting model. */
export function runPasses(api: Api, passes: readonly Pass[], symbols?: readonly ApiSymbol[]): SymbolIndex {
  let index = new SymbolIndex(api);
  for (const pass of passes) {
    pass.run(index, symbols ?? api.symbols);
    if (pass.needsNewIndex) index = new SymbolIndex(api);
  }
  return index;
}
