import { escapeXml } from '../../../base/xml';
import { decodeEntities } from '../../../doxygen/entities';

const ABSOLUTE = /^([a-z][a-z\d+.-]*:|\/)/i;

/** What leads from a page to the site's top folder. */
export function rootFrom(page: string): string {
  return page.includes('/') ? '../'.repeat(page.split('/').length - 1) : '';
}

/** An attribute's address on `page`, as seen from the top folder. */
export function siteLink(page: string, href: string): string {
  const address = decodeEntities(href);
  if (address.startsWith('#')) return page + address;
  const root = rootFrom(page);
  return address.startsWith(root) ? address.slice(root.length) : address;
}

/** The reverse of `siteLink`. */
export function hrefFrom(page: string, link: string): string {
  if (link.startsWith(`${page}#`)) return escapeXml(link.slice(page.length));
  return escapeXml(ABSOLUTE.test(link) ? link : rootFrom(page) + link);
}

/** `html` as a link, if there is a place to lead to. */
export function linked(page: string, link: string | undefined, html: string): string {
  return link ? `<a href="${hrefFrom(page, link)}">${html}</a>` : html;
}
