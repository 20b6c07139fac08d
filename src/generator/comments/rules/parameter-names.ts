import { spellingKey, wordsOf } from '../../binding/names/spelling';
import { useOf, type Subject, type Topic } from '../subject';
import { code, mapInlines, text, type Block, type Inline } from '../tree';

/**
 * A noun for the instance, such as "tree view": the C parameter's name if the class's name ends with it, or else the
 * class's name.
 */
export function nounFor(name: string, { owner }: Subject): string {
  if (!owner) return 'object';
  const words = wordsOf(owner.cppName);
  const tail = words.findIndex((_, at) => spellingKey(words.slice(at).join('')) === spellingKey(name));
  // Stop at the base class's noun: a `GestureClick` is a "gesture", not a "click".
  const head = words.indexOf(wordsOf(owner.bases?.[0]?.split('::').at(-1) ?? '').at(-1) ?? '');
  const noun = (tail >= 0 ? words.slice(tail) : words.slice(0, head < 0 ? undefined : head + 1))
    .map((word) =>
      /^.[A-Z]/.test(word) ? word : /^[^aeiouy]+$/i.test(word) ? word.toUpperCase() : word.toLowerCase(),
    )
    .join(' ');
  // Tidy the noun. A plural gets "object" after it, because "this settings" is not English.
  return noun
    .replace(/\biter\b/, 'iterator')
    .replace(/\bSRC\b/, 'source')
    .replace(/^no /, '')
    .replace(/ base$/, '')
    .replace(/(?<![sui])s$/, 's object');
}

/** Gives each parameter its C++ name. A parameter that C++ lacks keeps its C name, unless a rule has replaced it. */
export function renameParameters(blocks: readonly Block[], { subject }: Topic): Block[] {
  return mapInlines(blocks, (node): Inline[] | undefined => {
    if (node.kind !== 'parameter') return undefined;
    const use = useOf(subject, node.name);
    if (use?.kind === 'parameter') return [{ kind: 'parameter', name: use.name }];
    return [use?.kind === 'instance' ? text(`this ${nounFor(node.name, subject)}`) : code(node.name)];
  });
}
