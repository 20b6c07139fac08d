/** gmmdoc's version. It is repeated here so that no run has to read package.json, and a test keeps the two equal. */
export const version: string = '0.2.0';
