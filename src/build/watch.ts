import path from 'node:path';
import { watch as watchFiles } from 'chokidar';
import { Diagnostics } from '../base/diagnostics';
import type { Input } from '../cache/input-log';
import { systemReason } from '../base/files';
import { buildProject, type BuildListener, type BuildOptions, type BuildResult } from './build';
import { Drafts } from './draft';
import { referencePaths } from './reference-folder';
import { PolledInputs } from './polled-inputs';
import { startPreview } from './preview';
import { discoverProject, type Project } from '../project/project';
import { isForeignFolder, isWithin } from '../project/tree';

export interface WatchOptions extends Omit<BuildOptions, 'signal'> {
  /** The preview server's port; by default, any free one. */
  readonly port?: number | undefined;
  /** Called after the first build, and after each later one that changed the pages or the diagnostics. */
  onBuild(result: BuildResult | undefined, diagnostics: Diagnostics, url: string): void;
  /** Called whenever a build ends, even if nothing changed. */
  onIdle?(): void;
}

export interface Watcher {
  readonly url: string;
  close(): Promise<void>;
}

/** The debounce delay, since one save in an editor, or one `git checkout`, causes many events. */
const SETTLE_MS = 50;
/**
 * The delay between a quick draft of the changed pages and the full build. It lets the browser fetch the draft before
 * the build blocks the server.
 */
const AFTER_DRAFT_MS = 1000;

/** Builds and serves the docs, and rebuilds them after each change. Returns `undefined` if no project is found. */
export async function watch(options: WatchOptions, diagnostics: Diagnostics): Promise<Watcher | undefined> {
  // Save the caller's severity settings before `discoverProject` adds those of gmmdoc.json, which may change between
  // builds.
  const { severities } = diagnostics;
  const first = discoverProject(options, diagnostics);
  if (!first) return undefined;
  let project = first;
  const preview = await startPreview(() => referencePaths(project).html, options.port ?? 0);
  const stop = new AbortController();
  let lastReport: string | undefined;

  const onChange = (file: string): void => {
    changed.add(path.resolve(file));
    schedule(SETTLE_MS);
  };
  const polled = new PolledInputs((place) => needsPolling(place, project), onChange);
  const onRead = (inputsRead: readonly Input[]): void => polled.addInputs(inputsRead);

  let drafts: Drafts | undefined;
  let outdated = new AbortController();
  const rebuild = async (): Promise<void> => {
    const buildDiagnostics = new Diagnostics(severities);
    const found = discoverProject(options, buildDiagnostics);
    project = found ?? project;
    polled.addFiles([...project.girFiles, ...project.headers.map(({ source }) => source.file)]);
    const force = options.force && lastReport === undefined;
    const { signal } = (outdated = new AbortController());
    const onSite: BuildListener['onSite'] = (plan, job, isNew) => {
      if (isNew || !drafts) drafts = new Drafts(plan, job);
    };
    const result =
      found &&
      (await buildProject(found, { ...options, force, signal }, buildDiagnostics, { onRead, onSite }));
    if (stop.signal.aborted || (signal.aborted && !result)) return;
    preview.showErrors(buildDiagnostics.all);
    if (result?.ranDoxygen || preview.drafts.size > 0) {
      preview.drafts.clear();
      preview.reload();
    }
    // Report only if something changed. Otherwise, output that is logged to a file in the project would trigger endless
    // rebuilds.
    const report = JSON.stringify(buildDiagnostics.all);
    if (result?.ranDoxygen || report !== lastReport) options.onBuild(result, buildDiagnostics, preview.url);
    lastReport = report;
  };

  const changed = new Set<string>();
  let timer: NodeJS.Timeout | undefined;
  const schedule = (delay: number): void => {
    clearTimeout(timer);
    if (!stop.signal.aborted) timer = setTimeout(enqueue, delay);
  };
  /**
   * The changed files whose pages can be redone quickly, as a draft, ahead of the full build. That leaves out the swap
   * files and backups that editors write on each save.
   */
  const draftable = (): string[] => [...changed].filter((file) => drafts?.covers(file));
  const step = async (): Promise<void> => {
    const sources = draftable();
    changed.clear();
    const pages = await drafts?.make(sources).catch(() => undefined);
    if (!pages?.size) return rebuild();
    for (const [name, page] of pages) preview.drafts.set(name, page);
    preview.reload();
    if (changed.size === 0) schedule(AFTER_DRAFT_MS);
  };

  let running = Promise.resolve();
  let isQueued = false;
  const reportFault = (error: unknown): void => {
    const fault = new Diagnostics();
    fault.report('cannot-read', { file: project.root }, systemReason(error));
    preview.showErrors(fault.all);
    options.onBuild(undefined, fault, preview.url);
  };
  const enqueue = (): void => {
    // Abort a running build, since the sources that it read are already out of date.
    if (draftable().length > 0) outdated.abort();
    if (isQueued) return;
    isQueued = true;
    running = running
      .then(() => {
        isQueued = false;
        return stop.signal.aborted ? undefined : step();
      })
      .catch(reportFault)
      .finally(options.onIdle);
  };

  const ignored = (place: string): boolean =>
    path.resolve(place).startsWith(project.root + path.sep) && isForeignFolder(place);
  const files = watchFiles(project.root, { ignored, ignoreInitial: true, ignorePermissionErrors: true });
  files.on('error', reportFault).on('all', (_event, file) => onChange(file));
  await new Promise<void>((resolve) => files.once('ready', resolve));
  enqueue();
  return {
    url: preview.url,
    async close() {
      stop.abort();
      outdated.abort();
      clearTimeout(timer);
      polled.close();
      await running;
      await Promise.all([files.close(), preview.close()]);
    },
  };
}

/**
 * Whether the watcher of the project's folder misses a path, because it lies outside the project or in a hidden or
 * ignored folder.
 */
function needsPolling(place: string, { root, out }: Project): boolean {
  if (isWithin(place, path.join(out, 'generated'))) return false;
  if (!isWithin(place, root)) return true;
  for (let each = place; each.length > root.length; each = path.dirname(each))
    if (isForeignFolder(each)) return true;
  return false;
}
