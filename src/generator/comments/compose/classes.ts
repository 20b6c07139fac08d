import type { ClassDeclaration } from '../../binding/declarations';
import { withoutDelimiters } from '../../binding/hand-written-members';
import { spellingKey, typeName } from '../../binding/names/spelling';
import { AuthorDraft } from '../author/draft';
import { renameMethodFamilies } from '../author/families';
import { authorLines, hasDescription } from '../author/lines';
import { isProven, staleStatementsIn } from '../author/stale';
import { withoutStale } from '../author/without-stale';
import { reportDoubts } from '../doubts';
import { doubtsAbout } from '../doubts/stale';
import { printBlocks } from '../print/blocks';
import type { Setting } from '../subject';
import type { Block } from '../tree';
import type { WrittenComment } from '../writer';
import { dropRestatedBrief, withoutRestatedBrief, withoutSkippedTitle } from './brief';
import { withoutCOnlyParts } from './c-only';
import { CommentBuilder } from './comment-builder';
import { withoutCTypos } from './c-typos';
import { inCppTerms } from './cpp-terms';
import { addedToAuthor } from './merge';
import { withMissingCNamesMarked } from './missing-c-names';
import { chaptersOf, isPicture } from './prose';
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
  const name = typeName(declaration);
  const forCpp = (blocks: readonly Block[]): Block[] => {
    const corrected = withoutCTypos(blocks, (cType) => setting.names.isEnum(cType));
    const kept = withoutCOnlyParts(withoutRestatedBrief(corrected, name), {
      url: setting.api.docUrl(cName),
      managesMemory: declaration.flavour !== 'GENERIC',
    });
    if (doc?.description?.origin === 'override') return kept;
    return withMissingCNamesMarked(
      inCppTerms(kept, declaration, setting),
      { cName, cppName: name },
      setting.api,
    );
  };
  if (comment === undefined) {
    builder.addDescription(doc?.description, forCpp);
    builder.addVersions({}, doc);
    return builder.finish();
  }
  // The C docs' version and deprecation are left out: only the binding's author knows since when the class is wrapped,
  // and whether the binding has deprecated it.
  const inC = isMainWrapper(declaration)
    ? forCpp(builder.translate(doc?.description, 'description').filter((block) => !isVersion(block)))
    : [];
  // Code generation can replace only the last of several comments in a row, so such a row is left as it is.
  const isOneComment = comment.startsWith('/*') && comment.indexOf('*/') === comment.length - 2;
  const own = isOneComment ? authorLines(withoutDelimiters(comment)) : [];
  const hasBrief = !isOneComment || hasDescription(own);
  const stale = staleStatementsIn(own, declaration, builder);
  const draft = new AuthorDraft(own);
  dropRestatedBrief(draft, name);
  for (const sentence of builder.removedSentences) draft.removeCopyOf(sentence);
  const added = addedToAuthor(withoutSkippedTitle(inC, draft), comment, {
    draft,
    name: hasBrief ? name : undefined,
    exists: setting.names.existence.hasWord,
    missing: [...new Set(stale.filter(({ kind }) => kind === 'unknown-name').map((each) => each.name))],
  });
  renameMethodFamilies(draft, declaration, setting);
  const joined = withoutStale(draft.edited() ?? own, stale.filter(isProven));
  const picture = chaptersOf(inC)[0]?.find(isPicture);
  const renewed = picture && withPicture(joined, picture, declaration);
  builder.addAuthorText(own, { edited: renewed ?? joined });
  builder.add('description', renewed ? added.filter((block) => block !== picture) : added, doc?.description);
  const confirmed = stale.filter(
    (each) => isProven(each) || !joined.some((line) => line.includes(each.name)),
  );
  const doubts = doubtsAbout([...confirmed, ...draft.renamed], declaration);
  reportDoubts(() => doubts, setting);
  const written = { ...builder.finishAfterAuthor(), doubts };
  if (!draft.hasAdditions || !doc?.description || written.parts?.length) return written;
  // All the added C text is inside the author's comment, so record here where that text came from.
  const { origin, at: source } = doc.description;
  return { ...written, parts: [{ label: 'description', origin, at: source }] };
}

/**
 * Whether the class is the main wrapper of its C type, judged by its name: `Tray` is for `KilnTray`. A base class or a
 * helper may name the same C type, but the C description is not about them.
 */
function isMainWrapper({ cName, cppName }: ClassDeclaration): boolean {
  return spellingKey(cName).endsWith(spellingKey(cppName));
}

function isVersion(block: Block): boolean {
  return block.kind === 'section' && (block.command === 'newin' || block.command === 'deprecated');
}

/**
 * Replaces the author's `@image` of the widget with `picture`, the newer one from the installed C docs. Undefined if
 * `lines` have no such image.
 */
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
