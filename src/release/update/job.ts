import type { Location } from '../../base/diagnostics';
import { once } from '../../base/remember';
import type { GirEntity } from '../../capi/gir/model';
import type { InitRecord } from '../../scaffold/gir/project/record';
import { attempt, Refusal } from '../../scaffold/gir/refusal';
import type { OwnType } from '../../scaffold/gir/types/wrapped-type';
import type { Binding, BoundType } from './binding/binding';
import { mostCommon } from './binding/majority';
import type { Precedents } from './binding/precedents';
import { scaffoldFor, type BindingScaffold } from './binding/scaffold';
import type { WrappedTypes } from './binding/wrapped-types';
import type { Library } from './c-api/library';
import { ReleaseFilter } from './c-api/release';
import type { Report } from './report';

/** What the jobs of one update share. */
export interface Shared {
  readonly binding: Binding;
  readonly since: string | undefined;
  readonly record: InitRecord | undefined;
  readonly report: Report;
  readonly wrappedTypes: () => WrappedTypes;
  readonly precedents: () => Precedents;
}

/**
 * The work of updating one module (a folder of .hg files) from one C library, as a GIR file's namespace describes it.
 */
export class Job {
  readonly binding: Binding;
  readonly report: Report;
  readonly release: ReleaseFilter;
  readonly entities: readonly GirEntity[];
  /** The namespace's types that the module wrapped before the update. */
  readonly oldTypes: readonly { entity: GirEntity; bound: BoundType }[];
  /** The types that this update adds. They have no ABI yet, so they may get virtual functions. */
  readonly newTypes = new Map<GirEntity, OwnType>();
  /** The C++ namespace that most of the wrapped types are in, as a list of its parts. */
  readonly namespaces: readonly string[];
  /** The project's `convert*.m4` file that mentions the wrapped types most often. New conversions go there. */
  readonly table: string | undefined;
  /**
   * Returns the code writer of `gmmdoc init --gir`, set up for this binding, together with the unwrapped C types that
   * the writer could add. It is created on first use.
   */
  readonly scaffold: () => BindingScaffold;

  constructor(
    readonly shared: Shared,
    readonly library: Library,
  ) {
    const { binding } = shared;
    ({ binding: this.binding, report: this.report } = shared);
    this.release = new ReleaseFilter(shared.since, library.module.defs);
    this.entities = library.namespace.entities();
    this.oldTypes = this.entities.flatMap((entity) => {
      const bound = binding.types.get(entity.cName);
      return bound?.hg.module === library.module && bound.hg.isBuilt ? { entity, bound } : [];
    });
    const usual = mostCommon(this.oldTypes.map(({ bound }) => bound.declaration.scope.namespaces.join('::')));
    this.namespaces = (usual ?? shared.record?.settings.namespace ?? library.namespace.name).split('::');
    this.table = tableOf(binding, new Set(this.oldTypes.map(({ entity }) => entity.cName)));
    this.scaffold = once(() => {
      const { entities, namespaces } = this;
      return scaffoldFor({
        binding,
        library,
        entities,
        namespaces,
        record: shared.record,
        wrappedTypes: shared.wrappedTypes(),
      });
    });
  }

  /**
   * Runs `work`, which tries to wrap the C API called `name`, and returns whether it succeeded. The report then lists
   * `name` as wrapped or, if `work` threw a `Refusal`, as needing manual work at the place `near`.
   */
  attempt(name: string, near: BoundType | Location | undefined, work: () => void): boolean {
    const outcome = attempt(work);
    if (outcome instanceof Refusal) this.report.needsManualWork(name, outcome.message, near);
    else this.report.wrapped(name);
    return !(outcome instanceof Refusal);
  }
}

function tableOf({ project, workspace }: Binding, cTypes: ReadonlySet<string>): string | undefined {
  const tables = project.files
    .filter((file) => /(?:^|\/)convert[^/]*\.m4$/.test(file))
    .map((file) => `${project.root}/${file}`);
  return mostCommon(
    tables.flatMap((file) =>
      (workspace.text(file).match(/\w+/g) ?? []).filter((word) => cTypes.has(word)).map(() => file),
    ),
  );
}
