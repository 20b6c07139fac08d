import { escapeXml } from '../../../../base/xml';
import { replaceElements } from '../elements';
import type { Member } from '../model';
import { takeParagraphs } from '../read/doc';
import { facts, type Canvas } from './canvas';

const PROXY = /PropertyProxy(_\w+)?(?:<\/a>)?&lt;(.*)&gt; ?<b>/;
const DEFAULT = /<p ?>Default value: ([^]*?)<\/p>/;

/** Turns the stock parts of a property's text into a list of facts. */
export function describeProperty(member: Member, siblings: readonly Member[], canvas: Canvas): string {
  const [, limit, type] = PROXY.exec(member.signature) ?? [];
  const [text, [accessors]] = takeParagraphs(member.doc.html, /^Accessors$/);
  const rest = replaceElements(text.replace(DEFAULT, ''), /<dl class="section return">/g, (element) =>
    /\bA (?:<a[^>]*>)?(?:\w+::)?(?:Child)?(?:proxy|PropertyProxy)/.test(element) ? '' : element,
  );
  const canRead = limit !== '_WriteOnly' || member.twin !== undefined;
  const access = limit === '_ReadOnly' ? 'Read-only' : canRead ? 'Read and write' : 'Write-only';
  return (
    rest +
    facts([
      ['Type', type && `<code>${type}</code>`],
      ['Default', DEFAULT.exec(text)?.[1]?.trim()],
      ['Access', access],
      // A generated comment knows its accessors. For any other, the names have to tell.
      [
        'Accessors',
        accessors ?? (member.doc.wrapped.length > 0 ? '' : accessorsByName(member, siblings, canvas)),
      ],
    ])
  );
}

function accessorsByName({ name }: Member, siblings: readonly Member[], canvas: Canvas): string {
  const found = ['get', 'set'].flatMap(
    (verb) => siblings.find((each) => each.name === name.replace(/^property/, verb)) ?? [],
  );
  return found.map((accessor) => canvas.link(accessor.link, `${escapeXml(accessor.name)}()`)).join(', ');
}
