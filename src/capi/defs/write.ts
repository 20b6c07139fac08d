import type { CCallable, CEnum, CFunction, CObject, CProperty, CSignal } from '../model';

type Line = string | false | undefined;

function definition(head: string, lines: readonly Line[]): string {
  return `(define-${head}\n${lines.map((line) => (line ? `  ${line}\n` : '')).join('')})\n`;
}

/** A `(name "value")` field. Double quotes in the value become single ones, since .defs has no escape for them. */
function text(name: string, value: string | undefined): Line {
  return value !== undefined && `(${name} "${value.replaceAll('"', "'").replaceAll('\n', '\\n')}")`;
}

function flag(name: string, value: boolean): string {
  return `(${name} ${value ? '#t' : '#f'})`;
}

function list(name: string, rows: readonly (readonly string[])[]): Line {
  return rows.length > 0 && `(${name}\n${rows.map((row) => `    '("${row.join('" "')}")\n`).join('')}  )`;
}

function dashed(type: string): string {
  return type.replace(/\s+\*/g, '*').replace(/\s+/g, '-');
}

function returnType({ result }: CCallable): Line {
  return text('return-type', result.type === 'void' ? 'none' : dashed(result.type));
}

function parameterList({ parameters, owner }: CCallable): Line {
  return list(
    'parameters',
    parameters.slice(owner ? 1 : 0).map(({ type, name }) => [dashed(type), name]),
  );
}

export function writeFunction(cFunction: CFunction): string {
  return definition(`${cFunction.kind} ${cFunction.cName}`, [
    text('of-object', cFunction.owner),
    text('c-name', cFunction.cName),
    text('is-constructor-of', cFunction.constructorOf),
    returnType(cFunction),
    parameterList(cFunction),
    cFunction.varargs && flag('varargs', true),
  ]);
}

export function writeSignal(signal: CSignal): string {
  const isSignal = signal.kind === 'signal';
  return definition(`${signal.kind} ${isSignal ? signal.name.replaceAll('_', '-') : signal.name}`, [
    text('of-object', signal.owner),
    returnType(signal),
    text('flags', signal.flags),
    signal.detailed && flag('detailed', true),
    isSignal && signal.deprecated && flag('deprecated', true),
    parameterList(signal),
  ]);
}

export function writeProperty(property: CProperty): string {
  return definition(`property ${property.name.replaceAll('_', '-')}`, [
    text('of-object', property.owner),
    text('prop-type', property.paramType),
    text('docs', property.blurb ?? ''),
    flag('readable', property.readable),
    flag('writable', property.writable),
    flag('construct-only', property.constructOnly),
    property.deprecated && flag('deprecated', true),
    text('default-value', property.defaultValue),
  ]);
}

/** Writes an enum's definition. `name` is the type's name within `module`, such as `Align` in `Gtk`. */
export function writeEnum({ cName, isFlags, values }: CEnum, name: string, module: string): string {
  return definition(`${isFlags ? 'flags' : 'enum'}-extended ${name}`, [
    text('in-module', module),
    text('c-name', cName),
    list(
      'values',
      values.map((value) => [value.nick, value.cName, value.value]),
    ),
  ]);
}

export function writeObject({ cName, parent }: CObject, name: string, module: string): string {
  return definition(`object ${name}`, [
    text('in-module', module),
    text('parent', parent),
    text('c-name', cName),
  ]);
}
