import { writeEnum, writeFunction, writeObject, writeProperty, writeSignal } from '../defs/write';
import { writeEntry, type EntryTag } from '../docs/write';
import type { GirApi } from './api';
import type { GirEntity } from './model';

const NOTICE = 'Written by gmmdoc defs, which replaces it.';

/** The .defs files and the docs file for the named GIR files, by file name. Entries are sorted by C name. */
export function defsFilesOf(gir: GirApi, stem: string): Map<string, string> {
  const { definitions, repository } = gir;
  const entities = repository.named.flatMap((namespace) => namespace.entities());
  const types = entities.filter(({ cName }) => cName).sort((a, b) => compare(a.cName, b.cName));
  const ofTypes = <T>(
    find: (cName: string) => T | T[] | undefined,
    write: (found: T, name: string, module: string) => string,
  ): string[] =>
    types.flatMap(({ cName, name, namespace }) =>
      ([find(cName) ?? []].flat() as T[]).map((found) => write(found, name, namespace)),
    );

  // `vfuncs` must come before `signals`: if a vfunc and a signal share a name, the later definition wins, and only the
  // signal's has the flags.
  const parts = {
    methods: [...new Set(definitions.functionNames())]
      .sort(compare)
      .flatMap((cName) => definitions.function(cName) ?? [])
      .map(writeFunction),
    objects: ofTypes((cName) => definitions.object(cName), writeObject),
    enums: ofTypes((cName) => definitions.enumeration(cName), writeEnum),
    vfuncs: ofTypes((cName) => definitions.vfuncsOf(cName), writeSignal),
    signals: [
      ...ofTypes((cName) => definitions.signalsOf(cName), writeSignal),
      ...ofTypes((cName) => definitions.propertiesOf(cName), writeProperty),
    ],
  };
  const heading = `;; ${NOTICE} Corrections go in ${stem}_corrections.defs.\n\n`;
  const files = new Map(
    Object.entries(parts).map(([part, texts]) => [`${stem}_${part}.defs`, heading + texts.join('\n')]),
  );
  const includes = [...files.keys(), `${stem}_corrections.defs`].map((name) => `(include ${name})\n`);
  files.set(`${stem}.defs`, heading + includes.join(''));

  const entries = [...new Map(entities.flatMap(documentedNames))]
    .sort(([a], [b]) => compare(a, b))
    .flatMap(([name, tag]) => [gir.doc(name) ?? []].flat().map((doc) => writeEntry(tag, doc)));
  return files.set(`${stem}_docs.xml`, `<!-- ${NOTICE} -->\n<root>\n${entries.join('\n')}</root>\n`);
}

/** The initial text of the two files in which a binding's author corrects the generated definitions and docs. */
export function correctionFilesOf(stem: string): Map<string, string> {
  return new Map([
    [
      `${stem}_corrections.defs`,
      ';; A definition here replaces the one of that name from the introspection data.\n',
    ],
    [
      `${stem}_docs_override.xml`,
      '<root>\n<!-- An entry here replaces the fields that it gives. -->\n</root>\n',
    ],
  ]);
}

/**
 * The name and XML tag of each docs entry for an entity and its members. Classes, fields and vfuncs get the tag
 * `<function>`, because gmmproc refuses tags that it does not know.
 */
export function documentedNames(entity: GirEntity): [string, EntryTag][] {
  const { cName: owner, kind, callables, properties } = entity;
  const names = callables.map(({ kind, name, cName }): [string, EntryTag] =>
    kind === 'signal'
      ? [`${owner}::${name}`, 'signal']
      : [kind === 'vfunc' ? `${owner}Class.${name}` : cName, 'function'],
  );
  for (const { name } of properties) names.push([`${owner}:${name}`, 'property']);
  for (const { name, isPublic } of kind === 'record' && !entity.classStructOf ? entity.fields : [])
    if (isPublic) names.push([`${owner}.${name}`, 'function']);
  if (owner) names.push([owner, entity.members.length > 0 ? 'enum' : 'function']);
  return names;
}

function compare(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}
