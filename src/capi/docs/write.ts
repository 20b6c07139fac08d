import type { CDoc } from '../model';

export type EntryTag = 'function' | 'signal' | 'property' | 'enum';

/** Escapes text for XML. Quotes are not escaped, so that the file stays readable. */
function escaped(text: string | undefined): string {
  return (text ?? '').replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

function named(tag: string, name: string): string {
  return `<${tag} name="${escaped(name).replaceAll('"', '&quot;')}">`;
}

function deprecationText({ deprecated, deprecatedSince }: CDoc): string | undefined {
  return deprecated && `Deprecated: ${[deprecatedSince, deprecated.text].filter(Boolean).join(': ')}`;
}

/** The `Deprecated: ...` line of a description, escaped for XML. Empty if the symbol is not deprecated. */
export function deprecationLine(doc: CDoc): string {
  return escaped(deprecationText(doc));
}

/** The XML of one entry of a *_docs.xml file. `Since:` and `Deprecated:` become paragraphs of its description. */
export function writeEntry(tag: EntryTag, doc: CDoc): string {
  const paragraphs = [doc.description?.text, doc.since && `Since: ${doc.since}`, deprecationText(doc)];
  const parameters = [...doc.parameters].flatMap(([name, { text }]) => [
    named('parameter', name),
    `<parameter_description> ${escaped(text)}\n</parameter_description>`,
    '</parameter>',
  ]);
  return [
    named(tag, doc.name),
    `<description>\n${escaped(paragraphs.filter(Boolean).join('\n\n'))}\n\n</description>`,
    ...(parameters.length > 0 ? ['<parameters>', ...parameters, '</parameters>'] : []),
    ...(doc.returns ? [`<return> ${escaped(doc.returns.text)}\n</return>`] : []),
    `</${tag}>\n`,
  ].join('\n');
}
