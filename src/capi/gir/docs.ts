import { memberName, parseDocName } from '../keys';
import type { CDoc, DocText } from '../model';
import type { GirCallable, GirEntity, GirField, GirInfo, GirMember, GirProperty } from './model';
import type { GirRepository } from './repository';

/** The GIR entry that a C name such as `gtk_widget_show`, `GtkWidget::map` or `GTK_ALIGN_END` refers to. */
export interface DocTarget {
  readonly holder: GirEntity;
  readonly callable?: GirCallable | undefined;
  readonly property?: GirProperty | undefined;
  readonly member?: GirMember | undefined;
  /** A struct's field. For a vfunc, its field in the class struct. */
  readonly field?: GirField | undefined;
}

export function findDocTarget(name: string, repository: GirRepository): DocTarget | undefined {
  const { kind, owner, member: wanted } = parseDocName(name);
  if (kind === 'symbol' && name.includes('.')) return fieldTarget(name, repository);
  const holder = repository.holderOf(owner);
  if (!holder) return undefined;
  if (kind === 'symbol') {
    const callable = repository.callable(name)?.callable;
    return { holder, callable, member: holder.members.find(({ cName }) => cName === name) };
  }
  const isWanted = (info: GirInfo): boolean => memberName(info.name) === wanted;
  const property = kind === 'property' ? holder.properties.find(isWanted) : undefined;
  const callable = holder.handlers.find((candidate) => candidate.kind === kind && isWanted(candidate));
  const inClass = kind === 'vfunc' ? repository.entity(holder.classStruct) : undefined;
  const field = inClass?.fields.find((candidate) => candidate.name === wanted);
  return (property ?? callable ?? field) && { holder, property, callable, field };
}

function fieldTarget(name: string, repository: GirRepository): DocTarget | undefined {
  const [owner = '', wanted] = name.split('.');
  const holder = repository.type(owner);
  const field = holder?.fields.find((candidate) => candidate.name === wanted);
  return holder && field && { holder, field };
}

/** Collects the target's documentation from the GIR file. Returns `undefined` if there is none. */
export function docOf(name: string, target: DocTarget): CDoc | undefined {
  const { holder, property, member, field } = target;
  const callable = target.callable ?? (field ? undefined : holder.signature);
  if (field && !callable) return field.doc && { name, description: field.doc, parameters: new Map() };
  const info: GirInfo = target.callable ?? property ?? member ?? holder;
  const self = callable?.kind === 'signal' ? { name: 'self', doc: undefined } : undefined;
  const values = info === holder ? holder.members.map(({ cName, doc }) => ({ name: cName, doc })) : [];
  const parts = callable ? [callable.instance ?? self ?? [], callable.parameters].flat() : values;
  const description = info.doc ?? field?.doc;
  const { since, stability, deprecatedSince } = info;
  const anyText =
    description ?? callable?.result.doc ?? info.deprecationDoc ?? parts.find(({ doc }) => doc)?.doc;
  if (!anyText) return since ? { name, parameters: new Map(), since } : undefined;
  const nothing = (): DocText => ({ text: '', at: anyText.at, origin: 'gir' });
  return {
    name,
    description,
    parameters: new Map(parts.map((part) => [part.name, part.doc ?? nothing()])),
    returns: callable?.result.doc,
    since,
    deprecated: info.isDeprecated ? (info.deprecationDoc ?? nothing()) : undefined,
    deprecatedSince,
    stability,
  };
}
