import { escapeXml } from '../../../../base/xml';
import { textOf } from '../elements';
import type { Enumerator, Member } from '../model';
import { badge, type Canvas } from './canvas';
import { describeProperty } from './property';
import { badgesOf, prose, wrappedNames } from './prose';
import { describeSignal } from './signal';

const BRIEF_AND_BODY = /^(<p ?>[^]*?<\/p>)((?:\s*<p ?>[^]*?<\/p>)+)/;
const SHORTEST_FOLDED = 400;

export interface MemberPlace {
  readonly canvas: Canvas;
  /** The page's class or namespace. A member of another is shown with its full name. */
  readonly scope: string;
  readonly siblings: readonly Member[];
}

export function labelOf({ name, owner, kind, isRelated }: Member, scope: string): string {
  if (name === '') return kind === 'enumeration' ? '(unnamed enum)' : '(unnamed)';
  const isQualified =
    owner !== '' && owner !== scope && !(isRelated && name.startsWith('operator')) && !name.includes('::');
  return escapeXml(isQualified ? `${owner}::${name}` : name);
}

/** One member's entry, under a heading of that level. */
export function writeMember(
  member: Member,
  above: Member | undefined,
  level: number,
  place: MemberPlace,
): string {
  const { canvas, scope } = place;
  const [anchor, ...more] = [...member.anchors, ...(member.twin?.anchors ?? [])];
  const home = anchor ? undefined : canvas.site.memberAt(member.link);
  const doc = home?.doc ?? member.doc;
  const wraps = wrappedNames(doc) || (member.twin ? wrappedNames(member.twin.doc) : '');
  const signatures = [member, member.twin].flatMap((each) => each?.signature ?? []).join('\n');
  const text = home
    ? `<p>${doc.brief} ${canvas.link(member.link, 'More…')}</p>`
    : textOfMember(member, place);
  return (
    `<section class="gmm-member"${anchor ? ` id="${anchor}"` : ''}>` +
    more.map((each) => `<span id="${each}"></span>`).join('') +
    `<header><h${level}>${canvas.link(member.link, labelOf(member, scope))}</h${level}>` +
    (member.protection === 'public' ? '' : badge(member.protection)) +
    badgesOf(doc) +
    (wraps && `<span class="gmm-wraps">C: ${wraps}</span>`) +
    `</header>\n<pre class="gmm-signature">${signatures}</pre>\n` +
    prose(above?.name === member.name ? foldRepeated(text, above.doc.html) : text, level + 1, canvas).html +
    writeEnumerators(member.enumerators, canvas) +
    '</section>\n'
  );
}

/** An overload often repeats a long text. Its brief and its parameters stay in sight. */
function foldRepeated(text: string, above: string): string {
  const [, brief = '', body = ''] = BRIEF_AND_BODY.exec(text) ?? [];
  const paragraphs = body.match(/<p ?>[^]*?<\/p>/g) ?? [];
  if (
    body.length < SHORTEST_FOLDED ||
    !paragraphs.every((each) => above.includes(each.replace(/ *<\/p>$/, '')))
  )
    return text;
  const fold = `<details class="gmm-repeated"><summary>More, as for the overload above</summary>${body}</details>`;
  return brief + fold + text.slice(brief.length + body.length);
}

function textOfMember(member: Member, { canvas, siblings }: MemberPlace): string {
  const role = canvas.site.roleOf(member);
  if (role === 'property') return describeProperty(member, siblings, canvas);
  if (role === 'signal') return describeSignal(member, siblings, canvas);
  const [own, twins] = [member.doc.html, member.twin?.doc.html ?? ''];
  if (own === '' || twins === '' || twins === own) return own || twins;
  return textOf(own).includes(textOf(twins))
    ? own
    : `${own}<div class="gmm-twin"><span>Const overload</span>${twins}</div>`;
}

function writeEnumerators(enumerators: readonly Enumerator[], canvas: Canvas): string {
  const items = enumerators.map(({ anchor, name, value, doc }) => {
    const label = canvas.link(anchor && `${canvas.page}#${anchor}`, escapeXml(name));
    const wraps = wrappedNames(doc);
    return (
      `<dt><span${anchor && ` id="${anchor}"`}><code><b>${label}</b>${value && ` = ${value}`}</code></span>${badgesOf(doc)}` +
      `${wraps && `<span class="gmm-wraps">C: ${wraps}</span>`}</dt><dd>${prose(doc.html, 5, canvas).html}</dd>\n`
    );
  });
  return items.length > 0 ? `<dl class="gmm-enumerators">\n${items.join('')}</dl>\n` : '';
}
