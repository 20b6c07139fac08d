import { limits } from '../../base/limits';
import type { DocText } from '../../capi/model';
import { parseDoc } from './parse/blocks';
import { resolveAddresses } from './passes/addresses';
import { translateExamples } from './passes/examples';
import { keepCNames, resolveNames, unlinkPlainWords } from './passes/names';
import { renameParameters } from './rules/parameter-names';
import { completeSentence } from './rules/punctuation';
import { liftRemarks } from './rules/remarks';
import { rewrite, type Passage } from './rules/rewrite';
import type { Topic } from './subject';
import type { Block } from './tree';

/** Parses one C text, and rewrites it to be true of the C++ declaration. What the rules did is added to `passages`. */
export function translate(source: DocText, topic: Topic, passages: Passage[]): readonly Block[] {
  if (source.text.length > limits.commentCharacters) {
    const message = `this doc text is longer than ${limits.commentCharacters} characters`;
    topic.setting.diagnostics.report('limit-exceeded', source.at, message);
    return [];
  }
  const named = resolveAddresses(resolveNames(parse(source, topic), topic), topic);
  const rewritten = renameParameters(
    rewrite(translateExamples(named, source, topic), source, topic, passages),
    topic,
  );
  return unlinkPlainWords(completeSentence(keepCNames(rewritten, topic, source)), topic);
}

/** Overloads follow one another and share their texts, so the last few trees are cached. */
const recent = new Map<DocText, { readonly dialect: string; readonly blocks: readonly Block[] }>();
const MOST_RECENT = 32;

function parse(source: DocText, { subject, isOverride }: Topic): readonly Block[] {
  const dialect = `${isOverride} ${[...subject.parameters.keys()]}`;
  const known = recent.get(source);
  if (known?.dialect === dialect) return known.blocks;
  const isParameter = (name: string): boolean => name === 'self' || subject.parameters.has(name);
  const blocks = liftRemarks(parseDoc(source.text, { isOverride, isParameter, depth: 0 }));
  if (recent.size === MOST_RECENT) recent.clear();
  recent.set(source, { dialect, blocks });
  return blocks;
}
