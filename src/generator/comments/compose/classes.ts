import type { ClassDeclaration } from '../../binding/declarations';
import { withoutDelimiters } from '../../binding/hand-written-members';
import { spellingKey, typeName } from '../../binding/names/spelling';
import { AuthorDraft } from '../author/draft';
import { authorLines, hasDescription } from '../author/lines';
import { printBlocks } from '../print/blocks';
import type { Setting } from '../subject';
import { paragraph, text, type Block } from '../tree';
import type { WrittenComment } from '../writer';
import { CommentBuilder } from './comment-builder';
import { addedToAuthor, chaptersOf, dropRestatedBrief, isPicture, textOf } from './repeats';
import { subjectIn } from './subjects';

/** The comment of a class. If the author wrote one, this is the text that is appended to it. */
export function classComment(setting: Setting, declaration: ClassDeclaration): WrittenComment {
  const { cName, at, comment } = declaration;
  // Names are qualified, as a reader meets this text before the class's members.
  const builder = new CommentBuilder(
    setting,
    { ...subjectIn(declaration.scope, cName), owner: declaration },
    at,
  );
  const doc = setting.api.doc(cName);
  const forCpp = (blocks: readonly Block[]): Block[] => withoutCOnlyParts(blocks, setting.api.docUrl(cName));
  if (comment === undefined) {
    builder.addDescription(doc?.description, forCpp);
    builder.addVersions({}, doc);
    return builder.finish();
  }
  // Only the author knows since when the class is wrapped, and whether the binding has deprecated it.
  const inC = isMainWrapper(declaration)
    ? builder.translate(doc?.description, 'description').filter((block) => !isVersion(block))
    : [];
  // Of several comments in a row, code generation can replace only the last.
  const isOneComment = comment.startsWith('/*') && comment.indexOf('*/') === comment.length - 2;
  const own = isOneComment ? authorLines(withoutDelimiters(comment)) : [];
  const hasBrief = !isOneComment || hasDescription(own);
  const draft = new AuthorDraft(own);
  const name = typeName(declaration);
  dropRestatedBrief(draft, name);
  const added = addedToAuthor(forCpp(inC), comment, hasBrief ? name : undefined, draft);
  const joined = draft.edited();
  const picture = chaptersOf(inC)[0]?.find(isPicture);
  const renewed = picture && withPicture(joined ?? own, picture, declaration);
  builder.addAuthorText(own, { edited: renewed ?? joined });
  builder.add('description', renewed ? added.filter((block) => block !== picture) : added, doc?.description);
  const written = builder.finishAfterAuthor();
  if (!draft.hasAdditions || !doc?.description || written.parts?.length) return written;
  // All that the C text adds stands within the author's comment.
  const { origin, at: source } = doc.description;
  return { ...written, parts: [{ label: 'description', origin, at: source }] };
}

/** A base class or a helper may name the C type too, but the C description is not about it. */
function isMainWrapper({ cName, cppName }: ClassDeclaration): boolean {
  return spellingKey(cName).endsWith(spellingKey(cppName));
}

function isVersion(block: Block): boolean {
  return block.kind === 'section' && (block.command === 'newin' || block.command === 'deprecated');
}

/** The author's lines with the installed C docs' picture of the widget in the place of the binding's older one. */
function withPicture(
  lines: readonly string[],
  picture: Block,
  { cppName }: ClassDeclaration,
): string[] | undefined {
  const index = lines.findIndex((line, at) => {
    const file = /^\s*[@\\]image html (\S+)\s*$/.exec(line)?.[1];
    if (file === undefined) return false;
    return (
      spellingKey(file).startsWith(spellingKey(cppName)) ||
      /looks? like/.test(lines.slice(Math.max(0, at - 2), at).join(' '))
    );
  });
  return index < 0 ? undefined : lines.toSpliced(index, 1, ...printBlocks([picture]));
}

/** What C docs say of a struct when there is nothing to say. */
const ONLY_OPAQUE =
  /\b(?:opaque|private) (?:data|struct|type|field|member)|\bstruct(?:ure)? (?:is opaque|is private)/i;
/** The functions that a GObject subclass has in C. A C++ subclass has none of them. */
const C_SUBCLASSING = /\b(?:class|instance|interface)[ _]init(?:ialization)?\b|\bdispose function\b/g;

/** Leaves out a remark that the struct is opaque, and sections on writing a subclass in C, which a link replaces. */
function withoutCOnlyParts(blocks: readonly Block[], url: string | undefined): Block[] {
  const isOpaqueRemark = (block: Block): boolean =>
    block.kind === 'paragraph' && textOf(block).length < 250 && ONLY_OPAQUE.test(textOf(block));
  return chaptersOf(blocks.filter((block) => !isOpaqueRemark(block))).flatMap((chapter) => {
    const [heading, ...body] = chapter;
    const prose =
      heading?.kind === 'heading'
        ? body
            .filter(({ kind }) => kind === 'paragraph')
            .map(textOf)
            .join(' ')
        : '';
    if (!heading || (prose.match(C_SUBCLASSING)?.length ?? 0) < 2) return chapter;
    const docs = url ? ({ kind: 'link', url, content: [text('the C docs')] } as const) : text('the C docs');
    return [heading, paragraph('For a subclass that is written in C, see ', docs, '.')];
  });
}
