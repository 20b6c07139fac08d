const ENTRY = /^\s*\['[^'\n]*',\['/;
const STRING = String.raw`'(?:\\.|[^'\\\n])*'`;
/** Matches a search result in another library. The addresses of the project's own results start with `../`. */
const FOREIGN_RESULT = new RegExp(String.raw`,\[(?!'\.\./)${STRING},\d,${STRING}\]`, 'g');
const OWN_RESULT = /,\['\.\.\//;

/**
 * Removes other libraries' names from one of Doxygen's `search/*.js` files. Doxygen lists every name from every tag
 * file, which buries the project's own.
 */
export function withoutForeignResults(script: string): string {
  if (!script.startsWith('var searchData')) return script;
  return script
    .split('\n')
    .map((line) => (ENTRY.test(line) ? line.replace(FOREIGN_RESULT, '') : line))
    .filter((line) => !ENTRY.test(line) || OWN_RESULT.test(line))
    .join('\n');
}

/**
 * CSS to append to `search.css`. Before Doxygen 1.9.5, search results are separate pages that load no other style
 * sheet.
 */
export const RESULTS_PAGE_STYLE = `
body.SRPage { margin: 0.5rem; }
body.SRPage .SREntry, body.SRPage .SRStatus { font: 0.9rem/1.6 system-ui, sans-serif; }
body.SRPage .SRSymbol, body.SRPage .SRScope { font-family: inherit; }
body.SRPage .SRSymbol { color: #1659b8; }
`;
