import path from 'node:path';
import { Source } from '../../../base/source';
import { field, forEachForm, parseForm, type Form } from '../../../capi/defs/syntax';
import { memberName } from '../../../capi/keys';
import type { CEnumValue } from '../../../capi/model';
import type { Module } from '../binding/binding';
import { afterLine, indentAt, startOfLine } from '../edits/layout';
import type { Workspace } from '../edits/workspace';

/** The head of a definition: `define-method`, the C type that it belongs to, and its C name or its own. */
export interface DefinitionKey {
  readonly kind: string;
  readonly owner: string | undefined;
  readonly name: string;
}

interface Found extends DefinitionKey {
  readonly source: Source;
  readonly offset: number;
}

/** Kinds that the scrapers write into one file. */
const FAMILIES = [/method|function/, /enum|flags/, /signal|property/, /vfunc/, /object/];

function definitionsIn(source: Source): Found[] {
  const found: Found[] = [];
  forEachForm(source, (offset, kind, name, owner, cName) =>
    found.push({ kind, owner, name: cName ?? memberName(name), source, offset }),
  );
  return found;
}

function sharedStart(one: string, other: string): number {
  let length = 0;
  while (length < one.length && one[length] === other[length]) length++;
  return length;
}

/** Adds to a module's .defs files. An existing definition may be a correction, so none is ever replaced. */
export class DefsFiles {
  private readonly originals: readonly Found[];
  /** New text by file, and by the offset in the file as it was read. */
  private readonly insertions = new Map<string, Map<number, string>>();

  constructor(
    private readonly module: Module,
    private readonly workspace: Workspace,
  ) {
    this.originals = [...module.defs.files].flatMap((file) =>
      definitionsIn(new Source(file, workspace.text(file))),
    );
  }

  /** Whether any file has this word, if only in a comment. */
  mentions(word: string): boolean {
    return [...this.module.defs.files].some((file) =>
      new RegExp(`\\b${word}\\b`).test(this.workspace.text(file)),
    );
  }

  /** Puts a definition after the one that is most like it, in the file that has most such. */
  add({ kind, owner, name }: DefinitionKey, text: string): void {
    const family = FAMILIES.find((pattern) => pattern.test(kind));
    const isGenerated = ({ source }: Found): boolean =>
      !/_(?:corrections|extra)\b/.test(path.basename(source.file));
    const all = this.originals.filter((each) => family?.test(each.kind));
    const kin = all.some(isGenerated) ? all.filter(isGenerated) : all;
    const label = (key: Omit<DefinitionKey, 'kind'>): string =>
      family === FAMILIES[0] ? key.name : `${key.owner ?? ''} ${key.name}`;
    const likeness = kin.map((each) => sharedStart(label(each), label({ owner, name })));
    const nearest = kin[likeness.lastIndexOf(Math.max(...likeness))];
    const main = [...this.module.defs.files][0];
    if (nearest)
      this.insert(nearest.source.file, afterLine(nearest.source.text, this.formOf(nearest).end), `\n${text}`);
    else if (main) this.insert(main, this.workspace.text(main).length, `\n${text}`);
  }

  /** Each new value goes after the one that comes before it in C. */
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

  /** For a signal or a property, where the generator compares the flag with the macro's option. */
  markDeprecated({ kind, owner, name }: DefinitionKey): void {
    const found = this.originals.findLast(
      (each) => each.kind === kind && each.owner === owner && each.name === name,
    );
    const form = found && this.formOf(found);
    if (!found || !form || field(form, 'deprecated')) return;
    const { file, text } = found.source;
    // gmmproc expects the fields in the scrapers' order.
    const next = field(form, 'parameters') ?? field(form, 'default-value');
    const at = next?.offset ?? form.end - 1;
    const lineStart = startOfLine(text, at);
    if (text.slice(lineStart, at).trim()) this.insert(file, at, ' (deprecated #t) ');
    else this.insert(file, lineStart, '  (deprecated #t)\n');
  }

  /** Hands the insertions to the workspace. */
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
