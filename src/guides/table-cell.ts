import type { Block, TableCell } from '../api/doc';
import type { Element } from './element';

/** Leaves out what a cell has by default. */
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

/** A `th` or `td`, which DocBook has too. */
export function htmlCell({ name, attributes }: Element, blocks: Block[]): TableCell {
  return tableCell(blocks, {
    isHeader: name === 'th',
    columnSpan: Number.parseInt(attributes.colspan ?? '1'),
    rowSpan: Number.parseInt(attributes.rowspan ?? '1'),
    align: attributes.align ?? /text-align: *(\w+)/.exec(attributes.style ?? '')?.[1],
  });
}
