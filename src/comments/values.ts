import { remembering } from '../base/remember';
import type { CppParameter } from '../binding/declarations';

/** What doc text has to know of a C++ type. */
export interface Value {
  readonly type: string;
  readonly form:
    'void' | 'bool' | 'number' | 'string' | 'container' | 'slot' | 'object' | 'pointer' | 'c-pointer';
  /** What takes the place of C's null pointer: `nullptr`, words such as `an empty string`, or nothing. */
  readonly nullForm: string | undefined;
  /** `vector`, `string` or the like. */
  readonly noun: string;
  /** Whether the C++ type releases, or has copied, what C gave. */
  readonly isOwner: boolean;
  /** A parameter that the function fills. */
  readonly isOutput: boolean;
}

const NUMBER =
  /^(?:g?u?(?:int|long|short|char|unichar)(?:\d+(?:_t)?)?|g?(?:double|float)|gs?size|goffset|(?:std::)?s?size_t|size_type|unsigned\b.*)$/;
const C_DATA =
  /^(?:void|g?u?char|g?u?int\d*|unsigned \w+|g?double|g?float|[a-z_]+_t|G(?!L[A-Z])[A-Z]\w+|[A-Z][a-z]+[A-Z]\w+Class)$/;

function formOf(type: string): Value['form'] {
  const bare = type.replace(/\b(?:const|static|virtual|inline|explicit)\b|&/g, '').trim();
  if (bare === 'void' || bare === '') return 'void';
  if (bare === 'bool') return 'bool';
  if (/^(?:std::(?:vector|list|set|deque|map)|Glib::\w*(?:List|Array)Handle)\b/.test(bare))
    return 'container';
  if (/^(?:\w+::)*(?:RefPtr|shared_ptr|unique_ptr)\b/.test(bare)) return 'pointer';
  if (/^(?:\w+::)*[Ss]lot/.test(bare)) return 'slot';
  if (/^g(?:const)?pointer$/.test(bare)) return 'c-pointer';
  if (bare.endsWith('*')) return C_DATA.test(bare.replace(/[\s*]+$/, '')) ? 'c-pointer' : 'pointer';
  if (/^(?:\w+::)?(?:u?string(?:_view)?|\w*StringView|DBusObjectPathString)$/.test(bare)) return 'string';
  return NUMBER.test(bare) ? 'number' : 'object';
}

/** A result or a property. */
export const valueOf = remembering(describe);

function describe(type: string): Value {
  const form = formOf(type);
  const noun = form !== 'container' ? form : (/vector|set|map/.exec(type.split('<')[0] ?? '')?.[0] ?? 'list');
  const nullForms: Partial<Record<Value['form'], string>> = {
    string: 'an empty string',
    container: `an empty ${noun}`,
    object: 'an empty object',
    pointer: 'nullptr',
    'c-pointer': 'nullptr',
  };
  const isOwner = form !== 'c-pointer' && !(form === 'pointer' && /\*\s*&?$/.test(type));
  return { type, form, noun, nullForm: nullForms[form], isOwner, isOutput: false };
}

export function valueOfParameter(parameter: CppParameter): Value {
  const { type, defaultValue } = parameter;
  const value = valueOf(type);
  const isReference = /&\s*$/.test(type);
  const isMutable = isReference && !/^\s*const\b/.test(type);
  const isOutput = parameter.isOutput || parameter.takesResult || (isMutable && value.form !== 'object');
  const emptyIsNull = parameter.emptyIsNull ?? (parameter.optional || defaultValue !== undefined);
  const canBeNull =
    value.form === 'string'
      ? emptyIsNull
      : value.form !== 'object' || defaultValue !== undefined || /\bVariant/.test(type);
  const { form, noun, isOwner } = value;
  return {
    type,
    form,
    noun,
    nullForm: canBeNull && !isOutput ? value.nullForm : undefined,
    isOwner,
    isOutput,
  };
}
