import path from 'node:path';
import { Diagnostics, type Location } from '../base/diagnostics';
import { OwnedFolder } from '../base/disk/owned-folder';
import { fingerprintFiles } from '../base/fingerprint';
import { remembering } from '../base/remember';
import { Source } from '../base/source';
import { generate } from '../commands/generate';
import { sourcesOf } from '../commands/comments-of-project';
import { generateInShares } from '../commands/generate-shares';
import { Generator, outputNames, type GenerateOptions } from '../commands/generator';
import type { Header } from '../project/headers';
import { reportUnlisted, type BindingModule as Module } from '../project/modules';
import { recogniseSources } from './earlier-output';
import { expandTemplate } from './header-templates';
import type { BuildPlan } from './plan';
import { isCurrent, portableFingerprint, stageLog, writtenRecord, type GenerationRecord } from './record';

type OriginOf = (headerLine: number) => Location | undefined;

/** The `generate` stage of a build, over all of a project's modules. */
export class Generation {
  private readonly folder: string;

  constructor(private readonly plan: BuildPlan) {
    this.folder = path.join(plan.project.out, 'generated');
  }

  /** Generates the C++, unless `last` shows that it is there already; then gives `last` itself. */
  async update(last: GenerationRecord | undefined): Promise<GenerationRecord> {
    const { project, severities, force, onProgress } = this.plan;
    const { modules } = project;
    const input = portableFingerprint(project, [
      modules.map((module) => [this.optionsOf(module), module.unlisted]),
      severities,
    ]);
    const outputs = modules.flatMap((module) => outputsOf(module, module.names));
    const output = (): string => fingerprintFiles(outputs.map((name) => path.join(this.folder, name)));
    if (isCurrent(last, input, output)) return last;

    const record = writtenRecord(project, 'generated');
    const owned = new OwnedFolder(this.folder, { record, force, recognise: recogniseSources });
    owned.claim(outputs);
    const diagnostics = new Diagnostics(severities);
    const log = stageLog(project);
    const total = modules.flatMap(({ names }) => names).length;
    const leftOut: string[] = [];
    let before = 0;
    for (const module of modules) {
      const onFile = (_name: string, done: number): void => onProgress('generate', before + done, total);
      const names = module.names.filter((name) => !module.unlisted.includes(name));
      const work = async (): Promise<void> => {
        await generateInShares({ ...this.optionsOf(module), names, onFile }, diagnostics, log);
        leftOut.push(...outputsOf(module, this.generateUnlisted(module, diagnostics)));
      };
      await log.during(work).catch((error: unknown) => diagnostics.record(error));
      before += module.names.length;
    }
    if (!diagnostics.hasErrors) owned.keepOnly(outputs.filter((name) => !leftOut.includes(name)));
    return { input, readings: log.all, output: output(), diagnostics: diagnostics.all, leftOut };
  }

  /** A file that the project's build does not list may be broken, and then stops nothing. Gives those. */
  private generateUnlisted(module: Module, diagnostics: Diagnostics): string[] {
    if (module.unlisted.length === 0 || diagnostics.hasErrors) return [];
    return module.unlisted.filter((name) => {
      const own = new Diagnostics(this.plan.severities);
      own.attempt(() => generate({ ...this.optionsOf(module), names: [name], checksAll: false }, own));
      const fault = own.all.find(({ severity }) => severity === 'error');
      if (!fault) diagnostics.addAll(own.all);
      reportUnlisted(module, name, fault, diagnostics);
      return fault;
    });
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
    return isTemplate(file) ? { file } : (this.originsOf(file)?.(line) ?? { file, line });
  }

  /** Few headers draw a warning, and those are made once more to learn their origins. */
  private readonly originsOf = remembering((header: string): OriginOf | undefined => {
    const { dir, name } = path.parse(header);
    const module = this.plan.project.modules.find(
      (each) => path.join(this.folder, each.name) === dir && each.names.includes(name),
    );
    const generator = module && this.generatorOf(module);
    const source = generator?.module.chosen.find(({ file }) => path.parse(file).name === name);
    return source && generator?.make(source)?.header.originOf;
  });

  private readonly generatorOf = remembering((module: Module): Generator => {
    const options = { ...this.optionsOf(module), checksAll: false };
    return new Generator(options, new Diagnostics(this.plan.severities));
  });

  private optionsOf(module: Module): GenerateOptions {
    return {
      ...sourcesOf(this.plan.project, module),
      destDir: path.join(this.folder, module.name),
      checksAll: true,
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
