import type { CApi } from '../../../capi/model';
import { singularsOf, spellingKey } from '../../binding/names/spelling';
import { MEANS_ABSENT_NAME } from '../author/stale';
import { mapRuns, plainText, text, type Block, type Inline } from '../tree';
import { sentencesOf } from './prose';

// A class's C description may name a function, type, signal or property that the C library has since removed. This
// file marks such names, so that the reader does not search for them.

/** Matches a C name: `kiln_oven_fire()`, `KilnOven`, `KilnOven:heat` or `KilnOven::door-opened`. */
const C_NAME = /^(?:[a-z\d]+(?:_[a-z\d]+){2,}\(\)|[A-Z]+[a-z]+[A-Z][A-Za-z\d]*(?:::?[a-z][\w-]*)?)$/;
/**
 * Matches "Foo", "My" and the like in a name. Such a name is for code that the reader is to write, so is not marked.
 */
const PLACEHOLDER = /(?:Foo|My|Example|Xxx)(?![a-z])|_(?:foo|my|example|xxx)[_(]/;

/** The library may have the name internally, so the mark speaks only of its API. */
const MARK = " (not in this version's API)";

/** The C type that is described, and its wrapper's qualified name. */
interface Described {
  readonly cName: string;
  readonly cppName: string;
}

/** Marks each C name that is provably missing. A misspelling of the described type becomes its C++ name. */
export function withMissingCNamesMarked(blocks: readonly Block[], described: Described, api: CApi): Block[] {
  const isInExample = (name: string): boolean =>
    blocks.some((block) => block.kind === 'example' && block.text.includes(name));
  const isMissing = (written: string, run: readonly Inline[]): boolean => {
    const name = written.replace('()', '');
    const forms = written === name ? singularsOf(name) : [name];
    if (PLACEHOLDER.test(written) || !forms.every((form) => api.lacks(form)) || isInExample(name))
      return false;
    const sentences = sentencesOf(run).map(plainText);
    return !sentences.some((each) => each.includes(written) && MEANS_ABSENT_NAME.test(each));
  };
  return mapRuns(blocks, (run) =>
    run.flatMap((node): Inline | Inline[] => {
      // A C name that has neither a wrapper nor a link is a code node by now.
      if (node.kind !== 'code' || !C_NAME.test(node.text)) return node;
      if (isMisspelt(node.text, described.cName) && !api.doc(node.text))
        return { kind: 'name', text: described.cppName, cName: described.cName };
      return isMissing(node.text, run) ? [node, text(MARK)] : node;
    }),
  );
}

/** Whether `written` differs from `cType` only in case or in plurals, as `KilnTrayStack` does from `KilnTraysStack`. */
function isMisspelt(written: string, cType: string): boolean {
  const keyOf = (name: string): string => spellingKey(name.replace(/s(?=[A-Z])/g, ''));
  return written !== cType && keyOf(written) === keyOf(cType);
}
