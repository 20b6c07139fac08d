import path from 'node:path';
import type { Diagnostic, Diagnostics } from '../base/diagnostics';
import { readBytes, writeFile } from '../base/files';
import { programFingerprint } from '../base/fingerprint';
import type { Project } from '../project/project';
import { STATE_FOLDER } from '../project/tree';

/** What a stage read and wrote last time, and what it had to say. */
export interface StageRecord {
  readonly input: string;
  readonly output: string;
  readonly diagnostics: readonly Diagnostic[];
}

export interface SiteRecord extends StageRecord {
  readonly pages: number;
  readonly doxygenLog: string;
}

/** Lets the next build skip each stage whose input is the same, and still give the same report. */
export interface BuildRecord {
  readonly generation?: StageRecord;
  readonly site?: SiteRecord;
  /** Doxygen's warnings, traced to their sources. */
  readonly warnings?: readonly Diagnostic[];
}

function recordFile({ out }: Project): string {
  return path.join(out, STATE_FOLDER, 'last-build.json');
}

/** The record names no folder, so that it is the same wherever the project lies. Longest first. */
function folderMarks({ out, root }: Project): [folder: string, mark: string][] {
  const inJson = (folder: string): string => JSON.stringify(folder + path.sep).slice(1, -1);
  const marks: [string, string][] = [
    [inJson(out), '<gmmdoc-out>'],
    [inJson(root), '<gmmdoc-project>'],
  ];
  return marks.sort(([a], [b]) => b.length - a.length);
}

export function readRecord(project: Project): BuildRecord {
  try {
    let text = readBytes(recordFile(project)).toString();
    for (const [folder, mark] of folderMarks(project)) text = text.split(mark).join(folder);
    const { program, ...record } = JSON.parse(text) as BuildRecord & { program: string };
    return program === programFingerprint() ? record : {};
  } catch {
    // With no usable record, every stage runs.
    return {};
  }
}

export function writeRecord(project: Project, record: BuildRecord): void {
  let text = JSON.stringify({ program: programFingerprint(), ...record });
  for (const [folder, mark] of folderMarks(project)) text = text.split(folder).join(mark);
  writeFile(recordFile(project), text);
}

export function replay(recorded: readonly Diagnostic[], diagnostics: Diagnostics): void {
  for (const { code, file, line, column, message, hint } of recorded)
    diagnostics.report(code, file === undefined ? undefined : { file, line, column }, message, hint);
}

/** Where the names that builds wrote into one folder are kept. An installed tree gets no such file of its own. */
export function writtenRecord({ out }: Project, key: string): string {
  return path.join(out, STATE_FOLDER, `written-${key}.json`);
}
