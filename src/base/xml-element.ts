export type Attributes = Readonly<Record<string, string | undefined>>;

export interface XmlElement {
  readonly name: string;
  readonly attributes: Attributes;
  readonly offset: number;
  readonly contentOffset: number;
  readonly children: XmlElement[];
  /** The element's own text, without that of its children. */
  text: string;
}
