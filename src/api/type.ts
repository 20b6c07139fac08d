import type { Link } from './link';

/**
 * A C++ type or expression. Names are objects, and keywords, literals and punctuation are strings between them:
 * `const RefPtr<File>&` is `['const ', { text: 'RefPtr', arguments: [[{ text: 'File' }]] }, '&']`.
 */
export type Type = (string | TypeName)[];

export interface TypeName {
  /** The name as written, without template arguments. */
  text: string;
  /** The qualified name of the symbol that this name refers to. Absent if no library documents it. */
  qualifiedName?: string;
  link?: Link;
  /** The template arguments. */
  arguments?: Type[];
}

/** Prints a type as C++. `nameOf` chooses how each name is spelt. */
export function typeText(type: Type, nameOf: (name: TypeName) => string = ({ text }) => text): string {
  let text = '';
  for (const part of type) {
    if (typeof part === 'string') text += part;
    else if (!part.arguments) text += nameOf(part);
    else text += `${nameOf(part)}<${part.arguments.map((each) => typeText(each, nameOf)).join(', ')}>`;
  }
  return text;
}

/** Prints a type with qualified names, so that it means the same in any scope. */
export function qualifiedTypeText(type: Type): string {
  return typeText(type, ({ qualifiedName, text }) => qualifiedName ?? text);
}

/** The first name in a type: `RefPtr<File>` in `const RefPtr<File>&`. A built-in type has none. */
export function headOf(type: Type): TypeName | undefined {
  return type.find((part) => typeof part !== 'string');
}

/** Every name in a type, those in template arguments too. */
export function namesIn(type: Type): TypeName[] {
  const names: TypeName[] = [];
  const collect = (part: Type[number]): void => {
    if (typeof part === 'string') return;
    names.push(part);
    for (const argument of part.arguments ?? []) argument.forEach(collect);
  };
  type.forEach(collect);
  return names;
}
