import { Failure, type Diagnostics } from '../../base/diagnostics';
import { remembering } from '../../base/remember';
import type { InstalledGir } from './installed';
import { GirNamespace } from './namespace';
import { GirRepository } from './repository';

/**
 * Installed GIR files that gmmdoc found by itself. Each is opened only when a name with its prefix is looked up.
 * The binding builds without them, so a broken one is reported and skipped.
 */
export class InstalledRepository extends GirRepository {
  private readonly opened = new Map<InstalledGir, GirNamespace | undefined>();

  constructor(
    private readonly girs: readonly InstalledGir[],
    diagnostics: Diagnostics,
  ) {
    super([], diagnostics);
  }

  override search<T>(name: string, ask: (namespace: GirNamespace) => T | undefined): T | undefined {
    for (const gir of this.candidates(name)) {
      const answer = this.asking(gir, ask);
      if (answer !== undefined) return answer;
    }
    return undefined;
  }

  private readonly candidates = remembering((name: string) => this.girs.filter((gir) => mayHold(gir, name)));

  private asking<T>(gir: InstalledGir, ask: (namespace: GirNamespace) => T | undefined): T | undefined {
    try {
      if (!this.opened.has(gir)) this.opened.set(gir, new GirNamespace(gir.file));
      const namespace = this.opened.get(gir);
      return namespace && ask(namespace);
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      this.opened.set(gir, undefined);
      const message = `this installed file is passed over: ${error.message}`;
      this.diagnostics.report(
        'unusable-gir',
        { file: gir.file },
        message,
        'Set "findGir": false in gmmdoc.json.',
      );
      return undefined;
    }
  }
}

/** Whether the GIR file's prefixes allow `name`, which is a C name, or a namespace followed by a dot. */
function mayHold({ id, prefixes }: InstalledGir, name: string): boolean {
  if (name.endsWith('.')) return id.startsWith(`${name.slice(0, -1)}-`);
  // `G` starts `GFile`, but neither `GtkLabel` nor `GTK_ALIGN_END`.
  const starts = (prefix: string): boolean =>
    name.startsWith(prefix) && (prefix !== 'G' || /^G[A-Z][A-Za-z\d]*$/.test(name));
  return prefixes.some(starts);
}
