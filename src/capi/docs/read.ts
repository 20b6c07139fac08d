import { Failure, type Diagnostics, type Location } from '../../base/diagnostics';
import { plainAttributes } from '../../base/plain-xml';
import type { Attributes } from '../../base/xml';
import { memberName } from '../keys';
import type { CDoc } from '../model';
import type { Excerpt, SkimmedXml } from '../skimmed-xml';
import { applyEntry, misplaced, required } from './entry';

const ENTRY_TAGS = ['function', 'signal', 'property', 'enum', 'section'];
const TAGS = [...ENTRY_TAGS, 'substitute_type_name', 'substitute_enumerator_name'];
/**
 * Finds each child of `<root>`. Group 1 is an entry's name, 2 a substitution, 3 a comment or processing
 * instruction. Unusual markup fills no group.
 */
const ROOT_CHILD =
  /<(?:(?:function|signal|property|enum) name="([\w:.-]+)">|(substitute_\w+ from[\w =":]*\/>)|(!--[^]*?-->|\?[^]*?\?>)|[!A-Z]|function|signal|property|enum|section|substitute_)/g;

/** An entry's offset in the file, or its element if the whole file was parsed. */
type Entry = number | Excerpt;

/** The entries of one docs file or override file. Each is parsed when it is asked for. */
export class DocsFile {
  readonly typeSubstitutions = new Map<string, string>();
  readonly enumeratorSubstitutions = new Map<string, string>();
  readonly enumeratorPrefixSubstitutions = new Map<string, string>();
  private readonly entries = new Map<string, Entry | Entry[]>();

  /** With `validate`, the whole file is checked at once, and each bad entry is reported. */
  constructor(
    private readonly xml: SkimmedXml,
    private readonly origin: 'docs' | 'override',
    diagnostics: Diagnostics,
    validate = false,
  ) {
    if (!validate && this.skim()) return;
    this.parseWhole();
    if (validate) for (const name of this.names()) diagnostics.attempt(() => this.applyTo(undefined, name));
  }

  names(): Iterable<string> {
    return this.entries.keys();
  }

  has(name: string): boolean {
    return this.entries.has(name);
  }

  locate(name: string): Location | undefined {
    const [first] = this.excerpts(name);
    return first?.source.locate(first.element.offset);
  }

  /** Returns `doc`, updated from this file's entries for `name`. */
  applyTo(doc: CDoc | undefined, name: string): CDoc | undefined {
    for (const { element, source } of this.excerpts(name))
      doc = applyEntry(doc ?? { name, parameters: new Map() }, element, source, this.origin);
    return doc;
  }

  private excerpts(name: string): Excerpt[] {
    const found = this.entries.get(name) ?? [];
    const entries = Array.isArray(found) ? found : [found];
    return entries.map((entry) => (typeof entry === 'number' ? this.xml.elementAt(entry) : entry));
  }

  /**
   * Indexes the entries without parsing them. Returns false for unusual markup or a truncated file, which need the
   * XML parser.
   */
  private skim(): boolean {
    const { text } = this.xml;
    if (!text.trimEnd().endsWith('</root>')) return false;
    ROOT_CHILD.lastIndex = 0;
    for (let match; (match = ROOT_CHILD.exec(text));) {
      if (match[1]) this.addEntry(match[1], match.index);
      else if (match[2]) {
        const attributes = plainAttributes(match[2]) ?? {};
        if (!this.addSubstitution(match[2].slice(0, match[2].indexOf(' ')), attributes)) return false;
      } else if (!match[3]) return false;
    }
    return true;
  }

  private parseWhole(): void {
    const { element: root, source } = this.xml.whole();
    if (root.name.toLowerCase() !== 'root')
      throw new Failure('bad-docs', source.locate(root.offset), `<${root.name}> should be <root>`);
    this.entries.clear();
    for (const element of root.children) {
      const tag = element.name.toLowerCase();
      if (!TAGS.includes(tag)) throw misplaced(element, 'root', TAGS, source);
      if (ENTRY_TAGS.includes(tag)) this.addEntry(required(element, 'name', source), { element, source });
      else if (!this.addSubstitution(tag, element.attributes))
        throw new Failure('bad-docs', source.locate(element.offset), `<${tag}> needs both from and to`);
    }
  }

  private addEntry(spelling: string, entry: Entry): void {
    const name = memberName(spelling);
    const earlier = this.entries.get(name);
    if (Array.isArray(earlier)) earlier.push(entry);
    else this.entries.set(name, earlier === undefined ? entry : [earlier, entry]);
  }

  /** Records a `<substitute_...>` element. Returns false if the tag is unknown, or lacks its `from` or `to`. */
  private addSubstitution(tag: string, attributes: Attributes): boolean {
    const add = (table: Map<string, string>, suffix = ''): boolean => {
      const [from, to] = [attributes[`from${suffix}`], attributes[`to${suffix}`]];
      return from !== undefined && to !== undefined && Boolean(table.set(from, to));
    };
    if (tag !== 'substitute_enumerator_name')
      return tag === 'substitute_type_name' && add(this.typeSubstitutions);
    return [add(this.enumeratorSubstitutions), add(this.enumeratorPrefixSubstitutions, '_prefix')].includes(
      true,
    );
  }
}
