import path from 'node:path';
import { Diagnostics, type Location } from '../base/diagnostics';
import { isFile } from '../base/files';
import { Source } from '../base/source';
import { Engine } from '../m4/engine';
import type { StageRecord } from './record';
import { fingerprint, fingerprintFiles } from '../base/fingerprint';
import { generate } from '../commands/generate';
import { pkgConfigVariable } from '../project/pkg-config';
import type { Project } from '../project/project';
import type { Header } from '../project/headers';

const GENERATOR_INPUT = /\.(hg|ccg|defs|xml|m4|gir)$/;

type OriginOf = (headerLine: number) => Location | undefined;

/** The `generate` stage of a build, over all of a project's modules. */
export class Generation {
  private readonly folder: string;
  private origins: Map<string, OriginOf> | undefined;

  constructor(
    private readonly project: Project,
    private readonly onFile?: (done: number, total: number) => void,
  ) {
    this.folder = path.join(project.out, 'generated');
  }

  /** Generates the C++, unless `last` shows that it is there already; then gives `last` itself. */
  update(last: StageRecord | undefined): StageRecord {
    const input = this.inputFingerprint();
    if (last?.input === input && last.output === fingerprintFiles([this.folder])) return last;
    const { all } = this.run();
    return { input, output: fingerprintFiles([this.folder]), diagnostics: all };
  }

  /** Every header that Doxygen is to read. A generated one takes the place of a stale copy in the sources. */
  headers(diagnostics: Diagnostics): Header[] {
    const { modules, headers } = this.project;
    const generated = modules.flatMap(({ name: module, names }) =>
      names.map((name) => ({
        includeName: `${module}/${name}.h`,
        source: Source.read(path.join(this.folder, module, `${name}.h`)),
      })),
    );
    const written = headers.map((header) =>
      header.source.file.endsWith('.m4') ? expandTemplate(header, diagnostics) : header,
    );
    const byName = new Map([...written, ...generated].map((header) => [header.includeName, header]));
    return [...byName.values()].sort((a, b) => (a.includeName < b.includeName ? -1 : 1));
  }

  /** The place in the sources that a line of a header comes from. */
  originOf(file: string, line: number): Location {
    if (file.endsWith('.m4')) return { file };
    if (!file.startsWith(this.folder + path.sep)) return { file, line };
    if (!this.origins) this.run();
    return this.origins?.get(file)?.(line) ?? { file, line };
  }

  private run(): Diagnostics {
    const { modules, includeDirs, dependencies, girFiles, config } = this.project;
    const diagnostics = new Diagnostics();
    const total = modules.flatMap(({ names }) => names).length;
    let done = 0;
    const origins = (this.origins = new Map<string, OriginOf>());
    for (const { name, sourceDir, names } of modules) {
      const options = {
        sourceDir,
        destDir: path.join(this.folder, name),
        names,
        includeDirs,
        abi: config.abi,
        siblingDirs: modules.map((module) => module.sourceDir).filter((other) => other !== sourceDir),
        dependencies,
        girFiles,
        onFile: () => this.onFile?.(++done, total),
      };
      for (const file of diagnostics.attempt(() => generate(options, diagnostics))?.files ?? [])
        origins.set(file.header, (line) => file.originOf(line));
    }
    return diagnostics;
  }

  private inputFingerprint(): string {
    const { modules, includeDirs, dependencies, girFiles, config, headers } = this.project;
    if (modules.length === 0) return '';
    const places = [
      ...modules.map(({ sourceDir }) => sourceDir),
      ...includeDirs,
      ...girFiles,
      ...dependencies.flatMap(({ m4Dirs, tagFile }) => [...m4Dirs, tagFile ?? []].flat()),
      ...['glibmm-2.68', 'glibmm-2.4'].flatMap((glibmm) => pkgConfigVariable(glibmm, 'gmmprocdir') ?? []),
    ];
    return fingerprint([
      JSON.stringify([config.abi, modules.map(({ names }) => names), dependencies.map(({ name }) => name)]),
      fingerprintFiles(places, GENERATOR_INPUT),
      ...headers.map(({ source }) => source.text),
    ]);
  }
}

/** glibmm and libsigc++ 2 make some headers with plain m4. */
function expandTemplate({ source, includeName }: Header, diagnostics: Diagnostics): Header {
  const engine = new Engine({
    diagnostics,
    resolveInclude(name) {
      const file = path.resolve(source.file, '..', name);
      return isFile(file) ? Source.read(file) : undefined;
    },
  });
  engine.run(source.text, (offset) => source.locate(offset));
  engine.finish();
  // `__file__` gives the whole path.
  const text = engine.takeDiversion(0).replaceAll(path.dirname(source.file) + path.sep, '');
  return { includeName, source: new Source(source.file, text) };
}
