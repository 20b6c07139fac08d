import type { CDoc, DocText } from '../../../capi/model';

/** One part of an entry in a docs file. */
export type Field =
  { readonly element: 'description' | 'return' } | { readonly element: 'parameter'; readonly name: string };

/**
 * Tells which part of `doc` the text `source` is. Undefined for the reason for a deprecation, which no element of a
 * docs file can replace.
 */
export function fieldOf(source: DocText, doc: CDoc | undefined): Field | undefined {
  if (source === doc?.deprecated) return undefined;
  if (source === doc?.returns) return { element: 'return' };
  for (const [name, text] of doc?.parameters ?? [])
    if (text === source) return { element: 'parameter', name };
  // Any other text is a description, or a property's blurb (its short text), which a description replaces too.
  return { element: 'description' };
}

function escaped(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

/**
 * An XML entry that holds `text` as one field of `cName`, and leaves the other fields alone. A maintainer pastes it
 * into `STEM_docs_override.xml`, the file whose entries replace texts of the C docs, and rewords it there.
 */
export function overrideFor(cName: string, field: Field, text: string): string {
  const tag = cName.includes('::') ? 'signal' : cName.includes(':') ? 'property' : 'function';
  const words = `\n${escaped(text.replace(/^\s*\n|^ (?! )/, '').trimEnd())}\n`;
  const body =
    field.element === 'parameter'
      ? `<parameter name="${field.name}">\n<parameter_description>${words}</parameter_description>\n</parameter>`
      : `<${field.element}>${words}</${field.element}>`;
  return `<${tag} name="${cName}">\n${body}\n</${tag}>`;
}
