import type { Diagnostics } from '../../base/diagnostics';
import { remembering } from '../../base/remember';
import { parseDocName } from '../keys';
import type { CDoc } from '../model';
import { Absence } from './absence';
import { GirDefinitions } from './definitions';
import { imageFinder, imageName } from './doc-images';
import { docUrlOf, libraryOf } from './doc-urls';
import { docOf, findDocTarget } from './docs';
import type { InstalledGir } from './installed';
import { InstalledRepository } from './installed-repository';
import { GirRepository } from './repository';

/** The definitions and documentation of a C library, from a set of GIR files. */
export class GirApi {
  readonly repository: GirRepository;
  readonly definitions: GirDefinitions;
  readonly absence: Absence;

  /** With `validate`, each of `files` is parsed completely now, instead of piece by piece on first use. */
  constructor(files: readonly string[] | GirRepository, diagnostics: Diagnostics, validate = false) {
    this.repository = files instanceof GirRepository ? files : new GirRepository(files, diagnostics);
    this.definitions = new GirDefinitions(this.repository);
    this.absence = new Absence(this.repository);
    if (validate) for (const namespace of this.repository.named) namespace.entities();
  }

  static installed(girs: readonly InstalledGir[], diagnostics: Diagnostics): GirApi {
    return new GirApi(new InstalledRepository(girs, diagnostics), diagnostics);
  }

  sectionUrl(name: string, id: string): string | undefined {
    const { owner } = parseDocName(name);
    const holder = this.repository.search(owner, (each) => each.holderOf(owner) && each.holderOfSection(id));
    return holder && docUrlOf({ holder }, this.repository);
  }

  docImage(name: string, url: string): string | undefined {
    const holder = this.repository.holderOf(parseDocName(name).owner);
    const image = holder && imageName(libraryOf(holder, this.repository), url);
    return image && this.findImage(image) ? image : undefined;
  }

  private readonly targetOf = remembering((name: string) => findDocTarget(name, this.repository));
  private readonly findImage = imageFinder();

  doc(name: string): CDoc | undefined {
    const target = this.targetOf(name);
    return target && docOf(name, target);
  }

  docUrl(name: string): string | undefined {
    const target = this.targetOf(name);
    return target && docUrlOf(target, this.repository);
  }
}
