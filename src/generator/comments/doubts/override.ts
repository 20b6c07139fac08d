import type { CDoc, DocText } from '../../../capi/model';

/** One part of an entry in a docs file. */
export type Field =
  { readonly element: 'description' | 'return' } | { readonly element: 'parameter'; readonly name: string };

/** Gives `undefined` for a text that no one element can replace, such as GIR's reason for a deprecation. */
export function fieldOf(source: DocText, doc: CDoc | undefined): Field | undefined {
  if (source === doc?.deprecated) return undefined;
  if (source === doc?.returns) return { element: 'return' };
  for (const [name, text] of doc?.parameters ?? [])
    if (text === source) return { element: 'parameter', name };
  // A description also takes the place of a property's blurb.
  return { element: 'description' };
}

function escaped(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

/** An entry for `STEM_docs_override.xml` that holds the C text of one field, and leaves the others alone. */
export function overrideFor(cName: string, field: Field, text: string): string {
  const tag = cName.includes('::') ? 'signal' : cName.includes(':') ? 'property' : 'function';
  const words = `\n${escaped(text.replace(/^\s*\n|^ (?! )/, '').trimEnd())}\n`;
  const body =
    field.element === 'parameter'
      ? `<parameter name="${field.name}">\n<parameter_description>${words}</parameter_description>\n</parameter>`
      : `<${field.element}>${words}</${field.element}>`;
  return `<${tag} name="${cName}">\n${body}\n</${tag}>`;
}
