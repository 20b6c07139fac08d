// Works out which files in a folder of HTML docs were generated, and which are the user's. gmmdoc normally keeps a list
// of the files that it writes, but docs built by gmmdoc 0.1.0 or mm-common have none.
import path from 'node:path';
import { Diagnostics } from '../../base/diagnostics';
import { headOf, saysGenerated } from '../../base/disk/marks';
import { filesBelow } from '../../base/file-search';
import { isFile, isFolder, listFolder, readBriefly } from '../../base/files';
import { Source } from '../../base/source';
import { toByteText } from './bytes';
import { percentDecode } from './link-mapping';
import { isPageName } from './markup';

const anyOf = (...patterns: string[]): RegExp => new RegExp(`^(?:${patterns.join('|')})$`);

/** The index pages that Doxygen adds to every site. The tag file does not name them. */
const INDEX_PAGE = anyOf(
  String.raw`(?:index|annotated|classes|hierarchy|inherits|namespaces|modules|topics|concepts|pages|files|examples|graph_legend|doxygen_crawl|dir_[0-9a-f_]+)\.html`,
  String.raw`(?:functions|namespacemembers|globals)(?:_(?:func|vars|type|enum|eval|rela|defs|prop|evnt))?(?:_(?:.|0x[0-9a-f]+))?\.html`,
);
/** How Doxygen names the page of a class, a file or an example. */
const SYMBOL_PAGE =
  /(?:^|\/)(?:class|struct|union|interface|namespace|concept|group_|dir_|[^/]*_8)[^/]*$|-example\.html$/;
const SUPPORT_FILE = anyOf(
  String.raw`(?:doxygen|doxygen-extra|tabs|navtree|gmmdoc|gmmdoc-search)\.css`,
  String.raw`(?:jquery|dynsections|menu|menudata|navtree|navtreedata|navtreeindex\d+|resize|cookie|clipboard|darkmode_toggle|svgpan|codefolding|gmmdoc|gmmdoc-index)\.js`,
  String.raw`(?:doxygen|bc_sd?|bdwn|closed|open|docd?|folder(?:open|closed)d?|nav_[fgh]d?|splitbard?|sync_o(?:n|ff)|tab_[abhs]d?|(?:plus|minus)d?)\.(?:png|svg)`,
  String.raw`(?:graph_legend|inherit_graph_\d+|(?:inline_)?(?:dot|msc)(?:_inline_dot)?graph_\d+|form_\d+(?:_dark)?)\.(?:png|svg|map|md5|dot)`,
  String.raw`formula\.repository`,
  String.raw`search/(?:search(?:data)?\.(?:js|css)|[a-z]+_[0-9a-f]+\.(?:js|html)|nomatches\.html|(?:close|mag\w*|search_[lmr])\.(?:png|svg))`,
);
/**
 * Matches the suffixes of the files that are named after a page: its member list, its diagrams and its navigation
 * script.
 */
const NAMED_AFTER_PAGE =
  /-members\.html$|(?:__(?:inherit|coll)__graph|__(?:dep__)?incl|_dep|_dup|_[0-9a-f]{33}_i?cgraph)?(?:_org)?\.(?:png|svg|map|md5|dot|js)$/;
const COPIED_BY_DOXYGEN =
  /<div class="image">\s*<(?:img src|object [^>]*?data)="([^":]+)"|<link href="([^":]+)" rel="stylesheet"/g;
const LINKED_PAGE = /\shref="([^":#]+\.html)["#]/g;
/**
 * Matches the HTML comment with which gmmdoc 0.1.0 ended index.html. It lists the generated files that the patterns
 * above do not match.
 */
const LISTED = /<!-- gmmdoc also wrote (\S+) -->/;

/** The pages that a tag file names. Empty if it cannot be read. */
export function pagesInTagFile(tagFile: string): string[] {
  const text = isFile(tagFile) ? new Diagnostics().attempt(() => Source.read(tagFile).text) : undefined;
  const names = Array.from(text?.matchAll(/<filename>([^<]+)<\/filename>/g) ?? [], ([, name = '']) => name);
  return [...new Set(names.map((name) => (isPageName(name) ? name : `${name}.html`)))];
}

/** The tag files in the folder that holds `html`. */
export function tagFilesBeside(html: string): string[] {
  const parent = path.dirname(html);
  const names = isFolder(parent) ? listFolder(parent) : [];
  return names.filter((name) => name.endsWith('.tag')).map((name) => path.join(parent, name));
}

/**
 * The files that Doxygen wrote into `html`, found by following the tag files and the index pages. A page counts only if
 * it also has a generator's mark, so a user's page with a similar or the same name is left out.
 */
export function doxygenSiteFiles(html: string, tagFiles = tagFilesBeside(html)): Set<string> {
  const present = new Set(
    isFolder(html) ? filesBelow(html, { followLinks: false }).map(({ name }) => name) : [],
  );
  const [pages, others] = [new Set<string>(), new Set<string>()];
  const addPage = (name: string): void => {
    if (!pages.has(name) && present.has(name) && saysGenerated(path.join(html, name))) pages.add(name);
  };
  for (const name of tagFiles.flatMap(pagesInTagFile))
    [name, name.replace(/\.html$/, '-members.html')].forEach(addPage);
  for (const name of present) {
    const isStub = /^namespace[^/]+\.html$/.test(name) && isNamespaceStub(path.join(html, name));
    if (INDEX_PAGE.test(name) || isStub) addPage(name);
  }
  // The loop also visits the pages that it adds.
  for (const page of pages) {
    const text = toByteText(readBriefly(path.join(html, page)));
    const resolve = (link = ''): string =>
      path.posix.join(path.posix.dirname(page), percentDecode(Buffer.from(link, 'latin1').toString()));
    for (const [, image, style] of text.matchAll(COPIED_BY_DOXYGEN)) others.add(resolve(image ?? style));
    for (const link of new Set(Array.from(text.matchAll(LINKED_PAGE), ([, target]) => target))) {
      const name = resolve(link);
      if (isDoxygenPlace(name) && (page === 'pages.html' || SYMBOL_PAGE.test(name))) addPage(name);
    }
    if (page === 'index.html')
      for (const name of new URLSearchParams(LISTED.exec(text)?.[1]).keys()) others.add(name);
  }
  if (pages.size === 0) return pages;
  const isNamedAfterPage = (name: string): boolean => {
    const page = name.replace(NAMED_AFTER_PAGE, '.html');
    // Accept only files named after a class or file page. A name such as index.js or files.png may well be a user's.
    return page !== name && pages.has(page) && SYMBOL_PAGE.test(page);
  };
  const isOurs = (name: string): boolean =>
    pages.has(name) || others.has(name) || SUPPORT_FILE.test(name) || isNamedAfterPage(name);
  return new Set([...present].filter(isOurs));
}

/** Doxygen writes its pages at the top, or with CREATE_SUBDIRS into d0/d00/ and the like. */
function isDoxygenPlace(name: string): boolean {
  return /^(?:d[0-9a-f]\/d[0-9a-f]{2}\/)?[^/]+$/.test(name);
}

/** Recognizes the stub page that gmmdoc 0.1.0 wrote for each namespace of another library. No page links to these. */
function isNamespaceStub(file: string): boolean {
  return /^<!-- Written by gmmdoc\. -->[^]*This namespace belongs to /.test(headOf(file));
}
