import type { Location } from '../../base/diagnostics';
import { qualify, snakeCase, wordsOf, type CppName } from '../../binding/names-spelling';
import type { Topic } from '../subject';
import { code, mapInlines, mapRuns, plainText, text, type Block, type Inline, type Reference } from '../tree';

/** C's words for what C++ has built in. */
const BUILT_IN = new Map(
  Object.entries({
    ...{ NULL: 'nullptr', TRUE: 'true', FALSE: 'false', gboolean: 'bool', gchar: 'char', gint: 'int' },
    ...{ gshort: 'short', glong: 'long', gfloat: 'float', gdouble: 'double', guint: 'unsigned int' },
    ...{ guchar: 'unsigned char', gushort: 'unsigned short', gulong: 'unsigned long' },
  }),
);

/** Gives each C name that has a wrapper its C++ name. */
export function resolveNames(blocks: readonly Block[], topic: Topic): Block[] {
  return mapInlines(mapRuns(blocks, joinEndings), (node) => {
    if (node.kind !== 'reference') return undefined;
    const builtIn = BUILT_IN.get(node.text);
    if (builtIn) return [code(builtIn)];
    if (/^g(u?int\d+|s?size|offset|(const)?pointer|unichar)$/.test(node.text) || isCType(node, topic))
      return [code(node.text)];
    if (isSlotType(node, topic)) return [text('slot')];
    const name = lookUp(node, topic);
    return name === undefined ? undefined : labelled(node, { kind: 'name', text: name, cName: node.text });
  });
}

/** Markup may close before a type's name ends, as it does for a plural. */
function joinEndings(run: readonly Inline[]): readonly Inline[] {
  let joined: Inline[] | undefined;
  run.forEach((node, index) => {
    const next = run[index + 1];
    if (node.kind !== 'reference' || node.target.kind !== 'type' || next?.kind !== 'text') return;
    const ending = /^[A-Za-z]+/.exec(next.text)?.[0];
    if (!ending || node.label) return;
    const target = { ...node.target, names: node.target.names.map((name) => name + ending) };
    joined ??= [...run];
    joined.splice(
      index,
      2,
      { ...node, text: node.text + ending, target },
      text(next.text.slice(ending.length)),
    );
  });
  return joined ?? run;
}

/** The C++ declaration may take or give the C type itself. */
function isCType({ text: cName }: Reference, { value }: Topic): boolean {
  return value?.form === 'c-pointer' && value.type.match(/\w+/g)?.includes(cName) === true;
}

/** Doxygen warns of a `@ref` that it cannot follow, so a link's own words stand beside the name. */
function labelled({ label, text: cName }: Reference, name: Inline): Inline[] {
  const isJustTheName =
    !label?.length || label.some(({ kind }) => kind === 'name') || plainText(label) === cName;
  return isJustTheName ? [name] : [...label, text(' ('), name, text(')')];
}

function isSlotType({ text: cName, target }: Reference, { subject }: Topic): boolean {
  if (target.kind !== 'type') return false;
  for (const use of subject.parameters.values())
    if (use.kind === 'parameter' && use.value.form === 'slot' && use.cType === cName) return true;
  return false;
}

