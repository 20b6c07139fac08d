import path from 'node:path';
import type { Diagnostics } from '../../base/diagnostics';
import { once, remembering } from '../../base/remember';
import { cached } from '../../cache/cached';
import type { TagCompound, TagMember } from '../../doxygen/tagfile-model';
import type { ExampleTranslator } from '../../examples/translate';
import { emptyScope, type DeclaredScope } from '../../examples/translate/cpp/scopes';
import type { Abi } from '../binding/declarations';

import type { NameTable } from '../binding/names/table';
import type { NamedModule } from '../binding/names/wrapped';
import { parseSignature } from '../binding/signature';
import { declaringSources, taggedCompounds } from './comment-names';

interface ModuleTables {
  readonly abi: Abi;
  readonly names: NameTable;
  /** The module itself, then the project's other modules. */
  readonly modules: readonly NamedModule[];
  readonly tagFiles: readonly string[];
}

/** The translator of a module's C examples. It knows the dependencies' classes from their tag files. */
export function exampleTranslator(
  { abi, names, modules, tagFiles }: ModuleTables,
  diagnostics: Diagnostics,
): ExampleTranslator {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- most files have no example in C
  const translate = require('../../examples/translate') as typeof import('../../examples/translate');
  const tagged = once(() =>
    tagFiles.map((tagFile) => diagnostics.attempt(() => compoundsAsJson(tagFile)) ?? {}),
  );
  const scopesNamed = (name: string): DeclaredScope[] =>
    tagged().flatMap((compounds) =>
      Object.hasOwn(compounds, name) ? scopeOf(JSON.parse(compounds[name] ?? '')) : [],
    );
  return new translate.ExampleTranslator({
    abi,
    names,
    cApis: () => modules.map((module) => module.api()),
    headers: () => modules.flatMap(({ files }) => declaringSources(files, diagnostics)),
    dependencyScopes: remembering(scopesNamed),
  });
}

type Member = Pick<TagMember, 'kind' | 'name' | 'type' | 'arglist' | 'protection' | 'isStatic'> & {
  readonly values: readonly string[];
};
type Compound = Pick<TagCompound, 'kind' | 'name' | 'bases' | 'nonPublicBases'> & {
  readonly members: readonly Member[];
};

/**
 * A tag file's classes and namespaces by name, each as a separate JSON string. A run that loads them from the cache
 * then parses only those that it needs.
 */
function compoundsAsJson(tagFile: string): Record<string, string> {
  const memberOf = ({ kind, name, type, arglist, protection, isStatic, enumValues }: TagMember): Member => ({
    kind,
    name,
    type,
    arglist,
    protection,
    isStatic,
    values: enumValues.map((value) => value.name),
  });
  const entryOf = ({ kind, name, bases, nonPublicBases, members }: TagCompound): [string, string] => [
    name,
    JSON.stringify({ kind, name, bases, nonPublicBases, members: members.map(memberOf) } satisfies Compound),
  ];
  return cached(['tag file signatures', path.resolve(tagFile)], () =>
    Object.fromEntries(taggedCompounds(tagFile).map(entryOf)),
  );
}

function scopeOf({ kind, name, bases, nonPublicBases, members }: Compound): DeclaredScope {
  const publicBases = bases.filter((base) => !nonPublicBases.includes(base));
  const scope = emptyScope(kind === 'namespace' ? kind : 'class', name, [
    ...publicBases,
    ...glibmmBase(name, members),
  ]);
  // A tag file lists a plain enum's values as members of the enclosing scope, without naming their enum.
  const plainValues = members.filter((member) => member.kind === 'enumvalue').map((member) => member.name);
  for (const member of members) {
    if (member.kind === 'typedef') scope.aliases.set(member.name, member.type + member.arglist);
    if (member.kind === 'enumeration') {
      const isPlain = member.values.length === 0;
      scope.enums.set(member.name, {
        isPlain,
        enumerators: isPlain ? plainValues : member.values,
      });
    }
    const signature =
      member.kind === 'function'
        ? parseSignature(`${member.type} ${member.name}${member.arglist}`)
        : undefined;
    const isCallable = member.protection === 'public' && !/= ?delete$/.test(member.arglist);
    if (signature)
      scope.functions.push({
        scope: name,
        signature: { ...signature, isStatic: member.isStatic },
        isCallable,
      });
  }
  return scope;
}

/** Infers a wrapper's glibmm base class from its members, since a tag file may omit bases from other libraries. */
function glibmmBase(className: string, members: readonly Member[]): string[] {
  const has = (wanted: string): boolean => members.some(({ name }) => name === wanted);
  const overridesDestructor = members.some(
    ({ name, arglist }) => name.startsWith('~') && arglist.includes('override'),
  );
  if (className.startsWith('Glib::') || !overridesDestructor) return [];
  return has('add_interface')
    ? ['Glib::Interface']
    : has('gobj') || has('set_manage')
      ? ['Glib::Object']
      : [];
}
