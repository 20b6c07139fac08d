const ENTRY = /^\s*\['[^'\n]*',\['/;
const STRING = String.raw`'(?:\\.|[^'\\\n])*'`;
/** A project's own pages are `../page.html`. */
const FOREIGN_RESULT = new RegExp(String.raw`,\[(?!'\.\./)${STRING},\d,${STRING}\]`, 'g');
const OWN_RESULT = /,\['\.\.\//;

/**
 * Doxygen's search lists every name of every tag file, which buries the project's own. This removes the foreign names
 * from one `search/*.js`.
 */
export function withoutForeignResults(script: string): string {
  if (!script.startsWith('var searchData')) return script;
  return script
    .split('\n')
    .map((line) => (ENTRY.test(line) ? line.replace(FOREIGN_RESULT, '') : line))
    .filter((line) => !ENTRY.test(line) || OWN_RESULT.test(line))
    .join('\n');
}

/** Before 1.9.5 the results are pages of their own, which load `search.css` and no extra style sheet. */
export const RESULTS_PAGE_STYLE = `
body.SRPage { margin: 0.5rem; }
body.SRPage .SREntry, body.SRPage .SRStatus { font: 0.9rem/1.6 system-ui, sans-serif; }
body.SRPage .SRSymbol, body.SRPage .SRScope { font-family: inherit; }
body.SRPage .SRSymbol { color: #1659b8; }
`;
