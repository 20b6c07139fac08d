import { Failure, type Diagnostics } from '../../base/diagnostics';
import { once, remembering } from '../../base/remember';
import { checkedVersion } from '../../capi/versions';
import { discoverProject } from '../../project/project';
import { readRecord } from '../../scaffold/gir/project/record';
import { Binding, type Module } from './binding/binding';
import { Precedents } from './binding/precedents';
import { WrappedTypes } from './binding/wrapped-types';
import { addDefinitions } from './c-api/definitions';
import { DefsFiles } from './c-api/defs-files';
import { DocsFileEdits } from './c-api/docs-file';
import { librariesOf } from './c-api/library';
import { markDeprecations } from './deprecations';
import { patchOf, writeChanges } from './edits/workspace';
import { Job, type Shared } from './job';
import { addNewMembers } from './new-members';
import { addNewTypes } from './new-types';
import { Report, type ManualItem } from './report';
import { updateRecord, updateToDo } from './wrappers/init-project';

export interface UpdateOptions {
  /** The binding's folder; by default, the current one. */
  readonly dir?: string | undefined;
  /** Leaves out the C API of this version or older. */
  readonly since?: string | undefined;
  /**
   * The GIR files that describe the C library, as paths or as names such as `Gtk-4.0`. By default, those that
   * gmmdoc.json names, or else the installed ones of the libraries that the project's build files name.
   */
  readonly girFiles?: readonly string[] | undefined;
  /** Whether to write the changes. By default, no file changes. */
  readonly write?: boolean | undefined;
}

export interface UpdateResult {
  /** The changed and new files, relative to the binding's folder. */
  readonly files: readonly string[];
  /** The C names that get a wrapper, and those whose wrapper becomes deprecated. */
  readonly added: readonly string[];
  readonly deprecated: readonly string[];
  /** The API that must be handled by hand. Each item is also reported as a `not-updated` warning. */
  readonly manual: readonly ManualItem[];
  /** The changes as a unified diff, in the files' own encodings. */
  patch(): Buffer;
}

/**
 * Wraps a C library's new API and marks its deprecations, without breaking the binding's ABI. Returns `undefined`, and
 * changes nothing, if it has reported errors. Throws a `Failure` if it cannot start.
 */
export function update(options: UpdateOptions, diagnostics: Diagnostics): UpdateResult | undefined {
  const since = options.since === undefined ? undefined : checkedVersion(options.since);
  const errorsBefore = diagnostics.errorReports;
  const project = discoverProject({ dir: options.dir }, diagnostics);
  if (!project) return undefined;
  if (project.modules.length === 0)
    throw new Failure(
      'nothing-to-build',
      { file: project.root },
      'there is no .hg file here',
      'Give the folder of a binding.',
    );
  const binding = new Binding(project, diagnostics);
  if (diagnostics.errorReports > errorsBefore) return undefined;
  const record = readRecord(project.root);
  const libraries = librariesOf(binding, { girFiles: options.girFiles ?? [], record }, diagnostics);
  const report = new Report();
  let precedents: Precedents | undefined;
  const shared: Shared = {
    ...{ binding, since, record, report },
    wrappedTypes: once(() => new WrappedTypes(binding)),
    precedents: () => (precedents ??= new Precedents(binding, libraries)),
  };
  const jobs = libraries.map((library) => new Job(shared, library));

  addCApi(binding, jobs);
  for (const job of jobs) markDeprecations(job);
  for (const job of jobs) if (job.library.getsNewTypes) addNewTypes(job);
  // Repeat until nothing is added: a new macro may show how to wrap a member that was skipped before. This way a second
  // run of `update` finds nothing to do.
  for (let added = -1; added < report.added.length; precedents = undefined) {
    added = report.added.length;
    for (const job of jobs) addNewMembers(job);
  }
  updateToDo(shared);
  updateRecord(shared);

  report.warn(diagnostics);
  if (diagnostics.errorReports > errorsBefore) return undefined;
  const changes = binding.workspace.changes();
  if (options.write) writeChanges(project.root, changes);
  const { added, deprecated, manual } = report;
  return { files: changes.map(({ name }) => name), added, deprecated, manual, patch: () => patchOf(changes) };
}

/**
 * Adds the new C API to each module's .defs files and its XML file of C docs. The edits are collected per module and
 * saved at the end, since several jobs (one per GIR file) may add to the same module.
 */
function addCApi({ workspace, modules }: Binding, jobs: readonly Job[]): void {
  const filesOf = remembering((module: Module) => ({
    defs: new DefsFiles(module, workspace),
    docs: new DocsFileEdits(module, workspace),
  }));
  for (const job of jobs) if (job.library.getsNewTypes) addDefinitions(job, filesOf(job.library.module));
  for (const job of jobs) if (!job.library.getsNewTypes) addDefinitions(job, filesOf(job.library.module));
  for (const { defs, docs } of modules.map(filesOf)) {
    defs.save();
    docs.save();
  }
}
