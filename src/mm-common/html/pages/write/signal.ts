import { escapeXml } from '../../../../base/xml';
import { textOf } from '../elements';
import type { Member } from '../model';
import { takeParagraphs } from '../read/doc';
import { listItems } from '../read/signature';
import { facts, type Canvas } from './canvas';
import { linkNames } from './prose';

/** Puts the handler to write first, and the stock parts of a signal's text last. */
export function describeSignal(member: Member, siblings: readonly Member[], canvas: Canvas): string {
  const [withFlags, [prototype]] = takeParagraphs(member.doc.html, /^Slot prototype$/i);
  const [text, [flags]] = takeParagraphs(withFlags, /^Signal flags$/);
  const handlerName = member.name.replace(/^signal/, 'on');
  const handler = prototype ? withLinksOf(member.signature, prototype) : handlerByType(member, handlerName);
  const byDefault = siblings.find(({ name }) => name === handlerName);
  return (
    (handler
      ? `<div class="gmm-handler"><span>Handler</span><pre class="gmm-signature">${handler}</pre></div>\n`
      : '') +
    text.replace('<dt>Slot parameters', '<dt>Parameters').replace('<dt>Slot result', '<dt>Returns') +
    facts([
      ['Flags', flags],
      ['Default handler', byDefault && canvas.link(byDefault.link, `${handlerName}()`)],
    ])
  );
}

/** A sentence above the signals, since connecting is the same for all. */
export function howToConnect(signals: readonly Member[]): string {
  const needsAfter = signals.some(({ type }) => /SignalProxy\w*< ?(?!void\b)\w[^,(]*\(/.test(type));
  const after =
    ' If the handler returns a value, also pass <code>false</code> to run it before the default handler, or <code>true</code> for after.';
  const example = `<code>${signals[0]?.name}().connect(handler)</code>`;
  return `<p class="gmm-lead">Connect a lambda or any other slot: ${example}.${needsAfter ? after : ''}</p>\n`;
}

function withLinksOf(signature: string, prototype: string): string {
  const links = new Map(signature.match(/<a [^]*?<\/a>/g)?.map((link) => [textOf(link), link]));
  return linkNames(escapeXml(textOf(prototype)), (name) => links.get(name) ?? name);
}

/** From `signal<R(A, B)>`, or the older `signal<R, A, B>`. */
function handlerByType({ signature }: Member, name: string): string | undefined {
  const open = signature.slice(0, signature.indexOf('<b>')).indexOf('&lt;');
  if (open < 0) return undefined;
  const [[result = '', ...parameters]] = listItems(signature, open);
  const call = result.indexOf('(');
  return call < 0
    ? `${result} ${name}(${parameters.join(', ')})`
    : `${result.slice(0, call).trim()} ${name}${result.slice(call)}`;
}
