import type { Location } from '../base/diagnostics';
import type { Source } from '../base/source';
import type { XmlElement } from '../base/xml';
import type { DocText } from './model';

/** The text of an XML element. Its line number is computed on first use. */
export class ElementText implements DocText {
  /**
   * Defines `at` as an own property, so that a copy made with `...` keeps it. Sharing one getter among all instances is
   * faster than making one for each.
   */
  static readonly #at: PropertyDescriptor = {
    enumerable: true,
    get(this: ElementText) {
      return (this.#place ??= this.#source.locate(this.#offset));
    },
  };
  readonly text: string;
  declare readonly at: Location;
  readonly #source: Source;
  readonly #offset: number;
  #place: Location | undefined;

  constructor(
    element: XmlElement,
    source: Source,
    readonly origin: DocText['origin'],
  ) {
    this.text = element.text;
    this.#source = source;
    this.#offset = element.contentOffset;
    Object.defineProperty(this, 'at', ElementText.#at);
  }
}
