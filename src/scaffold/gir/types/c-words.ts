/** Facts about the names in preprocessed C headers. */
export interface CWords {
  readonly words: ReadonlySet<string>;
  readonly withCLinkage: ReadonlySet<string>;
  /** Functions with the `deprecated` attribute. */
  readonly deprecated: ReadonlySet<string>;
  /** Functions with a body. */
  readonly inline: ReadonlySet<string>;
  /** Each macro's text after its name. */
  readonly macros: ReadonlyMap<string, string>;
  /** The struct's tag for each `typedef struct TAG* NAME`. */
  readonly handles: ReadonlyMap<string, string>;
  /**
   * How many `extern "C"` blocks are never closed. C programs do not notice this bug in a header, since the braces are
   * inside `#ifdef __cplusplus`.
   */
  readonly openBlocks: number;
}

const TOKEN = /extern\s*"C"|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])'|\w+(\s*\()?|[{};]/g;

export function readWords(preprocessed: string): CWords {
  const [words, withCLinkage, deprecated] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const inline = new Set<string>();
  /** For each open brace, whether it lies in an `extern "C"` block. */
  const blocks: boolean[] = [];
  let statement = { isInC: false, isDeprecated: false, functions: [] as string[] };
  for (const [token, parenthesis = ''] of preprocessed.replace(/^#.*/gm, '').matchAll(TOKEN)) {
    const isInC = statement.isInC || (blocks.at(-1) ?? false);
    if (/^[{};]$/.test(token)) {
      if (token === '{') blocks.push(isInC);
      if (token === '}') blocks.pop();
      const name = statement.functions.find((each) => !each.startsWith('__') && each !== 'visibility');
      if (name && statement.isDeprecated) deprecated.add(name);
      if (name && token === '{') inline.add(name);
      statement = { isInC: false, isDeprecated: false, functions: [] };
      continue;
    }
    const word = token.slice(0, token.length - parenthesis.length);
    words.add(word);
    if (isInC) withCLinkage.add(word);
    if (/^(__)?deprecated(__)?$/.test(word)) statement.isDeprecated = true;
    else if (parenthesis) statement.functions.push(word);
    else if (/^extern\s*"/.test(word)) statement.isInC = true;
  }
  const definitions = [...preprocessed.matchAll(/^#define (\w+)(.*)/gm)];
  const handles = [...preprocessed.matchAll(/\btypedef\s+struct\s+(\w+)\s*\*\s*(\w+)\s*;/g)];
  return {
    handles: new Map(handles.map(([, tag = '', name = '']) => [name, tag])),
    words,
    withCLinkage,
    deprecated,
    inline,
    openBlocks: blocks.filter(Boolean).length,
    macros: new Map(definitions.map(([, name = '', text = '']) => [name, text])),
  };
}
