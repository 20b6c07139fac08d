import { Failure } from '../../base/diagnostics';
import { limits } from '../../base/limits';
import { unquote } from './cpp-text';
import type {
  ClassDeclaration,
  CppSignature,
  Declaration,
  EnumDeclaration,
  IgnoreDeclaration,
  PropertyDeclaration,
  SlotOptions,
  Substitution,
} from './declarations';
import type { MacroCall } from './macro-call';

export type MemberDeclaration = Exclude<Declaration, ClassDeclaration>;

/** Turns a macro call into a declaration. `nextFunction` parses the hand-written declaration under the macro. */
type Reader = (call: MacroCall, nextFunction: () => CppSignature | undefined) => MemberDeclaration;

const inClass =
  (read: Reader): Reader =>
  (call, nextFunction) => {
    call.requireClass();
    return read(call, nextFunction);
  };

/**
 * The reader of each macro whose expansion needs facts about the C API. The parser turns these calls into declarations;
 * other macros are left for the m4 macro processor to expand.
 */
export const declaringMacros: ReadonlyMap<string, Reader> = new Map<string, Reader>([
  ['_WRAP_METHOD', inClass(readMethod)],
  ['_WRAP_METHOD_DOCS_ONLY', readMethodDocs],
  ['_WRAP_CTOR', inClass(readConstructor)],
  ['_WRAP_CREATE', inClass(readCreate)],
  ['_WRAP_SIGNAL', inClass(readSignal)],
  ['_WRAP_VFUNC', inClass(readVfunc)],
  ['_WRAP_PROPERTY', inClass((call) => readProperty(call, false))],
  ['_WRAP_CHILD_PROPERTY', inClass((call) => readProperty(call, true))],
  ['_WRAP_ENUM', (call) => readEnum(call, 'enum')],
  ['_WRAP_ENUM_DOCS_ONLY', (call) => readEnum(call, 'enum-docs')],
  ['_WRAP_GERROR', (call) => readEnum(call, 'error')],
  ['_IMPLEMENTS_INTERFACE', inClass(readInterface)],
  ['_IGNORE', (call) => readIgnore(call, 'function')],
  ['_IGNORE_SIGNAL', (call) => readIgnore(call, 'signal')],
  ['_IGNORE_PROPERTY', (call) => readIgnore(call, 'property')],
  ['_IGNORE_CHILD_PROPERTY', (call) => readIgnore(call, 'child property')],
]);

function readMethod(call: MacroCall): MemberDeclaration {
  return {
    kind: 'method',
    ...call.place,
    signature: call.takeSignature('function'),
    cName: call.take('the C function’s name'),
    throws: thrown(call),
    refreturn: call.flag('refreturn'),
    constversion: call.flag('constversion'),
    ignoreDeprecations: call.flag('ignore_deprecations'),
    deprecated: call.optionalText('deprecated'),
    newin: call.option('newin', 'version'),
    ifdef: call.option('ifdef'),
    slot: slotOptions(call),
  };
}

function readMethodDocs(call: MacroCall, nextFunction: () => CppSignature | undefined): MemberDeclaration {
  return {
    kind: 'method-docs',
    ...call.place,
    cName: call.take('the C function’s name'),
    signature: nextFunction(),
    throws: thrown(call),
    deprecated: call.optionalText('deprecated'),
    newin: call.option('newin', 'version'),
    voidreturn: call.flag('voidreturn'),
  };
}

function readConstructor(call: MacroCall): MemberDeclaration {
  const signature = call.takeSignature('constructor');
  return {
    kind: 'constructor',
    ...call.place,
    signature,
    cName: call.take('the C function’s name'),
    throws: thrown(call),
  };
}

function readCreate(call: MacroCall): MemberDeclaration {
  const result = `Glib::RefPtr<${call.place.scope.owner?.cppName}>`;
  const signature = call.takeSignature('function', `static ${result} create(${call.takeAll().join(', ')})`);
  return { kind: 'create', ...call.place, signature };
}

