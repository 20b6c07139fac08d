import type { Location } from '../../../base/diagnostics';
import type { CDoc, DocText } from '../../../capi/model';
import { reviewAuthorText } from '../author/review';
import { doubtsIn, reportDoubts } from '../doubts';
import { newin } from '../parse/sections';
import { printBlocks, wrap } from '../print/blocks';
import { docComment } from '../print/delimiters';
import type { Setting, Subject, Topic } from '../subject';
import type { Passage } from '../rules/rewrite';
import { translate } from '../translate';
import { paragraph, plainText, section, type Block, type Section } from '../tree';
import type { CommentPart, WrittenComment } from '../writer';
import { notCopiedInto } from './repeats';
import { sectionFor, withFact, type StatedFact } from './facts';

type Source = Pick<CommentPart, 'origin' | 'at'>;

interface Part extends CommentPart {
  readonly lines: readonly string[];
  /** 0 for text; for a section, its place in `ORDER` from 1. */
  readonly rank: number;
}

interface AuthorOptions {
  readonly label?: string;
  /** Used instead of the builder's subject, to add the C++ parameters that only the author's text may name. */
  readonly subject?: Subject;
  /** Whether it is a copy of a sibling overload's comment. */
  readonly isCopy?: boolean;
  /** An edited version of the author's lines, to be written instead of them. */
  readonly edited?: readonly string[] | undefined;
}

/** The order of a comment's sections, which follow its text. The empty name stands for every other command. */
const ORDER = ['newin', 'deprecated', 'param', 'return', 'throws', 'ingroup', ''];
const LIFTED = new Set(ORDER);

/** A comment that is being put together. Of two sources for one section, such as `@param x`, the first wins. */
export class CommentBuilder {
  private readonly parts: Part[] = [];
  private readonly given = new Set<string>();
  private isChecked = false;
  /**
   * Sections such as `@return` that were lifted out of a description, and set aside. `addLifted` adds them to the
   * comment, unless another source has given the same section.
   */
  private readonly lifted: { section: Section; source: Source }[] = [];
  private readonly passages: Passage[] = [];
  private readonly authorPassages: Passage[] = [];
  private asAuthorWrote: readonly string[] | undefined;
  /**
   * The sources of the blocks that were added. A C text may be translated and then not used, because the author's
   * comment has the same section. Such a text is not checked for doubtful statements.
   */
  private readonly used = new Set<Source>();

  constructor(
    readonly setting: Setting,
    readonly subject: Subject,
    private readonly at: Location,
  ) {}

  /** Whether the comment already has the section `label`, such as `@return` or `@param x`. */
  has(label: string): boolean {
    return this.given.has(label);
  }

  get hasText(): boolean {
    return this.parts[0]?.rank === 0;
  }

  /** Whether any text from the C docs, or from a maintainer's replacement for them, was translated for this comment. */
  get hasCText(): boolean {
    return this.passages.length > 0;
  }

  /** The sentences that the rules have removed from the C texts so far, as untrue in C++. */
  get removedSentences(): string[] {
    const edits = this.passages.flatMap((passage) => passage.edits);
    return edits.filter(({ after }) => after.length === 0).map(({ before }) => plainText(before));
  }

  /** Adds lines that are already Doxygen text, without rewriting or escaping them. */
  addVerbatim(label: string, lines: readonly string[], origin: CommentPart['origin']): void {
    insertPart(this.parts, label, lines, { origin, at: this.at });
    this.noteSections(lines.join('\n'));
  }

  /** Adds the comment that the binding's author wrote, corrected where the declaration proves it wrong. */
  addAuthorText(lines: readonly string[], options: AuthorOptions = {}): void {
    if (lines.length === 0) return;
    const { label = 'comment', subject = this.subject, isCopy, edited = lines } = options;
    this.asAuthorWrote ??= lines;
    const site = { setting: this.setting, subject, at: this.at, isCopy };
    this.addVerbatim(label, reviewAuthorText(edited, site, this.authorPassages), 'author');
  }

