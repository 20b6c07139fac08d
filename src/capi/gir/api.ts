import type { Diagnostics } from '../../base/diagnostics';
import { combine } from '../combine';
import type { CDefinitions, CDoc } from '../model';
import { GirDefinitions } from './definitions';
import { docUrlOf } from './doc-urls';
import { docOf, findDocTarget } from './docs';
import { GirRepository } from './repository';

/** All that a set of GIR files says of a C library. */
export class GirApi {
  readonly repository: GirRepository;
  readonly definitions: GirDefinitions;

  /** With `validate`, all of each named file is parsed at once. */
  constructor(files: readonly string[], diagnostics: Diagnostics, validate = false) {
    this.repository = new GirRepository(files, diagnostics);
    this.definitions = new GirDefinitions(this.repository);
    if (validate) for (const namespace of this.repository.named) namespace.entities();
  }

  beneath(defs: CDefinitions): CDefinitions {
    return combine(defs, this.definitions);
  }

  doc(name: string): CDoc | undefined {
    const target = findDocTarget(name, this.repository);
    return target && docOf(name, target);
  }

  docUrl(name: string): string | undefined {
    const target = findDocTarget(name, this.repository);
    return target && docUrlOf(target, this.repository);
  }
}
