import { readBriefly } from '../base/files';
import { girsOfPackages, type InstalledGir } from '../capi/gir/installed';
import { configAround, foldersUpToProject } from './enclosing-project';
import { pkgConfigVersion } from './pkg-config';
import { isOlder, requiredVersion } from './required-version';

/** A GIR file that describes an older release of a C library than the binding needs. Its advice may be wrong by now. */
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
 * The installed GIR files of the C libraries that the build files around `sourceDir` name, and those that they
 * include. A binding's own build runs this for each file, so the build files are searched, and not evaluated.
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

/** Most libraries state their version in two constants. For the others, the installed library's version is used. */
function describedVersion(girs: readonly InstalledGir[], module: string): string | undefined {
  for (const { file } of girs) {
    const bytes = readBriefly(file);
    const [major, minor] = ['MAJOR', 'MINOR'].map((part) => {
      const at = [`${part}_VERSION`, `VERSION_${part}`]
        .map((name) => bytes.indexOf(`<constant name="${name}"`))
        .find((index) => index >= 0);
      return at === undefined
        ? undefined
        : /^[^>]*\svalue="(\d+)"/.exec(bytes.toString('ascii', at, at + 300))?.[1];
    });
    if (major && minor) return `${major}.${minor}`;
  }
  return pkgConfigVersion(module);
}

/** Build files that name two versions of a library do not say which one the sources wrap. */
function withOneVersionEach(girs: readonly InstalledGir[]): InstalledGir[] {
  const namespaceOf = ({ id }: InstalledGir): string => id.slice(0, id.indexOf('-'));
  return girs.filter((gir) =>
    girs.every((other) => other === gir || namespaceOf(other) !== namespaceOf(gir)),
  );
}
