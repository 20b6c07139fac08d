import type { ApiSymbol, Base, ClassSymbol } from '../../api/model';
import { firstOfEach, sortedBy } from '../../api/order';
import type { SymbolIndex } from '../../api/symbol-index';
import { qualifiedTypeText } from '../../api/type';
import { isListed } from './listing';
import { facts, joined, markup, type Content, type Fact } from './markup';
import { categoryOf, isMember, type Category } from './member-sections';
import type { Page, Section } from './page';

const MOST_SUBCLASSES_IN_HEADER = 6;
const KINDS: readonly (readonly [string, readonly Category[]])[] = [
  ['Methods', ['method']],
  ['Signals', ['signal']],
  ['Properties', ['property']],
  ['Virtual functions', ['vfunc']],
  ['Types', ['enum', 'typedef']],
  ['Data members', ['variable']],
];
const CALLABLE_CATEGORIES: readonly Category[] = ['method', 'signal', 'property', 'vfunc'];

const classLinks = (classes: readonly ClassSymbol[], page: Page): Content[] =>
  sortedBy(classes, ({ qualifiedName }) => qualifiedName).map((each) => page.link(each, each.qualifiedName));

/**
 * The rows under a class's title: its chain of first base classes, its other bases, its interfaces and its subclasses.
 */
export function ancestryFacts(symbol: ClassSymbol, page: Page): Fact[] {
  const { index } = page;
  const classOf = (base: Base | undefined): ClassSymbol | undefined =>
    [index.get(base?.key)].find((each) => each?.kind === 'class');
  const [chain, others]: [Base[], Base[]] = [[], []];
  for (let each: ClassSymbol | undefined = symbol; each;) {
    const { bases, isInterface }: ClassSymbol = each;
    const [first, ...rest] = bases.filter(
      (base) =>
        base.access !== 'private' && !chain.includes(base) && (isInterface || !classOf(base)?.isInterface),
    );
    if (first) chain.push(first);
    others.push(...rest);
    each = classOf(first);
  }
  const baseLink = (base: Base): Content => [
    base.access === 'protected' && 'protected ',
    page.link(classOf(base), qualifiedTypeText(base.type)),
  ];
  const named = [...chain, ...others].map(classOf);
  const subclasses = subclassesOf(symbol, index);
  return [
    ['Inherits', joined(chain.map(baseLink), ' › ')],
    ['Also inherits', joined(firstOfEach(others, ({ type }) => qualifiedTypeText(type)).map(baseLink), ', ')],
    [
      'Implements',
      joined(
        classLinks(
          index.ancestorsOf(symbol).filter((each) => each.isInterface && !named.includes(each)),
          page,
        ),
        ', ',
      ),
    ],
    [
      subclassTitle(symbol),
      subclasses.length <= MOST_SUBCLASSES_IN_HEADER && joined(classLinks(subclasses, page), ', '),
    ],
  ];
}

const subclassTitle = ({ isInterface }: ClassSymbol): string =>
  isInterface ? 'Implemented by' : 'Derived classes';
const subclassesOf = (symbol: ClassSymbol, index: SymbolIndex): ClassSymbol[] =>
  index.subclassesOf(symbol).filter(isListed);

/** A section that lists the subclasses, if there are too many for the page's header. */
export function subclassSection(symbol: ClassSymbol, page: Page): Section {
  const subclasses = subclassesOf(symbol, page.index);
  const content =
    subclasses.length > MOST_SUBCLASSES_IN_HEADER &&
    markup`<p class="gmm-names">${joined(classLinks(subclasses, page), ' ')}</p>\n`;
  return { title: subclassTitle(symbol), content };
}

const inheritable = new WeakMap<ClassSymbol, { names: Set<string>; members: ApiSymbol[] }>();

