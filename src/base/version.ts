/** Kept equal to package.json's by a test, so that no run has to read that file. */
export const version: string = '0.2.0';
