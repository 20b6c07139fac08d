import type { Diagnostics } from '../../base/diagnostics';
import { parseDocName } from '../../capi/keys';
import type { CApi } from '../../capi/model';
import { checkedVersion, isNewer } from '../../capi/versions';
import {
  countedFunctions,
  isMissing,
  membersOf,
  perKind,
  usageOf,
  type MemberKind,
} from '../binding/coverage';
import { isDocumented } from '../comments/declaration-comments';
import { BindingModule, type ModuleOptions } from '../module/binding-module';

export interface CoverageOptions extends Pick<ModuleOptions, 'defsDir' | 'girFiles'> {
  /** Counts only the C API that the C docs say was added after this version. */
  readonly since?: string | undefined;
}

/** The coverage of one kind of C API, as sorted lists of C names. `undocumented` is a subset of `wrapped`. */
export interface KindCoverage {
  readonly wrapped: readonly string[];
  readonly ignored: readonly string[];
  readonly missing: readonly string[];
  readonly undocumented: readonly string[];
}

export interface ModuleCoverage extends Readonly<Record<MemberKind, KindCoverage>> {
  readonly sourceDir: string;
  /** The fraction of the wrapped API that has documentation, from 0 to 1. */
  readonly documentedShare: number;
}

/**
 * The version that added a C name. A member with no version takes its type's. If neither has one, the result is `0`.
 */
function versionOf(api: CApi, name: string): string {
  const stated = (each: string): string | undefined => {
    const doc = api.doc(each);
    return (
      doc?.since ?? /^\s*Since:?\s*(\d[\d.]*)/im.exec(`${doc?.description?.text}\n${doc?.returns?.text}`)?.[1]
    );
  };
  const { owner, constructorOf } = api.function(name) ?? {};
  return stated(name) ?? stated(owner ?? constructorOf ?? parseDocName(name).owner) ?? '0';
}

/**
 * Measures how much of the C API a folder of .hg files wraps. Functions and enums are counted over the whole library,
 * signals and properties over the wrapped classes.
 */
export function coverage(
  sourceDir: string,
  options: CoverageOptions,
  diagnostics: Diagnostics,
): ModuleCoverage {
  const since = options.since === undefined ? undefined : checkedVersion(options.since);
  const module = new BindingModule(sourceDir, options, diagnostics);
  const files = module.checkedFiles();
  const api = module.api();
  const usage = usageOf(files);
  const members = files
    .flatMap(({ declarations }) => declarations)
    .flatMap((declaration) => (declaration.kind === 'class' ? membersOf(api, declaration) : []));
  const inC = {
    ...perKind((kind) => members.flatMap((each) => each[kind])),
    functions: countedFunctions(api),
    enums: [...api.enumerationNames()],
  };
  const kinds = perKind((kind): KindCoverage => {
    const names = [...new Set(inC[kind])]
      .filter((name) => !since || isNewer(versionOf(api, name), since))
      .sort();
    const wrappers = usage.wrapped[kind];
    return {
      wrapped: names.filter((name) => wrappers.has(name)),
      ignored: names.filter((name) => !wrappers.has(name) && usage.ignored[kind].has(name)),
      missing: names.filter((name) => isMissing(usage, kind, name)),
      undocumented: names.filter((name) => {
        const wrapper = wrappers.get(name);
        return wrapper && wrapper.kind !== 'class' && !isDocumented(wrapper, api);
      }),
    };
  });
  const total = (list: keyof KindCoverage): number =>
    Object.values(kinds).reduce((sum, each) => sum + each[list].length, 0);
  return { sourceDir, ...kinds, documentedShare: 1 - total('undocumented') / Math.max(total('wrapped'), 1) };
}
