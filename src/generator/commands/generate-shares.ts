import path from 'node:path';
import { Diagnostics, type Diagnostic, type SeverityOverrides } from '../../base/diagnostics';
import { ReadLog, type Reading } from '../../cache/reads';
import type { Origins } from '../codegen/origins';
import { bindingNames } from '../module/binding-module';
import { Generator, type GeneratorOptions } from './generator';
import { doShare, Shares, type Job } from '../../cache/shares';

/** A process takes as long to get ready as to generate some 50 files. */
const LEAST_FILES_IN_SHARE = 40;

export interface SharedOptions extends GeneratorOptions {
  readonly tellsOrigins?: boolean;
  readonly tellsReadings?: boolean;
}

interface Request {
  readonly options: SharedOptions;
  readonly severities: SeverityOverrides;
  readonly firstName: string | undefined;
}

/** What a piece of work said and consulted. Much is read once in a process, and only the first to need it lists it. */
export interface Account {
  readonly reports: readonly Diagnostic[];
  /** With `tellsReadings`. */
  readonly readings: readonly Reading[];
}

/** What became of one .hg file. */
export interface Outcome extends Account {
  readonly name: string;
  readonly isWritten: boolean;
  /** Of its header, with `tellsOrigins`. */
  readonly origins?: Origins | undefined;
}

export interface Outcomes {
  /** Of all that the files share. */
  readonly common: Account;
  readonly files: readonly Outcome[];
}

/** Work that has begun in the other processes. This one joins them in `finish`. */
export interface StartedGeneration {
  finish(): Promise<Outcomes>;
}

export const NO_ACCOUNT: Account = { reports: [], readings: [] };

/** Each process goes through the files in order, so what is said only once is said where one process would say it. */
const GENERATION: Job<Request, Outcomes> = {
  program: 'generate-share',
  begin({ options, severities, firstName }, first) {
    const diagnostics = new Diagnostics(severities);
    const accounted = <T>(work: () => T): [T | undefined, Account] => {
      const log = options.tellsReadings ? new ReadLog() : undefined;
      const result = diagnostics.attempt(() => (log ? log.during(work) : work()));
      return [result, { reports: diagnostics.take(), readings: log?.all ?? [] }];
    };
    const checkedWith = options.checkedWith ?? (first > 0 ? firstName : undefined);
    const [generator, shared] = accounted(() => new Generator({ ...options, checkedWith }, diagnostics));
    return (place) => {
      const common = place === first ? shared : NO_ACCOUNT;
      const file = generator?.module.chosen[place];
      if (!generator || !file) return { common, files: [] };
      const { name } = path.parse(file);
      const [written, account] = accounted(() => generator.write(file));
      const origins = options.tellsOrigins ? written?.origins() : undefined;
      options.onFile?.(name, place + 1, generator.module.chosen.length);
      return { common, files: [{ name, isWritten: !!written, origins, ...account }] };
    };
  },
};

/** `generate`, on several cores where that pays. The files and the diagnostics are the same. */
export function startShares(options: SharedOptions, severities: SeverityOverrides): StartedGeneration {
  const names = (options.names ?? bindingNames(options.sourceDir)).toSorted();
  // A folder with no file has its fault too.
  const files = names.length || 1;
  const worthwhile = options.trace ? 1 : files / LEAST_FILES_IN_SHARE;
  const shares = new Shares(GENERATION, { options, severities, firstName: names[0] }, { files, worthwhile });
  return {
    async finish() {
      const results = await shares.finish();
      const readings = results.flatMap(({ common }) => common.readings);
      const reports = results[0]?.common.reports ?? [];
      return { common: { reports, readings }, files: results.flatMap((result) => result.files) };
    },
  };
}

export function reportsOf({ common, files }: Outcomes): Diagnostic[] {
  return [common, ...files].flatMap(({ reports }) => reports);
}

export function readingsOf({ common, files }: { common: Account; files: readonly Account[] }): Reading[] {
  return [common, ...files].flatMap(({ readings }) => readings);
}

export function main(): Promise<void> {
  return doShare(GENERATION);
}
