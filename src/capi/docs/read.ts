import type { Diagnostics, Location } from '../../base/diagnostics';
import type { Source } from '../../base/source';
import { memberName } from '../keys';
import type { CDoc } from '../model';
import { applyEntry, misplaced, required } from './entry';
import { elementOf, outlineDocs, type DocsItem } from './outline';

const ENTRY_TAGS = ['function', 'signal', 'property', 'enum', 'section'];
const TAGS = [...ENTRY_TAGS, 'substitute_type_name', 'substitute_enumerator_name'];

/** The entries of one docs file or override file. Each is parsed when it is asked for. */
export class DocsFile {
  readonly typeSubstitutions = new Map<string, string>();
  readonly enumeratorSubstitutions = new Map<string, string>();
  readonly enumeratorPrefixSubstitutions = new Map<string, string>();
  private readonly entries = new Map<string, DocsItem[]>();

  /** With `validate`, all of the file is parsed at once, and each bad entry is reported. */
  constructor(
    private readonly source: Source,
    private readonly origin: 'docs' | 'override',
    diagnostics: Diagnostics,
    validate = false,
  ) {
    for (const item of outlineDocs(source, validate)) this.add(item);
    if (validate)
      for (const name of this.entries.keys()) diagnostics.attempt(() => this.applyTo(undefined, name));
  }

  names(): Iterable<string> {
    return this.entries.keys();
  }

  has(name: string): boolean {
    return this.entries.has(name);
  }

  locate(name: string): Location {
    return this.source.locate(this.entries.get(name)?.[0]?.offset ?? 0);
  }

  /** Lays what this file says of `name` over `doc`. */
  applyTo(doc: CDoc | undefined, name: string): CDoc | undefined {
    for (const item of this.entries.get(name) ?? [])
      doc = applyEntry(doc ?? { name, parameters: new Map() }, elementOf(item), this.source, this.origin);
    return doc;
  }

  private add(item: DocsItem): void {
    const { tag, attributes, offset } = item;
    const element = { name: tag, attributes, offset };
    const get = (attribute: string): string => required(element, attribute, this.source);
    if (ENTRY_TAGS.includes(tag)) {
      const name = memberName(get('name'));
      const earlier = this.entries.get(name);
      if (earlier) earlier.push(item);
      else this.entries.set(name, [item]);
    } else if (tag === 'substitute_type_name') {
      this.typeSubstitutions.set(get('from'), get('to'));
    } else if (tag === 'substitute_enumerator_name') {
      const prefix = attributes['from_prefix'];
      if (prefix !== undefined) this.enumeratorPrefixSubstitutions.set(prefix, get('to_prefix'));
      if (prefix === undefined || 'from' in attributes)
        this.enumeratorSubstitutions.set(get('from'), get('to'));
    } else throw misplaced(element, 'root', TAGS, this.source);
  }
}
