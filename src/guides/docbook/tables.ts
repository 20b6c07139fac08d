import type { Block, TableCell } from '../../api/doc';
import { childElement, childElements, type Element } from '../element';
import { htmlCell, tableCell } from '../table-cell';
import { titleOf, type Converter } from './converter';

/** HTML's limit for `colspan`. */
const MAX_COLUMNS = 1000;

/** Converts a DocBook table, written either in the CALS style (`tgroup`, `row`, `entry`) or in HTML's (`tr`, `td`). */
export function table(element: Element, converter: Converter): Block[] {
  const caption = converter.title(element, titleOf(element) ?? childElement(element, 'caption'));
  const groups = childElements(element, 'tgroup');
  const rows = (groups.length > 0 ? groups : [element]).flatMap((group) => rowsOf(group, converter));
  const pictures = converter.blocks(childElements(element, 'mediaobject', 'graphic'));
  return [{ kind: 'table', ...(caption && { caption }), rows }, ...pictures];
}

function rowsOf(group: Element, converter: Converter): TableCell[][] {
  const columns = childElements(group, 'colspec');
  const spans = childElements(group, 'spanspec');
  const columnNumber = (name: string | undefined): number | undefined => {
    let number = 0;
    for (const { attributes } of columns) {
      number = Number(attributes.colnum ?? number + 1);
      if (name !== undefined && attributes.colname === name) return number;
    }
    return undefined;
  };
  /** For each column, the number of rows that a cell above still covers. */
  const covered: number[] = [];

  const calsRow = (row: Element, isHeader: boolean): TableCell[] => {
    const cells: TableCell[] = [];
    let next = 1;
    for (const entry of childElements(row, 'entry', 'entrytbl')) {
      const span = spans.find(({ attributes }) => attributes.spanname === entry.attributes.spanname);
      const {
        namest,
        nameend,
        colname,
        morerows = '0',
        align,
      } = { ...span?.attributes, ...entry.attributes };
      // An entry may name the column that it starts in. Add an empty cell for each free column that it skips.
      const named = Math.min(columnNumber(namest ?? colname) ?? 0, MAX_COLUMNS);
      for (; next < named || covered[next]; next++) if (!covered[next]) cells.push({ blocks: [] });
      const columnSpan = Math.max(1, Math.min((columnNumber(nameend) ?? next) - next + 1, MAX_COLUMNS));
      const rowSpan = Number(morerows) + 1;
      const inherited = columns[next - 1]?.attributes.align ?? group.attributes.align;
      const blocks = entry.name === 'entry' ? converter.blocks([entry]) : table(entry, converter);
      cells.push(tableCell(blocks, { isHeader, columnSpan, rowSpan, align: align ?? inherited }));
      for (const end = next + columnSpan; next < end; next++) covered[next] = rowSpan;
    }
    covered.forEach((count, column) => (covered[column] = Math.max(0, count - 1)));
    return cells;
  };

  // In the source, `tfoot` comes before `tbody`. Move it to the end.
  const parts = [
    ...['thead', 'tbody'].flatMap((name) => childElements(group, name)),
    group,
    ...childElements(group, 'tfoot'),
  ];
  return parts.flatMap((part) =>
    childElements(part, 'row', 'tr').map((row) =>
      row.name === 'row'
        ? calsRow(row, part.name === 'thead')
        : childElements(row, 'th', 'td').map((cell) => htmlCell(cell, converter.blocks([cell]))),
    ),
  );
}

/** Converts a `segmentedlist` to a table: its `segtitle`s are the column headers, and each `seglistitem` is a row. */
export function segmentedList(element: Element, converter: Converter): Block[] {
  const caption = converter.title(element);
  const header = childElements(element, 'segtitle').map((title) => ({
    blocks: converter.blocks([title]),
    isHeader: true,
  }));
  const rows = childElements(element, 'seglistitem').map((item) =>
    childElements(item, 'seg').map((segment) => ({ blocks: converter.blocks([segment]) })),
  );
  return [{ kind: 'table', ...(caption && { caption }), rows: [header, ...rows] }];
}
