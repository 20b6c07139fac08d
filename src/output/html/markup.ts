import { escapeXml } from '../../base/xml';

/** HTML that is safe to write as it is. Any plain string is text, and gets escaped. */
export class Html {
  constructor(readonly text: string) {}
}

/** A value for the `markup` template. `false` and `undefined` render as nothing, so that a part can be conditional. */
export type Content = Html | string | number | false | undefined | readonly Content[];

/** A template of HTML, whose values are escaped unless they are `Html`. */
export function markup(parts: TemplateStringsArray, ...values: Content[]): Html {
  let text = parts[0] ?? '';
  for (let at = 0; at < values.length; at++) text += render(values[at]) + parts[at + 1];
  return new Html(text);
}

export function render(content: Content): string {
  if (typeof content === 'string') return escapeXml(content);
  if (content instanceof Html) return content.text;
  if (typeof content !== 'object') return typeof content === 'number' ? String(content) : '';
  let text = '';
  for (const each of content) text += render(each);
  return text;
}

export function isEmpty(content: Content): boolean {
  if (content instanceof Html) return content.text === '';
  return typeof content === 'object' ? content.every(isEmpty) : !content && content !== 0;
}

export function joined(items: readonly Content[], separator: Content): Content[] {
  return items.map((item, at) => (at === 0 ? item : [separator, item]));
}

/** ` name="value"`, or nothing if there is no value. */
export function attribute(name: string, value: string | number | false | undefined): Content {
  return value !== undefined && value !== false && markup` ${name}="${value}"`;
}

export function badge(label: Content, kind?: 'since' | 'deprecated'): Html {
  return markup`<span class="gmm-badge${kind && ` gmm-${kind}`}">${label}</span>`;
}

export type Fact = readonly [name: string, value: Content];

/** A definition list of names and values. Rows with an empty value are left out. */
export function facts(rows: readonly Fact[]): Content {
  const items = rows
    .filter(([, value]) => !isEmpty(value))
    .map(([name, value]) => markup`<dt>${name}</dt><dd>${value}</dd>`);
  return items.length > 0 && markup`<dl class="gmm-facts">${items}</dl>\n`;
}

const LONGEST_WHOLE_NAME = 20;

/** Adds `<wbr/>` so that a name can wrap after `::`. A very long part can also wrap between its camel-case words. */
export function breakable(name: string): Content {
  const parts = name
    .split(/(?<=::)/)
    .flatMap((part) => (part.length > LONGEST_WHOLE_NAME ? part.split(/(?<=[a-z]{2})(?=[A-Z][a-z])/) : part));
  return joined(parts, markup`<wbr/>`);
}