/** All names that a class declares, and the members that subclasses inherit from it (one for each name, sorted). */
function declaredBy(symbol: ClassSymbol, index: SymbolIndex): { names: Set<string>; members: ApiSymbol[] } {
  let known = inheritable.get(symbol);
  if (known) return known;
  const all = index.membersOf(symbol);
  const inheritedMembers = all.filter(
    (each) =>
      isMember(each) &&
      isListed(each) &&
      !each.relatedTo &&
      each.access !== 'private' &&
      categoryOf(each) !== 'constructor' &&
      !/^(operator=)?$/.test(each.name),
  );
  known = {
    names: new Set(all.map(({ name }) => name)),
    members: sortedBy(
      firstOfEach(inheritedMembers, ({ name }) => name),
      ({ name }) => name,
    ),
  };
  inheritable.set(symbol, known);
  return known;
}

/** The members that `symbol` inherits from `ancestor`, except those that a class in between, or `symbol`, hides. */
function inheritedFrom(ancestor: ClassSymbol, symbol: ClassSymbol, index: SymbolIndex): ApiSymbol[] {
  const nearer = [
    symbol,
    ...index.ancestorsOf(symbol).filter((each) => index.ancestorsOf(each).includes(ancestor)),
  ];
  const hiding = nearer.map((each) => declaredBy(each, index).names);
  return declaredBy(ancestor, index).members.filter(({ name }) => !hiding.some((names) => names.has(name)));
}

const nameLinks = (members: readonly ApiSymbol[], page: Page): Content =>
  joined(
    members.map((each) => page.link(each, each.deprecated ? markup`<s>${each.name}</s>` : each.name)),
    ' ',
  );

/**
 * Links to the members of one category, such as signals, that a class gets from interfaces which its base class does
 * not already implement. They are shown beside the class's own members, where readers look for them.
 */
export function interfaceMembers(symbol: ClassSymbol, category: Category, page: Page): Content {
  if (!CALLABLE_CATEGORIES.includes(category)) return undefined;
  const { index } = page;
  const bases = index.basesOf(symbol);
  const others = new Set(
    bases.filter((base) => !base.isInterface).flatMap((base) => index.ancestorsOf(base)),
  );
  const interfaces = index.ancestorsOf(symbol).filter((each) => each.isInterface && !others.has(each));
  return interfaces.map((each) => {
    const members = inheritedFrom(each, symbol, index).filter(
      (member) => categoryOf(member) === category && (category === 'vfunc' || !member.access),
    );
    return (
      members.length > 0 &&
      markup`<p class="gmm-from"><b>From ${page.link(each, each.qualifiedName)}:</b> ${nameLinks(members, page)}</p>\n`
    );
  });
}

/** The "Inherited members" section, with a collapsed list of names for each ancestor. */
export function inheritedSection(symbol: ClassSymbol, page: Page): Section {
  const { index } = page;
  const ancestors = index.ancestorsOf(symbol);
  const hasMethods = (each: ClassSymbol): boolean =>
    declaredBy(each, index).members.some((member) => CALLABLE_CATEGORIES.includes(categoryOf(member)));
  // If the class has no methods of its own, expand the list of the nearest ancestor that has some.
  const unfolded = hasMethods(symbol) ? undefined : ancestors.find(hasMethods);
  const folds = ancestors.flatMap((ancestor) => {
    const members = inheritedFrom(ancestor, symbol, index);
    if (members.length === 0) return [];
    const isProtectedMethod = (member: ApiSymbol): boolean =>
      member.access !== undefined && categoryOf(member) === 'method';
    const rows = KINDS.map(([title, categories]): Fact => [
      title,
      nameLinks(
        members.filter((each) => categories.includes(categoryOf(each)) && !isProtectedMethod(each)),
        page,
      ),
    ]);
    const list = facts([...rows, ['Protected methods', nameLinks(members.filter(isProtectedMethod), page)]]);
    const [label, anchor] = [ancestor.qualifiedName, page.newAnchor(`from ${ancestor.qualifiedName}`)];
    const content = markup`<details class="gmm-inherited" id="${anchor}"${ancestor === unfolded && markup` open`}><summary>${label} <span>${members.length}</span></summary>${list}</details>\n`;
    return { content, label, link: page.here(anchor) };
  });
  return { title: 'Inherited members', content: folds.map(({ content }) => content), sidebar: folds };
}
