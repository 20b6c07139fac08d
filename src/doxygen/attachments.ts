/** The files that doc comments ask for, by the names that they use. */
export interface Attachments {
  /** Doxygen finds these in IMAGE_PATH and copies them. */
  readonly images: readonly string[];
  /** Named by raw `<img>` tags, which Doxygen leaves alone. */
  readonly rawImages: readonly string[];
  /** Doxygen finds these in EXAMPLE_PATH. */
  readonly examples: readonly string[];
}

const IMAGE =
  /[@\\]image(?:\{[^}\n]{0,80}\})?[ \t]+html[ \t]+(?:"([^"\n]+)"|([^\s*]+))|!\[[^[\]\n]*\]\(([^\s()]+)/g;
const RAW_IMAGE = /<img\s[^<>]*?\bsrc\s*=\s*["']([^"'\n]+)["']/gi;
const EXAMPLE =
  /[@\\](?:example|snippet|(?:dont|verb|html)?include)(?:lineno|doc)?(?:\{[^}\n]{0,80}\})?[ \t]+(?:"([^"\n]+)"|([^\s*]+))/g;

export function findAttachments(texts: readonly string[]): Attachments {
  const namesOf = (pattern: RegExp): string[] => {
    const names = texts.flatMap((text) =>
      [...text.matchAll(pattern)].map((match) => match.slice(1).join('')),
    );
    return [...new Set(names)].filter(isPlainRelativePath).sort();
  };
  return { images: namesOf(IMAGE), rawImages: namesOf(RAW_IMAGE), examples: namesOf(EXAMPLE) };
}

function isPlainRelativePath(name: string): boolean {
  return !/[:\\]/.test(name) && name.split('/').every((part) => part !== '' && part !== '..');
}
