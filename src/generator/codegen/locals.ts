/**
 * The name of a local variable in generated code. It is `usual`, which a binding's own macros and conversions may rely
 * on, with `_` appended if a parameter has that name. `parameters` are declarations or names, separated by commas.
 */
export function localName(usual: string, parameters: string): string {
  const isTaken = parameters.includes(usual) && new RegExp(String.raw`\b${usual}\s*(?:,|$)`).test(parameters);
  return isTaken ? localName(`${usual}_`, parameters) : usual;
}
