import type { Call, ParameterUse } from '../../binding/analysis/facts';
import { spellingKey } from '../../binding/names/spelling';

type Paired = Extract<ParameterUse, { kind: 'parameter' }>;

/**
 * Whether a hand-written member has the parameters and result of its C function, so that the C text fits the member.
 * `Notebook::remove_page(Widget&)` calls a function that takes an index, and so is no plain call.
 */
export function isPlainCall({ callable, doc, uses, values, result }: Call): boolean {
  if (!callable || ('varargs' in callable && callable.varargs) || doc?.parameters.has('...')) return false;
  const paired = [...uses.values()].filter((use) => use.kind === 'parameter');
  const leavesOutOnlyOptions = [...uses].every(
    ([name, use]) =>
      use.kind !== 'absent' ||
      use.inC.nullable === true ||
      use.inC.type.endsWith('Flags') ||
      (doc?.parameters.get(name)?.text.includes('NULL') ?? false),
  );
  const dropsResult = result.place === 'absent' && !/^(?:void|none|gboolean)$/.test(result.inC.type);
  const isConstructor = /_new(?:_|$)/.test('cName' in callable ? String(callable.cName) : '');
  return (
    paired.length === values.size &&
    paired.every(hasSameKind) &&
    leavesOutOnlyOptions &&
    (!dropsResult || isConstructor)
  );
}

function hasSameKind({ value: { form, type }, inC }: Paired): boolean {
  switch (form) {
    case 'string':
      return inC.type.includes('char');
    case 'container':
      return /\*|\[|Strv/.test(inC.type);
    case 'object':
    case 'pointer': {
      const cppClass = spellingKey(/(\w+)[\s>&*]*$/.exec(type)?.[1] ?? '').replace(
        /^const|ator$|(?:container)?base$/g,
        '',
      );
      return spellingKey(inC.type).endsWith(cppClass);
    }
    default:
      return true;
  }
}
