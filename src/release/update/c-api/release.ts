import type { GirCallable, GirEntity, GirInfo, GirProperty } from '../../../capi/gir/model';
import type { CDefinitions } from '../../../capi/model';
import { isNewer } from '../../../capi/versions';

export type GirMemberInfo = GirCallable | GirProperty;

/**
 * The name that identifies a member in the XML file of C docs and in the output of `gmmdoc coverage`: `c_function`,
 * `CType:property`, `CType::signal` or `CTypeClass.vfunc`.
 */
export function docNameOf(member: GirMemberInfo, { cName: owner }: GirEntity): string {
  if (!('kind' in member)) return `${owner}:${member.name}`;
  if (member.kind === 'signal') return `${owner}::${member.name}`;
  return member.kind === 'vfunc' ? `${owner}Class.${member.name}` : member.cName;
}

/**
 * Selects the C API that an update covers: all of it, or only what is newer than the version `since`.
 *
 * C libraries often forget to say which version introduced a member. Such a member counts as new if the binding's .defs
 * files, which list the C API known so far, lack it but do list older members of the same kind and C type.
 */
export class ReleaseFilter {
  private readonly hasDefinitions: boolean;

  constructor(
    private readonly since: string | undefined,
    private readonly defs: CDefinitions,
  ) {
    this.hasDefinitions = [...defs.functionNames()].length > 0;
  }

  hasType(entity: GirEntity): boolean {
    if (this.since === undefined) return true;
    if (entity.since) return isNewer(entity.since, this.since);
    const members = [...entity.callables, ...entity.properties];
    const isKnown =
      this.defs.object(entity.cName) ??
      this.defs.enumeration(entity.cName) ??
      this.defs.function(entity.getType ?? '') ??
      members.some((member) => this.isDefined(member, entity) || this.isOld(member));
    // Being absent from the .defs files proves that a type is new only if it has functions or enumerators.
    const hasEvidence = entity.members.length > 0 || entity.callables.some(({ cName }) => cName);
    return entity.cName !== '' && hasEvidence && !isKnown && this.hasDefinitions;
  }

  hasMember(member: GirMemberInfo, holder: GirEntity): boolean {
    if (this.since === undefined) return true;
    if (member.since) return isNewer(member.since, this.since);
    if (holder.cName && this.hasType(holder)) return true;
    if (this.isDefined(member, holder)) return false;
    // The member has no version and the .defs files lack it. That shows it to be new only if they do list older members
    // like it (`siblings`). A virtual function gets no siblings, and so never counts as new here: those are added to
    // .defs files by hand, and old ones are often missing.
    const siblings = !('kind' in member)
      ? holder.properties
      : member.kind === 'vfunc'
        ? []
        : member.kind === 'signal'
          ? [...holder.handlers.filter(({ kind }) => kind === 'signal'), ...holder.properties]
          : holder.callables.filter(({ cName }) => cName);
    return siblings.some(
      (each: GirMemberInfo) => (!each.since || this.isOld(each)) && this.isDefined(each, holder),
    );
  }

  hasEnumerator({ since }: GirInfo): boolean {
    return !this.isOld({ since });
  }

  hasDeprecation({ isDeprecated, deprecatedSince }: GirInfo): boolean {
    if (!isDeprecated || this.since === undefined) return isDeprecated;
    return deprecatedSince !== undefined && isNewer(deprecatedSince, this.since);
  }

  isDefined(member: GirMemberInfo, { cName: owner }: GirEntity): boolean {
    const { defs } = this;
    if (!('kind' in member)) return defs.property(owner, member.name) !== undefined;
    return (member.cName ? defs.function(member.cName) : defs.vfunc(owner, member.name)) !== undefined;
  }

  private isOld({ since }: Pick<GirInfo, 'since'>): boolean {
    return since !== undefined && this.since !== undefined && !isNewer(since, this.since);
  }
}
