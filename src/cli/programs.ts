// Exported for start.ts, which writes its bytecode cache with this function and so needs no copy of its own.
export { writeFile } from '../base/files';

export interface ProgramModule {
  main(args: readonly string[]): Promise<void>;
}

/** Every program that a launcher can start, under the name that build tools know it by. */
export const programs: Readonly<Record<string, () => Promise<ProgramModule>>> = {
  gmmdoc: () => import('./main'),
  'generate-worker': () => import('../generator/commands/generate-parallel'),
  'install-worker': () => import('../mm-common/commands/install-files'),
  'postprocess-worker': () => import('../mm-common/commands/postprocess'),
  gmmproc: () => import('./compat/gmmproc'),
  generate_wrap_init: () => import('./compat/generate_wrap_init'),
  doc_postprocess: () => import('./compat/doc_postprocess'),
  doxygen_pages: () => import('./compat/doxygen_pages'),
  doc_install: () => import('./compat/doc_install'),
  'mm-common-get': () => import('./compat/mm-common-get'),
  'mm-common-prepare': () => import('./compat/mm-common-prepare'),
  xsltproc: () => import('./compat/xsltproc'),
  automake: () => import('./compat/automake'),
  'generate-binding': () => import('./meson/generate-binding'),
  'doc-reference': () => import('./meson/doc-reference'),
  'dist-changelog': () => import('./meson/dist-changelog'),
  'dist-build-scripts': () => import('./meson/dist-build-scripts'),
  'check-dllexport-usage': () => import('./meson/check-dllexport-usage'),
};

/** The entry point of the bundle. The first argument names the program. */
export async function runNamedProgram([name = '', ...args]: readonly string[]): Promise<void> {
  const load = Object.hasOwn(programs, name) ? programs[name] : undefined;
  if (load) return (await load()).main(args);
  process.stderr.write(`Usage: node gmmdoc.cjs (${Object.keys(programs).join(' | ')}) [ARGUMENT]...\n`);
  process.exitCode = 2;
}

if (require.main === module) void runNamedProgram(process.argv.slice(2));
