import { memberName, parseDocName } from '../keys';
import type { CDoc, DocText } from '../model';
import type { GirCallable, GirEntity, GirInfo, GirMember, GirProperty } from './model';
import type { GirRepository } from './repository';

/** What a name such as `gtk_widget_show`, `GtkWidget::map` or `GTK_ALIGN_END` stands for. */
export interface DocTarget {
  readonly holder: GirEntity;
  readonly callable?: GirCallable | undefined;
  readonly property?: GirProperty | undefined;
  readonly member?: GirMember | undefined;
}

export function findDocTarget(name: string, repository: GirRepository): DocTarget | undefined {
  const { kind, owner, member: wanted } = parseDocName(name);
  const holder = repository.find((namespace) => namespace.holderOf(owner));
  if (!holder) return undefined;
  if (kind === 'symbol') {
    const callable = holder.callables.find(({ cName }) => cName === name);
    return { holder, callable, member: holder.members.find(({ cName }) => cName === name) };
  }
  const isWanted = (info: GirInfo): boolean => memberName(info.name) === wanted;
  const property = kind === 'property' ? holder.properties.find(isWanted) : undefined;
  const callable = holder.callables.find((candidate) => candidate.kind === kind && isWanted(candidate));
  return (property ?? callable) && { holder, property, callable };
}

/** Gives `undefined` if the GIR file has no word on it. */
export function docOf(name: string, { holder, callable, property, member }: DocTarget): CDoc | undefined {
  const info: GirInfo = callable ?? property ?? member ?? holder;
  const parts = callable
    ? [
        callable.instance ?? (callable.kind === 'signal' ? { name: 'self', doc: undefined } : []),
        callable.parameters,
      ].flat()
    : info === holder
      ? holder.members.map(({ cName, doc }) => ({ name: cName, doc }))
      : [];
  const anyText =
    info.doc ?? callable?.result.doc ?? info.deprecationDoc ?? parts.find(({ doc }) => doc)?.doc;
  if (!anyText) return info.since ? { name, parameters: new Map(), since: info.since } : undefined;
  const nothing = (): DocText => ({ text: '', at: anyText.at, origin: 'gir' });
  return {
    name,
    description: info.doc,
    parameters: new Map(parts.map((part) => [part.name, part.doc ?? nothing()])),
    returns: callable?.result.doc,
    since: info.since,
    deprecated: info.isDeprecated ? (info.deprecationDoc ?? nothing()) : undefined,
    deprecatedSince: info.deprecatedSince,
  };
}
