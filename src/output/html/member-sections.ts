import type { ApiSymbol, Role } from '../../api/model';
import { groupedBy, sortedBy } from '../../api/order';
import { typeText } from '../../api/type';
import { Prose } from './doc';
import { summaryList } from './listing';
import { markup, type Content } from './markup';
import { labelOf, memberEntry } from './member';
import type { Page, Section, SidebarItem } from './page';

/** A function's role, or the kind of any other symbol. */
export type Category = Role | Exclude<ApiSymbol['kind'], 'function'>;

type SectionLayout = readonly (readonly [title: string, categories: readonly Category[]])[];

const CLASS_SECTIONS: SectionLayout = [
  ['Constructors', ['constructor']],
  ['Methods', ['method']],
  ['Signals', ['signal']],
  ['Properties', ['property']],
  ['Virtual functions', ['vfunc']],
  ['Types', ['enum', 'typedef']],
  ['Data members', ['variable']],
  ['Related functions', ['function']],
  ['Macros', ['macro']],
];
const OTHER_SECTIONS: SectionLayout = [
  ['Enums', ['enum']],
  ['Types', ['typedef']],
  ['Functions', ['function', 'constructor', 'method', 'signal', 'property', 'vfunc']],
  ['Variables', ['variable']],
  ['Macros', ['macro']],
];
/** The subheadings that gmmdoc adds within a section, in order. They come after the author's `@name` groups. */
const STANDARD_GROUPS = [
  'Static methods',
  'Protected constructors',
  'Protected methods',
  'Private constructors',
  'Private methods',
];

export function categoryOf(symbol: ApiSymbol): Category {
  return symbol.kind === 'function' ? symbol.role : symbol.kind;
}

/** Whether a symbol is shown on its scope's page, and has none of its own. */
export function isMember(symbol: ApiSymbol): boolean {
  return !('title' in symbol) && !['namespace', 'class', 'concept', 'enumerator'].includes(symbol.kind);
}

/**
 * Renders a page's members as sections, and boilerplate such as `gobj()` as a separate, collapsed "Plumbing" section.
 * `extraFor` returns content to show at the top of a section.
 */
export function memberSections(
  owner: ApiSymbol,
  members: readonly ApiSymbol[],
  page: Page,
  extraFor?: (category: Category) => Content,
): [sections: Section[], plumbing: Section] {
  const isClass = owner.kind === 'class';
  const byCategory = groupedBy(members, (member) => (member.isPlumbing ? 'plumbing' : categoryOf(member)));
  const sections = (isClass ? CLASS_SECTIONS : OTHER_SECTIONS).map(([title, categories]): Section => {
    const own = categories.flatMap((category) =>
      sortedBy(byCategory.get(category) ?? [], (member) => sortKeyOf(member, owner)),
    );
    const groups = [...groupedBy(own, (member) => member.group ?? (isClass ? standardGroupOf(member) : ''))];
    const rank = (group: string): number => (group === '' ? -2 : STANDARD_GROUPS.indexOf(group));
    const parts = groups
      .sort(([a], [b]) => rank(a) - rank(b))
      .map(([group, each]) => memberGroup(group, each, owner, page));
    const lead = isClass && title === 'Signals' && howToConnect(own);
    return {
      title,
      content: [lead, extraFor?.(categories[0] as Category), parts.map(({ content }) => content)],
      sidebar: parts.flatMap(({ sidebar }) => sidebar),
    };
  });
  const { content } = memberGroup('', byCategory.get('plumbing') ?? [], owner, page);
  return [sections, { title: 'Plumbing', content, isFolded: true }];
}

function standardGroupOf(member: ApiSymbol): string {
  if (member.kind !== 'function' || (member.role !== 'method' && member.role !== 'constructor')) return '';
  if (member.access) return `${member.access === 'private' ? 'Private' : 'Protected'} ${member.role}s`;
  return member.role === 'method' && member.specifiers.includes('static') ? 'Static methods' : '';
}

/**
 * A member's sort key. Fields, destructors and members of an author's `@name` group go last, in the header's order. A
 * real constructor comes before `create()`.
 */
function sortKeyOf(member: ApiSymbol, owner: ApiSymbol): string {
  const { name, group, kind } = member;
  if (group !== undefined || name === '' || name.startsWith('~') || kind === 'variable') return '\uffff';
  if (member.kind !== 'function' || member.role !== 'constructor')
    return labelOf(member, owner.qualifiedName);
  // Sort `create_finish` and `create_sync` directly after `create`.
  return member.specifiers.includes('static') ? name.replace(/_(finish|sync)$/, ' $1') : '';
}

function memberGroup(
  title: string,
  members: readonly ApiSymbol[],
  owner: ApiSymbol,
  page: Page,
): { content: Content; sidebar: SidebarItem[] } {
  const scope = 'title' in owner ? '' : owner.qualifiedName;
  const entries = Array.from(
    groupedBy(members, (member) => (member.name === '' ? member : labelOf(member, scope))).values(),
    (overloads) => ({ label: labelOf(overloads[0], scope), overloads }),
  );
  // If a member is documented on a topic or class page, a namespace or file page shows only its summary and a link.
  const isElsewhere = ({ overloads }: (typeof entries)[number]): boolean =>
    owner.kind !== 'class' && overloads.every((each) => page.anchorsOf(each).length === 0);
  const text =
    'memberGroups' in owner
      ? (owner.memberGroups?.filter((group) => group.title === title).flatMap((group) => group.text) ?? [])
      : [];
  const sidebar = entries.map(({ label, overloads }) => {
    const [anchor] = page.anchorsOf(overloads[0]);
    return {
      label,
      link: anchor ? page.here(anchor) : overloads[0],
      isDeprecated: overloads.every((each) => each.deprecated),
    };
  });
  return {
    content: [
      title && markup`<h3 class="gmm-group">${title}</h3>\n`,
      new Prose(text, 4, page).content,
      summaryList(
        entries.filter(isElsewhere).map(({ label, overloads }) => ({ label, symbol: overloads[0] })),
        page,
      ),
      entries
        .filter((entry) => !isElsewhere(entry))
        .map(({ label, overloads }) => memberEntry(overloads, label, title ? 4 : 3, page)),
    ],
    sidebar: title ? [{ label: title }, ...sidebar] : sidebar,
  };
}

/** The sentence at the top of the "Signals" section that shows how to connect a handler. */
function howToConnect(signals: readonly ApiSymbol[]): Content {
  const needsAfter = signals.some(
    (each) => each.kind === 'function' && /SignalProxy\w*<(?!void\b)\w[^,(]*\(/.test(typeText(each.result)),
  );
  const after = markup` If the handler returns a value, also pass <code>false</code> to run it before the default handler, or <code>true</code> for after.`;
  return (
    signals[0] &&
    markup`<p class="gmm-lead">Connect a lambda or any other slot: <code>${signals[0].name}().connect(handler)</code>.${needsAfter && after}</p>\n`
  );
}
