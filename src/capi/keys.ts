/** Signals and properties are written with `-` or `_`; the model has `_`. */
export function memberName(name: string): string {
  return name.includes('-') ? name.replaceAll('-', '_') : name;
}
