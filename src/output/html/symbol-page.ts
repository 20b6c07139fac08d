import type { ApiSymbol, ClassSymbol } from '../../api/model';
import { splitName, withoutTemplateArguments } from '../../api/names';
import { blocksOf, inlines, Prose } from './doc';
import { discussionSection } from './guide-page';
import { ancestryFacts, inheritedSection, interfaceMembers, subclassSection } from './inheritance';
import { gallery, isListed, listingSections, listSection, titleOf } from './listing';
import { cNameList, versionBadges } from './marks';
import { badge, facts, joined, markup, type Content } from './markup';
import { isMember, memberSections } from './member-sections';
import type { Body, Page, Section } from './page';
import { signature } from './signature';
import { programSection } from './uses';

/** The page of a class, a namespace, a concept, a topic, a module, a folder or a header. */
export function symbolBody(symbol: ApiSymbol, page: Page): Body {
  const description = new Prose(blocksOf(symbol.doc), 2, page);
  const contents = contentsOf(symbol, page);
  return {
    title: titleOf(symbol),
    header: header(symbol, page),
    description: description.content,
    sidebar: description.sidebar,
    sections:
      symbol.kind === 'class' ? classSections(symbol, contents, page) : otherSections(symbol, contents, page),
  };
}

/**
 * The symbols to list or document on the page of `symbol`: its members, the symbols related to it (such as friends),
 * and any other symbol that has an anchor on that page.
 */
function contentsOf(symbol: ApiSymbol, { index, site, name }: Page): ApiSymbol[] {
  const held =
    'contents' in symbol ? symbol.contents.flatMap((key) => index.get(key) ?? []) : index.membersOf(symbol);
  // Leave out boilerplate functions that Doxygen's `@relates` command ties to a class, such as `Glib::wrap()`. They are
  // listed on the class's page, and not on the namespace's.
  const own = held.filter((each) => !(each.relatedTo && each.isPlumbing) || 'contents' in symbol);
  return [...new Set([...own, ...site.relatedTo(symbol), ...site.symbolsOn(name)])].filter(
    (each) => each !== symbol && each.address !== '',
  );
}

function header(symbol: ApiSymbol, page: Page): Content {
  const { index, site } = page;
  const isClass = symbol.kind === 'class';
  const kind = isClass
    ? symbol.isInterface
      ? 'interface'
      : symbol.keyword
    : symbol.kind === 'file'
      ? 'header'
      : symbol.kind;
  const isTemplate = isClass && symbol.templateParameters !== undefined;
  const labels = [
    symbol.access,
    isClass && symbol.isAbstract && 'abstract',
    isClass && symbol.isFinal && 'final',
    symbol.kind === 'namespace' && symbol.isInline && 'inline',
  ];
  const topics = site.topicsOf(symbol);
  const source =
    symbol.source && !('contents' in symbol && symbol.kind !== 'file') && page.sourceUrl(symbol.source);
  const template = isClass ? index.get(symbol.specializes) : undefined;
  const otherParts =
    symbol.kind === 'namespace'
      ? index.named(symbol.qualifiedName).filter(({ library, address }) => library && address)
      : [];
  return [
    markup`<header class="gmm-title"><p>${kind}${isTemplate && ' template'}</p><h1>${'title' in symbol ? inlines(symbol.title, page) : linkedName(symbol.qualifiedName, page)}</h1>`,
    labels.map((label) => label && badge(label)),
    versionBadges(symbol, page),
    markup`</header>\n`,
    (isTemplate || symbol.kind === 'concept') &&
      markup`<pre class="gmm-signature">${signature(symbol, page)}</pre>\n`,
    facts([
      [
        'Header',
        symbol.header &&
          markup`<code>#include &lt;${page.link(index.get(`file:${symbol.header}`), symbol.header)}&gt;</code>`,
      ],
      ...(isClass ? ancestryFacts(symbol, page) : []),
      ['Specializes', template && page.link(template, template.qualifiedName)],
      [
        'Extends',
        joined(
          otherParts.map((part) => page.link(part, `${part.qualifiedName} of ${part.library}`)),
          ', ',
        ),
      ],
      ['C type', cNameList(symbol.cNames)],
      [
        topics.length > 1 ? 'Topics' : 'Topic',
        joined(
          topics.map((topic) => page.link(topic, titleOf(topic))),
          ', ',
        ),
      ],
      ['Source', source && markup`<a href="${source}">${symbol.source?.file}</a>`],
    ]),
  ];
}

/** Renders a qualified name in which each enclosing scope links to its page. */
function linkedName(qualifiedName: string, page: Page): Content {
  const outer = (name: string): Content => {
    const [scope, own] = splitName(name);
    return name && markup`${outer(scope)}${page.link(page.index.named(name)[0], own)}::<wbr/>`;
  };
  const [scope, name] = splitName(qualifiedName);
  return [outer(scope), name];
}

function diagramSection({ diagrams = [] }: ApiSymbol, page: Page): Section {
  return { title: 'Diagrams', content: new Prose(diagrams, 3, page).content, isFolded: true };
}

function classSections(symbol: ClassSymbol, contents: readonly ApiSymbol[], page: Page): Section[] {
  const [members, plumbing] = memberSections(symbol, contents.filter(isMember), page, (category) =>
    interfaceMembers(symbol, category, page),
  );
  const nested = listingSections(
    contents.filter(({ parent }) => parent === symbol.key),
    symbol.qualifiedName,
    page,
  );
  return [
    discussionSection(symbol, page),
    specializationSection(symbol, page),
    ...members,
    ...nested.map((section) => ({ ...section, title: `Nested ${section.title.toLowerCase()}` })),
    inheritedSection(symbol, page),
    subclassSection(symbol, page),
    programSection(symbol, page),
    diagramSection(symbol, page),
    plumbing,
  ];
}

/** Lists a template's specializations. If the template has no page, each specialization lists the others. */
function specializationSection(symbol: ClassSymbol, page: Page): Section {
  const { index, site } = page;
  const isOrphan = symbol.name.endsWith('>') && !index.get(symbol.specializes)?.address;
  const start = `${withoutTemplateArguments(symbol.name)}<`;
  const scope = isOrphan ? index.get(symbol.parent) : undefined;
  const candidates = scope
    ? index.membersOf(scope).filter((each) => each !== symbol && each.name.startsWith(start))
    : site.relatedTo(symbol);
  const items = candidates
    .filter((each) => each.kind === 'class' && isListed(each))
    .map((each) => ({ symbol: each, label: each.name }));
  return listSection(isOrphan ? 'Other specializations' : 'Specializations', items, page);
}

function otherSections(symbol: ApiSymbol, contents: readonly ApiSymbol[], page: Page): Section[] {
  const scope = symbol.kind === 'namespace' ? symbol.qualifiedName : '';
  const [members, plumbing] = memberSections(symbol, contents.filter(isMember), page);
  const pictures = symbol.kind === 'file' ? [] : [gallery(contents, scope, page)];
  return [
    ...pictures,
    ...listingSections(contents, scope, page),
    ...members,
    diagramSection(symbol, page),
    plumbing,
  ];
}
