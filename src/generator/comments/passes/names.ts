import type { DocText } from '../../../capi/model';
import { gtkDocReference } from '../parse/references';
import type { Topic } from '../subject';
import {
  code,
  mapInlines,
  mapRun,
  mapRuns,
  plainText,
  text,
  type Block,
  type Inline,
  type Reference,
} from '../tree';
import { inCDocs, lookUp } from './lookup';
import { tellOverloadsApart } from './names-overloads';

/** C names whose C++ counterpart no binding declares: built-in types and values, and connecting to a signal. */
const BUILT_IN = new Map(
  Object.entries({
    ...{ NULL: 'nullptr', TRUE: 'true', FALSE: 'false', gboolean: 'bool', gchar: 'char', gint: 'int' },
    ...{ gshort: 'short', glong: 'long', gfloat: 'float', gdouble: 'double', guint: 'unsigned int' },
    ...{ guchar: 'unsigned char', gushort: 'unsigned short', gulong: 'unsigned long' },
    ...{ 'g_signal_connect()': 'connect(slot, false)', 'g_signal_connect_after()': 'connect(slot, true)' },
  }),
);

/** Gives each C name that has a wrapper its C++ name. */
export function resolveNames(blocks: readonly Block[], topic: Topic): Block[] {
  const resolve = (node: Inline): Inline[] | undefined => {
    if (node.kind !== 'reference') return undefined;
    const builtIn = BUILT_IN.get(node.text);
    if (builtIn) return [code(builtIn)];
    if (/^g(u?int\d+|s?size|offset|(const)?pointer|unichar)$/.test(node.text) || isCType(node, topic))
      return [code(node.text)];
    if (isUnmarkedParameter(node, topic)) return [{ kind: 'parameter', name: node.text }];
    if (isSlotType(node, topic)) return [text('slot')];
    const declared = declaredInstead(node, topic);
    if (declared) return [declared];
    const name = lookUp(node, topic);
    if (name !== undefined) return labelled(node, { kind: 'name', text: name, cName: node.text });
    // A `_finish` function has no slot parameter, but its text names the callback type of its `_async` partner.
    if (node.text === 'GAsyncReadyCallback') return [text('slot')];
    const isBareFunction =
      node.otherwise === 'text' && node.target.kind === 'function' && topic.setting.api.function(node.text);
    return isBareFunction ? [{ ...node, otherwise: 'code' }] : undefined;
  };
  return mapRuns(blocks, (run) =>
    run.length > 1
      ? singularAfterArticle(mapRun(joinVfuncs(joinMembers(joinEndings(dropStars(run, topic)))), resolve))
      : mapRun(run, resolve),
  );
}

/** GLib's general types for data, and the C++ types that wrap each. */
const DATA_TYPES = new Map([
  ['GVariant', /^[^<]*Variant/],
  ['GBytes', /Bytes/],
  ['GByteArray', /ByteArray/],
  ['GString', /GString/],
]);

/** Where C passes a `GVariant` or the like and C++ converts it, as to a map, the text names the C++ type instead. */
function declaredInstead({ text: cName }: Reference, { part, value, subject }: Topic): Inline | undefined {
  const wrapper = DATA_TYPES.get(cName);
  if (!wrapper || !value || part === 'description' || wrapper.test(value.type)) return undefined;
  const use = [...subject.parameters.values()].find(
    (each) => each.kind === 'parameter' && each.value === value,
  );
  const inC = use?.kind === 'parameter' ? use.inC : subject.resultInC;
  if (!inC?.type.match(/\w+/g)?.includes(cName)) return undefined;
  if (value.form === 'string' || value.form === 'container') return text(value.noun);
  const type = value.type.replace(/\bconst |&/g, '').trim();
  return value.form === 'object' ? { kind: 'name', text: type, cName: '' } : undefined;
}

/**
 * Makes a plural type singular after "a" or "an". In "a new #KilnTrays" the plural is a typo, and must not become "a
 * new Kiln::Tray objects".
 */
