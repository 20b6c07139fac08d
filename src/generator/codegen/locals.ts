/**
 * The name for a variable of generated code: the usual one, which a binding's own macros and conversions may refer to,
 * unless a parameter has it. `parameters` are declarations or names, separated by commas.
 */
export function localName(usual: string, parameters: string): string {
  const isTaken = parameters.includes(usual) && new RegExp(String.raw`\b${usual}\s*(?:,|$)`).test(parameters);
  return isTaken ? localName(`${usual}_`, parameters) : usual;
}
