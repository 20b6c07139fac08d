import { remembering } from '../../../base/remember';
import type { CppParameter } from '../declarations';
import type { Form, None, Value } from './facts';

const C_INTEGER = /^g?u?(?:int|long|short|char|unichar)(?:\d+(?:_t)?)?$|^unsigned\b/;
const OTHER_NUMBER = /^(?:g?double|g?float|gs?size|goffset|(?:std::)?s?size_t|size_type)$/;
const PLAIN_C_DATA = /^(?:void|g?u?char|g?u?int\d*|unsigned \w+|g?double|g?float|[a-z_]+_t)$/;
const C_STRUCT = /^(?:G(?!L[A-Z])[A-Z]\w+|(?:Gtk|Gdk|Gsk|Gst|Pango|Atk)[A-Z]\w+|[A-Z][a-z]+[A-Z]\w+Class)$/;
const C_CALLBACK = /(?:Func|Function|Callback|Notify)$/;

function formOf(type: string): Form {
  const bare = type.replace(/\b(?:const|static|virtual|inline|explicit)\b|&/g, '').trim();
  if (bare === 'void' || bare === '') return 'void';
  if (bare === 'bool') return 'bool';
  if (/^(?:std::(?:vector|list|set|deque|map)|Glib::\w*(?:List|Array)Handle)\b/.test(bare))
    return 'container';
  if (/^(?:::)?(?:\w+::)*(?:RefPtr|shared_ptr|unique_ptr)\b/.test(bare)) return 'pointer';
  if (/^(?:\w+::)*[Ss]lot/.test(bare)) return 'slot';
  if (/^g(?:const)?pointer$/.test(bare) || (C_STRUCT.test(bare) && C_CALLBACK.test(bare))) return 'c-pointer';
  if (bare.endsWith('*')) {
    const target = bare.replace(/[\s*]+$/, '');
    return PLAIN_C_DATA.test(target) || C_STRUCT.test(target) ? 'c-pointer' : 'pointer';
  }
  if (/^(?:\w+::)?(?:u?string(?:_view)?|\w*StringView|DBusObjectPathString)$/.test(bare)) return 'string';
  return C_INTEGER.test(bare) || OTHER_NUMBER.test(bare) ? 'number' : 'object';
}

export const NEVER: None = { kind: 'never' };

/** The C++ value that a NULL from C turns into. */
function noneFromC(form: Form, noun: string): None {
  if (form === 'pointer' || form === 'c-pointer') return { kind: 'nullptr' };
  const canBeEmpty = form === 'string' || form === 'container' || form === 'object';
  return canBeEmpty ? { kind: 'empty', words: `an empty ${noun}` } : NEVER;
}

/** The facts about a C++ type whose value comes from C: a result, a property that is read, or a handler's argument. */
export const valueOf = remembering((type: string): Value => {
  const form = formOf(type);
  const noun = form !== 'container' ? form : (/vector|set|map/.exec(type.split('<')[0] ?? '')?.[0] ?? 'list');
  const isOwner = form !== 'c-pointer' && !(form === 'pointer' && /\*\s*&?$/.test(type));
  return { type, form, noun, none: noneFromC(form, noun), isOwner, isOutput: false };
});

export function isMutableReference(type: string): boolean {
  return /^(?!\s*const\b).*[^&]&\s*$/.test(type);
}

export function isOutput(parameter: CppParameter): boolean {
  const { type, takesResult } = parameter;
  return parameter.isOutput || takesResult || (isMutableReference(type) && valueOf(type).form !== 'object');
}

/** Whether generated code passes NULL to C when this argument is empty, regardless of the conversion rule. */
export function passesEmptyAsNull({ type, optional, emptyIsNull }: CppParameter): boolean {
  return emptyIsNull ?? (optional && /^(?:const\s+)?(?:std::string|Glib::ustring)/.test(type));
}