function singularAfterArticle(run: readonly Inline[]): readonly Inline[] {
  const index = run.findIndex((node, at) => {
    if (node.kind !== 'name' || !node.text.endsWith(' objects')) return false;
    const before = run[at - 1];
    return before?.kind === 'text' && /\ban?\s+(?:new\s+|newly[-\s]\w+\s+)?$/i.test(before.text);
  });
  const plural = run[index];
  if (plural?.kind !== 'name') return run;
  return singularAfterArticle(run.with(index, { ...plural, text: plural.text.replace(/ objects$/, '') }));
}

/**
 * Removes the `*` after a type's name, so that `#GtkWidget*` reads as the class. A built-in type keeps its `*`, except
 * that `gchar*` becomes "string" where the C++ value is one.
 */
function dropStars(run: readonly Inline[], { value }: Topic): readonly Inline[] {
  let result: Inline[] | undefined;
  run.forEach((node, index) => {
    const next = run[index + 1];
    if (node.kind !== 'reference' || node.target.kind !== 'type' || next?.kind !== 'text') return;
    const stars = /^\*+(?!\w)/.exec(next.text)?.[0];
    if (!stars) return;
    const builtIn = BUILT_IN.get(node.text);
    const pointer =
      builtIn === 'char' && stars === '*' && value?.type.includes('string')
        ? text('string')
        : code(builtIn + stars);
    (result ??= [...run]).splice(index, 2, builtIn ? pointer : node, text(next.text.slice(stars.length)));
  });
  return result ?? run;
}

