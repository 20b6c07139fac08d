import type { Source } from '../../base/source';
import type { XmlElement } from '../../base/xml';
import { ElementText } from '../element-text';
import type { CallbackScope, DocText, Transfer } from '../model';
import type { GirCallable, GirEntity, GirInfo, GirProperty, GirTypeUse, GirValue } from './model';

const CALLABLES = new Map<string, GirCallable['kind']>([
  ['function', 'function'],
  ['function-inline', 'function'],
  ['method', 'method'],
  ['method-inline', 'method'],
  ['constructor', 'constructor'],
  ['function-macro', 'macro'],
  ['glib:signal', 'signal'],
  ['virtual-method', 'vfunc'],
]);
const RUN_STAGES = new Map([
  ['first', 'Run First'],
  ['last', 'Run Last'],
  ['cleanup', 'Run Cleanup'],
  ['must-collect', 'Must Collect'],
]);
const SIGNAL_FLAGS = Object.entries({ action: 'Action', 'no-recurse': 'No Recurse', 'no-hooks': 'No Hooks' });
const TRANSFERS: readonly Transfer[] = ['none', 'container', 'full'];
const SCOPES: readonly CallbackScope[] = ['call', 'async', 'notified', 'forever'];
const GLIB_BASIC_TYPE =
  /g(?:u?(?:char|short|int(?:\d+|ptr)?|long)|boolean|float|double|s?size|offset|unichar2?)/;
const BASIC_TYPE = new RegExp(
  `^(?:none|utf8|filename|va_list|GType|[a-z]+_t|long .*|g(?:const)?pointer|${GLIB_BASIC_TYPE.source})$`,
);

const childrenOf = (element: XmlElement | undefined, tag: string, other = tag): XmlElement[] =>
  element?.children.filter(({ name }) => name === tag || name === other) ?? [];
const childOf = (element: XmlElement | undefined, tag: string, other = tag): XmlElement | undefined =>
  element?.children.find(({ name }) => name === tag || name === other);
const isSet = (element: XmlElement, attribute: string): boolean => element.attributes[attribute] === '1';
const numberOf = (text: string | undefined): number | undefined =>
  /^\d+$/.test(text ?? '') ? Number(text) : undefined;

function signalFlags(element: XmlElement): string[] {
  const stage = RUN_STAGES.get(element.attributes['when']?.toLowerCase() ?? '') ?? [];
  return [stage, ...SIGNAL_FLAGS.map(([name, flag]) => (isSet(element, name) ? flag : []))].flat();
}

/** Turns the XML of one child of `<namespace>` into the model. */
export class EntityReader {
  constructor(
    private readonly namespace: string,
    private readonly source: Source,
  ) {}

  /** `element` may have had its functions and methods cut out for speed. `allCallables` parses them on first use. */
  entity(element: XmlElement, allCallables: () => GirCallable[]): GirEntity {
    let callables: GirCallable[] | undefined;
    const { attributes } = element;
    const qualified = (attribute: string): string | undefined =>
      attributes[attribute] && this.qualify(attributes[attribute]);
    return this.withInfo(element, {
      kind: element.name,
      namespace: this.namespace,
      cName: attributes['c:type'] ?? attributes['glib:type-name'] ?? '',
      parent: qualified('parent'),
      interfaces: childrenOf(element, 'implements').map((child) =>
        this.qualify(child.attributes['name'] ?? ''),
      ),
      classStruct: qualified('glib:type-struct'),
      classStructOf: qualified('glib:is-gtype-struct-for'),
      getType: attributes['glib:get-type'],
      errorDomain: attributes['glib:error-domain'],
      isAbstract: isSet(element, 'abstract'),
      isFinal: isSet(element, 'final'),
      copyFunction: attributes['copy-function'],
      freeFunction: attributes['free-function'],
      hasInnerRecord: childrenOf(element, 'record', 'union').length > 0,
      target: this.typeIn(element),
      signature: element.name === 'callback' ? this.callable(element, 'function') : undefined,
      get callables() {
        return (callables ??= allCallables());
      },
      handlers: childrenOf(element, 'glib:signal', 'virtual-method').flatMap(
        (child) => this.callable(child) ?? [],
      ),
      properties: childrenOf(element, 'property').map((child) => this.property(child)),
      members: childrenOf(element, 'member').map((child) => ({
        ...this.info(child),
        cName: child.attributes['c:identifier'] ?? '',
        value: child.attributes['value'] ?? '0',
      })),
      fields: childrenOf(element, 'field').map((child) => ({
        ...this.info(child),
        type: this.typeIn(child),
        isPublic: !isSet(child, 'private') && child.attributes['readable'] !== '0',
        writable: isSet(child, 'writable'),
      })),
    });
  }

