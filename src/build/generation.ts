import path from 'node:path';
import { Diagnostics, type Location } from '../base/diagnostics';
import { OwnedFolder } from '../base/disk/owned-folder';
import type { ReadLog } from '../cache/reads';
import { fingerprintFiles } from '../base/fingerprint';
import { Source } from '../base/source';
import { originAt, type Origins } from '../generator/codegen/origins';
import { sourcesOf } from '../generator/commands/comments-of-project';
import { startCachedGeneration } from '../generator/commands/generate-cached';
import {
  inputsOf,
  diagnosticsOf,
  startParallelGeneration,
  type FileResult,
  type GenerationOptions,
} from '../generator/commands/generate-parallel';
import { outputNames } from '../generator/commands/generator';
import type { Header } from '../project/headers';
import { reportUnlisted, type BindingModule as Module } from '../project/modules';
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
  type GenerationRecord,
} from './record';
import { releasedSources } from './released-output';

/** By each header's path. */
type AllOrigins = Partial<Record<string, Origins | undefined>>;

/** The `generate` stage of a build, over all of a project's modules. */
export class Generation {
  private readonly folder: string;
  private readonly originsFile: string;
  private origins: AllOrigins | undefined;

  constructor(private readonly plan: BuildPlan) {
    this.folder = path.join(plan.project.out, 'generated');
    this.originsFile = path.join(plan.project.out, STATE_FOLDER, 'origins.json');
  }

  /** Generates the C++, unless `last` shows that it is there already; then gives `last` itself. */
  async update(last: GenerationRecord | undefined): Promise<GenerationRecord> {
    const { project, severities, force } = this.plan;
    const { modules } = project;
    const input = portableFingerprint(project, [
      modules.map((module) => [this.optionsOf(module), module.unlisted]),
      severities,
    ]);
    const outputs = modules.flatMap((module) => outputsOf(module, module.names));
    const owned = new OwnedFolder(this.folder, {
      records: [writtenRecord(project, 'generated')],
      replaces: force ? 'any' : undefined,
      adopt: releasedSources,
    });
    const output = (): string => owned.fingerprint() + fingerprintFiles([this.originsFile]);
    if (isCurrent(last, input, output)) return last;

    owned.claim(outputs);
    const diagnostics = new Diagnostics(severities);
    const log = stageLog(project);
    const { origins, leftOut } = await this.generate(diagnostics, log);
    writeState(project, this.originsFile, (this.origins = origins));
    owned.settle(diagnostics.hasErrors ? undefined : outputs.filter((name) => !leftOut.includes(name)));
    return { input, readings: log.all, output: output(), diagnostics: diagnostics.all, leftOut };
  }

  private async generate(
    diagnostics: Diagnostics,
    log: ReadLog,
  ): Promise<{ origins: AllOrigins; leftOut: string[] }> {
    const { project, onProgress, severities } = this.plan;
    const total = project.modules.flatMap(({ names }) => names).length;
    let before = 0;
    const onFile = (_name: string, done: number): void => onProgress('generate', before + done, total);
    // A large module's workers need not wait for the modules before it.
    const started = project.modules.map((module, index) => {
      const names = module.names.filter((name) => !module.unlisted.includes(name));
      const filesBefore = project.modules.slice(0, index).flatMap((earlier) => earlier.names).length;
      return {
        module,
        finish: startCachedGeneration({ ...this.optionsOf(module), names, onFile }, severities, filesBefore),
      };
    });
    const [origins, leftOut]: [AllOrigins, string[]] = [{}, []];
    for (const { module, finish } of started) {
      const made = await finish();
      diagnostics.addAll(diagnosticsOf(made));
      log.adopt(inputsOf(made));
      const unlisted = await this.generateUnlisted(module, diagnostics, log);
      for (const file of [...made.files, ...unlisted.files])
        origins[path.join(this.folder, module.name, `${file.name}.h`)] = file.origins;
      leftOut.push(...outputsOf(module, unlisted.broken));
      before += module.names.length;
    }
    return { origins, leftOut };
  }

  /** A file that the project's build does not list may be broken, and then stops nothing. */
  private async generateUnlisted(
    module: Module,
    diagnostics: Diagnostics,
    log: ReadLog,
  ): Promise<{ files: FileResult[]; broken: string[] }> {
    const [files, broken]: [FileResult[], string[]] = [[], []];
    for (const name of diagnostics.hasErrors ? [] : module.unlisted) {
      const options = { ...this.optionsOf(module), names: [name], checksAll: false };
      const made = await startParallelGeneration(options, this.plan.severities)();
      log.adopt(inputsOf(made));
      files.push(...made.files);
      const fault = diagnosticsOf(made).find(({ severity }) => severity === 'error');
      if (fault) broken.push(name);
      else diagnostics.addAll(diagnosticsOf(made));
      reportUnlisted(module, name, fault, diagnostics);
    }
    return { files, broken };
  }

  /** Every header that Doxygen is to read. A generated one takes the place of a stale copy in the sources. */
  headers({ leftOut }: GenerationRecord, diagnostics: Diagnostics): Header[] {
    const { project } = this.plan;
    const generated = project.modules
      .flatMap((module) => module.names.map((name) => `${module.name}/${name}.h`))
      .filter((name) => !leftOut.includes(name))
      .map((includeName) => ({ includeName, source: Source.read(path.join(this.folder, includeName)) }));
    const written = project.headers.map((header) =>
      isTemplate(header.source.file) ? expandTemplate(header, project, diagnostics) : header,
    );
    const byName = new Map([...written, ...generated].map((header) => [header.includeName, header]));
    return [...byName.values()].sort((a, b) => (a.includeName < b.includeName ? -1 : 1));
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
      checksAll: true,
      recordsOrigins: true,
      logsInputs: true,
      // The folder's record has already told what may be replaced.
      force: true,
    };
  }
}

function outputsOf(module: Module, names: readonly string[]): string[] {
  return names.flatMap(outputNames).map((file) => `${module.name}/${file}`);
}

function isTemplate(file: string): boolean {
  return /\.m4$/i.test(file);
}
