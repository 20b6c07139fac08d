const LITERAL_OR_COMMENT =
  /\bR"([^\s()\\]{0,16})\([^]*?\)\1"|"(?:\\.|[^"\\\n])*"|(?<![\da-fA-F])'(?:\\.[^']*|[^'\\\n])'|\/\/.*|\/\*[^]*?\*\//g;

/** Replaces comments and the contents of literals with spaces, so that offsets and line numbers stay the same. */
export function blanked(code: string): string {
  return code.replace(LITERAL_OR_COMMENT, (found) => {
    const spaces = found.replace(/[^\n]/g, ' ');
    return found.startsWith('/') ? spaces : `"${spaces.slice(2)}"`;
  });
}

/**
 * Guesses whether a code block is C++. Doxygen labels every `@code` block in a header as C++, though authors also put
 * XML, commands and build files there.
 */
export function looksLikeCpp(text: string): boolean {
  const code = blanked(text).trim();
  if (/^#\s*include\b/m.test(code)) return true;
  if (/^(?:[<$[/]|# |_[A-Z_]+\()/.test(code) || /^[\w-]+=\S/m.test(code.split('\n')[0] ?? '')) return false;
  if (/[;{}]\.?\s*$/m.test(code))
    return !/^\s*[\w.#*:> -]+\{\s*[\w-]+\s*:\s*[^:]/.test(code) || /\b(?:class|struct|switch)\b/.test(code);
  // No line ends in `;` or a brace. The text is still C++ if it is one call or declaration that lacks its semicolon.
  return (
    /^(?:(?:if|while|for)\s*\(|[\w:<>*&]+ [\w:<>*&]+\(|\w+(?:::|->|\.)\w[\w:<>]*\()[^]*\)$/.test(code) &&
    !/\) -> \w+->/.test(code)
  );
}
