import path from 'node:path';
import { readBytes } from '../../../base/files';
import { isUtf8Text } from '../../../base/text';
import { deprecationLine, writeEntry, type EntryTag } from '../../../capi/docs/write';
import { memberName } from '../../../capi/keys';
import type { CDoc } from '../../../capi/model';
import type { Module } from '../binding/binding';
import type { Workspace } from '../edits/workspace';

const ENTRY =
  /<!--[^]*?-->|<(function|signal|property|enum)\s+name\s*=\s*["']([^"']+)["']\s*>[^]*?<\/\1\s*>/g;

/**
 * Adds to the XML file that holds the C library's docs for a module, such as gtk_docs.xml, if the module has one. The
 * text of an existing entry is never replaced.
 */
export class DocsFileEdits {
  private readonly file: string;
  private readonly text: string;
  private readonly entries = new Map<string, { start: number; end: number }>();
  private readonly insertions: { offset: number; text: string }[] = [];

  constructor(
    { sourceDir, stem }: Module,
    private readonly workspace: Workspace,
  ) {
    this.file = path.join(sourceDir, `${stem}_docs.xml`);
    this.text = workspace.text(this.file);
    for (const { 0: entry, 2: name, index } of this.text.matchAll(ENTRY))
      if (name) this.entries.set(memberName(name), { start: index, end: index + entry.length });
  }

  /**
   * Inserts an entry at its place in alphabetical order, as docextract_to_xml.py, which generates such files, would.
   */
  add(tag: EntryTag, doc: CDoc): void {
    const name = memberName(doc.name);
    const rootEnd = this.text.lastIndexOf('</root>');
    if (rootEnd < 0 || this.entries.has(name)) return;
    let next: { name: string; start: number } | undefined;
    for (const [other, { start }] of this.entries)
      if (other > name && (!next || other < next.name)) next = { name: other, start };
    const offset = next?.start ?? rootEnd;
    this.entries.set(name, { start: offset, end: offset });
    this.insertions.push({ offset, text: `${writeEntry(tag, doc)}\n` });
  }

  addDeprecation(doc: CDoc): void {
    const { entry, start } = this.entryOf(doc.name);
    const at = entry.indexOf('</description>');
    const line = deprecationLine(doc);
    if (line && at >= 0 && !/Deprecated:/i.test(entry))
      this.insertions.push({
        offset: start + at,
        text: `${'\n\n'.slice(/\n*$/.exec(entry.slice(0, at))?.[0].length)}${line}\n\n`,
      });
  }

  /** Adds the texts of an enum's new values. */
  addEnumerators(doc: CDoc, isNew: (cName: string) => boolean): void {
    const { entry, start } = this.entryOf(doc.name);
    const at = entry.lastIndexOf('</parameters>');
    const parameters = new Map(
      [...doc.parameters].filter(([name]) => isNew(name) && !entry.includes(`"${name}"`)),
    );
    const text = /<parameters>\n([^]*)<\/parameters>/.exec(
      writeEntry('enum', { name: doc.name, parameters }),
    )?.[1];
    if (at >= 0 && text) this.insertions.push({ offset: start + at, text });
  }

  /** Applies the collected insertions to the workspace. */
  save(): void {
    const parts: string[] = [];
    const isUtf8 = this.insertions.length > 0 && isUtf8Text(readBytes(this.file));
    let taken = 0;
    for (const { offset, text } of this.insertions.sort((one, other) => one.offset - other.offset)) {
      // If the file is not UTF-8, write characters outside ASCII as `&#N;`, which is valid in any encoding.
      const reference = (letter: string): string => `&#${letter.codePointAt(0)};`;
      parts.push(this.text.slice(taken, offset), !isUtf8 ? text.replace(/\P{ASCII}/gu, reference) : text);
      taken = offset;
    }
    if (parts.length > 0) this.workspace.set(this.file, parts.join('') + this.text.slice(taken));
  }

  private entryOf(name: string): { entry: string; start: number } {
    const { start = 0, end = 0 } = this.entries.get(memberName(name)) ?? {};
    return { entry: this.text.slice(start, end), start };
  }
}
