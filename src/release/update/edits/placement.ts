import type { ClassDeclaration, Declaration } from '../../../generator/binding/declarations';
import type { ParsedFile } from '../../../generator/binding/pieces';
import { refuse } from '../../../scaffold/gir/refusal';
import { afterLine, closeOf, codeOf, indentAt, isConditional, offsetOf } from './layout';
import { sectionsOf, startOfLine, type Access } from './layout';

/**
 * Where to insert new lines. `opening` and `closing` are lines to put around them, such as `public:` or an empty line.
 */
export interface Place {
  readonly offset: number;
  readonly indent: string;
  readonly opening: readonly string[];
  readonly closing?: readonly string[];
}

/** The facts about a new member that decide where it is inserted. */
export interface Member {
  /** The kind of `_WRAP_*` macro that declares the member. With no kind, the member goes at the end of the class. */
  readonly kind: Declaration['kind'] | undefined;
  /** Its C++ name, or a property's name. */
  readonly name: string;
  readonly access: Access;
}

const VERB = /^(?:[gs]et|unset|is|has|add|remove)_/;
const subjectOf = (name: string): string => name.replace(VERB, '');

function nameOf(declaration: Declaration): string {
  if (declaration.kind === 'property') return declaration.cName;
  return ('signature' in declaration && declaration.signature?.name) || '';
}

/**
 * How closely two names are related: highest for `get_x` and `set_x`, then for names that start with the same words.
 */
function nameSimilarity(one: string, other: string): number {
  if (subjectOf(one) === subjectOf(other)) return Infinity;
  const [words = [], others = []] = [one, other].map((name) => subjectOf(name).split(/[-_]/));
  const differing = words.findIndex((word, index) => word !== others[index]);
  return differing < 0 ? words.length : differing;
}

/**
 * Places a member after the macro of the same kind with the most similar name, or else at the end of the last section
 * with the right access.
 */
export function placeInClass(file: ParsedFile, owner: ClassDeclaration, member: Member): Place {
  const { text } = file.source;
  const all = sectionsOf(file, owner);
  const sections = all.filter(({ access }) => access === member.access);
  const indent = indentAt(text, offsetOf(file, owner));
  // Put an enum at the top of the class: it must precede all members that use it, even protected constructors.
  const [macros, first] = all;
  if (member.kind === 'enum' && macros && first)
    return first.access === 'public'
      ? { offset: first.start, indent, opening: [], closing: [''] }
      : { offset: startOfLine(text, macros.end), indent, opening: ['public:'], closing: [''] };
  const sameKind = file.declarations
    .filter(({ kind, scope }) => kind === member.kind && scope.owner === owner)
    .filter(({ scope }) => scope.classes.length === owner.scope.classes.length + 1)
    .map((each) => ({ each, at: offsetOf(file, each), score: nameSimilarity(member.name, nameOf(each)) }))
    .filter(({ at }) => sections.some(({ start, end }) => start <= at && at < end));
  const best = Math.max(...sameKind.map(({ score }) => score));
  const anchor = sameKind.findLast(({ score }) => score === best);
  if (anchor) {
    const offset = afterLine(text, closeOf(file, anchor.each));
    const startsGroup = member.kind === 'method' && best !== Infinity;
    if (sections.some(({ start, end }) => start <= offset && offset <= end))
      return { offset, indent: indentAt(text, anchor.at), opening: startsGroup ? [''] : [] };
  }
  const section = sections.at(-1) ?? all.at(-1) ?? refuse('its class has no place for a member');
  const lineStart = startOfLine(text, section.end);
  if (text.slice(lineStart, section.end).trim()) refuse('its class ends on a line with other code');
  const offset = Math.max(section.start, afterLine(text, text.slice(0, lineStart).trimEnd().length));
  if (section.access !== member.access) return { offset, indent, opening: ['', `${member.access}:`] };
  return { offset, indent, opening: offset > section.start ? [''] : [] };
}

/**
 * Finds the place for a new enum: after the file's last enum that is outside classes and `#if`s, or else at the start
 * of the namespace. If `user`, a class that needs the enum, is given, the place is before that class.
 */
export function placeForEnum(file: ParsedFile, user: ClassDeclaration | undefined): Place {
  const { text } = file.source;
  const limit = user ? offsetOf(file, user) : text.length;
  const last = file.declarations.findLast(
    (each) =>
      (each.kind === 'enum' || each.kind === 'error') &&
      each.scope.classes.length === 0 &&
      (!user || each.scope.namespaces.join() === user.scope.namespaces.join()) &&
      offsetOf(file, each) < limit &&
      !isConditional(text, offsetOf(file, each)),
  );
  if (last) return { offset: afterLine(text, closeOf(file, last)), indent: '', opening: [] };
  const start = namespaceStart(text, limit);
  const forwardDeclarations = /^(?:\s*class [\w ]+;\n)*/.exec(text.slice(start))?.[0] ?? '';
  const offset = start + forwardDeclarations.length;
  return { offset, indent: '', opening: [''], closing: text[offset] === '\n' ? [] : [''] };
}

/** The line after the last opening of a namespace before `limit`. */
export function namespaceStart(text: string, limit: number): number {
  const openings = [...codeOf(text.slice(0, limit)).matchAll(/\bnamespace\s+[\w:]+\s*\{/g)];
  const last = openings.at(-1) ?? refuse('its file has no namespace');
  return afterLine(text, last.index + last[0].length);
}

/** The place just before the line that closes a file's last namespace. */
export function placeInNamespace(text: string): Place {
  const brace = codeOf(text).lastIndexOf('}');
  if (brace < 0) refuse('its file has no namespace');
  const before = text.slice(0, startOfLine(text, brace)).trimEnd();
  return { offset: afterLine(text, before.length), indent: '', opening: [''] };
}
