import path from 'node:path';
import { decodeHTMLStrict } from 'entities';
import { Failure, type Location } from '../../base/diagnostics';
import { isFile } from '../../base/files';
import { limits } from '../../base/limits';
import { Source } from '../../base/source';
import { didYouMean } from '../../base/suggest';
import { decodeAddress, isInProject, isUrl } from '../project-folder';

/** An XML entity: either text given in its declaration, or an external file, relative to the declaring file. */
type Entity = { readonly value: string } | { readonly address: string; readonly declaredIn: string };

const LITERAL = String.raw`(?:"[^"]*"|'[^']*')`;
const EXTERNAL_ID = String.raw`(?:SYSTEM|PUBLIC\s+${LITERAL})\s+`;
const OUTSIDE_DTD = new RegExp(String.raw`^\s*\S+\s+${EXTERNAL_ID}(${LITERAL})`);
const DTD_PART = new RegExp(
  [
    '<!--[^]*?-->',
    String.raw`<!\[\s*(?<keyword>[^\s[]+)\s*\[(?<section>[^]*?)\]\]>`,
    String.raw`<!ENTITY\s+(?<percent>%\s+)?(?<name>\S+)\s+(?<external>${EXTERNAL_ID})?(?<literal>${LITERAL})(?<notation>\s+NDATA)?`,
    String.raw`<!(?:ELEMENT|ATTLIST|NOTATION)[^>]*>`,
    String.raw`%(?<reference>[\w.:-]+);`,
  ].join('|'),
  'g',
);

/** Counts what entities and includes add to one document, so that neither nesting nor repetition grows without bound. */
export class ExpansionBudget {
  private characters = 0;
  private readonly files = new Set<string>();

  constructor(private readonly onFile: (file: string) => void) {}

  spend(text: string, at: Location): void {
    this.characters += text.length + 1;
    if (this.characters > limits.entityCharacters)
      throw new Failure(
        'limit-exceeded',
        at,
        `entities and repeated includes expand to more than ${limits.entityCharacters} characters`,
      );
  }

  /**
   * Charges an included file's text to the budget, unless this is the file's first inclusion. First inclusions are free
   * because a book may have any number of chapter files.
   */
  spendOnFile({ file, text }: Source, at: Location): void {
    if (this.files.has(file)) this.spend(text, at);
    this.files.add(file);
    this.onFile(file);
  }
}

/** Reads a file that an entity or an XInclude names. Throws a `Failure` for a URL, or a file outside the project. */
export function readIncluded(root: string, address: string, from: string, at: Location): Source {
  if (isUrl(address))
    throw new Failure(
      'bad-guide',
      at,
      `${address} is not read: gmmdoc fetches nothing`,
      'Copy the file into the project.',
    );
  const file = path.resolve(path.dirname(from), decodeAddress(address));
  if (!isInProject(root, file))
    throw new Failure(
      'bad-guide',
      at,
      `${address} lies outside the project`,
      'Copy the file into the project.',
    );
  if (!isFile(file)) throw new Failure('cannot-read', at, `there is no file ${address}`);
  return Source.read(file, at);
}

/** The entities of one XML document. If a name is declared twice, the first declaration wins. */
export class Entities {
  private readonly general = new Map<string, Entity>();
  private readonly parameters = new Map<string, Entity>();
  private readonly unreadDtds: string[] = [];

  constructor(
    private readonly root: string,
    private readonly budget: ExpansionBudget,
  ) {}

  /** Reads the entity declarations in a `DOCTYPE`, and in the project's files that it refers to. */
  declare(doctype: string, at: Location): void {
    this.readDeclarations(doctype, at.file, at, 0);
    const address = OUTSIDE_DTD.exec(doctype)?.[1]?.slice(1, -1);
    if (address) this.readParameterEntity({ address, declaredIn: at.file }, at, 0);
  }

  /**
   * Expands `&name;` to XML that still needs parsing, or to a character. An undeclared name such as `&mdash;` is looked
   * up among HTML's entities, which match those of DocBook 4's DTD.
   */
  expand(name: string, at: Location): { xml: Source; isFile: boolean } | string {
    const entity = this.general.get(name);
    if (entity && 'value' in entity) {
      this.budget.spend(entity.value, at);
      return { xml: new Source(at.file, entity.value), isFile: false };
    }
    if (entity) {
      const xml = readIncluded(this.root, entity.address, entity.declaredIn, at);
      this.budget.spendOnFile(xml, at);
      return { xml, isFile: true };
    }
    const character = decodeHTMLStrict(`&${name};`);
    if (character !== `&${name};`) return character;
    const unread =
      this.unreadDtds.length > 0 &&
      `Only the project's own files are read, and so not ${this.unreadDtds.join(' or ')}.`;
    const hint = didYouMean(name, this.general.keys()) ?? (unread || 'Declare it, or write & as &amp;.');
    throw new Failure('bad-xml', at, `the entity &${name}; is not declared`, hint);
  }

  /** The file path that an external entity was declared with. An image can name its file this way, in `entityref`. */
  addressOf(name: string): string | undefined {
    const entity = this.general.get(name);
    return entity && 'address' in entity ? entity.address : undefined;
  }

  private readDeclarations(dtd: string, file: string, at: Location, depth: number): void {
    if (depth > limits.includeDepth)
      throw new Failure('limit-exceeded', at, `entities nest more than ${limits.includeDepth} deep`);
    for (const { groups = {} } of dtd.matchAll(DTD_PART)) {
      const { keyword, section = '', percent, name, external, literal = '', reference } = groups;
      if (keyword && this.replaceReferences(keyword, at).trim() === 'INCLUDE')
        this.readDeclarations(section, file, at, depth + 1);
      const referenced = this.parameters.get(reference ?? '');
      if (referenced) this.readParameterEntity(referenced, at, depth);
      const table = percent ? this.parameters : this.general;
      if (!name || table.has(name)) continue;
      const text = literal.slice(1, -1);
      table.set(
        name,
        external ? { address: text, declaredIn: file } : { value: this.replaceReferences(text, at) },
      );
    }
  }

  /**
   * Reads the declarations in a parameter entity. Files outside the project, such as DocBook's own DTD, are skipped.
   */
  private readParameterEntity(entity: Entity, at: Location, depth: number): void {
    if ('value' in entity) {
      this.budget.spend(entity.value, at);
      return this.readDeclarations(entity.value, at.file, at, depth + 1);
    }
    const file = path.resolve(path.dirname(entity.declaredIn), decodeAddress(entity.address));
    if (isUrl(entity.address) || !isInProject(this.root, file) || !isFile(file)) {
      if (!/docbook/i.test(entity.address)) this.unreadDtds.push(entity.address);
      return;
    }
    const source = Source.read(file, at);
    this.budget.spendOnFile(source, at);
    this.readDeclarations(source.text, file, at, depth + 1);
  }

  /**
   * Replaces character references and parameter entities in a declaration's text. XML expands other entities only when
   * they are used.
   */
  private replaceReferences(text: string, at: Location): string {
    return text.replace(/&#(x[\da-fA-F]+|\d+);|%([\w.:-]+);/g, (whole, number?: string, name?: string) => {
      if (number) {
        const code = Number(`0${number}`);
        return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : whole;
      }
      const entity = this.parameters.get(name ?? '');
      if (!entity || !('value' in entity)) return whole;
      this.budget.spend(entity.value, at);
      return entity.value;
    });
  }
}
