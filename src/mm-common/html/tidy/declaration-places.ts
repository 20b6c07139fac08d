import type { ByteText } from '../bytes';

/** The range of a Doxygen page (1.8 or later) that holds a C++ declaration. */
export interface DeclarationPlace {
  readonly start: number;
  readonly end: number;
  readonly isAlias: boolean;
}

const INLINE_TAG = /<\/?(?:a|b|em|span|br|code|wbr)[\s/>]/y;
const DECLARATION_CELL =
  /<td class="(?:mem(?:Templ)?ItemLeft|memTemplParams|memname|param(?:type|name))[" ]/y;
const SUMMARY_CELL = /<td class="mem(?:Templ)?ItemRight[" ]/y;
const DECLARATION_BLOCK = /<div class="(?:memtemplate|compoundTemplParams|ttdeci)"/y;
const OLD_CLASS_TEMPLATE = /<h3>template ?&lt;(?:[^\n<]|<\/?a\b)*<br ?\/?>\r?\n/y;
const MEMBER_LIST_CELL = /<td class="entry">/y;
const NEXT_MEMBER_LIST_CELL = /<\/td><td class="entry">/y;
const TRAILING_RETURN_CELL = /<td>(?: |const|volatile|noexcept|&amp;)*-&gt;/y;
const LISTED_MEMBER = /<dt>(?:<a [^<>]*><\/a>)?[^<>]*<a class="el" href="[^"#]*#[^"]*">[^<>]*<\/a> +(?=\()/y;
const LINK_TO_PAGE = /<a class="el(?:Ref)?"[^<>#]*>[^<>]*<\/a>\s*<\/td>/y;
const ROW_KEYWORD = />\s*(using|#define|class|struct|union)(?:<\/a>|&#160;|&nbsp;| )*<\/td>$/;

/** Finds the declaration around an offset in a page. Call it with increasing offsets: no byte is read twice. */
export class DeclarationFinder {
  private floor = 0;
  private isReferenceList: boolean | undefined;

  constructor(private readonly page: ByteText) {}

  placeAround(offset: number): DeclarationPlace | undefined {
    if (offset < this.floor) return undefined;
    const block = this.blockTagBefore(offset);
    this.floor = offset;
    const place = block < 0 ? undefined : this.placeIn(block);
    return place && place.start <= offset ? place : undefined;
  }

  private blockTagBefore(offset: number): number {
    const unread = this.page.slice(this.floor, offset);
    for (let at = unread.lastIndexOf('<'); at >= 0; at = at === 0 ? -1 : unread.lastIndexOf('<', at - 1)) {
      if (!this.has(INLINE_TAG, this.floor + at)) return this.floor + at;
    }
    return -1;
  }

  private placeIn(block: number): DeclarationPlace | undefined {
    if (this.has(MEMBER_LIST_CELL, block)) {
      // Accept the cell only if another follows it, as in a list of members. Doxygen's trees of classes and topics use
      // `class="entry"` too, but have only one such cell in a row.
      const cell = this.content(block, '</td>');
      return cell && this.has(NEXT_MEMBER_LIST_CELL, cell.end) ? cell : undefined;
    }
    if (this.has(SUMMARY_CELL, block)) return this.summaryCell(block);
    if (this.has(DECLARATION_CELL, block)) return this.content(block, '</td>');
    if (this.has(DECLARATION_BLOCK, block)) return this.content(block, '</div>');
    if (this.has(OLD_CLASS_TEMPLATE, block)) return this.content(block, '</h3>');
    if (this.has(TRAILING_RETURN_CELL, block) && this.inSignature(block)) return this.content(block, '</td>');
    if (
      this.has(LISTED_MEMBER, block) &&
      (this.isReferenceList ??= this.page.includes('<dl class="reflist">'))
    ) {
      const term = this.content(block, '</dt>');
      return term && { ...term, start: LISTED_MEMBER.lastIndex };
    }
    return undefined;
  }

  /**
   * Returns the range of the right-hand cell in a row of a summary table, or undefined if the cell holds a macro's text
   * or a topic's title, and so no declaration. The keyword in the left-hand cell identifies macros and type aliases.
   */
  private summaryCell(block: number): DeclarationPlace | undefined {
    const keyword = ROW_KEYWORD.exec(this.page.slice(Math.max(0, block - 32), block))?.[1];
    const cell = this.content(block, '</td>');
    if (!cell || keyword === '#define') return undefined;
    if (keyword === undefined && this.has(LINK_TO_PAGE, cell.start)) return undefined;
    return keyword === 'using' ? { ...cell, isAlias: true } : cell;
  }

  private inSignature(block: number): boolean {
    const before = this.page.slice(Math.max(0, block - 1000), block);
    return /<td class="paramname">(?:(?!<\/table>).)*$/s.test(before);
  }

  private content(block: number, endTag: string): DeclarationPlace | undefined {
    const start = this.page.indexOf('>', block) + 1;
    const end = start === 0 ? -1 : this.page.indexOf(endTag, start);
    this.floor = end < 0 ? this.page.length : end;
    return end < 0 ? undefined : { start, end, isAlias: false };
  }

  private has(pattern: RegExp, at: number): boolean {
    pattern.lastIndex = at;
    return pattern.test(this.page);
  }
}
