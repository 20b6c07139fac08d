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
  liftRemarks,
  resolveNames,
  resolveAddresses,
  rewriteSentences,
  renameParameters,
  keepCNames,
  completeSentence,
  unlinkPlainWords,
];

/** Parses one C text, and rewrites it to be true of the C++ declaration. */
export function translate({ text, at }: DocText, topic: Topic): readonly Block[] {
  if (text.length > limits.commentCharacters) {
    const message = `this doc text is longer than ${limits.commentCharacters} characters`;
    topic.setting.diagnostics.report('limit-exceeded', at, message);
    return [];
  }
  const isParameter = (name: string): boolean => name === 'self' || topic.subject.parameters.has(name);
  const parsed: readonly Block[] = parseDoc(text, { isOverride: topic.isOverride, isParameter, depth: 0 });
  return PASSES.reduce((blocks, pass) => pass(blocks, topic, at), parsed);
}
