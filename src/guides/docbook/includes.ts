import { Failure } from '../../base/diagnostics';
import { limits } from '../../base/limits';
import type { Source } from '../../base/source';
import { childElement, childElements, elementsIn, type Content, type Element } from '../element';
import { readIncluded, type ExpansionBudget } from './entities';
import { parseWithEntities } from './parse';

/** Parses a DocBook file, with all that its entities and XIncludes bring in. */
export function parseWithIncludes(source: Source, root: string, budget: ExpansionBudget): Element {
  /** Expands the includes below a node. `chain` lists the includes in progress, as `file#pointer`, to detect cycles. */
  const resolve = (node: Content, chain: readonly string[]): Content[] => {
    if (typeof node === 'string') return [node];
    if (node.name === 'include' || isTextInclude(node)) return include(node, chain);
    return [{ ...node, children: node.children.flatMap((child) => resolve(child, chain)) }];
  };

  const include = (element: Element, chain: readonly string[]): Content[] => {
    const { attributes, at } = element;
    const address = attributes.href || attributes.fileref || at.file;
    let included: Source;
    try {
      included = readIncluded(root, address, at.file, at);
    } catch (error) {
      const fallback = childElement(element, 'fallback');
      if (!fallback || !(error instanceof Failure)) throw error;
      return fallback.children.flatMap((child) => resolve(child, chain));
    }
    budget.spendOnFile(included, at);
    if (attributes.parse === 'text' || element.name !== 'include')
      return [
        { name: 'textdata', attributes: {}, children: [included.text], at: { file: included.file, line: 1 } },
      ];
    const link = `${included.file}#${attributes.xpointer ?? ''}`;
    if (chain.includes(link)) throw new Failure('bad-guide', at, `${address} includes itself`);
    if (chain.length >= limits.includeDepth)
      throw new Failure('limit-exceeded', at, `includes nest more than ${limits.includeDepth} deep`);
    const top = parseWithEntities(included, root, budget);
    const content = attributes.xpointer ? select(top, attributes.xpointer) : [top];
    if (!content) {
      const hint =
        "A pointer may be an id, element(ID/1/2), xpointer(id('ID')) or a path such as xpointer(/book/chapter/*).";
      throw new Failure(
        'bad-guide',
        at,
        `the pointer ${attributes.xpointer} finds nothing in ${address}`,
        hint,
      );
    }
    return content.flatMap((node) => resolve(node, [...chain, link]));
  };

  const top = parseWithEntities(source, root, budget);
  return { ...top, children: top.children.flatMap((child) => resolve(child, [`${source.file}#`])) };
}

/** Whether an element includes a text file without XInclude: `<textdata fileref>`, or `format="linespecific"`. */
function isTextInclude({ name, attributes }: Element): boolean {
  return attributes.fileref !== undefined && (name === 'textdata' || attributes.format === 'linespecific');
}

/** Evaluates the common forms of XPointer. */
function select(top: Element, pointer: string): Content[] | undefined {
  const withId = (id: string): Element[] =>
    [...elementsIn(top)].filter(({ attributes }) => attributes.id === id);
  const [, scheme, expression = pointer] = /(element|xpointer)\((.*)\)\s*$/.exec(pointer) ?? [];
  const byAttribute = /^\/\/[\w:*]+\[@(?:xml:)?id=['"](.*?)['"]\]/;
  const [start = '', ...steps] = expression
    .replace(byAttribute, '$1')
    .replace(/^id\(['"](.*?)['"]\)/, '$1')
    .split('/');
  let found: Content[] = start ? withId(start) : [{ ...top, children: [top] }];
  for (const step of steps) {
    const [, name = '', position = scheme === 'element' ? step : ''] =
      /^(?:\w+:)?(\D[^[]*)(?:\[(\d+)\])?$/.exec(step) ?? [];
    found = found.flatMap((parent) => {
      if (typeof parent === 'string') return [];
      if (name === 'node()') return parent.children;
      const matches = name === '*' || name === '' ? childElements(parent) : childElements(parent, name);
      return position ? (matches[Number(position) - 1] ?? []) : name === '' ? [] : matches;
    });
  }
  return found.length > 0 ? found : undefined;
}
