// The live-reload script and the 404 page of the `--watch` preview server.
import { escapeXml } from '../base/xml';
import { SEARCH_STYLE, SITE_SCRIPT } from '../output/search';

export const EVENTS_PATH = '/.gmmdoc-events';

/** The message that the server sends to each open page, when it connects and after each build. */
export interface PreviewState {
  /** A number that changes whenever the pages do. */
  readonly revision: number;
  /** The last build's errors, as the terminal shows them. */
  readonly errors: readonly string[];
}

const ERROR_STYLE =
  'position:fixed;z-index:9999;left:0;right:0;bottom:0;max-height:50vh;overflow:auto;padding:1rem 1.5rem;' +
  'border-top:4px solid #e5484d;background:#2a1215;color:#ffe5e5;font:1rem/1.5 system-ui,sans-serif';
const ERROR_TEXT_STYLE =
  'margin:.5rem 0 0;font:.875rem/1.5 monospace;white-space:pre-wrap;overflow-wrap:anywhere';

/**
 * The script that is added to each served page. It reloads the page when the server announces a revision other than
 * `revision`, and shows the build's errors in an overlay. A hidden tab disconnects, since browsers allow only a few
 * connections to one server.
 */
export function liveScript(revision: number): string {
  return `<script>(() => {
  let events, box;
  const show = (errors) => {
    box?.remove();
    if (errors.length === 0) return;
    box = document.createElement('div');
    box.setAttribute('role', 'alert');
    box.tabIndex = 0;
    box.style.cssText = '${ERROR_STYLE}';
    box.appendChild(document.createElement('strong')).append('The build failed.');
    for (const error of errors) {
      const line = box.appendChild(document.createElement('div'));
      line.style.cssText = '${ERROR_TEXT_STYLE}';
      line.append(error);
    }
    document.body.append(box);
  };
  const listen = () => {
    events?.close();
    if (document.hidden || window !== top) return;
    events = new EventSource('${EVENTS_PATH}');
    events.onmessage = ({ data }) => {
      const { revision, errors } = JSON.parse(data);
      if (revision === ${revision}) show(errors);
      else location.reload();
    };
  };
  document.addEventListener('visibilitychange', listen);
  listen();
})();</script>`;
}

/**
 * The 404 page, shown for example after a class was renamed. Its search box is filled with the class name in
 * `fileName`.
 */
export function missingPage(fileName: string): string {
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>No such page</title>
<link href="/gmmdoc.css" rel="stylesheet">
<link href="/${SEARCH_STYLE}" rel="stylesheet">
<script defer src="/${SITE_SCRIPT}"></script>
</head>
<body class="gmm-page">
<div style="max-width:50rem;margin:3rem auto;padding:0 1rem">
<h1>No such page</h1>
<p>The docs have no <code>${escapeXml(fileName)}</code>. It may have been renamed, or not be built yet.
Search for it, or go to <a href="/">the first page</a>.</p>
<div id="gmm-search" data-query="${escapeXml(symbolNameOf(fileName))}"></div>
</div>
</body>
</html>
`;
}

/** `Gtk::Label` for Doxygen's `classGtk_1_1Label.html`, and nothing for a page that is not a class or namespace. */
function symbolNameOf(fileName: string): string {
  const escaped = /^(?:class|struct|union|namespace|concept)(\w+)\.html$/.exec(fileName)?.[1] ?? '';
  return escaped.replace(/__|_1/g, (escape) => (escape === '__' ? '_' : ':'));
}
