import path from 'node:path';
import { Diagnostics, type Location } from '../base/diagnostics';
import { OwnedFolder } from '../base/disk/owned-folder';
import type { InputLog } from '../cache/input-log';
import { fingerprintFiles } from '../base/fingerprint';
import { Source } from '../base/source';
import { originAt, type Origins } from '../generator/codegen/origins';
import { sourcesOf } from '../generator/commands/comments-of-project';
import { startCachedGeneration } from '../generator/commands/generate-cached';
import { inputsOf, diagnosticsOf, type GenerationOptions } from '../generator/commands/generate-parallel';
import { outputNames } from '../generator/commands/outputs';
import type { Header } from '../project/headers';
import { reportMissingFromMainHeader } from '../project/main-header';
import { builtNames, reportUnlisted, type BindingModule as Module } from '../project/modules';
import { ProjectDoxyfile } from '../project/project-doxyfile';
import { STATE_FOLDER } from '../project/tree';
import { expandTemplate } from './header-templates';
import type { BuildPlan } from './plan';
import {
  isCurrent,
  portableFingerprint,
  readState,
  stageLog,
  writeState,
  writtenRecord,
  type StageRecord,
} from './record';
import { legacySources } from './legacy-output';

/** For each generated header, by its path: the source lines that its lines come from. */
type AllOrigins = Partial<Record<string, Origins | undefined>>;

/** The `generate` stage of a build: generates the C++ from the .hg and .ccg files of all of a project's modules. */
export class Generation {
  private readonly folder: string;
  private readonly originsFile: string;
  private readonly legacyEncoding: string | undefined;
  private origins: AllOrigins | undefined;

  constructor(private readonly plan: BuildPlan) {
    this.folder = path.join(plan.project.out, 'generated');
    this.originsFile = path.join(plan.project.out, STATE_FOLDER, 'origins.json');
    // Ignore errors in the Doxyfile here, since the next stage reports them.
    const ignored = new Diagnostics();
    if (plan.project.modules.length > 0)
      this.legacyEncoding = ignored.attempt(() => new ProjectDoxyfile(plan.project, ignored).inputEncoding);
  }

  /**
   * Generates the C++, and returns the stage's record. If the record `last` shows that the C++ is up to date, returns
   * `last` itself.
   */
  async update(last: StageRecord | undefined): Promise<StageRecord> {
    const { project, severities, force } = this.plan;
    const { modules } = project;
    const input = portableFingerprint(project, [
      modules.map((module) => [this.optionsOf(module), module.unlisted]),
      severities,
    ]);
    const outputs = modules.flatMap(outputsOf);
    const owned = new OwnedFolder(this.folder, {
      records: [writtenRecord(project, 'generated')],
      replaces: force ? 'any' : undefined,
      adopt: legacySources,
    });
    const output = (): string => owned.fingerprint() + fingerprintFiles([this.originsFile]);
    if (isCurrent(last, input, output)) return last;

    owned.claim(outputs);
    const diagnostics = new Diagnostics(severities);
    const log = stageLog(project);
    const origins = await this.generate(diagnostics, log);
    writeState(project, this.originsFile, (this.origins = origins));
    owned.settle(diagnostics.hasErrors ? undefined : outputs);
    return { input, inputsRead: log.all, output: output(), diagnostics: diagnostics.all };
  }

  private async generate(diagnostics: Diagnostics, log: InputLog): Promise<AllOrigins> {
    const { project, onProgress, severities } = this.plan;
    const total = project.modules.flatMap(builtNames).length;
    let before = 0;
    const onFile = (_name: string, done: number): void => onProgress('generate', before + done, total);
    // Start all modules at once, so that a large module's worker processes need not wait for the modules before it.
    const started = project.modules.map((module, index) => {
      const options = { ...this.optionsOf(module), names: builtNames(module), onFile };
      const filesBefore = project.modules.slice(0, index).flatMap(builtNames).length;
      return { module, finish: startCachedGeneration(options, severities, filesBefore) };
    });
    const origins: AllOrigins = {};
    for (const { module, finish } of started) {
      const made = await finish();
      diagnostics.addAll(diagnosticsOf(made));
      log.adopt(inputsOf(made));
      reportUnlisted(module, diagnostics);
      for (const file of made.files)
        origins[path.join(this.folder, module.name, `${file.name}.h`)] = file.origins;
      before += builtNames(module).length;
    }
    return origins;
  }

  /** Every header for Doxygen to read. A generated header replaces any stale copy of it in the sources. */
  headers(diagnostics: Diagnostics): Header[] {
    const { project } = this.plan;
    const generated = project.modules
      .flatMap((module) => builtNames(module).map((name) => `${module.name}/${name}.h`))
      .map((includeName) => ({ includeName, source: Source.read(path.join(this.folder, includeName)) }));
    const written = project.headers.map((header) =>
      isTemplate(header.source.file) ? expandTemplate(header, project, diagnostics) : header,
    );
    const byName = new Map([...written, ...generated].map((header) => [header.includeName, header]));
    const headers = [...byName.values()].sort((a, b) => (a.includeName < b.includeName ? -1 : 1));
    const hgFiles = new Map(
      project.modules.flatMap(({ name, names, hgFiles: files }) =>
        names.map((hg, index) => [`${name}/${hg}.h`, files[index]]),
      ),
    );
    reportMissingFromMainHeader(
      headers,
      ({ includeName, source }) => ({ file: hgFiles.get(includeName) ?? source.file }),
      diagnostics,
    );
    return headers;
  }

  /** The place in the sources that a line of a header comes from. */
  originOf(file: string, line: number): Location {
    if (isTemplate(file)) return { file };
    this.origins ??= readState(this.plan.project, this.originsFile) as AllOrigins | undefined;
    const origins = this.origins?.[file];
    return (origins && originAt(origins, line)) ?? { file, line };
  }

  private optionsOf(module: Module): GenerationOptions {
    return {
      ...sourcesOf(this.plan.project, module),
      destDir: path.join(this.folder, module.name),
      legacyEncoding: this.legacyEncoding,
      checksAll: true,
      recordsOrigins: true,
      logsInputs: true,
      // `update` has already checked that no user's file would be overwritten.
      force: true,
    };
  }
}

function outputsOf(module: Module): string[] {
  return builtNames(module)
    .flatMap(outputNames)
    .map((file) => `${module.name}/${file}`);
}

function isTemplate(file: string): boolean {
  return /\.m4$/i.test(file);
}
