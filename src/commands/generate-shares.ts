import path from 'node:path';
import { Diagnostics, type Diagnostic, type SeverityOverrides } from '../base/diagnostics';
import type { ReadLog } from '../base/disk/reads';
import type { Origins } from '../codegen/origins';
import { bindingNames } from '../module/binding-module';
import { Generator, type GeneratorOptions } from './generator';
import { doShare, Shares, type Job } from './shares';

/** A process takes as long to get ready as to generate some 50 files. */
const LEAST_FILES_IN_SHARE = 40;

export interface SharedOptions extends GeneratorOptions {
  readonly tellsOrigins?: boolean;
}

interface Request {
  readonly options: SharedOptions;
  readonly severities: SeverityOverrides;
}

/** What became of one .hg file. */
export interface Outcome {
  readonly name: string;
  readonly isWritten: boolean;
  readonly reports: readonly Diagnostic[];
  /** Of its header, with `tellsOrigins`. */
  readonly origins?: Origins | undefined;
}

export interface Outcomes {
  /** What was said of all that the files share. */
  readonly common: readonly Diagnostic[];
  readonly files: readonly Outcome[];
}

/** Each process goes through the files in order, so what is said only once is said where one process would say it. */
const GENERATION: Job<Request, Outcomes> = {
  program: 'generate-share',
  begin({ options, severities }, first) {
    const diagnostics = new Diagnostics(severities);
    const generator = diagnostics.attempt(
      () => new Generator({ ...options, lacksFirst: first > 0 }, diagnostics),
    );
    const shared = diagnostics.take();
    return (place) => {
      const common = place === 0 ? shared : [];
      const source = generator?.module.chosen[place];
      if (!generator || !source) return { common, files: [] };
      const { name } = path.parse(source.file);
      const written = generator.write(source);
      const origins = options.tellsOrigins ? written?.origins() : undefined;
      options.onFile?.(name, place + 1, generator.module.chosen.length);
      return { common, files: [{ name, isWritten: !!written, reports: diagnostics.take(), origins }] };
    };
  },
};

/** `generate`, on several cores where that pays. The files and the diagnostics are the same. */
export class SharedGeneration {
  private readonly shares: Shares<Request, Outcomes>;

  /** The other processes start at once. `log` gets what they read. */
  constructor(
    options: SharedOptions,
    private readonly diagnostics: Diagnostics,
    log?: ReadLog,
  ) {
    // A folder with no file has its fault too.
    const files = (options.names ?? bindingNames(options.sourceDir)).length || 1;
    const worthwhile = options.trace ? 1 : files / LEAST_FILES_IN_SHARE;
    this.shares = new Shares(
      GENERATION,
      { options, severities: diagnostics.severities },
      { files, worthwhile, log },
    );
  }

  async finish(): Promise<Outcomes> {
    const results = await this.shares.finish();
    const common = results.flatMap((result) => result.common);
    const files = results.flatMap((result) => result.files);
    this.diagnostics.addAll([...common, ...files.flatMap(({ reports }) => reports)]);
    return { common, files };
  }
}

export function main(): Promise<void> {
  return doShare(GENERATION);
}
