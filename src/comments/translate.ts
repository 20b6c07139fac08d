import { limits } from '../base/limits';
import type { DocText } from '../capi/model';
import { parseDoc } from './parse/blocks';
import { resolveAddresses } from './passes/addresses';
import { keepCNames, resolveNames, unlinkPlainWords } from './passes/names';
import { renameParameters } from './passes/parameters';
import { completeSentence } from './passes/punctuation';
import { liftRemarks } from './passes/remarks';
import { rewriteSentences } from './passes/sentences';
import type { Topic } from './subject';
import type { Block } from './tree';

type Pass = (blocks: readonly Block[], topic: Topic, at: DocText['at']) => readonly Block[];

const PASSES: readonly Pass[] = [
  resolveNames,
  resolveAddresses,
  rewriteSentences,
  renameParameters,
  keepCNames,
  completeSentence,
  unlinkPlainWords,
];

/** Parses one C text, and rewrites it to be true of the C++ declaration. */
export function translate(source: DocText, topic: Topic): readonly Block[] {
  const { text, at } = source;
  if (text.length > limits.commentCharacters) {
    const message = `this doc text is longer than ${limits.commentCharacters} characters`;
    topic.setting.diagnostics.report('limit-exceeded', at, message);
    return [];
  }
  const parsed = parse(source, topic);
  return PASSES.reduce((blocks, pass) => pass(blocks, topic, at), parsed);
}

/** Overloads follow one another and share their texts, so the last few trees are kept. */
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
