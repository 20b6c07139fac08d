import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Diagnostics } from '../base/diagnostics';
import type { BuildResult, BuildStage } from '../build/build';
import { findInstalledGirs } from '../project/installed-gir';
import { builtNames } from '../project/modules';

const STAGE_LABELS: Readonly<Record<BuildStage, string>> = {
  discover: 'Looking at the project',
  wait: 'Waiting for another build in the same folder',
  generate: 'Generating C++',
  doxygen: 'Running Doxygen',
  postprocess: 'Tidying the pages',
  book: 'Writing the book',
  check: 'Checking links',
  install: 'Installing',
};

/** One line on a terminal that says what the build is doing. Nothing is printed to a file or a pipe. */
export class ProgressLine {
  private readonly isShown = process.stderr.isTTY && process.env['TERM'] !== 'dumb';
  private ticker: NodeJS.Timeout | undefined;

  readonly show = (stage: BuildStage, done?: number, total?: number): void => {
    if (!this.isShown) return;
    const label = `${STAGE_LABELS[stage]}${total ? ` ${done}/${total}` : ''}`;
    const start = Date.now();
    this.draw(label);
    clearInterval(this.ticker);
    this.ticker = setInterval(
      () => this.draw(`${label}, ${Math.round((Date.now() - start) / 1000)} s`),
      1000,
    ).unref();
  };

  clear(): void {
    clearInterval(this.ticker);
    if (this.isShown) this.draw('');
  }

  private draw(text: string): void {
    process.stderr.write(`\r\x1b[K${text.slice(0, (process.stderr.columns || 80) - 1)}`);
  }
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** The summary after a build: what was built, its error and warning counts, and where to read it. */
export function formatSummary(result: BuildResult, diagnostics: Diagnostics, url?: string): string {
  const { project, pages, ranDoxygen, html, installedHtml } = result;
  const withCode = (pattern: RegExp): number =>
    diagnostics.all.filter(({ code }) => pattern.test(code)).length;
  const hgFiles = project.modules.flatMap(builtNames).length;
  const sources = [
    ...(hgFiles > 0 ? [counted(hgFiles, '.hg file')] : []),
    ...(project.headers.length > 0 ? [counted(project.headers.length, 'header')] : []),
    ...(project.guides.length > 0 ? [counted(project.guides.flat().length, 'guide')] : []),
  ];
  const findings = [
    ...(diagnostics.hasErrors ? [counted(diagnostics.count('error'), 'error')] : []),
    counted(diagnostics.count('warning'), 'warning'),
    counted(withCode(/^dead-(link|anchor)$/), 'dead link'),
    ...(hgFiles > 0 ? [counted(withCode(/^unresolved-reference$/), 'unresolved reference')] : []),
  ];
  const linked = project.dependencies.flatMap(({ tagFile }) =>
    tagFile ? [path.basename(tagFile, '.tag')] : [],
  );
  const found = project.modules.map(({ sourceDir }) => findInstalledGirs(sourceDir));
  const girs = new Set(
    found.flatMap(({ usable }) => usable.flatMap(({ id, isIncluded }) => (isIncluded ? [] : id))),
  );
  const outdated = new Set(
    found.flatMap((each) =>
      each.outdated.map(
        ({ module, version, required }) =>
          `  No C docs from the installed GIR files of ${module}: they are older (${version}) than the binding requires (${required})`,
      ),
    ),
  );
  const doubted = withCode(/^doubtful-comment$/);
  const notes = diagnostics.count('note');
  const lines = [
    `${project.name}: ${counted(pages, 'page')} from ${sources.join(' and ')}${ranDoxygen ? '' : ' (up to date)'}`,
    linked.length > 0 && `  Links to ${linked.join(', ')}`,
    girs.size > 0 && `  C docs from the installed ${[...girs].map((id) => `${id}.gir`).join(', ')}`,
    ...outdated,
    `  ${findings.join(', ')}${notes > 0 ? ` (--notes shows ${counted(notes, 'note')})` : ''}`,
    doubted > 0 && `  ${counted(doubted, 'doubt')} about comments (gmmdoc doubts lists them)`,
    installedHtml && `  Installed in ${path.dirname(installedHtml)}`,
    `  Open ${url ?? pathToFileURL(path.join(project.destdir ? html : (installedHtml ?? html), 'index.html')).href}`,
  ];
  return `${lines.filter(Boolean).join('\n')}\n`;
}
