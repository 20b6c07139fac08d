import path from 'node:path';
import { Diagnostics } from '../../base/diagnostics';
import { listFolder, readBytes } from '../../base/files';
import { remembering } from '../../base/remember';
import { memberName, parseDocName } from '../keys';
import { findSharedLibrary } from './installed';
import type { GirEntity } from './model';
import { GirNamespace } from './namespace';
import type { GirRepository } from './repository';

/** Proves that a C library has nothing of a given name. Where its files cannot tell, the name may exist. */
export class Absence {
  constructor(private readonly repository: GirRepository) {}

  /** `name` is of the form `c_function`, `CType`, `CType::signal` or `CType:property`. */
  lacks(name: string): boolean {
    const { kind, owner, member } = parseDocName(name);
    const holder = this.repository.holderOf(owner);
    if (kind !== 'symbol') return holder?.kind === 'class' && this.lacksMember(holder, member);
    const library = holder ? undefined : this.libraryOf(name);
    if (!library || this.companionsOf(library).some((each) => mayHold(each, name))) return false;
    // Libraries leave whole headers out of their GIR files, so the name must be missing from the binary too.
    const binaries = this.binariesOf(library);
    return binaries.length > 0 && binaries.every((bytes) => bytes && !bytes.includes(`${name}\0`));
  }

  /** Docs confuse signals, properties, vfuncs and fields, so a member of any of these kinds counts. */
  private lacksMember(type: GirEntity, member: string): boolean {
    const lineage = this.repository.lineage(type);
    // GIR files do not list the child and style properties that GTK 3 widgets have.
    if (lineage.at(-1)?.parent || lineage.some(({ cName }) => cName === 'GtkContainer')) return false;
    const interfaces = lineage.flatMap((each) => each.interfaces.map((name) => this.repository.entity(name)));
    return [...lineage, ...interfaces].every(
      (each) =>
        each &&
        ![...each.properties, ...each.handlers, ...each.fields].some(
          ({ name }) => memberName(name) === member,
        ),
    );
  }

  /** The GIR file whose prefix `name` has. Never GLib's, because countless other libraries start with "G" too. */
  private libraryOf(name: string): GirNamespace | undefined {
    return this.repository.search(name, (library) => {
      const hasPrefix =
        name.startsWith(`${library.symbolPrefix}_`) ||
        (name.startsWith(library.name) && /^[A-Z]/.test(name.slice(library.name.length)));
      return hasPrefix && library.symbolPrefix !== 'g' ? library : undefined;
    });
  }

  /** The content of each of the library's shared objects, which hold its function and type names. Undefined if not found. */
  private readonly binariesOf = remembering(({ file, sharedLibraries }: GirNamespace) =>
    sharedLibraries.map((name) => {
      const binary = findSharedLibrary(name, file);
      return binary === undefined ? undefined : unlessUnreadable(() => readBytes(binary));
    }),
  );

  /** The GIR files beside `library` that may use its prefix too, as `GstBase-1.0.gir` does beside `Gst-1.0.gir`. */
  private readonly companionsOf = remembering(({ file, name, symbolPrefix }: GirNamespace): string[] =>
    listFolder(path.dirname(file))
      .filter((each) => each.endsWith('.gir') && !each.startsWith(`${name}-`))
      .filter((each) => each.startsWith(name) || each.toLowerCase().startsWith(symbolPrefix))
      .map((each) => path.join(path.dirname(file), each)),
  );
}

function mayHold(file: string, cName: string): boolean {
  return unlessUnreadable(() => new GirNamespace(file).holderOf(cName) !== undefined) ?? true;
}

/** The binding does not need these files, so a broken one is no error. It only proves nothing. */
function unlessUnreadable<T>(read: () => T): T | undefined {
  return new Diagnostics().attempt(read);
}
