import type { Topic } from '../subject';
import { mapInlines, text, type Block, type Inline } from '../tree';
import { call } from './lookup';

const functionOf = (node: Inline): string | undefined =>
  node.kind === 'name' ? /^([a-z]\w+)\(\)$/.exec(node.cName)?.[1] : undefined;

/** Where C functions have become overloads of one name, says which one each mention means. */
export function tellOverloadsApart(blocks: readonly Block[], topic: Topic): readonly Block[] {
  const { setting, subject } = topic;
  const cNames = new Map<string, Set<string>>();
  const note = (cppName: string, cName: string): unknown =>
    cNames.set(cppName, (cNames.get(cppName) ?? new Set<string>()).add(cName));
  mapInlines(blocks, (node) => {
    const cName = functionOf(node);
    if (cName && node.kind === 'name') note(node.text, cName);
    return undefined;
  });
  if (cNames.size === 0) return blocks;
  // The documented function counts as an overload too: the comment of one create() may say "Like create(), but…".
  const own =
    setting.api.function(subject.cName) && call(setting.names.function(subject.cName, subject.scope), topic);
  if (own && cNames.has(own)) note(own, subject.cName);

  const told = new Set<string>();
  return mapInlines(blocks, (node) => {
    const cName = functionOf(node);
    if (!cName || node.kind !== 'name' || cName === subject.cName || told.has(cName)) return undefined;
    const others = [...(cNames.get(node.text) ?? [])].filter((each) => each !== cName);
    told.add(cName);
    return [node, ...(others.length > 0 ? difference(cName, others, topic) : madeFrom(node, cName, topic))];
  });
}

/** Tells the function `cName` from `others` by the first parameter that only it has, or else by one that it lacks. */
function difference(cName: string, others: readonly string[], { setting }: Topic): Inline[] {
  const parametersOf = (name: string): string[] =>
    (setting.api.function(name)?.parameters ?? [])
      .filter(
        ({ type, name: each }) =>
          !/GError|Notify/.test(type) && !/^(self|n_\w+|\w*len(gth)?|\w*_data)$/.test(each),
      )
      .map((parameter) => parameter.name.replace(/_$/, ''));
  const [own, theirs] = [parametersOf(cName), others.flatMap(parametersOf)];
  const extra = own.find((name) => !theirs.includes(name));
  const name = extra ?? theirs.find((each) => !own.includes(each));
  if (name === undefined || !setting.api.function(cName)) return [];
  return aside(extra ? 'with' : 'without', name);
}

/** Adds "(with texture)" where `_new_from_texture()` has become a plain `create()`. */
function madeFrom(node: Inline, cName: string, { setting }: Topic): Inline[] {
  const source = /_new_(?:from|with|for)_(\w+)$/.exec(cName)?.[1];
  if (!source || (node.kind === 'name' && node.text.includes(`_${source}`))) return [];
  const hasIt = setting.api.function(cName)?.parameters.some(({ name }) => name === source);
  return hasIt ? aside('with', source) : [];
}

function aside(preposition: string, name: string): Inline[] {
  return [text(` (${preposition} `), { kind: 'styled', style: 'emphasis', content: [text(name)] }, text(')')];
}
