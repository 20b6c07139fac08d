import type { Block, TableCell } from '../api/doc';
import type { Element } from './element';

/** Makes a table cell, omitting the fields that have their default value. */
export function tableCell(
  blocks: Block[],
  {
    isHeader,
    columnSpan,
    rowSpan,
    align: named,
  }: { isHeader: boolean; columnSpan: number; rowSpan: number; align?: string },
): TableCell {
  const align = (['left', 'center', 'right'] as const).find((each) => each === named);
  return {
    blocks,
    ...(isHeader && { isHeader }),
    ...(columnSpan > 1 && { columnSpan }),
    ...(rowSpan > 1 && { rowSpan }),
    ...(align && { align }),
  };
}

/** Converts an HTML-style `th` or `td`, from Markdown or DocBook. */
export function htmlCell({ name, attributes }: Element, blocks: Block[]): TableCell {
  return tableCell(blocks, {
    isHeader: name === 'th',
    columnSpan: Number.parseInt(attributes.colspan ?? '1'),
    rowSpan: Number.parseInt(attributes.rowspan ?? '1'),
    align: attributes.align ?? /text-align: *(\w+)/.exec(attributes.style ?? '')?.[1],
  });
}