/** Joins a type's name with letters that follow its markup, such as the "s" of a plural. */
function joinEndings(run: readonly Inline[]): readonly Inline[] {
  let joined: Inline[] | undefined;
  run.forEach((node, index) => {
    const next = run[index + 1];
    const isPlain = next?.kind === 'text' || (next?.kind === 'reference' && next.otherwise === 'text');
    if (node.kind !== 'reference' || node.target.kind !== 'type' || !isPlain) return;
    const ending = /^[A-Za-z]+/.exec(next.text)?.[0];
    if (!ending || node.label) return;
    if (ending === 's' && /^s (?:main|way|own|property system)\b/.test(next.text))
      // This is no plural, but a possessive whose apostrophe is missing.
      return void (joined ??= [...run]).splice(index + 1, 1, text(`'${next.text}`));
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

/** Joins a type with a signal or property name that follows the type's markup. */
function joinMembers(run: readonly Inline[]): readonly Inline[] {
  for (let index = 1; index < run.length; index++) {
    const [type, member] = [run[index - 1], run[index]];
    if (type?.kind !== 'reference' || member?.kind !== 'reference') continue;
    if (type.target.kind !== 'type' || !('owners' in member.target) || member.target.owners.length > 0)
      continue;
    const target = { ...member.target, owners: type.target.names };
    run = run.toSpliced(index - 1, 2, { ...member, text: type.text + member.text, target });
  }
  return run;
}

/** Joins a class struct with a field name that follows the struct's markup. */
function joinVfuncs(run: readonly Inline[]): readonly Inline[] {
  for (let index = 1; index < run.length; index++) {
    const [type, rest] = [run[index - 1], run[index]];
    if (type?.kind !== 'reference' || type.target.kind !== 'type' || rest?.kind !== 'text') continue;
    const field = /^(?:\.|->)[a-z][\w-]*(?<!-)(?:\(\))?/.exec(rest.text)?.[0] ?? '';
    const vfunc = field && gtkDocReference(type.text + field, 'code');
    if (vfunc) run = run.toSpliced(index - 1, 2, vfunc, text(rest.text.slice(field.length)));
  }
  return run;
}

/** Whether the C++ declaration uses this C type itself, so that the name must stay. */
function isCType({ text: cName }: Reference, { value }: Topic): boolean {
  return value?.form === 'c-pointer' && value.type.match(/\w+/g)?.includes(cName) === true;
}

/**
 * Writes a link that has its own words as "words (Name)". A `@ref` could show the words alone, but Doxygen warns of a
 * `@ref` that it cannot follow.
 */
function labelled({ label, text: cName }: Reference, name: Inline): Inline[] {
  const isJustTheName =
    !label?.length || label.some(({ kind }) => kind === 'name') || plainText(label) === cName;
  return isJustTheName ? [name] : [...label, text(' ('), name, text(')')];
}

/**
 * Whether a plain word names a parameter although it has no `@`. Only a word with an underscore can, since such a word
 * is not English.
 */
function isUnmarkedParameter({ text: word, otherwise }: Reference, { subject }: Topic): boolean {
  return (
    otherwise === 'text' &&
    word.includes('_') &&
    /^(parameter|data)$/.test(subject.parameters.get(word)?.kind ?? '')
  );
}

function isSlotType({ text: cName, target }: Reference, { subject }: Topic): boolean {
  if (target.kind !== 'type') return false;
  for (const use of subject.parameters.values())
    if (use.kind === 'parameter' && use.value.form === 'slot' && use.inC.type === cName) return true;
  return false;
}

/** A reference with no wrapper keeps its C name in code font, linked to the C docs if their address is known. */
export function keepCNames(blocks: readonly Block[], topic: Topic, source: DocText): Block[] {
  const { setting } = topic;
  const firstWord = topic.part === 'description' && blocks[0]?.kind === 'paragraph' && blocks[0].content[0];
  return mapInlines(tellOverloadsApart(blocks, topic), (node) => {
    if (node.kind !== 'reference') return undefined;
    // A stray `#` before the opening verb, as in "#Opens the door", marks no type.
    if (node === firstWord && !node.otherwise && /^[A-Z][a-z]+s$/.test(node.text)) return [text(node.text)];
    const isWord = node.otherwise === 'text' && !/^[A-Z]\w*[A-Z]\w*[a-z]|^\w+_\w+_/.test(node.text);
    const { cName, url } = isWord ? { cName: node.text, url: undefined } : inCDocs(node, topic);
    if (node.otherwise === 'text' && !url) return node.label ?? [text(node.text)];
    // A plain word with parentheses is the system's function, which nobody expects to be wrapped.
    if (!node.otherwise && !/^[a-z]+\(\)$/.test(cName))
      setting.diagnostics.report(
        'unresolved-reference',
        source.at,
        `${cName} has no C++ name, and stays as in C`,
      );
    if (url) return [{ kind: 'link', url, content: node.label?.length ? node.label : [code(cName)] }];
    // A `word` node is never linked. Otherwise Doxygen would link the C library's close() to a method of that name.
    const name: Inline = /^[a-z]+\(\)$/.test(cName)
      ? { kind: 'styled', style: 'code', content: [{ kind: 'word', text: cName }] }
      : code(cName);
    return node.label?.length ? node.label : [name];
  });
}

const CAPITALIZED = /[A-Z](?<![\w:/.-].)[a-z]+(?![\w:])/g;

/** Stops Doxygen from linking an ordinary word, such as "Range" at the start of a sentence, to a class. */
export function unlinkPlainWords(blocks: readonly Block[], { setting, isOverride }: Topic): readonly Block[] {
  if (isOverride) return blocks;
  return mapInlines(blocks, (node) => {
    if (node.kind !== 'text') return undefined;
    const parts: Inline[] = [];
    let from = 0;
    for (let word; (word = CAPITALIZED.exec(node.text));) {
      if (!setting.names.isTypeName(word[0])) continue;
      parts.push(text(node.text.slice(from, word.index)), { kind: 'word', text: word[0] });
      from = CAPITALIZED.lastIndex;
    }
    return from === 0 ? undefined : [...parts, text(node.text.slice(from))];
  });
}