  /**
   * Appends a fixed sentence, such as "May be `nullptr`.", to its `@return` or `@param` section. If that section is
   * missing, a `@return` is added, while a sentence on a parameter becomes a plain paragraph.
   */
  addFact(fact: StatedFact): void {
    for (const [index, part] of this.parts.entries()) {
      const found = part.origin === 'author' || part.rank > 0 ? sectionFor(part.lines, fact) : undefined;
      if (found) return void (this.parts[index] = { ...part, lines: withFact(part.lines, found, fact) });
    }
    // No `@param` is added for the sentence, because Doxygen warns if only some parameters are described.
    if (fact.command === 'param') this.addVerbatim('fact', wrap(fact.sentence), 'generated');
    else if (!this.has('@return')) this.addVerbatim('@return', [`@return ${fact.sentence}`], 'generated');
  }

  /** Records which sections the Doxygen `text` has, such as `@return`, so that they are not added a second time. */
  noteSections(text: string): void {
    if (text === '') return;
    for (const [, command = '', name] of text.matchAll(
      /[@\\](newin|deprecated|returns?|result|throws?|exception|param)\b(?:\[[^\]]*\])?\s*(\w*)/g,
    )) {
      const kind = command.replace(/^(throw|exception)$/, 'throws').replace(/^(returns|result)$/, 'return');
      this.given.add(kind === 'param' ? `@param ${name}` : `@${kind}`);
    }
  }

  add(label: string, blocks: readonly Block[], source: Source = { origin: 'generated', at: this.at }): void {
    this.used.add(source);
    insertPart(this.parts, label, printBlocks(blocks, !this.hasText), source);
  }

  addSection(given: Section, source?: Source): void {
    const label = labelOf(given);
    if (this.has(label)) return;
    this.given.add(label);
    this.add(label, [given], source);
  }

  translate(text: DocText | undefined, part: Topic['part'], value = this.subject.result): readonly Block[] {
    if (!text) return [];
    const { setting, subject } = this;
    return translate(
      text,
      { setting, subject, part, value, isOverride: text.origin === 'override' },
      this.passages,
    );
  }

  /** Adds a C description. Says whether it had any words beside its sections. */
  addDescription(text: DocText | undefined, select = (blocks: Block[]): Block[] => blocks): boolean {
    if (!text) return false;
    const body: Block[] = [];
    for (const block of this.translate(text, 'description')) {
      if (block.kind === 'section' && LIFTED.has(block.command))
        this.lifted.push({ section: block, source: text });
      else body.push(block);
    }
    const own = this.parts.filter(({ origin }) => origin === 'author').flatMap(({ lines }) => lines);
    this.add('description', own.length > 0 ? notCopiedInto(own.join('\n'), body) : select(body), text);
    // An override is a maintainer's replacement for a C text. If it has only sections, the replaced text is used too.
    return body.length > 0 || this.addDescription(text.replaces);
  }

  /** The first section of one kind that the description held. */
  liftedSection(command: Section['command']): { section: Section; source: Source } | undefined {
    return this.lifted.find((each) => each.section.command === command);
  }

  /**
   * Adds the sections of one kind that `addDescription` set aside. `rename` gives each section's new argument, such as
   * a parameter's C++ name, or undefined to leave the section out.
   */
  addLifted(command: Section['command'], rename = (argument: string): string | undefined => argument): void {
    if (command === 'throws' && this.has('@throws')) return;
    for (const { section: lifted, source } of this.lifted) {
      const argument = lifted.command === command ? rename(lifted.argument) : undefined;
      if (argument === undefined) continue;
      if (command === 'throws') this.given.delete('@throws');
      this.addSection({ ...lifted, argument }, source);
    }
  }

  /** Adds `@newin` and `@deprecated`. The wrapping macro's `options` take precedence over what the C docs say. */
  addVersions(
    options: { newin?: string | undefined; deprecated?: string | undefined },
    doc: CDoc | undefined,
  ): void {
    if (options.newin) this.addSection(newin(options.newin), { origin: 'option', at: this.at });
    this.addLifted('newin');
    if (doc?.since) this.addSection(newin(doc.since), doc.description);
    if (!this.has('@deprecated')) this.addDeprecation(options.deprecated, doc);
  }

  /** Adds `@deprecated`. The version is taken from the C docs, even if the reason is the macro's `option`. */
  private addDeprecation(option: string | undefined, doc: CDoc | undefined): void {
    const lifted = this.liftedSection('deprecated');
    if (option === undefined && !lifted && !doc?.deprecated) return;
    const version = lifted?.section.argument || (doc?.deprecatedSince ?? '');
    if (option) {
      const since = version && !/\d\.\d/.test(option) ? `Since ${version}. ` : '';
      this.addVerbatim(
        '@deprecated',
        `@deprecated ${since}${option}`
          .split('\n')
          .map((line) => line.trim())
          .filter(Boolean),
        'option',
      );
      return;
    }
    const own = lifted?.section.blocks ?? [];
    const reason = own.length > 0 ? own : this.translate(doc?.deprecated, 'description');
    if (reason.length === 0)
      this.addSection(section('deprecated', version, paragraph('Avoid this in new code.')));
    else
      this.addSection(
        section('deprecated', version, ...reason),
        own.length > 0 ? lifted?.source : doc?.deprecated,
      );
  }

  /**
   * Prints the comment. `variant` is an extra section for this result only, so the builder can be finished again with a
   * different one.
   */
  finish(variant?: Section): WrittenComment {
    return this.print(variant ? this.partsWith(variant) : this.parts);
  }

  /**
   * Prints the comment for a declaration whose author's comment stays in the source. `text` is what to append to the
   * author's comment, and `authorText` is the corrected version of that comment, if it changed.
   */
  finishAfterAuthor(): WrittenComment {
    const own = this.parts.find(({ origin }) => origin === 'author');
    const added = this.print(this.parts.filter((part) => part !== own));
    return {
      ...added,
      authorText: own && own.lines !== this.asAuthorWrote ? docComment(own.lines) : undefined,
    };
  }

  private print(parts: readonly Part[]): WrittenComment {
    const lines: string[] = [];
    let main: Part | undefined;
    let followsListed = false;
    for (const part of parts) {
      const isListed = /^@(?:param|return|throws)/.test(part.label);
      if (lines.length > 0 && !(isListed && followsListed)) lines.push('');
      for (const line of part.lines) lines.push(line);
      followsListed = isListed;
      if (part.at !== this.at && part.lines.length > (main?.lines.length ?? 0)) main = part;
    }
    const passages = this.passages
      .filter(
        ({ source, paragraphs }) => this.used.has(source) || paragraphs.every(({ encoded }) => !encoded),
      )
      .concat(this.authorPassages);
    if (!this.isChecked) reportDoubts(() => doubtsIn(passages), this.setting);
    this.isChecked = true;
    return { text: docComment(lines), origin: main?.at, parts, passages };
  }

  private partsWith(variant: Section): Part[] {
    const [parts, label] = [[...this.parts], labelOf(variant)];
    if (!this.has(label))
      insertPart(parts, label, printBlocks([variant], !this.hasText), { origin: 'generated', at: this.at });
    return parts;
  }
}

function labelOf({ command, argument }: Section): string {
  return command === 'param' ? `@param ${argument}` : `@${command}`;
}

/** Inserts a new part into `parts`: text first, then sections as in `ORDER`. Does nothing if `lines` is empty. */
function insertPart(parts: Part[], label: string, lines: readonly string[], { origin, at }: Source): void {
  if (lines.length === 0) return;
  const rank = label.startsWith('@') ? ORDER.findIndex((command) => label.startsWith(command, 1)) + 1 : 0;
  const place = parts.findLastIndex((part) => part.rank <= rank) + 1;
  parts.splice(place, 0, { label, lines, origin, at, rank });
}
