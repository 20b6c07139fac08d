import path from 'node:path';
import { BulkReader } from '../base/disk/bulk';
import { writeScratchFile } from '../base/disk/scratch';
import { filesBelow } from '../base/file-search';
import { escapeXml } from '../base/xml';
import { isPageName } from '../mm-common/html/markup';
import { linkedDocs, stubPageOf } from '../project/linked-docs';
import type { Project } from '../project/project';

/**
 * Writes a stub page for each dependency whose docs have no public address. The stub has every anchor that the pages
 * link to, so that no link is dead.
 */
export function writeLinkStubs(project: Project, html: string): void {
  const stubs = linkedDocs(project).flatMap(({ url, tagFile }) => {
    const page = stubPageOf(url);
    const anchorLink = new RegExp(`${url.replace(/\W/g, '\\$&')}[^"#<>]*#([^"<>]+)"`, 'g');
    return page
      ? [{ page, anchorLink, library: path.basename(tagFile, '.tag'), anchors: new Set<string>() }]
      : [];
  });
  if (stubs.length === 0) return;
  const reader = new BulkReader();
  for (const { file } of filesBelow(html, { followLinks: false }).filter(({ name }) => isPageName(name))) {
    const text = reader.read(file).toString();
    for (const { anchorLink, anchors } of stubs)
      for (const [, anchor = ''] of text.matchAll(anchorLink)) anchors.add(anchor);
  }
  for (const { page, library, anchors } of stubs)
    writeScratchFile(
      path.join(html, page),
      stubPage(escapeXml(library), escapeXml(project.library), [...anchors].sort()),
    );
}

/** The stub's HTML. The arguments must already be escaped. */
function stubPage(library: string, project: string, anchors: readonly string[]): string {
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<meta name="robots" content="noindex">
<title>${library}</title>
<style>body { font: 1rem/1.5 system-ui, sans-serif; max-width: 40rem; margin: 3rem auto; padding: 0 1rem; }</style>
</head>
<body>
<main>
${anchors.map((anchor) => `<span id="${anchor}"></span>`).join('')}
<h1>This name belongs to ${library}</h1>
<p>That library names no public address for its documentation. Where both are installed, this link leads to its pages.</p>
<p><a href="index.html">Back to ${project}</a></p>
</main>
</body>
</html>
`;
}
