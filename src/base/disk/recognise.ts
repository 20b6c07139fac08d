import fs from 'node:fs';
import path from 'node:path';
import { filesBelow } from '../file-search';
import { remembering } from '../remember';
import { saysGenerated } from './marks';
import { writeFile } from './write';

/** What a folder's own files tell about themselves, by name below it. */
export interface Recognised {
  /** Known to be generated. */
  readonly generated: ReadonlySet<string>;
  /** Shown by a generated page, and so part of the site, though perhaps put there by hand. */
  readonly shown?: ReadonlySet<string>;
}

/** Any other subfolder may hold somebody else's site, such as the docs of an earlier version. */
const OWN_SUBFOLDER = /^(?:search|private|d[0-9a-f](?:\/d[0-9a-f]{2})?)$/;
const DOXYGEN_FILE = new RegExp(
  `^(?:${[
    String.raw`(?:doxygen|doxygen-extra|tabs|navtree)\.css`,
    String.raw`(?:jquery|dynsections|menu|menudata|navtree|navtreedata|navtreeindex\d+|resize|cookie|clipboard|darkmode_toggle|svgpan|codefolding)\.js`,
    String.raw`(?:doxygen|bc_sd?|bdwn|closed|open|docd?|folder(?:open|closed)d?|nav_[fgh]d?|splitbard?|sync_o(?:n|ff)|tab_[abhs]d?|(?:plus|minus)d?)\.(?:png|svg)`,
    String.raw`(?:graph_legend|inherit_graph_\d+|(?:inline_)?(?:dot|msc)(?:_inline_dot)?graph_\d+|form_\d+(?:_dark)?)\.(?:png|svg|map|md5|dot)`,
    String.raw`formula\.repository`,
    String.raw`search/(?:search(?:data)?\.(?:js|css)|[a-z]+_[0-9a-f]+\.(?:js|html)|nomatches\.html|(?:close|mag\w*|search_[lmr])\.(?:png|svg))`,
  ].join('|')})$`,
);
/** A page's diagrams and its part of the navigation tree are named after it. */
const NAMED_AFTER_PAGE =
  /(?:__(?:inherit|coll)__graph|__(?:dep__)?incl|_dep|_[0-9a-f]{33}_i?cgraph)?(?:_org)?\.(?:png|svg|map|md5|dot|js)$/;
const COPIED_BY_DOXYGEN =
  /<div class="image">\s*<(?:img src|object [^>]*?data)="([^":]+)"|<link href="([^":]+)" rel="stylesheet"/g;
const SHOWN = /<(?:img|script|link|object|source)\b[^>]*?\s(?:src|href|data)="([^":?#]+)/g;

/** The first page lists the files that cannot speak for themselves, since an installed tree gets no record. */
const FIRST_PAGE = 'index.html';
const LISTED = /<!-- gmmdoc also wrote (\S+) -->/;

function namesIn(top: string, below = ''): string[] {
  return fs.readdirSync(path.join(top, below), { withFileTypes: true }).flatMap((entry) => {
    const name = path.posix.join(below, entry.name);
    if (entry.isDirectory()) return OWN_SUBFOLDER.test(name) ? namesIn(top, name) : [];
    return entry.isFile() ? [name] : [];
  });
}

/** For a folder that has no record: one that is installed, or that an earlier gmmdoc or Doxygen itself wrote. */
export function recognise(folder: string): Recognised {
  const names = fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory() ? namesIn(folder) : [];
  const generated = new Set(names.filter((name) => saysGenerated(path.join(folder, name))));
  const shown = new Set<string>();
  let listed: string[] = [];
  const pages = new Set([...generated].filter((name) => /\.x?html?$/.test(name)));
  const inFolder = remembering((below: string) =>
    remembering((link: string | undefined) =>
      path.posix.join(below, Buffer.from(link ?? '', 'latin1').toString()),
    ),
  );
  for (const page of pages) {
    // Decoding whole pages would take longer than all the rest.
    const text = fs.readFileSync(path.join(folder, page), 'latin1');
    const named = inFolder(path.posix.dirname(page));
    for (const [, image, style] of text.matchAll(COPIED_BY_DOXYGEN)) generated.add(named(image ?? style));
    if (page === FIRST_PAGE) listed = [...new URLSearchParams(LISTED.exec(text)?.[1]).keys()];
    for (const [, link] of text.matchAll(SHOWN)) shown.add(named(link));
  }
  for (const name of pages.size > 0 ? names : []) {
    const page = name.replace(NAMED_AFTER_PAGE, '.html');
    // index.js or files.png may well be somebody's own.
    const isDiagram =
      pages.has(page) && /^(?:.*\/)?(?:class|struct|union|interface|namespace|group_|dir_|.*_8)/.test(page);
    if (isDiagram || DOXYGEN_FILE.test(name)) generated.add(name);
  }
  return {
    generated: new Set([...names.filter((name) => generated.has(name)), ...listed.filter(staysInside)]),
    shown,
  };
}

export function staysInside(name: string): boolean {
  return !path.isAbsolute(name) && !name.split(/[\\/]/).includes('..');
}

/** Lets `recognise` know every file of a new site, wherever the site is copied to. */
export function listUnmarkedFiles(site: string): void {
  const { generated } = recognise(site);
  const unmarked = filesBelow(site, { followLinks: false }).filter(({ name }) => !generated.has(name));
  if (unmarked.length === 0 || !generated.has(FIRST_PAGE)) return;
  // XML allows no two hyphens in a comment.
  const list = unmarked.map(({ name }) => encodeURIComponent(name).replaceAll('--', '-%2D')).join('&');
  const page = path.join(site, FIRST_PAGE);
  writeFile(
    page,
    Buffer.concat([fs.readFileSync(page), Buffer.from(`<!-- gmmdoc also wrote ${list} -->\n`)]),
  );
}
