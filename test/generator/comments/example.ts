import type { Example } from '../../../src/generator/comments/rules/rule';
import { entry, kiln, method } from './support';

function inC(type: string) {
  if (/Column/.test(type)) return 'gint';
  if (type === 'Vents') return 'KilnVents';
  if (/string|Path/.test(type)) return 'const-gchar*';
  if (/vector/.test(type)) return 'GList*';
  if (/Tray/.test(type)) return 'KilnTray*';
  // A `void` stands for a dropped status, as it does in the bindings.
  return { void: 'gboolean', bool: 'gboolean', int: 'gint', 'int&': 'gint*' }[type] ?? type;
}

function propertyOf({ on, c }: Example) {
  return {
    cName: 'KilnOven:label',
    sourceDir: kiln({
      members: `_WRAP_PROPERTY("label", ${on.replace('property ', '')})`,
      defs: '(define-property label (of-object "KilnOven") (prop-type "GParamString") (readable #t) (writable #t))',
      docs: entry('property', 'KilnOven:label', { description: c }),
    }),
  };
}

/** Writes a binding that has the example's declaration and C text. Gives the options of `comment()`. */
export function bindingOf(example: Example) {
  if (example.on.startsWith('enum ')) {
    const cName = example.on.replace('enum ', '');
    return { cName, sourceDir: kiln({ docs: entry('enum', cName, { description: example.c }) }) };
  }
  if (example.on.startsWith('property ')) return propertyOf(example);
  const { on, part, c } = example;
  const [, declaration, result, name, list, throws] = /^((.*?) (\w+)\((.*)\))( throws)?$/.exec(on)!;
  const cName = `kiln_oven_${name}`;
  const own = list!
    .split(', ')
    .filter(Boolean)
    .map((each) => each.replace('{?}', '').split(/ (?=\w+$)/));
  const isHandWritten = example.inC !== undefined && example.inC !== 'self';
  const cParameters = isHandWritten
    ? example.inC!.split(', ')
    : own.map(([type, each]) => `${inC(type!)} ${each}`);
  if (throws) cParameters.push('GError** error');
  const names = [example.inC === 'self' ? 'self' : 'oven', ...cParameters.map((each) => each.split(' ')[1]!)];
  const parameters = Object.fromEntries(
    names.map((each, at) => [each, part === 'parameter' && at === 1 ? c : '']),
  );
  const macro = isHandWritten
    ? `_WRAP_METHOD_DOCS_ONLY(${cName})\n${declaration};`
    : `_WRAP_METHOD(${declaration}, ${cName}${throws ? ', errthrow' : ''})`;
  const sourceDir = kiln({
    members: `${macro}\nvoid unset_tray();`,
    // Hand-written code may return what C stores.
    defs: method(name!, isHandWritten ? 'gboolean' : inC(result!), ...cParameters),
    docs: entry('function', cName, {
      parameters,
      ...(part !== 'parameter' && { [part === 'result' ? 'returns' : part]: c }),
    }),
  });
  return { cName, sourceDir };
}
