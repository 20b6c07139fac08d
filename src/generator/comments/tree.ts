/** Doc text as a tree, whatever markup it was written in. */
export type Block =
  | { readonly kind: 'paragraph' | 'heading'; readonly content: readonly Inline[] }
  /** `language` is in lower case, and empty if the text does not say. `cpp` is the translation of a C example. */
  | { readonly kind: 'example'; readonly language: string; readonly text: string; readonly cpp?: string }
  | { readonly kind: 'list'; readonly ordered: boolean; readonly items: readonly (readonly Block[])[] }
  | { readonly kind: 'definitions'; readonly items: readonly Definition[] }
  | { readonly kind: 'table'; readonly hasHead: boolean; readonly rows: readonly Row[] }
  | { readonly kind: 'quote'; readonly blocks: readonly Block[] }
  | Section;

export type Row = readonly (readonly Inline[])[];

export interface Definition {
  readonly term: readonly Inline[];
  readonly blocks: readonly Block[];
}

/** A Doxygen section, such as `@note` or `@param`. */
export interface Section {
  readonly kind: 'section';
  readonly command:
    'note' | 'warning' | 'see' | 'par' | 'param' | 'return' | 'throws' | 'deprecated' | 'newin';
  /** A title, a parameter, an exception class or a version such as `2,50`. */
  readonly argument: string;
  readonly blocks: readonly Block[];
}

export type Style = 'emphasis' | 'strong' | 'code' | 'subscript' | 'superscript';

export type Inline =
  /** A `word` is text that Doxygen must not turn into a link. */
  | { readonly kind: 'text' | 'code' | 'word'; readonly text: string }
  | { readonly kind: 'parameter'; readonly name: string }
  | Reference
  /** A C++ name as Doxygen links it, and the C name that it stands for. */
  | { readonly kind: 'name'; readonly text: string; readonly cName: string }
  | { readonly kind: 'styled'; readonly style: Style; readonly content: readonly Inline[] }
  | { readonly kind: 'link'; readonly url: string; readonly content: readonly Inline[] }
  | { readonly kind: 'image'; readonly url: string; readonly text: string }
  | { readonly kind: 'break' };

/** A mention of something in a C library. */
export interface Reference {
  readonly kind: 'reference';
  readonly target: Target;
  /** The name as C spells it. */
  readonly text: string;
  /**
   * How to print the word if no such C name exists: as plain text or in code font. Set only for a word that looks like
   * a C name, but that the markup does not declare to be one.
   */
  readonly otherwise?: 'text' | 'code' | undefined;
  /** Whether the markup lets the name go without its library's prefix. */
  readonly mayLackPrefix?: boolean;
  readonly label?: readonly Inline[] | undefined;
}

/** What a reference points to. If the markup leaves the C spelling open, `names` and `owners` list each candidate. */
export type Target =
  | { readonly kind: 'type' | 'function' | 'constant'; readonly names: readonly string[] }
  | {
      readonly kind: 'signal' | 'property' | 'vfunc' | 'enumerator';
      /** Empty for the type that is being documented. */
      readonly owners: readonly string[];
      readonly name: string;
      /** If true, only a member of this `kind` matches: a property does not stand in for a signal. */
      readonly isExact?: boolean;
    };

export function text(words: string): Inline {
  return { kind: 'text', text: words };
}

export function code(words: string): Inline {
  return { kind: 'code', text: words };
}

export function paragraph(...content: (Inline | string)[]): Block {
  return {
    kind: 'paragraph',
    content: content.map((part) => (typeof part === 'string' ? text(part) : part)),
  };
}

export function section(command: Section['command'], argument: string, ...blocks: Block[]): Section {
  return { kind: 'section', command, argument, blocks };
}

type RunRewrite = (run: readonly Inline[]) => readonly Inline[];
/** Returns the nodes that replace `node`, or `undefined` to keep it. */
type InlineRewrite = (node: Inline) => readonly Inline[] | undefined;

/** Rewrites each run in `block`, at any depth. A run is the inline nodes of one paragraph, heading, term or cell. */
export function mapRunsOf(block: Block, rewrite: RunRewrite): Block {
  switch (block.kind) {
    case 'paragraph':
    case 'heading': {
      const content = rewrite(block.content);
      return content === block.content ? block : { kind: block.kind, content };
    }
    case 'example':
      return block;
    case 'list':
      return { ...block, items: block.items.map((item) => mapRuns(item, rewrite)) };
    case 'definitions': {
      const items = block.items.map((item) => ({
        term: rewrite(item.term),
        blocks: mapRuns(item.blocks, rewrite),
      }));
      return { ...block, items };
    }
    case 'table':
      return { ...block, rows: block.rows.map((row) => row.map(rewrite)) };
    case 'quote':
    case 'section':
      return block.blocks.length === 0 ? block : { ...block, blocks: mapRuns(block.blocks, rewrite) };
  }
}

export function mapRuns(blocks: readonly Block[], rewrite: RunRewrite): Block[] {
  return blocks.map((block) => mapRunsOf(block, rewrite));
}

/** Replaces each inline, innermost first. */
export function mapInlines(blocks: readonly Block[], rewrite: InlineRewrite): Block[] {
  return mapRuns(blocks, (run) => mapRun(run, rewrite));
}

export function mapInlinesOf(block: Block, rewrite: InlineRewrite): Block {
  return mapRunsOf(block, (run) => mapRun(run, rewrite));
}

export function mapRun(run: readonly Inline[], rewrite: InlineRewrite): readonly Inline[] {
  // Most runs stay as they are, and are not copied.
  let result: Inline[] | undefined;
  for (let index = 0; index < run.length; index++) {
    const original = run[index] as Inline;
    const { kind } = original;
    let node = original;
    if (kind === 'styled' || kind === 'link')
      node = { ...original, content: mapRun(original.content, rewrite) };
    else if (kind === 'reference' && original.label)
      node = { ...original, label: mapRun(original.label, rewrite) };
    const replacement = rewrite(node);
    if (replacement || node !== original) result ??= run.slice(0, index);
    if (replacement) result?.push(...replacement);
    else result?.push(node);
  }
  return result ?? run;
}

/** The words of a run, without markup. */
export function plainText(run: readonly Inline[]): string {
  return run
    .map((node) => {
      if ('content' in node) return plainText(node.content);
      if (node.kind === 'parameter') return node.name;
      return node.kind === 'break' ? ' ' : node.text;
    })
    .join('');
}
