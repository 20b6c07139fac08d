// These plugins ship no types, and those on DefinitelyTyped are for an older markdown-it.
declare module 'markdown-it-footnote' {
  export default function footnotes(markdown: import('markdown-it').MarkdownIt): void;
}

declare module 'markdown-it-emoji' {
  export function full(markdown: import('markdown-it').MarkdownIt, options: { shortcuts: object }): void;
}
