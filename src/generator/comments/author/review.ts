import type { Location } from '../../../base/diagnostics';
import { wrap } from '../print/blocks';
import { rewrite, type Passage } from '../rules/rewrite';
import { useOf, type Setting, type Subject, type Topic } from '../subject';
import { withCppNames } from './c-names';
import { AuthorMarkup } from './markup';
import { paragraphsOf, wordsIn, type Paragraph } from './paragraphs';
import { withoutTypos } from './typos';

export interface AuthorSite {
  readonly setting: Setting;
  readonly subject: Subject;
  readonly at: Location;
  /**
   * Whether gmmdoc copied the text from another overload's comment. All wording rules then apply to it, and not only
   * the few that may correct what the author wrote for this very declaration.
   */
  readonly isCopy?: boolean | undefined;
}

/**
 * Matches words that may contradict a declaration, such as "NULL" or "free". A paragraph without any is neither
 * rewritten by the wording rules nor checked for doubtful statements.
 */
const MAY_CONTRADICT =
  /null|NULL|[>`](?:0|-1)[<`]|\b0\b|-1|false|FALSE|[Ee]rror|free|unref|_ref\b|floating|terminated|[@\\][ap] |G(?:S?List)/;
const PROSE = /^(?:|brief|details|note|warning|param|return)$/;

/**
 * Corrects the Doxygen text that a binding's author wrote, but only where the declaration proves it wrong. Returns
 * `lines` itself if nothing changed. Each paragraph that the wording rules read is added to `passages`, so that it can
 * be checked later for statements that still seem wrong.
 */
export function reviewAuthorText(
  lines: readonly string[],
  site: AuthorSite,
  passages: Passage[],
): readonly string[] {
  let reviewed: string[] | undefined;
  let shift = 0;
  for (const paragraph of paragraphsOf(lines)) {
    const replacement = reviewParagraph(wordsIn(lines, paragraph), paragraph, site, passages);
    if (!replacement) continue;
    const { start, end } = paragraph;
    (reviewed ??= [...lines]).splice(start + shift, end - start, ...replacement);
    shift += replacement.length - (end - start);
  }
  return reviewed ?? lines;
}

/** The paragraph's new lines, if it changed. */
function reviewParagraph(
  written: string,
  paragraph: Paragraph,
  site: AuthorSite,
  passages: Passage[],
): string[] | undefined {
  const { lead, command } = paragraph;
  const words = withCppNames(withoutTypos(written, paragraph, site.setting), site);
  const topic = PROSE.test(command) && MAY_CONTRADICT.test(words) ? topicOf(paragraph, site) : undefined;
  if (topic) {
    const markup = new AuthorMarkup(words);
    const source = { text: words, at: site.at, origin: 'author' } as const;
    const [block] = rewrite([{ kind: 'paragraph', content: markup.run }], source, topic, passages);
    if (passages.at(-1)?.edits.length) {
      if (block?.kind === 'paragraph') return wrap(markup.print(block.content), lead, lead && '  ');
      // The rules removed the whole paragraph. A `@param` keeps its words, as Doxygen warns if one has no text.
      if (command !== 'param') return [];
    }
  }
  return words === written ? undefined : (lead + words).split('\n');
}

function topicOf(
  { command, name, start }: Paragraph,
  { setting, subject, isCopy }: AuthorSite,
): Topic | undefined {
  const shared = {
    setting,
    subject,
    isOverride: false,
    isAuthors: !isCopy,
    continuesText: command === '' && start > 0,
  };
  if (command !== 'param')
    return { ...shared, part: command === 'return' ? 'result' : 'description', value: subject.result };
  const use = useOf(subject, name);
  return use?.kind === 'parameter' ? { ...shared, part: 'parameter', value: use.value } : undefined;
}
