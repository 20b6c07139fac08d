import { readBriefly } from '../base/files';
import { cached } from '../cache/cached';
import { girsOfPackages, type InstalledGir } from '../capi/gir/installed';
import { configAround, foldersUpToProject } from './enclosing-project';
import { pkgConfigVersion } from './pkg-config';
import { isOlder, requiredVersion } from './required-version';

/**
 * A GIR file (GObject Introspection's XML description of a C library, with its docs) for an older release than the
 * binding requires. The docs in it may no longer be true.
 */
export interface OutdatedGir {
  readonly gir: InstalledGir;
  readonly module: string;
  readonly version: string;
  readonly required: string;
}

/** The installed GIR files that a binding's comments are taken from. */
export function installedGirsFor(sourceDir: string): InstalledGir[] {
  return findInstalledGirs(sourceDir).usable;
}

/**
 * Finds the installed GIR files of the C libraries that the project's build files name, and the GIR files that those
 * include. The build files are only searched for names, not evaluated, since this runs once for each .hg file.
 */
export function findInstalledGirs(sourceDir: string): { usable: InstalledGir[]; outdated: OutdatedGir[] } {
  const buildText = foldersUpToProject(sourceDir)
    .map((each) => each.buildText)
    .join('\n');
  const words = new Set(buildText.match(/[\w+.-]+/g));
  if (words.size === 0 || configAround(sourceDir).findGir === false) return { usable: [], outdated: [] };
  const girs = withOneVersionEach(girsOfPackages((module) => words.has(module)));
  const outdated = [...new Set(girs.flatMap(({ packages }) => packages))].flatMap((module) => {
    const required = words.has(module) ? requiredVersion(buildText, module) : undefined;
    const ofModule = girs.filter(({ packages }) => packages.includes(module));
    const version = required && describedVersion(ofModule, module);
    return required && version && isOlder(version, required)
      ? ofModule.map((gir) => ({ gir, module, version, required }))
      : [];
  });
  return { usable: girs.filter((gir) => !outdated.some((old) => old.gir === gir)), outdated };
}

/**
 * The library version that some GIR files describe. Most have MAJOR_VERSION and MINOR_VERSION constants; otherwise
 * pkg-config is asked.
 */
function describedVersion(girs: readonly InstalledGir[], module: string): string | undefined {
  for (const { file } of girs) {
    const version = cached(['GIR version', file], () => versionConstantsIn(readBriefly(file)));
    if (version) return version;
  }
  return pkgConfigVersion(module);
}

function versionConstantsIn(gir: Buffer): string | undefined {
  const [major, minor] = ['MAJOR', 'MINOR'].map((part) => {
    const at = [`${part}_VERSION`, `VERSION_${part}`]
      .map((name) => gir.indexOf(`<constant name="${name}"`))
      .find((index) => index >= 0);
    return at === undefined
      ? undefined
      : /^[^>]*\svalue="(\d+)"/.exec(gir.toString('ascii', at, at + 300))?.[1];
  });
  return major && minor && `${major}.${minor}`;
}

/**
 * Drops each library that is present in two versions, such as Gtk-3.0 and Gtk-4.0, since it is unclear which one the
 * sources wrap.
 */
function withOneVersionEach(girs: readonly InstalledGir[]): InstalledGir[] {
  const namespaceOf = ({ id }: InstalledGir): string => id.slice(0, id.indexOf('-'));
  return girs.filter((gir) =>
    girs.every((other) => other === gir || namespaceOf(other) !== namespaceOf(gir)),
  );
}
