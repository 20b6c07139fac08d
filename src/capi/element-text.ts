import type { Location } from '../base/diagnostics';
import type { Source } from '../base/source';
import type { XmlElement } from '../base/xml';
import type { DocText } from './model';

/** The text of an element. Its line is only looked for when someone asks. */
export class ElementText implements DocText {
  readonly text: string;
  declare readonly at: Location;

  constructor(
    { text, contentOffset }: XmlElement,
    source: Source,
    readonly origin: DocText['origin'],
  ) {
    this.text = text;
    // An own property, so that a copy made with `...` keeps it.
    Object.defineProperty(this, 'at', { enumerable: true, get: () => source.locate(contentOffset) });
  }
}
