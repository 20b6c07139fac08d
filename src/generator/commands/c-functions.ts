import { Diagnostics } from '../../base/diagnostics';
import { Source } from '../../base/source';
import type { CFunctionFacts, ModuleFunctions } from '../../passes/c-functions';
import type { Project } from '../../project/project';
import { isPublicFunction } from '../binding/coverage';
import { functionBodies } from '../binding/function-bodies';
import { BindingModule, filesByName } from '../module/binding-module';
import { sourcesOf } from './comments-of-project';

/** In `_WRAP_METHOD` and `_WRAP_CTOR`, the C function follows the C++ declaration. */
const WRAPPED_BY_MACRO = /\)\s*(?:const\s*)?,\s*(\w+)/g;

/**
 * Reads the input of the `c-functions` pass. Errors in the files are not reported, since the generator has done that.
 */
export function readCFunctions(project: Project): ModuleFunctions[] {
  const unreported = new Diagnostics();
  return project.modules.flatMap((module) => {
    const options = { ...sourcesOf(project, module), checksAll: false };
    return (
      unreported.attempt(() => functionsOf(new BindingModule(module.sourceDir, options, unreported))) ?? []
    );
  });
}

function functionsOf(module: BindingModule): ModuleFunctions {
  const api = module.api();
  const headers = module.files.outlines.map(({ text }) => text);
  const sources = [...filesByName(module.sourceDir, '.ccg').values()].map((file) => Source.read(file).text);
  const wrapped = new Set(Array.from(headers.join('').matchAll(WRAPPED_BY_MACRO), (match) => match[1]));
  const names = new Set([...api.functionNames()].filter(isPublicFunction));
  const functions = [...names].sort().map((name): CFunctionFacts => {
    // Looking up every function in the GIR file would take a second for GTK.
    return wrapped.has(name) ? { name } : { name, url: api.docUrl(name), owner: api.function(name)?.owner };
  });
  const bodies = [...headers, ...sources]
    .flatMap(functionBodies)
    .map((body) => ({ ...body, calls: body.calls.filter((name) => names.has(name)) }))
    .filter(({ calls }) => calls.length > 0);
  return { functions, bodies };
}
