/** Splits a qualified name at the last `::` that is outside template arguments. */
export function splitName(qualified: string): [scope: string, name: string] {
  const operator = qualified.search(/\boperator\b/);
  for (let at = (operator < 0 ? qualified.length : operator) - 1, depth = 0; at > 0; at--) {
    if (qualified[at] === '>') depth++;
    else if (qualified[at] === '<') depth--;
    else if (depth === 0 && qualified.startsWith('::', at - 1))
      return [qualified.slice(0, at - 1), qualified.slice(at + 1)];
  }
  return ['', qualified];
}

export function joinName(scope: string, name: string): string {
  return scope === '' || name === '' ? scope + name : `${scope}::${name}`;
}

/** Strips template arguments: `Variant<int>` becomes `Variant`. */
export function withoutTemplateArguments(name: string): string {
  return name.endsWith('>') && !/\boperator\b/.test(name) ? name.replace(/<[^]*$/, '') : name;
}

/** Removes Doxygen's spaces from template arguments: `A< B >` becomes `A<B>`. */
export function compactName(name: string): string {
  return name.includes('<') && !name.startsWith('operator') ? name.replace(/(?<=<) | (?=[>*&])/g, '') : name;
}
