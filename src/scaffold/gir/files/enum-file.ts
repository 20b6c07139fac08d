import { gtypeFunctionOf } from '../../../generator/codegen/macros/base';
import type { OwnType } from '../types/wrapped-type';
import type { HgDraft } from './draft';

/** Writes the enum, or the exception class for an error domain. */
export function addEnum(draft: HgDraft, { entity, flavour, name }: OwnType): void {
  const { cName, getType, members } = entity;
  const { catalogue, names } = draft.scaffold;
  const { isMacro } = catalogue.cHeaders;
  const renamed = members
    .map((member) => member.name.toUpperCase())
    .filter((short) => isMacro(short) || (flavour === 'error' && /^\d\w*[A-Z]\w*$/.test(short)))
    .map((short) => `s#^${short}$#${isMacro(short) ? `${short}_VALUE` : `CODE_${short}`}#`);
  const gtype = !getType ? ['NO_GTYPE'] : getType === gtypeFunctionOf(cName) ? [] : [`gtype_func ${getType}`];
  const options = [...gtype, ...renamed, `decl_prefix ${names.NAME}_API`].join(', ');
  draft.includes.add('glibmm/value.h');
  const quark = flavour === 'error' && catalogue.quarkFunction(entity);
  if (!quark) {
    draft.lines.push(`_WRAP_ENUM(${name}, ${cName}, ${options})`);
    return;
  }
  const domain = quark.replace(/_quark$/, '').toUpperCase();
  draft.includes.add('glibmm/error.h');
  draft.lines.push(`_WRAP_GERROR(${name}, ${cName}, ${domain}, ${options})`);
  if (!isMacro(domain)) draft.preamble.push(`#ifndef ${domain}`, `#define ${domain} ${quark}()`, '#endif');
}
