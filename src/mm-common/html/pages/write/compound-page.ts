import { escapeXml } from '../../../../base/xml';
import { isClassLike, isScope, type TagCompound } from '../../../../doxygen/tagfile-model';
import type { CompoundPage } from '../model';
import { compact, splitName } from '../tag-index';
import { ancestryFacts, childrenSection } from './ancestry';
import { badge, facts, type Canvas, type Section } from './canvas';
import type { Body } from './frame';
import { inheritedSection } from './inherited';
import { gallery, listingSections } from './listing';
import { memberSections } from './member-sections';
import { badgesOf, prose, wrappedNames } from './prose';

const KIND_WORDS: Readonly<Record<string, string>> = { group: 'topic', file: 'header' };

/** The page of a class, a namespace, a topic, a module or a file. */
export function compoundBody(page: CompoundPage, canvas: Canvas): Body {
  const { compound, frame, doc, declaration, include } = page;
  const isClass = isClassLike(compound);
  const kind = canvas.site.tags.isInterface(compound)
    ? 'interface'
    : (KIND_WORDS[compound.kind] ?? compound.kind);
  const title = compound.kind === 'group' ? frame.title : escapeXml(compact(compound.name));
  const labels = frame.labels.map((label) => badge(escapeXml(label))).join('');
  const description = prose(doc.html, 2, canvas);
  const opening =
    `<header class="gmm-title"><p>${kind}${declaration ? ' template' : ''}</p>` +
    `<h1>${isScope(compound) ? linkedName(compound.name, canvas) : title}</h1>${labels}${badgesOf(doc)}</header>\n` +
    (declaration && `<pre class="gmm-signature">${declaration}</pre>\n`) +
    facts([
      ['Header', include && `<code>${include}</code>`],
      ...(isClass ? ancestryFacts(compound, canvas) : []),
      ['Extends', linkedPart(compound, canvas)],
      ['C type', wrappedNames(doc)],
      [frame.topics.length > 1 ? 'Topics' : 'Topic', frame.topics.join(', ')],
    ]) +
    `<!-- jumps --><div class="textblock">${description.html}</div>\n`;
  return { title, opening, pointers: description.pointers, sections: sectionsOf(page, canvas) };
}

function sectionsOf(page: CompoundPage, canvas: Canvas): Section[] {
  const { compound, listed, diagrams } = page;
  const [members, plumbing] = memberSections(page, canvas);
  const listings = listingSections(listed, canvas);
  const last = [{ title: 'Diagrams', html: writeDiagrams(diagrams), pointers: [], isFolded: true }, plumbing];
  if (isClassLike(compound)) {
    const nested = listings.map((section) => ({
      ...section,
      title: `Nested ${section.title.toLowerCase()}`,
    }));
    return [...members, ...nested, ...ancestrySections(compound, canvas), ...last];
  }
  if (compound.kind === 'file') return [...listings, ...members, ...last];
  return [gallery(listed, canvas), ...listings, ...members, ...last];
}

function ancestrySections(compound: TagCompound, canvas: Canvas): Section[] {
  return [inheritedSection(compound, canvas), childrenSection(compound, canvas)];
}

function linkedPart(compound: TagCompound, canvas: Canvas): string {
  const { tags } = canvas.site;
  const link = tags.linkOf(tags.linkedPartOf(compound));
  return link ? canvas.link(link, `${escapeXml(compound.name)} of another library`) : '';
}

function writeDiagrams(diagrams: readonly string[]): string {
  return diagrams.join('\n').replace(/<iframe (?![^>]*\btitle=)/g, '<iframe title="Diagram" ');
}

/** Each outer scope leads to its page. */
function linkedName(qualified: string, canvas: Canvas): string {
  const { tags } = canvas.site;
  const outer = (name: string): string => {
    if (name === '') return '';
    const [owner, own] = splitName(name);
    return `${outer(owner)}${canvas.link(tags.linkOf(tags.scopeNamed(name)), escapeXml(compact(own)))}::<wbr/>`;
  };
  const [owner, name] = splitName(qualified);
  return outer(owner) + escapeXml(compact(name));
}
