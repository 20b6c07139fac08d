import { Diagnostics } from '../../base/diagnostics';
import { remembering } from '../../base/remember';
import type { Source } from '../../base/source';
import { splitArguments, stripComments, unquote } from './cpp-text';
import { addTo, spellingKey } from './names/spelling';
import { parseBindingSource } from './parse';
import type { ParsedFile } from './pieces';
import { checkBindingSyntax, checkComments } from './syntax';

// These patterns are unambiguous and their repetitions are bounded, so that a failing match cannot backtrack for long.
const COMMENT = String.raw`/\*(?:[^*]|\*(?!/)){0,2000}\*/|//.{0,2000}\n`;
const NAMING_MACRO = new RegExp(
  String.raw`\b_(?:(CLASS_|WRAP_ENUM|WRAP_GERROR)\w*|WRAP_METHOD_DOCS_ONLY|IGNORE)\s*\(((?:${COMMENT}|[^)]){0,20000})`,
  'g',
);
/** In `_WRAP_METHOD` and similar macros, the C function's name follows the C++ declaration. */
const AFTER_DECLARATION = new RegExp(
  String.raw`\)(?=(?:${COMMENT}|[^,()/;{]){0,200},(?:${COMMENT}|[\s"\x60]){0,200}(\w+))`,
  'g',
);

/**
 * The .hg files of one module, sorted by name. Names are looked up in `outlines`, which are the files' texts without
 * comments. Parsing them all takes longer than generating one file, so each is parsed when it is first needed.
 */
export class FileSet {
  private mentions: Mentions | undefined;
  private readonly opened = new Map<string, ParsedFile>();

  constructor(readonly outlines: readonly Source[]) {}

  /**
   * Parses the full text of a file, including comments, and reports its errors. Only this method reports errors: the
   * others parse `outlines` silently.
   */
  open(source: Source, diagnostics: Diagnostics): ParsedFile {
    // After a comment that is not closed, the parser would only find false errors.
    const hasOpenComment = checkComments(source, diagnostics);
    const parsed = parseBindingSource(source, hasOpenComment ? new Diagnostics() : diagnostics);
    const hasTypo = hasOpenComment || (parsed.isComplete && checkBindingSyntax(parsed, diagnostics));
    const file = hasTypo ? { ...parsed, hasErrors: true, isComplete: false } : parsed;
    this.opened.set(source.file, file);
    return file;
  }

  /** The latest result of `open` for this path. */
  find(path: string): ParsedFile | undefined {
    return this.opened.get(path);
  }

  /** The arguments of a file's `_DEFS` macro. */
  defsOf(path: string): ParsedFile['defs'] {
    const outline = this.outlines.find(({ file }) => file === path);
    return outline && this.parse(outline).defs;
  }

  firstWithDefs(): ParsedFile | undefined {
    const source = this.outlines.find((each) => each.text.includes('_DEFS') && this.parse(each).defs);
    return source && this.parse(source);
  }

  /**
   * The files that may wrap or ignore the C function, class, enum or error domain `name`. Case and underscores do not
   * matter in the comparison. The search is rough, so the result may include unrelated files.
   */
  mentioning(name: string): ParsedFile[] {
    return this.sourcesMentioning(name).map((source) => this.parse(source));
  }

  /** Whether `mentioning(name)` would find a file. This parses none. */
  mayDeclare(name: string): boolean {
    return this.sourcesMentioning(name).length > 0;
  }

  /** The files that may declare a class or an enum with this unqualified C++ name. The result may include others. */
  declaringType(cppName: string): ParsedFile[] {
    const { cppTypes } = (this.mentions ??= listMentions(this.outlines));
    return cppTypes.get(cppName)?.map((source) => this.parse(source)) ?? [];
  }

  private sourcesMentioning(cName: string): readonly Source[] {
    return (this.mentions ??= listMentions(this.outlines)).cKeys.get(spellingKey(cName)) ?? [];
  }

  private readonly parse = remembering((outline: Source) => parseBindingSource(outline, new Diagnostics()));
}

interface Mentions {
  readonly cKeys: Map<string, Source[]>;
  readonly cppTypes: Map<string, Source[]>;
}

function listMentions(sources: readonly Source[]): Mentions {
  const mentions: Mentions = { cKeys: new Map(), cppTypes: new Map() };
  for (const source of sources) {
    const { text } = source;
    let cNames = '';
    for (let match; (match = AFTER_DECLARATION.exec(text));) cNames += `,${match[1]}`;
    for (let match; (match = NAMING_MACRO.exec(text));) {
      const kind = match[1];
      const args = stripComments(match[2] ?? '');
      const words = kind ? splitArguments(args) : [args];
      if (kind) addTo(mentions.cppTypes, unquote(words.shift() ?? '').trim(), source);
      // From a class macro, take the C type and the C functions. Skip the parent types, which it does not declare.
      cNames += `,${kind === 'CLASS_' ? words.filter((word, at) => at === 0 || /^\W*[a-z]/.test(word)) : words}`;
    }
    const keys = cNames.replaceAll('_', '').toLowerCase();
    for (const key of new Set(keys.match(/\w+/g))) addTo(mentions.cKeys, key, source);
  }
  return mentions;
}
