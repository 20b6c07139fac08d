import { toByteText, type ByteText, type Edited } from './bytes';

/**
 * The tag that starts the rows inherited from one ancestor, in Doxygen's member tables. Inherited rows come last, so
 * they run up to the next such tag or the end of the table.
 */
const HEADING = Buffer.from('<tr class="inherit_header');
const TABLE_END = Buffer.from('</table>');
/** This many bytes of a heading are enough to identify the table and the ancestor. */
const KEY_BYTES = 100;
const MOST_VARIANTS = 8;
const REMEMBERED_BYTES = 32 * 2 ** 20;

/**
 * Caches the edited table rows of inherited members. They make up most of a Doxygen class page and repeat on every
 * subclass's page, so each is edited once and then only compared.
 */
export class InheritedRows {
  private readonly known = new Map<ByteText, Edited[]>();
  private remembered = 0;

  constructor(private readonly edit: (rows: ByteText) => ByteText) {}

  /** Splits a page into each ancestor's rows, already edited, and the unedited bytes between them. */
  *partsOf(page: Buffer): Generator<Edited | Buffer> {
    let from = 0;
    for (let start, rows; (start = page.indexOf(HEADING, from)) >= 0 && (rows = this.rowsAt(page, start));) {
      if (start > from) yield page.subarray(from, start);
      yield rows;
      from = start + rows.before.length;
    }
    yield page.subarray(from);
  }

  private rowsAt(page: Buffer, start: number): Edited | undefined {
    const key = page.toString('latin1', start, start + KEY_BYTES);
    // Several variants of an ancestor's rows are cached, since the page of a class that overrides a member lacks that
    // member's row.
    const variants = this.known.get(key) ?? [];
    const isHere = ({ before }: Edited): boolean =>
      before.compare(page, start, Math.min(start + before.length, page.length)) === 0;
    const known = variants.find(isHere);
    const end = known ? -1 : page.indexOf(TABLE_END, start);
    if (end < 0) return known;
    const rest = page.subarray(start, end);
    const next = rest.indexOf(HEADING, 1);
    const before = Buffer.from(next < 0 ? rest : rest.subarray(0, next));
    const rows = { before, after: Buffer.from(this.edit(toByteText(before)), 'latin1') };
    if ((this.remembered += 2 * before.length) > REMEMBERED_BYTES) {
      this.known.clear();
      this.remembered = 0;
    }
    this.known.set(key, [rows, ...variants.slice(0, MOST_VARIANTS - 1)]);
    return rows;
  }
}
