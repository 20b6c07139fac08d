import { DEPENDENT } from '../author/draft';
import { paragraph, plainText, text, type Block } from '../tree';
import { chaptersOf, paragraphOf, sentencesOf, textOf } from './prose';

// Removes the parts of a class's C description that mean nothing in C++.

/** Matches terms such as "class_init" or "dispose function", which apply to a subclass in C but not to one in C++. */
const C_SUBCLASSING =
  /\b(?:class|instance|interface)[ _]init(?:ialization)?\b|\bdispose function\b|\b(?:init|constructor)\(\)(?<!::init\(\))/g;

const STRUCT = '(?:data )?(?:struct(?:ure)?|type)';
const C_ONLY_SENTENCE = new RegExp(
  [
    // The struct is opaque, and no more is said. "An opaque type used to iterate…" tells what the class is for.
    String.raw`\b(?:opaque|private) ${STRUCT}(?:\.$|,| and\b| whose\b| (?:that|which) (?:can|should|must)\b)`,
    String.raw`\b${STRUCT} is (?:opaque|private)\b|\b(?:only|all) private (?:data|fields|members)\b`,
    String.raw`\b(?:fields|members)\b.*\bprivate\b`,
    String.raw`\b(?:only|must|not) (?:be )?(?:directly )?access(?:ed| it)(?: directly|\b.*\b(?:functions|provided API)\b|\.$)`,
    String.raw`^There are no (?:\w+ )?public (?:struct )?(?:fields|members)\.$`,
    // A sentence that says to set the struct's remaining (padding) fields to null.
    String.raw`^In addition to the [\w ]*\b(?:fields|members)\b.*\bmust (?:\w+ )?be (?:initiali[sz]ed to )?nullptr\.$`,
    // C's macros that define a type.
    String.raw`\bG_(?:DEFINE|IMPLEMENT)_\w+`,
  ].join('|'),
  'i',
);
/**
 * Matches "Tray was added in Kiln 2.4." Such a sentence is removed, because the C library's version does not tell since
 * when the binding has the class.
 */
const ADDED_IN_VERSION = /^(?:The )?[\w:]+(?: \w+){0,2} (?:was added in|is available since) \S+ \d+\.\d+\.?$/;
/** Matches advice to free an object of the class, or to count its references. */
const MEMORY_ADVICE =
  /^(?:When|Once|After)\b[^.;]*\b(?:done|finished|no longer need\w*)\b[^.;,]*,? (?:it|they) (?:should|must) be (?:released|freed|unreffed)\.$|^(?:You can|Use|To|It is|They are)\b[^;]*\b\w+_ref\(\) and \w+_unref\(\)[^;,]*$/;
const LISTS_CLASS_STRUCT =
  /\b[A-Z]\w+(?:Class|Iface) (?:has|contains)\b[^.]*\b(?:functions|members)\b[^.]*:$/;
/** Matches words that a C-only sentence may have. A paragraph without any is not split into sentences. */
const MAY_BE_C_ONLY =
  /opaque|private|public|In addition to|access|_DEFINE_|_IMPLEMENT_|added in|available since|released|freed|unref/i;

interface Wrapper {
  /** The class's page in the C docs. */
  readonly url: string | undefined;
  /** Whether the C++ class frees the C object. */
  readonly managesMemory: boolean;
}

/**
 * Removes the sentences and lists that apply only to C. A chapter on writing a subclass in C keeps its heading, and its
 * body is replaced by a link to the C docs.
 */
export function withoutCOnlyParts(blocks: readonly Block[], { url, managesMemory }: Wrapper): Block[] {
  return chaptersOf(withoutClassStruct(blocks)).flatMap((chapter) => {
    const [heading, ...body] = chapter;
    if (heading?.kind !== 'heading' || !isOnCSubclass(body))
      return chapter.flatMap((block) => withoutCOnlySentences(block, managesMemory));
    const docs = url ? ({ kind: 'link', url, content: [text('the C docs')] } as const) : text('the C docs');
    return [heading, paragraph('For a subclass that is written in C, see ', docs, '.')];
  });
}

/** Removes a list of the function pointers in the C class struct, with its lead-in. */
function withoutClassStruct(blocks: readonly Block[]): readonly Block[] {
  const index = blocks.findIndex(
    (block, at) =>
      block.kind === 'paragraph' && blocks[at + 1]?.kind === 'list' && LISTS_CLASS_STRUCT.test(textOf(block)),
  );
  const leadIn = blocks[index];
  if (leadIn?.kind !== 'paragraph') return blocks;
  return blocks.toSpliced(index, 2, ...paragraphOf(sentencesOf(leadIn.content).slice(0, -1)));
}

function isOnCSubclass(blocks: readonly Block[]): boolean {
  const prose = blocks.filter(({ kind }) => kind === 'paragraph').map(textOf);
  return (prose.join(' ').match(C_SUBCLASSING)?.length ?? 0) >= 2;
}

function withoutCOnlySentences(block: Block, managesMemory: boolean): Block[] {
  if (block.kind !== 'paragraph' || !MAY_BE_C_ONLY.test(plainText(block.content))) return [block];
  const sentences = sentencesOf(block.content);
  let isDropped = false;
  const kept = sentences.filter((sentence) => {
    const plain = plainText(sentence);
    const isCOnly =
      C_ONLY_SENTENCE.test(plain) ||
      ADDED_IN_VERSION.test(plain) ||
      (managesMemory && MEMORY_ADVICE.test(plain));
    isDropped = !plain.endsWith(':') && (isCOnly || (isDropped && DEPENDENT.test(plain)));
    return !isDropped;
  });
  return kept.length === sentences.length ? [block] : paragraphOf(kept);
}
