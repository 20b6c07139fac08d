import fs from 'node:fs';
import path from 'node:path';
import { Diagnostics } from '../../src/base/diagnostics';
import { readGuides } from '../../src/guides/read';
import { scratch } from '../support';

/** Reads the Markdown and XML files among `files` as guides, or only those that `guides` lists. */
export function guidesOf(files, guides = Object.keys(files).filter((name) => /\.(md|xml)$/.test(name))) {
  const root = fs.realpathSync(scratch(files));
  return guidesIn(root, guides, Object.keys(files));
}

export function guidesIn(root, guides, projectFiles = guides) {
  const diagnostics = new Diagnostics();
  const groups = [guides.map((name) => path.join(root, name))];
  const result = readGuides({ root, groups, projectFiles }, diagnostics);
  const reports = diagnostics.all.map(
    ({ file, line, code, message }) => `${path.relative(root, file)}:${line}: ${message} [${code}]`,
  );
  return { ...result, root, reports, diagnostics, text: sketch(result.pages[0]?.doc.body ?? []) };
}

/** The doc tree in short: `kind:details(content)`, and a paragraph as its text alone. */
export function sketch(node) {
  if (typeof node === 'string') return node;
  if (Array.isArray(node)) return node.map(sketch).join(node.some(isBlock) ? ' | ' : '');
  const { kind, children, blocks, items, rows, term, caption, title, summary, ...details } = node;
  delete details.source;
  if (kind === 'paragraph') return sketch(children);
  const values = Object.entries(details).map(([key, value]) => (value === true ? key : value));
  const heading = [term ?? caption ?? title ?? summary].filter(Boolean).map((text) => `${sketch(text)}: `);
  const content = children ?? blocks;
  const list = items?.map(sketch).join(', ') ?? rows?.map((row) => row.map(sketch).join(', ')).join('; ');
  const inside = list ?? (content && sketch(content));
  const label = [kind, ...values].filter((part) => part !== undefined).join(':');
  const text = `${heading.join('')}${inside ?? ''}`;
  return label === '' ? text : inside === undefined && text === '' ? `<${label}>` : `${label}(${text})`;
}

const isBlock = (node) =>
  /^(paragraph|heading|list|definitions|table|codeBlock|quote|aside|figure|diagram|details|rule)$/.test(
    node.kind,
  );

export const BOOK = `<book><title>The book</title>
<chapter id="classes"><title>Shades</title><para><classname>Shade</classname> has <methodname>clear()</methodname>.</para>
  <section id="looks"><title>Looks</title><mediaobject><imageobject><imagedata fileref="shade.svg"/></imageobject></mediaobject></section></chapter>
<chapter id="end"><title>The end</title><para><xref linkend="looks"/>, <literal>clear()</literal>, <link linkend="gone">gone</link></para></chapter></book>`;
