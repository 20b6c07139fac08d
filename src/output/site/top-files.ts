import { MAIN_PAGE, rootFrom } from '../addresses';
import { joined, markup, type Html } from '../html/markup';
import { PAGE_STYLE, styleSheet } from '../html/style-sheet';
import { INDEX_FILE, libraryListScript, SEARCH_STYLE, searchAssets, SITE_SCRIPT } from '../search';
import { LATEST, type Release, type Releases } from './release';
import { searchedLibraries } from './searched-libraries';

/**
 * The files of a site that belong to no release: the front page with its search, and the redirects to each library's
 * newest version.
 */
export function* topFiles(
  releases: Releases,
  title?: string,
): Generator<[name: string, content: string | Buffer]> {
  yield [MAIN_PAGE, firstPage(releases, title)];
  yield [PAGE_STYLE, styleSheet()];
  yield* searchAssets();
  yield [INDEX_FILE, libraryListScript(searchedLibraries(releases, undefined))];
  for (const { folder, files } of releases.newestByName.values()) {
    const [library] = folder.split('/');
    yield redirect(`${library}/${MAIN_PAGE}`, `${folder}/${MAIN_PAGE}`);
    for (const page of files)
      if (page.endsWith('.html')) yield redirect(`${library}/${LATEST}/${page}`, `${folder}/${page}`);
  }
}

function firstPage(
  { byFamily }: Releases,
  title = `Documentation of ${[...byFamily.keys()].join(', ')}`,
): string {
  return markup`<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8"/>
<meta name="viewport" content="width=device-width, initial-scale=1"/>
<meta name="generator" content="gmmdoc"/>
<title>${title}</title>
<link href="${PAGE_STYLE}" rel="stylesheet"/>
<link href="${SEARCH_STYLE}" rel="stylesheet"/>
<script defer src="${SITE_SCRIPT}"></script>
</head>
<body class="gmm-page">
<main class="gmm-site">
<h1>${title}</h1>
<div id="gmm-search"></div>
<ul class="gmm-libraries">
${Array.from(byFamily.values(), libraryCard)}</ul>
</main>
</body>
</html>
`.text;
}

function libraryCard(versions: readonly [Release, ...Release[]]): Html {
  const [{ library, family, folder, summary }] = versions;
  const links = versions.map((each) => markup`<a href="${each.folder}/${MAIN_PAGE}">${each.version}</a>`);
  return markup`<li><h2><a href="${folder}/${MAIN_PAGE}">${library.title || family}</a></h2>
${summary && markup`<p>${summary}</p>`}<p>${links.length > 1 ? 'Versions' : 'Version'}: ${joined(links, ', ')}</p></li>\n`;
}

/**
 * Makes an HTML page that redirects from `from` to `to`, since a static host cannot send HTTP redirects. The page uses
 * a script where possible, because `<meta refresh>` would lose the URL's query and anchor.
 */
function redirect(from: string, to: string): [name: string, text: string] {
  const target = rootFrom(from) + to.split('/').map(encodeURIComponent).join('/').replaceAll('%2B', '+');
  const page = markup`<!DOCTYPE html>
<html lang="en"><meta charset="utf-8"/><meta name="generator" content="gmmdoc"/><title>The newest version</title>
<noscript><meta http-equiv="refresh" content="0; url=${target}"/></noscript>
<a href="${target}">Go to the newest version</a>
<script>location.replace(document.links[0].href + location.search + location.hash)</script></html>
`;
  return [from, page.text];
}