  callables(element: XmlElement): GirCallable[] {
    return [element, ...element.children].flatMap((child) => this.callable(child) ?? []);
  }

  callable(element: XmlElement, kind = CALLABLES.get(element.name)): GirCallable | undefined {
    if (!kind) return undefined;
    const list = childOf(element, 'parameters');
    const all = childrenOf(list, 'parameter');
    const fixed = all.filter((parameter) => !childOf(parameter, 'varargs'));
    const instance = childOf(list, 'instance-parameter');
    return this.withInfo(element, {
      kind,
      cName: element.attributes['c:identifier'] ?? '',
      instance: instance && this.value(instance, 'self'),
      parameters: fixed.map((parameter, index) => this.value(parameter, `arg${index}`)),
      result: this.value(childOf(element, 'return-value'), ''),
      throws: isSet(element, 'throws'),
      varargs: fixed.length < all.length,
      introspectable: element.attributes['introspectable'] !== '0',
      shadows: element.attributes['shadows'],
      shadowedBy: element.attributes['shadowed-by'],
      flags: kind === 'signal' ? signalFlags(element) : [],
      detailed: isSet(element, 'detailed'),
    });
  }

  private value(element: XmlElement | undefined, fallbackName: string): GirValue {
    const attributes = element?.attributes ?? {};
    const direction = (['out', 'inout'] as const).find((name) => name === attributes['direction']) ?? 'in';
    return {
      name: attributes['name'] ?? fallbackName,
      doc: this.text(element, 'doc'),
      type: this.typeIn(element),
      transfer: TRANSFERS.find((transfer) => transfer === attributes['transfer-ownership']),
      nullable: attributes['nullable'] === '1' || (direction === 'in' && attributes['allow-none'] === '1'),
      direction,
      scope: SCOPES.find((scope) => scope === attributes['scope']),
      callerAllocates: attributes['caller-allocates'] === '1',
      closureAt: numberOf(attributes['closure']),
      destroyAt: numberOf(attributes['destroy']),
    };
  }

  private property(element: XmlElement): GirProperty {
    return this.withInfo(element, {
      type: this.typeIn(element),
      readable: element.attributes['readable'] !== '0',
      writable: isSet(element, 'writable'),
      constructOnly: isSet(element, 'construct-only'),
      defaultValue: element.attributes['default-value'],
      getter: element.attributes['getter'],
      setter: element.attributes['setter'],
    });
  }

  private typeIn(parent: XmlElement | undefined): GirTypeUse {
    const element = childOf(parent, 'type', 'array');
    return element
      ? this.type(element)
      : { name: 'none', cType: 'void', isArray: false, zeroTerminated: false, elements: [] };
  }

  private type(element: XmlElement): GirTypeUse {
    const { name = '', length, 'fixed-size': size, 'zero-terminated': terminated } = element.attributes;
    const isArray = element.name === 'array' && name === '';
    return {
      name: name === '' || BASIC_TYPE.test(name) ? name : this.qualify(name),
      cType: element.attributes['c:type'],
      isArray,
      zeroTerminated: isArray && (terminated ? terminated === '1' : (length ?? size) === undefined),
      lengthAt: numberOf(length),
      fixedSize: numberOf(size),
      elements: childrenOf(element, 'type', 'array').map((child) => this.type(child)),
    };
  }

  /**
   * Adds the name, docs and versions to `own`. Uses `Object.assign`, because V8 is slow to add properties to an object
   * literal that starts with a spread.
   */
  private withInfo<T extends object>(element: XmlElement, own: T): GirInfo & T {
    return Object.assign(own, this.info(element));
  }

  private info(element: XmlElement): GirInfo {
    const { attributes } = element;
    return {
      name: attributes['name'] ?? attributes['glib:name'] ?? '',
      doc: this.text(element, 'doc'),
      since: attributes['version'],
      stability: attributes['stability'],
      isDeprecated: (attributes['deprecated'] ?? '0') !== '0',
      deprecatedSince: attributes['deprecated-version'],
      deprecationDoc: this.text(element, 'doc-deprecated'),
    };
  }

  private text(parent: XmlElement | undefined, tag: string): DocText | undefined {
    const element = childOf(parent, tag);
    return element && new ElementText(element, this.source, 'gir');
  }

  private qualify(name: string): string {
    return name.includes('.') ? name : `${this.namespace}.${name}`;
  }
}
