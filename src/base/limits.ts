/** Bounds on input. Each is far above what gtkmm needs, and gives a quick refusal instead of a hang. */
export const limits = {
  fileBytes: 256 * 1024 * 1024,
  nestingDepth: 256,
  includeDepth: 64,
  entityCharacters: 1_000_000,
} as const;
