/** Bounds on input. Each is far above what gtkmm needs, and gives a quick refusal instead of a hang. */
export const limits = {
  fileBytes: 256 * 1024 * 1024,
  nestingDepth: 256,
  includeDepth: 64,
  entityCharacters: 1_000_000,
  /** `macroExpansions` and `macroCharacters` limit the total of all m4 expansions that one macro call leads to. */
  macroExpansions: 1_000_000,
  macroCharacters: 64_000_000,
  macroNesting: 1024,
  regexLength: 2000,
  regexMilliseconds: 2000,
  commentCharacters: 200_000,
  commentNesting: 32,
} as const;