function lookUp(reference: Reference, topic: Topic): string | undefined {
  const { target, otherwise } = reference;
  const { names } = topic.setting;
  const { subject } = topic;
  const call = (name: CppName | undefined): string | undefined => {
    const isConstructor = name?.scope.endsWith(`::${name.name}`);
    return name && `${name.scope === subject.scope && !isConstructor ? name.name : qualify(name)}()`;
  };
  // gi-docgen lets a link leave out the namespace of the library that it stands in.
  const firstFound = <T>(
    spellings: readonly string[],
    withPrefix: (prefix: string, name: string) => string,
    find: (cName: string) => T | undefined,
  ): T | undefined => {
    const prefixed = reference.mayLackPrefix
      ? libraryPrefixes(topic).map((p) => withPrefix(p, spellings[0] ?? ''))
      : [];
    for (const cName of [...spellings, ...prefixed]) {
      const found = find(cName);
      if (found !== undefined) return found;
    }
    return undefined;
  };
  const typed = (prefix: string, name: string): string => prefix + name;
  const snaked = (prefix: string, name: string): string => `${snakeCase(prefix)}_${name}`;
  switch (target.kind) {
    case 'type':
      // An ordinary word, or an abbreviation such as GIO, is no type.
      if (otherwise && !/^[A-Z]\w*[A-Z]\w*[a-z]|^[A-Z][a-z]+[A-Z]|_t$/.test(reference.text)) return undefined;
      return firstFound(target.names, typed, (cName) => names.type(cName)) ?? pluralOfType(reference, topic);
    case 'constant':
      if (otherwise && !reference.text.includes('_')) return undefined;
      return (
        firstFound(
          target.names,
          (p, name) => snaked(p, name).toUpperCase(),
          (cName) => names.constant(cName),
        ) ?? (reference.text.includes('_') ? undefined : names.type(reference.text))
      );
    case 'function': {
      if (otherwise && !topic.setting.api.function(target.names[0] ?? '')) return undefined;
      const own = ownMember(target.names[0] ?? '', topic);
      return call(own || firstFound(target.names, snaked, (cName) => names.function(cName, subject.scope)));
    }
    case 'enumerator':
      return firstFound(target.owners, typed, (cType) => names.enumerator(cType, target.name));
    default: {
      const name = target.name.replaceAll('-', '_');
      // An override may say `File::create()`, and mean the wrapper of g_file_create().
      if (topic.isOverride && subject.owner?.cppName === target.owners[0] && reference.text.endsWith('()'))
        return call(names.function(`${subject.owner?.cName}_${name}`, subject.scope));
      const [signal, property, vfunc] = [`signal_${name}`, `property_${name}`, `${name}_vfunc`];
      // Writers mix up `:` and `::`.
      const members = {
        signal: [signal, property, vfunc],
        property: [property, `child_${property}`, signal],
      };
      const spellings = target.kind === 'vfunc' ? [vfunc, `on_${name}`, signal] : members[target.kind];
      const owners = target.owners.length > 0 ? target.owners : subject.owner ? [subject.owner.cName] : [];
      for (const spelling of spellings) {
        const found = firstFound(owners, typed, (cType) => names.member(cType, spelling));
        if (found) return call(found);
      }
      return undefined;
    }
  }
}

/** An override may name a method as C++ does, and C docs name a vfunc without its class. */
function ownMember(name: string, { setting, subject, isOverride }: Topic): CppName | undefined {
  const owner = subject.owner?.cName;
  if (owner === undefined || setting.api.function(name)) return undefined;
  const method = isOverride ? setting.names.member(owner, name) : undefined;
  return (
    method ??
    (name.includes('_') && setting.api.vfunc(owner, name)
      ? setting.names.member(owner, `${name}_vfunc`)
      : undefined)
  );
}

/** `#GFiles` reads as "File objects". */
function pluralOfType({ text: written }: Reference, { setting }: Topic): string | undefined {
  const name = written.endsWith('s') ? setting.names.type(written.slice(0, -1)) : undefined;
  return name && `${name} objects`;
}

function libraryPrefixes({ subject }: Topic): string[] {
  const [first = '', second = ''] = wordsOf(subject.owner?.cName ?? subject.cName);
  return [first, first + second, first.charAt(0)];
}

/** What has no wrapper stays the C name in code font, linked to the C docs if their address is known. */
export function keepCNames(blocks: readonly Block[], { setting }: Topic, at: Location): Block[] {
  return mapInlines(blocks, (node) => {
    if (node.kind !== 'reference') return undefined;
    if (node.otherwise === 'text') return node.label ?? [text(node.text)];
    const cName = node.text.replace(/\(\)$/, '');
    const url = setting.api.docUrl(cName);
    // A plain word with parentheses is the system's function, which nobody expects to be wrapped.
    if (!node.otherwise && !/^[a-z]+\(\)$/.test(node.text))
      setting.diagnostics.report(
        'unresolved-reference',
        at,
        `${node.text} has no C++ name, and stays as in C`,
      );
    if (url) return [{ kind: 'link', url, content: node.label?.length ? node.label : [code(node.text)] }];
    // Doxygen would link the C library's close() to a method of that name.
    const name: Inline = /^[a-z]+\(\)$/.test(node.text)
      ? { kind: 'styled', style: 'code', content: [{ kind: 'word', text: node.text }] }
      : code(node.text);
    return node.label?.length ? node.label : [name];
  });
}

/** Stops Doxygen from linking an ordinary word, such as "Range" at the start of a sentence, to a class. */
export function unlinkPlainWords(blocks: readonly Block[], { setting, isOverride }: Topic): readonly Block[] {
  if (isOverride) return blocks;
  return mapInlines(blocks, (node) => {
    if (node.kind !== 'text') return undefined;
    const parts: Inline[] = [];
    let from = 0;
    for (const { 0: word, index } of node.text.matchAll(/(?<![\w:/.-])[A-Z][a-z]+(?![\w:])/g)) {
      if (!setting.names.isTypeName(word)) continue;
      parts.push(text(node.text.slice(from, index)), { kind: 'word', text: word });
      from = index + word.length;
    }
    return from === 0 ? undefined : [...parts, text(node.text.slice(from))];
  });
}
