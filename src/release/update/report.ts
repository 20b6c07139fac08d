import type { Diagnostics, Location } from '../../base/diagnostics';
import type { BoundType } from './binding/binding';

/** A part of the C API that a person has to deal with. */
export interface ManualItem {
  /** Its C name: `c_function`, `CType`, `CType::signal`, `CType:property` or `CTypeClass.vfunc`. */
  readonly name: string;
  readonly reason: string;
  /** The .hg file that it belongs in, if there is one. */
  readonly file?: string | undefined;
}

/** What an update has wrapped, deprecated and left for manual work, by C name. */
export class Report {
  readonly added: string[] = [];
  readonly deprecated: string[] = [];
  private readonly manualItems = new Map<string, { reason: string; at: Location | undefined }>();

  needsManualWork(name: string, reason: string, near?: BoundType | Location): void {
    this.manualItems.set(name, { reason, at: near && 'hg' in near ? near.declaration.at : near });
  }

  wrapped(name: string): void {
    this.manualItems.delete(name);
    this.added.push(name);
  }

  get manual(): ManualItem[] {
    return [...this.manualItems].map(([name, { reason, at }]) => ({ name, reason, file: at?.file }));
  }

  warn(diagnostics: Diagnostics): void {
    for (const [name, { reason, at }] of this.manualItems)
      diagnostics.report('not-updated', at, `${name}: ${reason}`);
  }
}
