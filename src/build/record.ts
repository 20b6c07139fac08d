import path from 'node:path';
import type { Diagnostic } from '../base/diagnostics';
import { InputLog, areUnchanged, type Input } from '../cache/input-log';
import { readBytes, writeFile } from '../base/files';
import { fingerprint, programFingerprint } from '../base/fingerprint';
import type { Project } from '../project/project';
import { STATE_FOLDER } from '../project/tree';

/** The inputs, output and diagnostics of a build stage's last run. */
export interface StageRecord {
  /** A hash of the settings that the stage was given. */
  readonly input: string;
  readonly inputsRead: readonly Input[];
  readonly output: string;
  readonly diagnostics: readonly Diagnostic[];
}

export interface SiteRecord extends StageRecord {
  readonly pages: number;
  readonly doxygenLog: string;
  /**
   * A hash of the facts about C functions that went into the pages. It stands in for the files that the facts come
   * from: if those were in `inputsRead`, every edit to a .ccg (implementation) file would run Doxygen again.
   */
  readonly cFunctions: string;
}

/**
 * The saved record of a build. With it the next build skips each stage whose inputs are unchanged, and still reports
 * that stage's diagnostics.
 */
export interface BuildRecord {
  readonly generation: StageRecord;
  readonly planning: StageRecord;
  readonly site: SiteRecord;
  /** Doxygen's warnings, traced to their sources. */
  readonly warnings: readonly Diagnostic[];
}

export function recordFile({ out }: Project): string {
  return path.join(out, STATE_FOLDER, 'last-build.json');
}

/**
 * The placeholders that stand for the output and project folders in saved state, longest folder first. They keep the
 * state valid when a project is moved.
 */
function folderMarks({ out, root }: Project): [folder: string, mark: string][] {
  const inJson = (folder: string): string => JSON.stringify(folder).slice(1, -1);
  const marks: [string, string][] = [
    [inJson(out), '<gmmdoc-out>'],
    [inJson(root), '<gmmdoc-project>'],
  ];
  return marks.sort(([a], [b]) => b.length - a.length);
}

/** Matches a folder's path in JSON text, on its own or as the start of a longer path. */
function folderPattern(folder: string): RegExp {
  return new RegExp(`${folder.replace(/\W/g, '\\$&')}(?=["/\\\\])`, 'g');
}

function portableJson(project: Project): (value: unknown) => string {
  const marks = folderMarks(project).map(([folder, mark]) => [folderPattern(folder), mark] as const);
  return (value) => marks.reduce((text, [folder, mark]) => text.replace(folder, mark), JSON.stringify(value));
}

export function portableFingerprint(project: Project, settings: unknown): string {
  return fingerprint([portableJson(project)(settings)]);
}

/** Reads a JSON file that `writeState` wrote. Undefined if the file is missing or damaged. */
export function readState(project: Project, file: string): unknown {
  try {
    let text = readBytes(file).toString();
    for (const [folder, mark] of folderMarks(project)) text = text.split(mark).join(folder);
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export function writeState(project: Project, file: string, value: unknown): void {
  writeFile(file, portableJson(project)(value));
}

/** The last build's record. Empty if it is missing or from another version of gmmdoc, so that every stage runs. */
export function readRecord(project: Project): Partial<BuildRecord> {
  const record = readState(project, recordFile(project)) as (BuildRecord & { program?: string }) | undefined;
  return record && record.program === programFingerprint() ? record : {};
}

/**
 * Rewrites the path of an input in one of the project's parent folders as `ROOT/../NAME`, so that it stays valid when
 * the project is moved.
 */
function fromRoot(read: Input, { root }: Project): Input {
  const [kind, subject, digest] = read;
  if (subject.startsWith(root + path.sep)) return read;
  const wayUp = path.isAbsolute(subject) ? path.relative(root, path.dirname(subject)) : '';
  if (subject === root || wayUp.split(path.sep).some((part) => part !== '..')) return read;
  return [kind, [root, wayUp, path.basename(subject)].join(path.sep), digest];
}

export function writeRecord(project: Project, record: BuildRecord): void {
  const portable = portableJson(project);
  const inOrder = <T extends StageRecord>(stage: T): T => {
    const keyed = stage.inputsRead
      .map((each) => fromRoot(each, project))
      .map((read) => ({ key: portable(read), read }));
    const inputsRead = keyed.sort((a, b) => (a.key < b.key ? -1 : 1)).map(({ read }) => read);
    return { ...stage, inputsRead };
  };
  const { generation, planning, site, warnings } = record;
  const whole = {
    program: programFingerprint(),
    generation: inOrder(generation),
    planning: inOrder(planning),
    site: inOrder(site),
    warnings,
  };
  writeState(project, recordFile(project), whole);
}

/** Whether a stage is up to date: its settings, the inputs that it read and its output are all unchanged. */
export function isCurrent<T extends StageRecord>(
  last: T | undefined,
  input: string,
  output: () => string,
): last is T {
  return last?.input === input && last.output === output() && areUnchanged(last.inputsRead);
}

/** A new input log for a stage. It ignores the folders that builds write, since those are checked as output. */
export function stageLog({ out }: Project): InputLog {
  const log = new InputLog();
  for (const folder of [STATE_FOLDER, 'generated', 'reference']) log.leaveOut(path.join(out, folder));
  return log;
}

/** The path of the list of the files that builds wrote into one of the output folders. */
export function writtenRecord({ out }: Project, folder: 'generated' | 'html' | 'reference'): string {
  return path.join(out, STATE_FOLDER, `written-${folder}.json`);
}
