import path from 'node:path';
import type { Diagnostics } from '../../../base/diagnostics';
import { discard } from '../../../base/disk/scratch';
import type { ProjectFiles } from '../../template';
import { digest, RECORD, recordText, type EarlierRun, type Settings } from './earlier-run';

/** Git ignores it. */
const PROPOSALS = 'untracked/from-gir';
const WRAPPED_NAME =
  /^\s*_WRAP_(?:METHOD_DOCS_ONLY\(([\w.]+)|(?:METHOD|CTOR|VFUNC)\(.*\)(?: const)?, (\w+)|(?:SIGNAL|PROPERTY)\(.*?("[^"]+"))/gm;
const MOST_NAMES = 12;

export interface Update {
  /** What to write, by its path in the project. */
  readonly files: ProjectFiles;
  /** Files of the earlier run that are of no more use, and that nobody has edited. */
  readonly stale: readonly string[];
  readonly kept: readonly string[];
}

/** A .hg file and its .ccg only work together. */
function withPartner(file: string): string[] {
  return /\.(hg|ccg)$/.test(file) ? ['.hg', '.ccg'].map((ending) => file.replace(/\.\w+$/, ending)) : [file];
}

/**
 * Decides what a run writes into a project. `essential` are the files without whose new text no other may change.
 * The new text of a file that is kept goes into a folder of its own.
 */
export function planUpdate(
  { wanted, settings, essential }: { wanted: ProjectFiles; settings: Settings; essential: readonly string[] },
  earlier: EarlierRun,
  diagnostics: Diagnostics,
): Update {
  const differs = (file: string): boolean => digest(earlier.text(file)) !== digest(wanted[file] ?? '');
  const isEdited = (file: string): boolean => earlier.isEdited(file) && differs(file);
  const hasNews = (file: string): boolean => earlier.digests.get(file) !== digest(wanted[file] ?? '');
  const hasRecord = earlier.settings !== undefined || !earlier.exists;
  const obstacle = hasRecord ? essential.find((file) => isEdited(file) && hasNews(file)) : RECORD;
  const files: Record<string, string> = {};
  const digests = Object.fromEntries(earlier.digests);
  const kept: string[] = [];
  for (const [file, text] of Object.entries(wanted)) {
    const partners = withPartner(file);
    if (!obstacle && !partners.some((each) => isEdited(each) || earlier.isRemoved(each))) {
      if (differs(file) || !earlier.has(file)) files[file] = text;
      digests[file] = digest(text);
    } else if (differs(file) && !earlier.isRemoved(file)) {
      if (earlier.has(file)) kept.push(file);
      if (!partners.some(hasNews)) continue;
      files[`${PROPOSALS}/${file}`] = text;
      if (!file.endsWith('.ccg')) reportKept(file, text, earlier, Boolean(obstacle), diagnostics);
    }
  }
  if (obstacle) {
    const why = hasRecord
      ? 'this file has been edited, and the rest depends on it'
      : 'this project has no record of which files you have edited';
    const at = { file: hasRecord ? path.join(earlier.folder, obstacle) : earlier.folder };
    diagnostics.report(
      'not-updated',
      at,
      `nothing was changed: ${why}`,
      `Take what you want from ${PROPOSALS}/.`,
    );
    return { files: { ...files, [`${PROPOSALS}/${RECORD}`]: recordOf(wanted, settings) }, stale: [], kept };
  }
  const unwanted = [...earlier.digests.keys()].filter((file) => !(file in wanted) && earlier.has(file));
  const stale = unwanted.filter(
    (file) => !withPartner(file).some((each) => earlier.isEdited(each) || earlier.isRemoved(each)),
  );
  for (const file of unwanted.filter((each) => each.endsWith('.hg') && !stale.includes(each))) {
    const message = 'the library no longer has this type, so the build leaves this file out';
    diagnostics.report('not-updated', { file: path.join(earlier.folder, file) }, message);
  }
  const remaining = Object.entries(digests).filter(([file]) => !stale.includes(file));
  return {
    files: { ...files, [RECORD]: recordText({ settings, files: Object.fromEntries(remaining) }) },
    stale,
    kept,
  };
}

export function removeStale(folder: string, { stale }: Update): void {
  for (const file of stale) discard(path.join(folder, file));
}

function recordOf(files: ProjectFiles, settings: Settings): string {
  return recordText({
    settings,
    files: Object.fromEntries(Object.entries(files).map(([file, text]) => [file, digest(text)])),
  });
}

function reportKept(
  file: string,
  text: string,
  earlier: EarlierRun,
  isBlocked: boolean,
  diagnostics: Diagnostics,
): void {
  const present = new Set(
    earlier
      .text(file)
      .replace(/\/\/ TODO.*/g, '')
      .match(/"[^"\n]*"|[\w.]+/g),
  );
  const wrapped = new Set(
    [...text.matchAll(WRAPPED_NAME)].map((match) => match[1] ?? match[2] ?? match[3] ?? ''),
  );
  const missing = [...wrapped].filter((name) => !present.has(name));
  if (missing.length === 0 && (isBlocked || wrapped.size > 0)) return;
  const more = missing.length > MOST_NAMES ? ` and ${missing.length - MOST_NAMES} more` : '';
  const message =
    missing.length > 0
      ? `not added to this file: ${missing.slice(0, MOST_NAMES).join(', ')}${more}`
      : 'this file has been edited, so it is kept as it is';
  const hint = `${PROPOSALS}/${file} has the new text.${missing.length > 0 ? ' Copy what you want, and _IGNORE the rest.' : ''}`;
  diagnostics.report('not-updated', { file: path.join(earlier.folder, file) }, message, hint);
}
