// How a comment or a guide says what an example is. The generator writes these marks, and a pass reads them.

/** Starts a line that is compiled and not shown, such as the declaration of a variable. */
export const SETUP_MARK = '// [setup]';
/** On a line of its own, in an example that is not to be compiled. A reason may follow. */
export const SKIP_MARK = '// [skip]';
/** Stands in bold above an example that stayed C. */
export const C_LABEL = 'Example in C:';
/** Stands in bold between a translated example and its original. */
export const ORIGINAL_LABEL = 'Translated from this C:';