function readSignal(call: MacroCall): MemberDeclaration {
  const signature = call.takeSignature('function');
  const cName = call.take('the signal’s name');
  const custom = call.flag('custom_default_handler');
  return {
    kind: 'signal',
    ...call.place,
    signature,
    cName,
    defaultHandler: call.flag('no_default_handler') ? 'none' : custom ? 'custom' : 'generated',
    customCallback: call.flag('custom_c_callback'),
    refreturn: call.flag('refreturn'),
    deprecated: call.optionalText('deprecated'),
    newin: call.option('newin', 'version'),
    ifdef: call.option('ifdef'),
    exceptionHandler: call.option('exception_handler'),
    detailName: call.option('detail_name'),
    twoSignalMethods: call.flag('two_signal_methods'),
  };
}

function readVfunc(call: MacroCall): MemberDeclaration {
  const signature = call.takeSignature('function');
  const cName = call.take('the vfunc’s name');
  const returnValue = call.option('return_value', 'expression');
  return {
    kind: 'vfunc',
    ...call.place,
    signature,
    cName,
    throws: thrown(call),
    refreturn: call.flag('refreturn'),
    refreturnCtype: call.flag('refreturn_ctype'),
    keepReturn: call.flag('keep_return'),
    customVfunc: call.flag('custom_vfunc'),
    customCallback: call.flag('custom_vfunc_callback'),
    returnValue,
    errorReturnValue: call.option('err_return_value', 'expression') ?? returnValue,
    exceptionHandler: call.option('exception_handler'),
    ifdef: call.option('ifdef'),
    slot: slotOptions(call),
  };
}

function readProperty(call: MacroCall, isChild: boolean): PropertyDeclaration {
  return {
    kind: 'property',
    ...call.place,
    isChild,
    cName: call.take('the property’s name').replaceAll('_', '-'),
    cppType: call.take('a C++ type'),
    deprecated: call.optionalText('deprecated'),
    newin: call.option('newin', 'version'),
    checksType: !call.flag('no_type_check'),
  };
}

function readEnum(call: MacroCall, kind: EnumDeclaration['kind']): EnumDeclaration {
  return {
    kind,
    ...call.place,
    cppName: call.take('the C++ name'),
    cName: call.take('the C name'),
    domain: kind === 'error' ? checkedPatternLength(call, call.take('the error domain')) : undefined,
    substitutions: call.takeMatching(/^s#([^#]+)#([^#]*)#$/).map((match) => substitution(call, match)),
    gtypeFunction: call.flag('NO_GTYPE') ? 'NO_GTYPE' : call.option('gtype_func'),
    convertsToInt: kind !== 'error' && call.flag('CONV_TO_INT'),
    deprecated: call.optionalText('deprecated'),
    newin: call.option('newin', 'version'),
    declPrefix: call.option('decl_prefix'),
  };
}

/**
 * Returns `text`, which will become a regular expression, or throws if it is too long. The check is made here because
 * V8 rejects a huge regular expression only when it is first run.
 */
function checkedPatternLength(call: MacroCall, text: string): string {
  if (text.length <= limits.regexLength) return text;
  throw new Failure(
    'limit-exceeded',
    call.place.at,
    `${call.macro} has an argument of more than ${limits.regexLength} characters`,
  );
}

function substitution(
  call: MacroCall,
  [whole, pattern = '', replacement = '']: RegExpExecArray,
): Substitution {
  checkedPatternLength(call, pattern);
  try {
    return { pattern: new RegExp(pattern.replaceAll('\\A', '^').replace(/\\[zZ]/g, '$')), replacement };
  } catch {
    return call.fail(`has a substitution that is not a regular expression: ${whole}`);
  }
}

function readInterface(call: MacroCall): MemberDeclaration {
  return {
    kind: 'implements',
    ...call.place,
    cppName: call.take('the interface’s name'),
    ifdef: call.option('ifdef'),
  };
}

function readIgnore(call: MacroCall, what: IgnoreDeclaration['what']): IgnoreDeclaration {
  const cNames = call.takeAll().flatMap((names) => names.split(/\s+/).map(unquote));
  return { kind: 'ignore', ...call.place, what, cNames: cNames.filter(Boolean) };
}

function thrown(call: MacroCall): string | undefined {
  const classes = call.optionalText('errthrow');
  return classes === '' ? 'Glib::Error' : classes;
}

function slotOptions(call: MacroCall): SlotOptions | undefined {
  const name = call.option('slot_name');
  const callback = call.option('slot_callback');
  const copied = !call.flag('no_slot_copy');
  return name ? { name, callback, copied } : undefined;
}
