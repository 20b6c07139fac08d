import {
  anchorsIn,
  cutElements,
  elementEnd,
  findElements,
  innerHtml,
  NotUnderstood,
  textOf,
} from '../elements';
import { labelsIn } from './frame';

/** Doxygen's long entry for one member. */
export interface Details {
  readonly anchors: readonly string[];
  readonly name: string;
  /** Its table of the declaration. */
  readonly prototype: string;
  readonly labels: readonly string[];
  readonly body: string;
}

const START =
  /((?:<a (?:id|name)="[^"]*"[^>]*><\/a>\s*)*)<h2 class="memtitle">([^]*?)<\/h2>\s*(?=<div class="memitem")/g;
const BODY = '<div class="memdoc">';

/** Takes the members' entries out of a page's contents. */
export function cutDetails(contents: string): [rest: string, details: Details[]] {
  const details: Details[] = [];
  let rest = '';
  START.lastIndex = 0;
  let copied = 0;
  for (let match; (match = START.exec(contents)); START.lastIndex = copied) {
    const [, anchors = '', title = ''] = match;
    rest += contents.slice(copied, match.index);
    copied = elementEnd(contents, START.lastIndex, 'div');
    const item = innerHtml(contents.slice(START.lastIndex, copied));
    const bodyStart = item.indexOf(BODY);
    if (bodyStart < 0) throw new NotUnderstood(`the entry of ${nameIn(title)} has no text part`);
    const prototype = item.slice(0, bodyStart);
    details.push({
      anchors: anchorsIn(anchors),
      name: nameIn(title),
      prototype,
      labels: labelsIn(prototype),
      body: innerHtml(item.slice(bodyStart)),
    });
  }
  return [rest + contents.slice(copied), details];
}

function nameIn(title: string): string {
  return textOf(title.replace(/<span class="(?:permalink|overload)">.*?<\/span>/g, '')).replace(/\(\)$/, '');
}

/** The declaration as one line, for a member that has no usable row. */
export function flatPrototype({ prototype }: Details): string {
  const [table] = cutElements(prototype, /<span class="mlabels">/g);
  return table.replace(/<(?!\/?a\b)[^>]*>/g, ' ');
}

/** Takes the table of values out of an enum's text. Each is its anchor, its name and its text. */
export function cutEnumerators(body: string): [rest: string, values: [string, string, string][]] {
  const [rest, tables] = cutElements(
    body,
    /<table class="fieldtable">(?=\s*<tr><th colspan="\d">[^]*?"fieldname"><a )/g,
  );
  const rows = tables.flatMap((table) => findElements(table, /<tr\b[^>]*>(?=<td class="fieldname")/g));
  const values = rows.map((row): [string, string, string] => {
    const cells = findElements(row, /<td\b/g).map(innerHtml);
    const name = cells[0] ?? '';
    return [anchorsIn(name)[0] ?? '', textOf(name), cells.at(-1) ?? ''];
  });
  return [rest, values];
}
