/** Signals and properties are written with `-` or `_`; the model has `_`. */
export function memberName(name: string): string {
  return name.replaceAll('-', '_');
}
