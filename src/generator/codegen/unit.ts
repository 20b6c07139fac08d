import type { Code, Diagnostics, Location } from '../../base/diagnostics';
import type { Abi } from '../binding/declarations';
import type { Engine } from '../m4/engine';
import { HeldText } from './held-text';
import { diversionOf, type Section } from './sections';

const units = new WeakMap<Engine, Unit>();

/**
 * The state of one file's generation. It lives in m4 macros such as `__CPPNAME__`, and in m4's diversions,
 * because a binding's own macros read and change it too.
 */
export class Unit {
  readonly held = new HeldText();
  /** The location of the declaration being written, which is more exact than m4's own location. */
  declaredAt: Location | undefined;

  constructor(
    readonly engine: Engine,
    readonly abi: Abi,
    readonly diagnostics: Diagnostics,
    readonly trace?: (line: string) => void,
  ) {
    units.set(engine, this);
  }

  static of(engine: Engine): Unit {
    const unit = units.get(engine);
    if (!unit) throw new Error('an m4 engine runs binding macros without a unit');
    return unit;
  }

  get at(): Location | undefined {
    return this.declaredAt ?? this.engine.location();
  }

  report(code: Code, message: string, hint?: string): void {
    this.diagnostics.report(code, this.at, message, hint);
  }

  /** The expansion of a macro that takes no arguments. Empty if it is not defined. */
  value(macro: string): string {
    const body = this.engine.definition(macro) ?? '';
    return /`|__/.test(body) ? this.engine.expand(body) : body;
  }

  /** Whether a switch is on. `has('CUSTOM_DTOR')` tests `__BOOL_CUSTOM_DTOR__`, which `_CUSTOM_DTOR` defines. */
  has(switchName: string): boolean {
    return this.engine.isDefined(`__BOOL_${switchName}__`);
  }

  /** Expands any macros and quotes that are left in a macro's argument. */
  expanded(text: string): string {
    const hasMacro =
      text.includes('`') || text.match(/[A-Za-z_]\w*/g)?.some((word) => this.engine.isDefined(word));
    return hasMacro ? this.engine.expand(text) : text;
  }

  /** Calls a macro without arguments, and returns its output. The binding may have redefined a built-in one. */
  call(macro: string): string {
    return this.engine.expand(`${macro}()`);
  }

  get cppName(): string {
    return this.value('__CPPNAME__');
  }

  get cName(): string {
    return this.value('__CNAME__');
  }

  get namespace(): string {
    return this.value('__NAMESPACE__');
  }

  get qualifiedName(): string {
    return `${this.namespace}::${this.cppName}`;
  }

  inNamespace(code: string): string {
    return `\n${this.value('__NAMESPACE_BEGIN__')}\n\n${code}\n${this.value('__NAMESPACE_END__')}\n\n`;
  }

  /** Wraps `code` so that it closes the current namespaces before it, and reopens them after it. */
  outsideNamespace(code: string): string {
    return `\n${this.value('__NAMESPACE_END__')}\n\n${code}\n${this.value('__NAMESPACE_BEGIN__')}\n`;
  }

  ifDeprecated(isDeprecated: boolean | string, code: string): string {
    if (!isDeprecated) return code;
    const guard = this.value('__DEPRECATION_GUARD__');
    return `#ifndef ${guard}\n${code}#endif // ${guard}\n`;
  }

  /** The C++ expression that makes an owning `Glib::RefPtr` from a plain pointer. */
  refPtr(type: string, pointer: string): string {
    return `Glib::${this.abi === '2.4' ? 'RefPtr' : 'make_refptr_for_instance'}<${type}>(${pointer})`;
  }

  write(section: Section, code: string): void {
    const { engine } = this;
    const current = engine.diversion;
    engine.diversion = diversionOf(section);
    engine.write(code);
    engine.diversion = current;
  }

  /** Returns a section's text, and empties the section. */
  take(section: Section): string {
    return this.engine.takeDiversion(diversionOf(section));
  }

  push(diversion: number): void {
    this.engine.pushdef('__DIV__', String(this.engine.diversion));
    this.engine.diversion = diversion;
  }

  pop(): void {
    const previous = this.engine.definition('__DIV__');
    if (previous === undefined) return this.report('bad-macro-call', '_POP has no _PUSH before it');
    this.engine.diversion = Number(previous);
    this.engine.popdef('__DIV__');
  }
}
