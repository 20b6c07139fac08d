import { findElements, innerHtml, textOf } from '../elements';
import type { MemberGroup } from '../model';

/** One declaration in Doxygen's summary of a page. The cells are HTML. */
export interface Row {
  /** The member's anchor. For a class or the like, anything else. */
  readonly key: string;
  readonly template: string;
  readonly left: string;
  readonly right: string;
  /** Doxygen's name for the table, such as `pub-methods`. */
  readonly table: string;
  readonly group: MemberGroup | undefined;
}

const AUTHORS_TABLE = /^$|^member-group|^amgrp/;

export function readRows(tableHtml: string): Row[] {
  const rows: Row[] = [];
  let table = '';
  let group: { title: string; text: string } | undefined;
  let template = '';
  for (const row of findElements(tableHtml, /<tr(?! class="separator)\b/g)) {
    const key = /^<tr class="memitem:([^" ]*)/.exec(row)?.[1];
    const cells = findElements(row, /<td\b/g);
    const [left = '', right = ''] =
      cells.length === 1 && key !== undefined ? splitAtName(cells) : cells.map(innerHtml);
    if (row.startsWith('<tr class="heading"')) {
      table = /<a (?:id|name)="([^"]*)"/.exec(left)?.[1] ?? '';
      if (AUTHORS_TABLE.test(table)) group = { title: textOf(left), text: '' };
    } else if (left.includes('<div class="groupHeader">')) {
      group = { title: textOf(left), text: '' };
    } else if (key === undefined) {
      if (group && !row.startsWith('<tr class="memdesc')) group.text += left;
    } else if (cells[0]?.includes('"memTemplParams"')) {
      template = left;
    } else {
      rows.push({ key, template, left, right, table, group });
      template = '';
    }
  }
  return rows;
}

/** A member of an anonymous union has one cell, which ends in its name. */
function splitAtName([cell = '']: readonly string[]): string[] {
  const html = innerHtml(cell);
  const name = cell.includes('"memItemLeft')
    ? html.search(/(?<=&#160;)(<a class="el[^>]*>[^<]*<\/a>|<b>)(?!.*&#160;)/)
    : -1;
  return name < 0 ? [html] : [html.slice(0, name), html.slice(name)];
}
