import { SymbolIndex } from '../api/symbol-index';
import { Diagnostics } from '../base/diagnostics';
import { withScratchFolder } from '../base/disk/scratch';

import { buildProject } from '../build/build';
import { modelFileBeside, readApi } from '../doxygen/model-file';
import { discoverProject, type Project, type ProjectOptions } from '../project/project';
import { checkAll, needsCompiling, type CheckedExample } from './check/check';
import { collectExamples } from './check/collect';
import { findCompiler } from './check/compiler';
import { CompilerSession } from './check/session';

export type { CheckedExample };
export type ExamplesOptions = Pick<ProjectOptions, 'dir' | 'out' | 'name' | 'dependencies' | 'girFiles'>;

/** A call of a member in one of the project's programs. */
export interface ExampleUse {
  readonly symbol: string;
  readonly file: string;
  readonly line: number;
}

export interface ExamplesResult {
  readonly examples: readonly CheckedExample[];
  readonly uses: readonly ExampleUse[];
}

/**
 * Builds the docs, and compiles every C++ example in them without running any. Returns `undefined` if errors prevented
 * the check.
 */
export async function examples(
  options: ExamplesOptions,
  diagnostics: Diagnostics,
): Promise<ExamplesResult | undefined> {
  try {
    const compiler = findCompiler();
    const project = discoverProject(options, diagnostics);
    const index = project && (await builtModel(project, options, diagnostics));
    if (!project || !index) return undefined;
    const found = collectExamples(index.api, project);
    return await withScratchFolder(async (scratch) => {
      const session = found.some(needsCompiling)
        ? new CompilerSession(project, compiler, scratch, diagnostics)
        : undefined;
      await session?.open();
      const checked = await checkAll(found, index, project, session, diagnostics);
      session?.save();
      return { examples: checked, uses: usesIn(index) };
    });
  } catch (error) {
    diagnostics.record(error);
    return undefined;
  }
}

/**
 * Builds the docs without installing them, and loads their model. The build's diagnostics are shown only if it fails.
 */
async function builtModel(
  project: Project,
  options: ExamplesOptions,
  diagnostics: Diagnostics,
): Promise<SymbolIndex | undefined> {
  const ofBuild = new Diagnostics(diagnostics.severities);
  const result = await buildProject({ ...project, prefix: undefined }, options, ofBuild);
  if (!result) return void diagnostics.addAll(ofBuild.all);
  return new SymbolIndex(readApi(modelFileBeside(result.tagFile)));
}

function usesIn(index: SymbolIndex): ExampleUse[] {
  return index.api.symbols.flatMap((page) =>
    (page.kind === 'page' ? (page.calls ?? []) : [])
      .filter(({ isForwarded }) => !isForwarded)
      .map(({ key, isAnyOverload, line }) => {
        // For a known overload, report its key, such as `Gtk::Label::set_text(...)`. Cut off the template parameters
        // that may precede the name, and any `#2` suffix.
        const name = index.get(key)?.qualifiedName ?? key;
        return {
          symbol: isAnyOverload ? name : key.slice(key.lastIndexOf(`${name}(`)).replace(/#\d+$/, ''),
          file: page.source?.file ?? page.name,
          line,
        };
      }),
  );
}
