import path from 'node:path';
import type { Diagnostics } from '../../base/diagnostics';
import { decodeText } from '../../base/text';
import { readOutline } from '../../base/disk/outline';
import { listMatching } from '../../base/disk/read';
import { isFile, isFolder, readBriefly } from '../../base/files';
import { Source } from '../../base/source';
import { cached } from '../../cache/cached';
import type { BindingFile } from '../binding/declarations';
import type { FileSet } from '../binding/file-set';
import { scanHeader } from '../binding/names/headers';
import { newScope, type CppScope } from '../binding/names/cpp-index';
import { isScope, sharedTagFile, type TagCompound } from '../../doxygen/tagfile';

/** The C++ scopes and names that a module declares in plain C++, in its .hg files and hand-written headers. */
export function handWrittenScopes(files: FileSet, diagnostics: Diagnostics): CppScope[] {
  return declaringSources(files, diagnostics).flatMap(({ text }) => scanHeader(text));
}

/** A module's .hg files without their comments, and its hand-written headers, such as gtk/gtkmm/*.h for gtk/src. */
export function declaringSources(files: FileSet, diagnostics: Diagnostics): Source[] {
  const first = files.firstWithDefs();
  const folder = first?.defs && path.join(path.dirname(first.path), '..', first.defs.module);
  // Generated headers may lie in that folder too. Skip them, or a second run would differ from the first.
  const generated = ['wrap_init', ...files.outlines.map(({ file }) => path.parse(file).name)];
  const escaped = generated.map((name) => name.replace(/\W/g, '\\$&'));
  const byHand = new RegExp(`^(?!(?:${escaped.join('|')})\\.h$).*\\.h$`);
  const headers = (folder && isFolder(folder) ? listMatching(folder, byHand) : [])
    .map((name) => path.join(folder ?? '', name))
    .filter(isFile)
    .flatMap((file) => diagnostics.attempt(() => Source.read(file)) ?? []);
  return [...files.outlines, ...headers];
}

function ccgBeside({ path: hgPath }: BindingFile): string | undefined {
  return ['ccg', 'CCG'].map((extension) => hgPath.slice(0, -'hg'.length) + extension).find(isFile);
}

/** The text of the .ccg file that belongs to a .hg file. Empty if there is none. */
export function implementationOf(file: BindingFile): string {
  const ccgPath = ccgBeside(file);
  return ccgPath ? Source.read(ccgPath).text : '';
}

/** Like `implementationOf`, but without comments, so that editing a comment does not outdate other files' output. */
export function implementationOutlineOf(file: BindingFile): string {
  const ccgPath = ccgBeside(file);
  return ccgPath ? readOutline(ccgPath).text : '';
}

/** The namespaces, classes and enums in a dependency's Doxygen tag file, with their members' names. */
export function taggedScopes(tagFile: string): CppScope[] {
  const asJson = ({ functions, types, constants, ...scope }: CppScope) =>
    ({ ...scope, functions: [...functions], types: [...types], constants: [...constants] }) as const;
  return cached(['tag file scopes', path.resolve(tagFile)], () =>
    taggedCompounds(tagFile).flatMap(scopesOf).map(asJson),
  ).map(({ kind, name, cType, functions, types, constants }) => ({
    kind,
    name,
    cType,
    functions: new Set(functions),
    types: new Set(types),
    constants: new Set(constants),
  }));
}

/**
 * A Doxygen tag file's classes and namespaces. Empty for a library that wraps no C library, such as libstdc++: its tag
 * file has no `gobj()` or `cobj()`, and is not parsed.
 */
export function taggedCompounds(tagFile: string): TagCompound[] {
  const bytes = readBriefly(tagFile);
  const isUtf16 = bytes.subarray(0, 4).includes(0);
  if (!isUtf16 && !bytes.includes('>gobj<') && !bytes.includes('>cobj<')) return [];
  return sharedTagFile(new Source(tagFile, decodeText(bytes, tagFile))).compounds.filter(
    (compound) => isScope(compound) && !compound.name.includes('<'),
  );
}

function scopesOf({ kind, name, members }: TagCompound): CppScope[] {
  const scope = newScope(kind === 'namespace' ? kind : 'class', name);
  const scopes = [scope];
  for (const member of members) {
    if (member.protection === 'private') continue;
    if (member.kind === 'function') scope.functions.add(member.name);
    else if (member.kind === 'enumvalue' || member.kind === 'variable') scope.constants.add(member.name);
    else if (member.enumValues.length > 0) {
      const scoped = newScope('enum', `${name}::${member.name}`);
      for (const value of member.enumValues) scoped.constants.add(value.name);
      scopes.push(scoped);
    } else if (member.kind === 'typedef' || member.kind === 'enumeration') scope.types.add(member.name);
    // Find the wrapped C type: `gobj()` returns it, and cairomm names it in the alias `cobject`.
    if (member.name === 'gobj' || member.name === 'cobject')
      scope.cType ??= /(\w+)[\s*]*$/.exec(member.type)?.[1];
  }
  return scopes;
}
