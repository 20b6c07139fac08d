import { lineageOf } from '../../binding/names/lineage';
import {
  cFunctionName,
  cPrefixOf,
  qualify,
  snakeCase,
  wordsOf,
  type CppName,
} from '../../binding/names/spelling';
import type { Setting, Subject, Topic } from '../subject';
import type { Reference, Target } from '../tree';

// Finds the C++ name for a C name that a doc text mentions. The "subject" is the declaration being documented. An
// "override" is a maintainer's replacement for a text of the C docs, and may use C++ names.

type MemberTarget = Extract<Target, { owners: unknown }>;

/** The C names that a reference may mean. For a member, these are the names of the types that may own it. */
function spellingsOf({ target, mayLackPrefix }: Reference, { subject }: Topic): readonly string[] {
  const written = 'names' in target ? target.names : target.owners;
  const [first] = written;
  if (first === undefined) return likelyOwners(subject);
  // gi-docgen lets a link leave out the namespace of the library that it stands in.
  return mayLackPrefix ? [...written, ...withLibraryPrefix(first, target, subject)] : written;
}

/** `first` with each prefix that the subject's library may have. */
function withLibraryPrefix(first: string, target: Target, subject: Subject): string[] {
  const [one = '', two = ''] = wordsOf(subject.owner?.cName ?? subject.cName);
  return [one, one + two, one.charAt(0)].map((prefix) => {
    if (target.kind === 'function') return `${snakeCase(prefix)}_${first}`;
    if (target.kind === 'constant') return `${snakeCase(prefix).toUpperCase()}_${first}`;
    return prefix.charAt(0).toUpperCase() + prefix.slice(1) + first;
  });
}

/**
 * The C types that may own a signal or property which is named without its class: the subject's class, the bases and
 * interfaces of that class, and the type of the subject's result.
 */
function likelyOwners({ owner, scope, resultInC }: Subject): string[] {
  if (!owner) return [];
  const bases = (owner.bases ?? []).map((base) => {
    const [namespace = '', ...inner] = (
      base.includes('::') ? base : `${scope.split('::')[0]}::${base}`
    ).split('::');
    return cPrefixOf(namespace) + inner.join('');
  });
  return [owner.cName, ...bases, ...(/\b[A-Z]\w+(?=\*$)/.exec(resultInC?.type ?? '') ?? [])];
}

/**
 * Whether the C++ member `found` does not wrap the C function `cName`, but only shares its name. That is assumed for a
 * variadic C function, such as one that takes a format, unless a macro declares the wrapper.
 */
function hasNoNamesake(cName: string, found: CppName, { api }: Setting): boolean {
  if (found.returnType !== undefined) return false;
  const parameters = [...(api.doc(cName)?.parameters.keys() ?? [])];
  const isConstructor = found.name === 'create' || found.scope.endsWith(`::${found.name}`);
  if (isConstructor) return /^g_(?:object|(?:async_)?initable)_new/.test(cName);
  return parameters.includes('...') && /format|property_name/.test(parameters.at(-2) ?? '');
}

function firstFound<T>(names: readonly string[], find: (name: string) => T | undefined): T | undefined {
  for (const name of names) {
    const found = find(name);
    if (found !== undefined) return found;
  }
  return undefined;
}

/**
 * The C names that an enumerator may have. For example, `GIOErrorEnum` and `FAILED` give `G_IO_ERROR_ENUM_FAILED`,
 * `G_IO_ERROR_FAILED` and `G_IO_FAILED`.
 */
function enumeratorSpellings(cTypes: readonly string[], nick: string): string[] {
  return cTypes.flatMap((cType) => {
    const words = wordsOf(cType.replace(/^G(?=[A-Z])/, 'G_').replace('DBus', 'Dbus'));
    const prefixes = [words, words.slice(0, -1), words.slice(0, -2)].filter(({ length }) => length > 0);
    return prefixes.map((prefix) => [...prefix, nick.replaceAll('-', '_')].join('_').toUpperCase());
  });
}

/** How to show a reference that has no C++ name, and where the C docs have it. */
export function inCDocs(reference: Reference, topic: Topic): { cName: string; url: string | undefined } {
  const { api } = topic.setting;
  const { target, text, mayLackPrefix } = reference;
  const spellings = spellingsOf(reference, topic);
  if (target.kind === 'enumerator') {
    const known = enumeratorSpellings(spellings, target.name).find((cName) => api.docUrl(cName));
    return { cName: known ?? text, url: api.docUrl(known ?? spellings[0] ?? '') };
  }
  if ('owners' in target) {
    const marks =
      target.kind === 'vfunc' ? ['Class.'] : target.kind === 'signal' ? ['::', ':', 'Class.'] : [':', '::'];
    const owners = spellings.flatMap((cType) => lineageOf(api, cType));
    const names = owners.flatMap((owner) => marks.map((mark) => owner + mark + target.name));
    const owner = mayLackPrefix ? spellings.find((cType) => api.object(cType)) : undefined;
    const cName =
      owner && text.startsWith(spellings[0] ?? '') ? owner + text.slice(spellings[0]?.length) : text;
    return { cName, url: firstFound(names, (name) => api.docUrl(name)) };
  }
  const isKnown = (name: string): unknown =>
    api.docUrl(name) ?? api.function(name) ?? api.object(name) ?? api.enumeration(name) ?? api.doc(name);
  const known = spellings.find(isKnown);
  const cName = known && mayLackPrefix ? known + (target.kind === 'function' ? '()' : '') : text;
  return { cName, url: api.docUrl(known ?? text.replace(/s$/, '')) };
}

