import { Failure } from '../../base/diagnostics';
import type { Source } from '../../base/source';
import { didYouMean } from '../../base/suggest';
import type { XmlElement } from '../../base/xml';
import { ElementText } from '../element-text';
import type { CDoc, DocText } from '../model';

const CHILDREN: Readonly<Record<string, readonly string[]>> = {
  entry: ['description', 'parameters', 'parameter', 'return', 'mapping'],
  parameters: ['parameter'],
  parameter: ['parameter_description'],
};

/**
 * Returns the docs `earlier`, updated from a `<function>`, `<signal>`, `<property>` or `<enum>` element. Fields that
 * the element lacks keep their values.
 */
export function applyEntry(
  earlier: CDoc,
  entry: XmlElement,
  source: Source,
  origin: DocText['origin'],
): CDoc {
  let { description, returns, mappedClass } = earlier;
  let parameters = new Map(earlier.parameters);
  const textOf = (element: XmlElement): DocText => new ElementText(element, source, origin);
  const unlessEmpty = (text: DocText): DocText | undefined => (/\S/.test(text.text) ? text : undefined);

  const visit = (parent: XmlElement, kind: string): void => {
    for (const element of parent.children) {
      const tag = element.name.toLowerCase();
      if (!CHILDREN[kind]?.includes(tag)) throw misplaced(element, parent.name, CHILDREN[kind] ?? [], source);
      if (tag === 'parameters') parameters = new Map();
      else if (tag === 'description')
        description = unlessEmpty(Object.assign(textOf(element), { replaces: description }));
      else if (tag === 'return') returns = unlessEmpty(textOf(element));
      else if (tag === 'mapping') mappedClass = required(element, 'class', source);
      else if (tag === 'parameter') {
        const name = required(element, 'name', source);
        const text = textOf(element.children[0] ?? element);
        if (name === 'returns') returns = unlessEmpty(text);
        else parameters.set(name, text);
      }
      if (element.children.length > 0) visit(element, tag);
    }
  };
  visit(entry, 'entry');
  return Object.assign({}, earlier, { description, parameters, returns, mappedClass });
}

export function required(
  { name, attributes, offset }: XmlElement,
  attribute: string,
  source: Source,
): string {
  const value = attributes[attribute];
  if (value !== undefined) return value;
  throw new Failure('bad-docs', source.locate(offset), `<${name}> needs a ${attribute} attribute`);
}

export function misplaced(
  { name, offset }: XmlElement,
  parent: string,
  allowed: readonly string[],
  source: Source,
): Failure {
  const hint = allowed.length > 0 ? didYouMean(name, allowed) : 'In a text, write < as &lt;.';
  return new Failure('bad-docs', source.locate(offset), `<${name}> cannot stand inside <${parent}>`, hint);
}
