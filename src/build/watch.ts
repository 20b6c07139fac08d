import path from 'node:path';
import { watch as watchFiles } from 'chokidar';
import { Diagnostics } from '../base/diagnostics';
import type { Reading } from '../base/disk/reads';
import { systemReason } from '../base/files';
import { buildProject, type BuildOptions, type BuildResult } from './build';
import { referencePaths } from './site';
import { startPreview } from './preview';
import { discoverProject, type Project } from '../project/project';
import { isForeignFolder } from '../project/tree';

export interface WatchOptions extends Omit<BuildOptions, 'signal'> {
  /** The preview server's port; by default, any free one. */
  readonly port?: number | undefined;
  /** Hears of the first build, and of each later one that has news. */
  onBuild(result: BuildResult | undefined, diagnostics: Diagnostics, url: string): void;
  /** Hears that a build has ended, with news or without. */
  onIdle?(): void;
}

export interface Watcher {
  readonly url: string;
  close(): Promise<void>;
}

/** An editor's save, or a `git checkout`, is many events. */
const SETTLE_MS = 100;

/** Builds, serves the docs, and builds again after each change. Gives `undefined` if there is no project. */
export async function watch(options: WatchOptions, diagnostics: Diagnostics): Promise<Watcher | undefined> {
  // Discovery adds gmmdoc.json's, which may change from one build to the next.
  const { severities } = diagnostics;
  const first = discoverProject(options, diagnostics);
  if (!first) return undefined;
  let project = first;
  const preview = await startPreview(() => referencePaths(project).html, options.port ?? 0);
  const stop = new AbortController();
  let lastReport: string | undefined;

  const watched = new Set<string>();
  const watchOutside = (places: readonly string[]): void => {
    const added = places.filter((place) => !watched.has(place) && isOutside(place, project));
    for (const place of added) watched.add(place);
    if (!stop.signal.aborted) files.add(added);
  };
  const onRead = (readings: readonly Reading[]): void =>
    watchOutside(readings.flatMap(([question, subject]) => (question === 'file' ? subject : [])));

  const rebuild = async (): Promise<void> => {
    const news = new Diagnostics(severities);
    const found = discoverProject(options, news);
    project = found ?? project;
    const { includeDirs, girFiles, headers } = project;
    watchOutside([...includeDirs, ...girFiles, ...headers.map(({ source }) => source.file)]);
    const force = options.force && lastReport === undefined;
    const result =
      found && (await buildProject(found, { ...options, force, signal: stop.signal }, news, onRead));
    if (stop.signal.aborted) return;
    if (result?.ranDoxygen) preview.reload();
    // Silence here also keeps a log file inside the project from starting build after build.
    const report = JSON.stringify(news.all);
    if (result?.ranDoxygen || report !== lastReport) options.onBuild(result, news, preview.url);
    lastReport = report;
  };

  let running = Promise.resolve();
  let isQueued = false;
  let timer: NodeJS.Timeout | undefined;
  const reportFault = (error: unknown): void => {
    const fault = new Diagnostics();
    fault.report('cannot-read', { file: project.root }, systemReason(error));
    options.onBuild(undefined, fault, preview.url);
  };
  const enqueue = (): void => {
    if (isQueued) return;
    isQueued = true;
    running = running
      .then(() => {
        isQueued = false;
        return stop.signal.aborted ? undefined : rebuild();
      })
      .catch(reportFault)
      .finally(options.onIdle);
  };

  const ignored = (place: string): boolean =>
    path.resolve(place).startsWith(project.root + path.sep) && isForeignFolder(place);
  const files = watchFiles(project.root, { ignored, ignoreInitial: true, ignorePermissionErrors: true });
  files.on('error', reportFault).on('all', () => {
    clearTimeout(timer);
    timer = setTimeout(enqueue, SETTLE_MS);
  });
  await new Promise<void>((resolve) => files.once('ready', resolve));
  enqueue();
  return {
    url: preview.url,
    async close() {
      stop.abort();
      clearTimeout(timer);
      await running;
      await Promise.all([files.close(), preview.close()]);
    },
  };
}

function isOutside(place: string, { root, out }: Project): boolean {
  return [root, path.join(out, 'generated')].every(
    (folder) => !(place + path.sep).startsWith(folder + path.sep),
  );
}
