/** Normalizes a signal's or property's name to underscores. Sources may write it with `-` or `_`. */
export function memberName(name: string): string {
  return name.includes('-') ? name.replaceAll('-', '_') : name;
}

export interface DocName {
  readonly kind: 'symbol' | 'signal' | 'property' | 'vfunc';
  /** For a signal, property or vfunc, the C type that has it. Otherwise the whole name. */
  readonly owner: string;
  readonly member: string;
}

/** Takes apart `c_function`, `CType`, `CType::signal`, `CType:property` or `CTypeClass.vfunc`. */
export function parseDocName(name: string): DocName {
  const [owner = '', separator, member = ''] = name.split(/(::?|(?:Class|Interface|Iface)\.)/);
  const kind = !separator
    ? 'symbol'
    : separator === '::'
      ? 'signal'
      : separator === ':'
        ? 'property'
        : 'vfunc';
  return { kind, owner, member: memberName(member) };
}
