import path from 'node:path';
import { Source } from '../../../base/source';
import { field, forEachForm, parseForm, type Form } from '../../../capi/defs/syntax';
import { memberName } from '../../../capi/keys';
import type { CEnumValue } from '../../../capi/model';
import type { Module } from '../binding/binding';
import { afterLine, indentAt, startOfLine } from '../edits/layout';
import type { Workspace } from '../edits/workspace';

/**
 * Identifies a definition in a .defs file: its kind (`define-method`), its owner's C type, and its C name or member
 * name.
 */
export interface DefinitionKey {
  readonly kind: string;
  readonly owner: string | undefined;
  readonly name: string;
}

interface Found extends DefinitionKey {
  readonly source: Source;
  readonly offset: number;
}

/**
 * Each pattern matches the kinds of definition that conventionally share a .defs file, since one script (such as
 * h2def.py) generates them together. A new definition is put next to one of the same family.
 */
const FAMILIES = [/method|function/, /enum|flags/, /signal|property/, /vfunc/, /object/];

function definitionsIn(source: Source): Found[] {
  const found: Found[] = [];
  forEachForm(source, (offset, kind, name, owner, cName) =>
    found.push({ kind, owner, name: cName ?? memberName(name), source, offset }),
  );
  return found;
}

function commonPrefixLength(one: string, other: string): number {
  let length = 0;
  while (length < one.length && one[length] === other[length]) length++;
  return length;
}

/** Adds to a module's .defs files. It never replaces a definition, since someone may have corrected it by hand. */
export class DefsFiles {
  private readonly originals: readonly Found[];
  /** The text to insert, by file and by offset in the file's original text. */
  private readonly insertions = new Map<string, Map<number, string>>();

  constructor(
    private readonly module: Module,
    private readonly workspace: Workspace,
  ) {
    this.originals = [...module.defs.files].flatMap((file) =>
      definitionsIn(new Source(file, workspace.text(file))),
    );
  }

  /** Whether any .defs file has this word, even in a comment. */
  mentions(word: string): boolean {
    return [...this.module.defs.files].some((file) =>
      new RegExp(`\\b${word}\\b`).test(this.workspace.text(file)),
    );
  }

  /**
   * Inserts a new definition next to a related one: among the existing definitions of a similar kind, after the one
   * whose name has the longest prefix in common with `name`.
   */
  add({ kind, owner, name }: DefinitionKey, text: string): void {
    const family = FAMILIES.find((pattern) => pattern.test(kind));
    const isGenerated = ({ source }: Found): boolean =>
      !/_(?:corrections|extra)\b/.test(path.basename(source.file));
    const all = this.originals.filter((each) => family?.test(each.kind));
    const related = all.some(isGenerated) ? all.filter(isGenerated) : all;
    const label = (key: Omit<DefinitionKey, 'kind'>): string =>
      family === FAMILIES[0] ? key.name : `${key.owner ?? ''} ${key.name}`;
    const likeness = related.map((each) => commonPrefixLength(label(each), label({ owner, name })));
    const nearest = related[likeness.lastIndexOf(Math.max(...likeness))];
    const main = [...this.module.defs.files][0];
    if (nearest)
      this.insert(nearest.source.file, afterLine(nearest.source.text, this.formOf(nearest).end), `\n${text}`);
    else if (main) this.insert(main, this.workspace.text(main).length, `\n${text}`);
  }

  /** Inserts each new enumerator after the one that precedes it in C. */
  addEnumerators(cName: string, values: readonly CEnumValue[], isNew: (value: CEnumValue) => boolean): void {
    const found = this.originals.findLast(({ kind, name }) => kind.endsWith('-extended') && name === cName);
    const list = found && field(this.formOf(found), 'values');
    const rows = list?.items.filter((item) => typeof item !== 'string') ?? [];
    let previous = rows.at(-1);
    if (!found || !previous) return;
    const { file, text } = found.source;
    for (const value of values) {
      previous = rows.find(({ items }) => items[1] === value.cName) ?? previous;
      const row = `'("${value.nick}" "${value.cName}" "${value.value}")`;
      if (isNew(value)) this.insert(file, previous.end, `\n${indentAt(text, previous.offset)}${row}`);
    }
  }

  /**
   * Adds `(deprecated #t)` to a definition, because the generator checks that flag against the macro's `deprecated`
   * option.
   */
  markDeprecated({ kind, owner, name }: DefinitionKey): void {
    const found = this.originals.findLast(
      (each) => each.kind === kind && each.owner === owner && each.name === name,
    );
    const form = found && this.formOf(found);
    if (!found || !form || field(form, 'deprecated')) return;
    const { file, text } = found.source;
    // Insert the flag before `parameters` or `default-value`, because gmmproc (glibmm's own code generator) expects the
    // fields of a definition in that order.
    const next = field(form, 'parameters') ?? field(form, 'default-value');
    const at = next?.offset ?? form.end - 1;
    const lineStart = startOfLine(text, at);
    if (text.slice(lineStart, at).trim()) this.insert(file, at, ' (deprecated #t) ');
    else this.insert(file, lineStart, '  (deprecated #t)\n');
  }

  /** Applies the collected insertions to the workspace. */
  save(): void {
    for (const [file, texts] of this.insertions)
      for (const [offset, text] of [...texts].sort(([one], [other]) => other - one))
        this.workspace.replace(file, offset, offset, text);
  }

  private formOf({ source, offset }: Found): Form {
    return parseForm(source, offset);
  }

  private insert(file: string, offset: number, text: string): void {
    const texts = this.insertions.get(file) ?? new Map<number, string>();
    this.insertions.set(file, texts.set(offset, (texts.get(offset) ?? '') + text));
  }
}
