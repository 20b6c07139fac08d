// Markers in and around code examples. The generator and authors write them, and `passes/examples.ts` reads them.

/** Starts a line that is compiled and not shown, such as the declaration of a variable. */
export const SETUP_MARK = '// [setup]';
/** On a line of its own, in an example that is not to be compiled. A reason may follow. */
export const SKIP_MARK = '// [skip]';
/** The bold label above an example that could not be translated. */
export const C_LABEL = 'Example in C:';
/** The bold label between a translated example and its C original. */
export const ORIGINAL_LABEL = 'Translated from this C:';
