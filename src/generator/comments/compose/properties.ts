import { valueOf } from '../../binding/analysis/values';
import type { PropertyDeclaration } from '../../binding/declarations';
import type { CProperty } from '../../../capi/model';
import type { Setting, Subject } from '../subject';
import { code, paragraph, section, text, type Block, type Inline } from '../tree';
import type { Comment, PropertyAccess } from '../writer';
import { accessorText } from './accessor-text';
import { authorLines } from '../author/lines';
import { CommentBuilder } from './comment-builder';
import { cppName } from './methods';
import { subjectIn } from './subjects';

const PROXY_USES: Readonly<Record<PropertyAccess, string>> = {
  'read-write': 'A proxy through which to read, set or watch the property.',
  read: 'A proxy through which to read or watch the property.',
  write: 'A proxy through which to set or watch the property.',
};

/** Gives the comment for each of the property's proxies. The comments differ only in their `@return`. */
export function propertyComments(
  setting: Setting,
  declaration: PropertyDeclaration,
): (access: PropertyAccess) => Comment {
  const { api } = setting;
  const { scope, isChild, at } = declaration;
  const owner = scope.owner?.cName ?? '';
  const cName = `${owner}:${declaration.cName}`;
  const property = isChild
    ? api.childProperty(owner, declaration.cName)
    : api.property(owner, declaration.cName);
  const doc = api.doc(cName);
  const hasOwnText = doc?.description !== undefined && !/^\s*Since:? [\d.]+\s*$/.test(doc.description.text);
  const borrowed =
    hasOwnText || property?.blurb || declaration.authorComment ? undefined : accessorText(api, declaration);
  const subject: Subject = {
    ...subjectIn(scope, cName),
    kind: 'property',
    parameters: new Map(borrowed ? [[borrowed.instance, { kind: 'instance' }]] : []),
    result: valueOf(declaration.cppType),
    isWritable: property?.writable === true && !property.constructOnly,
  };
  const builder = new CommentBuilder(setting, subject, at);
  const fromDefs = { origin: 'defs', at } as const;
  builder.addAuthorText(authorLines(declaration.authorComment));
  if (!builder.addDescription(doc?.description) && property?.blurb)
    builder.add(
      'description',
      builder.translate({ text: property.blurb, at, origin: 'docs' }, 'description'),
      fromDefs,
    );
  builder.addDescription(borrowed?.text);
  if (!builder.hasText) builder.add('description', [stockText(setting, declaration)]);
  if (property?.defaultValue !== undefined)
    builder.add(
      'default value',
      [paragraph('Default value: ', defaultValue(setting, property, declaration.cppType))],
      fromDefs,
    );
  builder.addVersions(declaration, doc);
  // The binding's own macro for child properties adds the `@return`.
  return (access) =>
    builder.finish(isChild ? undefined : section('return', '', paragraph(PROXY_USES[access])));
}

/**
 * Makes up a description for a property that has none. GObject libraries often pair a property `x` with an `x-set`,
 * which says whether `x` is used. The description of either then names the other.
 */
function stockText({ api, names }: Setting, { cName, scope }: PropertyDeclaration): Block {
  const owner = scope.owner?.cName ?? '';
  const proxyOf = (name: string): Inline | undefined => {
    const member = names.member(owner, `property_${name.replaceAll('-', '_')}`);
    return member && cppName(`${member.name}()`);
  };
  const stem = /^(.+)-set$/.exec(cName)?.[1];
  if (stem !== undefined && api.property(owner, cName)?.paramType === 'GParamBoolean')
    return paragraph(
      'Whether ',
      proxyOf(stem) ?? proxyOf(`${stem}-rgba`) ?? code(stem),
      ' is set, and so takes effect.',
    );
  const isSet = proxyOf(`${cName}-set`);
  if (!isSet) return paragraph('The ', code(cName), ' property.');
  return paragraph(
    `The ${cName.replaceAll('-', ' ')} setting, which takes effect while `,
    isSet,
    ' is ',
    code('true'),
    '.',
  );
}

function defaultValue(
  { names }: Setting,
  { paramType, defaultValue: value = '' }: CProperty,
  cppType: string,
): Inline {
  // Flags that are an `enum class` do not convert from 0, so the default is shown as `Flags{}`.
  if (paramType === 'GParamFlags' && value === '0' && valueOf(cppType).form === 'object')
    return code(`${cppType}{}`);
  if (paramType === 'GParamString') return code(`"${value === 'NULL' ? '' : value}"`);
  if (/^(TRUE|FALSE|NULL)$/.test(value)) return code(value === 'NULL' ? 'nullptr' : value.toLowerCase());
  const flags = value
    .split(/\s*\|\s*/)
    .map((flag) => (/^[A-Z]\w+$/.test(flag) && names.constant(flag)) || flag);
  if (flags.join(' | ') !== value) return cppName(flags.join(' | '));
  return /^-?[\d.]+$/.test(value) ? text(value) : code(value.replace(/\s+/g, ' '));
}
