import path from 'node:path';
import { foldersIn, variable } from '../../base/disk/environment';
import { readStart } from '../../base/disk/read';
import { isFile, isFolder, listFolder } from '../../base/files';

/** A summary of an installed GIR file, read from its first lines. */
export interface InstalledGir {
  /** The namespace and its version, such as `Gtk-4.0`. */
  readonly id: string;
  readonly file: string;
  /** The library's pkg-config modules. */
  readonly packages: readonly string[];
  readonly includes: readonly string[];
  /** The prefixes of the library's C names: `Gtk`, `gtk_`, `GTK_`. Empty if the file declares none. */
  readonly prefixes: readonly string[];
  /** True if the file was found only because another GIR file includes it. */
  readonly isIncluded?: boolean;
}

/** The `share` folders of the user and of the system, by the XDG rules. */
export function dataFolders(): string[] {
  const home = variable('HOME');
  const own = variable('XDG_DATA_HOME') || (home && path.join(home, '.local', 'share'));
  return [
    ...new Set([...(own ? [own] : []), ...foldersIn('XDG_DATA_DIRS'), '/usr/local/share', '/usr/share']),
  ];
}

/** The `lib/TRIPLET` folders under `prefix`, where Debian keeps the GIR files that depend on the architecture. */
function libraryFolders(prefix: string): string[] {
  const lib = path.join(prefix, 'lib');
  const triplets = isFolder(lib)
    ? listFolder(lib).filter((name) => /^\w+-(linux-|gnu|kfreebsd-)/.test(name))
    : [];
  return triplets.map((triplet) => path.join(lib, triplet));
}

/** The folders that g-ir-scanner searches, in the same order. */
function girFolders(): string[] {
  const places = dataFolders().flatMap((share) => [...libraryFolders(path.dirname(share)), share]);
  return [...foldersIn('GI_GIR_PATH'), ...places.map((place) => path.join(place, 'gir-1.0'))].filter(
    isFolder,
  );
}

/** Finds an installed GIR file by an `id` such as `Gtk-4.0`. `folders` are searched before the system's. */
export function findGir(id: string, folders: readonly string[] = []): string | undefined {
  if (id !== path.basename(id)) return undefined;
  const name = id.endsWith('.gir') ? id : `${id}.gir`;
  return [...folders, ...girFolders()].map((folder) => path.join(folder, name)).find(isFile);
}

/** Finds a library such as `libgtk-4.so.1` beside its GIR file, or in the same installation prefix. */
export function findSharedLibrary(name: string, girFile: string): string | undefined {
  const beside = path.dirname(girFile);
  const prefix = path.resolve(beside, '..', '..');
  const libraries = [...libraryFolders(prefix), path.join(prefix, 'lib64'), path.join(prefix, 'lib')];
  return [beside, path.dirname(beside), ...libraries]
    .map((folder) => path.resolve(folder, name))
    .find(isFile);
}

/** The installed GIR files of the pkg-config modules that `isWanted` accepts, and then all files that they include. */
export function girsOfPackages(isWanted: (module: string) => boolean): InstalledGir[] {
  const installed = new Map<string, InstalledGir>();
  for (const folder of girFolders())
    for (const name of listFolder(folder).filter((each) => /^\w+-[\d.]+\.gir$/.test(each))) {
      const id = path.basename(name, '.gir');
      if (!installed.has(id)) installed.set(id, describeGir(path.join(folder, name)));
    }
  const wanted = [...installed.values()].filter(({ packages }) => packages.some(isWanted));
  const found = new Set(wanted);
  // A loop over a Set also visits the items that are added during the loop.
  for (const { includes } of found)
    for (const included of includes.flatMap((id) => installed.get(id) ?? [])) found.add(included);
  return [...found].map((gir) => ({ ...gir, isIncluded: !wanted.includes(gir) }));
}

export function describeGir(file: string): InstalledGir {
  const start = (readStart(file)?.toString() ?? '').replace(/<!--[^]*?-->/g, '');
  const tags = (name: string): string[] => start.match(new RegExp(`<${name}\\s[^<>]*`, 'g')) ?? [];
  const valueIn = (tag: string, attribute: string): string =>
    new RegExp(`\\s${attribute}\\s*=\\s*["']([^"']*)`).exec(tag)?.[1] ?? '';
  const [namespace = ''] = tags('namespace');
  const prefixesFor = (kind: string): string[] =>
    valueIn(namespace, `c:${kind}-prefixes`).split(',').filter(Boolean);
  return {
    id: path.basename(file, '.gir'),
    file,
    packages: tags('package').map((tag) => valueIn(tag, 'name')),
    includes: tags('include').map((tag) => `${valueIn(tag, 'name')}-${valueIn(tag, 'version')}`),
    prefixes: [
      ...prefixesFor('identifier'),
      ...prefixesFor('symbol').flatMap((prefix) => [`${prefix}_`, `${prefix.toUpperCase()}_`]),
    ],
  };
}
