import path from 'node:path';
import type { Diagnostics, Location } from '../base/diagnostics';
import { isFile } from '../base/files';
import { didYouMean } from '../base/suggest';
import { Defs } from './defs/read';
import { DocsFile } from './docs/read';
import { memberName } from './keys';
import type { CApi, CDefinitions, CDoc } from './model';
import { SkimmedXml } from './skimmed-xml';

export interface CApiOptions {
  readonly defsDir: string;
  /** From `_DEFS(module, stem)`. Without it, no .defs or docs file is read. */
  readonly stem: string | undefined;
  readonly girFiles?: readonly string[] | undefined;
  /** The place that names the stem. */
  readonly wantedAt?: Location | undefined;
  /** Parse every entry now, not only those that are used, and report overrides that match nothing. */
  readonly validate?: boolean | undefined;
}

/** Reads STEM.defs, STEM_docs.xml and STEM_docs_override.xml. Throws a `Failure` if one is unusable. */
export function loadCApi(options: CApiOptions, diagnostics: Diagnostics): CApi {
  const { defsDir, stem, wantedAt, validate } = options;
  const defs = new Defs(defsDir, diagnostics, validate);
  if (stem !== undefined) defs.include(`${stem}.defs`, wantedAt);

  const readDocs = (suffix: string, origin: 'docs' | 'override'): DocsFile | undefined => {
    const file = path.join(defsDir, `${stem}${suffix}`);
    if (stem === undefined || !isFile(file)) return undefined;
    return new DocsFile(SkimmedXml.read(file), origin, diagnostics, validate);
  };
  const docs = readDocs('_docs.xml', 'docs');
  const overrides = readDocs('_docs_override.xml', 'override');
  if (validate && overrides) reportUnusedOverrides(overrides, docs, defs, diagnostics);

  const found = new Map<string, CDoc | undefined>();
  const merged = (pick: (file: DocsFile) => Map<string, string>): Map<string, string> =>
    new Map([docs, overrides].flatMap((file) => (file ? [...pick(file)] : [])));
  return {
    ...defs,
    signal: (owner, name) => defs.signal(owner, name) ?? defs.vfunc(owner, name),
    vfunc: (owner, name) => defs.vfunc(owner, name) ?? defs.signal(owner, name),
    doc(spelling) {
      const name = memberName(spelling);
      if (!found.has(name)) {
        const doc = docs?.applyTo(undefined, name);
        found.set(name, overrides ? overrides.applyTo(doc, name) : doc);
      }
      return found.get(name);
    },
    docUrl: () => undefined,
    typeSubstitutions: merged((file) => file.typeSubstitutions),
    enumeratorSubstitutions: merged((file) => file.enumeratorSubstitutions),
    enumeratorPrefixSubstitutions: merged((file) => file.enumeratorPrefixSubstitutions),
  };
}

function reportUnusedOverrides(
  overrides: DocsFile,
  docs: DocsFile | undefined,
  definitions: CDefinitions,
  diagnostics: Diagnostics,
): void {
  for (const name of overrides.names()) {
    if (docs?.has(name) || isDefined(name, definitions)) continue;
    const hint = didYouMean(name, [...(docs?.names() ?? []), ...definitions.functionNames()]);
    diagnostics.report(
      'unused-override',
      overrides.locate(name),
      `the C library has no ${name} to override`,
      hint,
    );
  }
}

function isDefined(name: string, api: CDefinitions): boolean {
  const [owner = '', separator, member = ''] = name.split(/(::?|(?:Class|Interface|Iface)\.)/);
  if (separator === ':') return Boolean(api.property(owner, member) ?? api.childProperty(owner, member));
  if (separator) return Boolean(api.signal(owner, member) ?? api.vfunc(owner, member));
  return Boolean(api.function(name) ?? api.enumeration(name) ?? api.object(name));
}
