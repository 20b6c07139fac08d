import type { Location } from '../base/diagnostics';
import type { Source } from '../base/source';
import type { XmlElement } from '../base/xml';
import type { DocText } from './model';

/** The text of an element. Its line is only looked for when someone asks. */
export class ElementText implements DocText {
  readonly text: string;
  readonly #source: Source;
  readonly #offset: number;

  constructor(
    element: XmlElement,
    source: Source,
    readonly origin: DocText['origin'],
  ) {
    this.text = element.text;
    this.#source = source;
    this.#offset = element.contentOffset;
  }

  get at(): Location {
    return this.#source.locate(this.#offset);
  }
}
