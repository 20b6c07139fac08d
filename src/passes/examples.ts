import type { Block, CodeBlock } from '../api/doc';
import { blockListsIn, plainText } from '../api/doc-walk';
import type { ApiSymbol } from '../api/model';
import type { SymbolIndex } from '../api/symbol-index';
import { C_LABEL, ORIGINAL_LABEL, SETUP_MARK, SKIP_MARK } from '../examples/translate/marks';

/**
 * Turns the markers on code examples into fields of their code blocks. The markers are the paragraphs that the
 * generator puts above C code to label it, and the `// [setup]` and `// [skip]` lines that authors write in C++ code.
 */
export function readExampleMarks(_index: SymbolIndex, symbols: readonly ApiSymbol[]): void {
  for (const symbol of symbols) {
    readMarksIn(symbol.doc.body);
    for (const { text } of ('memberGroups' in symbol && symbol.memberGroups) || []) readMarksIn(text);
  }
}

function readMarksIn(blocks: Block[]): void {
  for (let at = blocks.length - 1; at >= 0; at--) {
    const block = blocks[at] as Block;
    if (block.kind !== 'codeBlock') {
      blockListsIn(block).forEach(readMarksIn);
      continue;
    }
    const [translation, label] = [blocks[at - 2], labelOf(blocks[at - 1])];
    if (label === ORIGINAL_LABEL && translation?.kind === 'codeBlock') {
      translation.original = block.text;
      blocks.splice(--at, 2);
    } else if (label === C_LABEL) {
      block.isUntranslated = true;
      blocks.splice(--at, 1);
    } else if (block.language === 'cpp') hideMarkedLines(block);
  }
}

function labelOf(block: Block | undefined): string | undefined {
  return block?.kind === 'paragraph' ? plainText(block.children).trim() : undefined;
}

function hideMarkedLines(block: CodeBlock): void {
  const { text, info = '' } = block;
  if (/\bskip\b/.test(info)) block.isSkipped = true;
  if (!text.includes(SETUP_MARK) && !text.includes(SKIP_MARK)) return;
  let [shown, start] = ['', 0];
  const links = block.links ?? [];
  const kept: typeof links = [];
  for (const line of text.split(/(?<=\n)/)) {
    const words = line.trimStart();
    if (words.startsWith(SKIP_MARK)) block.isSkipped = true;
    // Drop the setup lines, and any blank lines before the first visible line.
    else if (!words.startsWith(SETUP_MARK) && (shown !== '' || words !== '')) {
      const shift = shown.length - start;
      for (const link of links)
        if (link.start >= start && link.start < start + line.length)
          kept.push({ ...link, start: link.start + shift, end: link.end + shift });
      shown += line;
    }
    start += line.length;
  }
  Object.assign(block, { text: shown.trimEnd(), written: text }, block.links && { links: kept });
}