/** The C++ name, as Doxygen will link it from the subject's comment. */
export function lookUp(reference: Reference, topic: Topic): string | undefined {
  const { target, otherwise, text: written } = reference;
  const { names, api } = topic.setting;
  const spellings = spellingsOf(reference, topic);
  switch (target.kind) {
    case 'type': {
      // An unmarked word counts as a type only if it is shaped like a type's name.
      if (otherwise && !/^[A-Z]\w*[A-Z]\w*[a-z]|^[A-Z][a-z]+[A-Z]|_t$/.test(written)) return undefined;
      // Lookups ignore case, but JSONPath is no `JsonPath`.
      if (
        otherwise &&
        /^[A-Z]{4}/.test(written) &&
        !api.object(written) &&
        !api.enumeration(written) &&
        !api.doc(written.replace(/s$/, ''))
      )
        return undefined;
      const type = firstFound(spellings, (cName) => names.type(cName));
      if (type || !written.endsWith('s')) return type;
      return firstFound(spellings, (plural) => {
        const one = singularsOf(plural).find((cName) => names.type(cName));
        return one && `${names.type(one)} ${names.isEnum(one) ? 'values' : 'objects'}`;
      });
    }
    case 'constant':
      if (!written.includes('_') && !reference.mayLackPrefix)
        return otherwise ? undefined : names.type(written);
      return firstFound(spellings, (cName) => names.constant(cName)) ?? shortEnumerator(written, topic);
    case 'function': {
      const [name = ''] = spellings;
      if (otherwise && !api.function(name)) return undefined;
      return call(
        ownMember(name, topic) ??
          firstFound(spellings, (cName) => {
            const found = names.function(cName, topic.subject.scope);
            return found && !hasNoNamesake(cName, found, topic.setting) ? found : undefined;
          }),
        topic,
      );
    }
    case 'enumerator':
      return (
        firstFound(spellings, (cType) => names.enumerator(cType, target.name)) ??
        firstFound(enumeratorSpellings(spellings, target.name), (cName) => names.constant(cName))
      );
    default:
      return call(memberOf(spellings, target, written, topic), topic);
  }
}

function singularsOf(plural: string): string[] {
  return [plural.slice(0, -1), plural.replace(/(?<=s|x|ch)es$/, ''), plural.replace(/ies$/, 'y')];
}

/** The C++ name of an enumerator that is written without its library's prefix: `HEAT_LOW` for `KILN_HEAT_LOW`. */
function shortEnumerator(written: string, { setting, subject }: Topic): string | undefined {
  const [prefix = ''] = wordsOf(subject.owner?.cName ?? subject.cName);
  // Short prefixes are not tried: with GLib's `G_`, a system's constant such as `SEEK_SET` would become an enumerator.
  if (prefix.length < 3 || /^[A-Z]_/.test(written) || written.startsWith(prefix.toUpperCase()))
    return undefined;
  return setting.names.constant(`${prefix.toUpperCase()}_${written}`);
}

/** Writes `name` as a call: `Kiln::Tray::load()`, or only `load()` for a method of the subject's own class. */
export function call(name: CppName | undefined, { subject }: Pick<Topic, 'subject'>): string | undefined {
  const isConstructor = name?.scope.endsWith(`::${name.name}`);
  return name && `${name.scope === subject.scope && !isConstructor ? name.name : qualify(name)}()`;
}

function memberOf(
  owners: readonly string[],
  target: MemberTarget,
  written: string,
  topic: Topic,
): CppName | undefined {
  const { setting, subject, isOverride } = topic;
  const name = target.name.replaceAll('-', '_');
  // An override may say `File::create()`, and mean the wrapper of g_file_create().
  if (isOverride && subject.owner && subject.owner.cppName === owners[0] && written.endsWith('()'))
    return (
      setting.names.member(subject.owner.cName, name) ??
      setting.names.function(cFunctionName(setting.api, subject.owner.cName, name), subject.scope)
    );
  const [signal, property, vfunc] = [`signal_${name}`, `property_${name}`, `${name}_vfunc`];
  // C docs often mix up `:` (property) and `::` (signal), so both kinds are tried.
  const members = target.isExact
    ? [`${target.kind}_${name}`]
    : target.kind === 'signal'
      ? [signal, property, vfunc]
      : target.kind === 'property'
        ? [property, `child_${property}`, signal]
        : [vfunc, `on_${name}`, signal];
  return firstFound(members, (member) => firstFound(owners, (cType) => setting.names.member(cType, member)));
}

/**
 * Looks up a `name` that is no C function among the members of the subject's class. An override may name a method as
 * C++ does, and C docs name a virtual function without its class.
 */
function ownMember(name: string, { setting, subject, isOverride }: Topic): CppName | undefined {
  const { api, names } = setting;
  const owner = subject.owner?.cName;
  if (owner === undefined || api.function(name)) return undefined;
  const method = isOverride ? names.member(owner, name) : undefined;
  return (
    method ??
    (name.includes('_') && api.vfunc(owner, name) ? names.member(owner, `${name}_vfunc`) : undefined)
  );
}
