import type { MemberNode, Node, ValueNode } from '@humanwhocodes/momoa';
import { didYouMean } from '../base/suggest';

/** The part of JSON Schema that gmmdoc.schema.json uses. */
export interface Schema {
  readonly type: string | readonly string[];
  readonly enum?: readonly string[];
  readonly minLength?: number;
  readonly items?: Schema;
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly additionalProperties?: false | Schema;
  readonly required?: readonly string[];
}

export type Complain = (node: Node, message: string, hint?: string) => void;

const TYPE_WORDS: Readonly<Record<string, string>> = {
  string: 'a string',
  array: 'an array',
  object: 'an object',
  boolean: 'true or false',
};

export function keyOf({ name }: MemberNode): string {
  return name.type === 'String' ? name.value : name.name;
}

/** Reports every way in which `node` violates `schema`. `label` is the node's name in the messages. */
export function validate(node: ValueNode, schema: Schema, label: string, complain: Complain): void {
  const types = [schema.type].flat();
  if (!types.includes(node.type.toLowerCase())) {
    const wanted = types.map((type) => TYPE_WORDS[type] ?? type).join(' or ');
    const isQuoted = types.includes('boolean') && node.type === 'String' && /^(true|false)$/.test(node.value);
    complain(node, `${label} must be ${wanted}`, isQuoted ? 'Write it without the quotes.' : undefined);
  } else if (node.type === 'String') {
    if (schema.enum && !schema.enum.includes(node.value))
      complain(
        node,
        `${label} must be one of: ${schema.enum.join(', ')}`,
        didYouMean(node.value, schema.enum),
      );
    if (node.value.length < (schema.minLength ?? 0)) complain(node, `${label} must not be empty`);
    if (node.value.includes('\0')) complain(node, `${label} must not hold a NUL character`);
  } else if (node.type === 'Array' && schema.items) {
    for (const { value } of node.elements) validate(value, schema.items, `each item of ${label}`, complain);
  } else if (node.type === 'Object') {
    const seen = validateMembers(node.members, schema, complain);
    for (const key of schema.required ?? []) if (!seen.has(key)) complain(node, `${label} needs "${key}"`);
  }
}

function validateMembers(members: readonly MemberNode[], schema: Schema, complain: Complain): Set<string> {
  const known = new Map(Object.entries(schema.properties ?? {}));
  const seen = new Set<string>();
  for (const member of members) {
    const key = keyOf(member);
    const memberSchema = known.get(key) ?? schema.additionalProperties;
    if (seen.has(key)) complain(member, `"${key}" is given twice`);
    else if (memberSchema) validate(member.value, memberSchema, `"${key}"`, complain);
    else complain(member, `unknown key "${key}"`, suggestKey(key, [...known.keys()]));
    seen.add(key);
  }
  return seen;
}

function suggestKey(key: string, known: readonly string[]): string {
  const sameStart = known.find((candidate) => candidate.startsWith(key.slice(0, 3).toLowerCase()));
  return (
    didYouMean(key, known) ??
    (sameStart ? `Did you mean ${sameStart}?` : `The keys are: ${known.join(', ')}.`)
  );
}
