import { ReusedBuffer } from '../../../base/disk/bulk';
import { remembering } from '../../../base/remember';
import { applyEdits, detached, editPieces, type ByteText, type Edit } from '../bytes';
import { tidyDeclaration } from './declaration';
import { DeclarationFinder } from './declaration-places';
import { tidySimpleDeclaration } from './declaration-quick';
import { decodeEntities } from '../../../doxygen/entities';
import { InheritedRows } from '../inherited-rows';
import { rawTextTest } from '../markup';
import { findTagMarkers } from '../tag-marker';

// Matches the named entities that become numeric ones: all but the five that XML predefines.
const NAMED_ENTITY = /&(?!(?:amp|lt|gt|quot|apos);)[a-zA-Z]\w*;/y;
const ALL_NAMED_ENTITIES = new RegExp(NAMED_ENTITY.source, 'g');
// Matches the start of a member's row or docs. Large pages are cut into pieces there, since no declaration spans it.
const MEMBER_START = /<tr class="(?:memitem|even"|odd")|<div class="memitem"/g;
const REMEMBERED_CHARACTERS = 16_000_000;

/** Tidies the pages of one site. Inherited members repeat on many pages, so the results are cached. */
export class PageTidier {
  private readonly tidied = new Map<ByteText, ByteText>();
  private remembered = 0;
  private readonly tidyPiece = (piece: ByteText): ByteText => this.tidyText(withoutTagFolders(piece));
  private readonly inherited = new InheritedRows(this.tidyPiece);

  /** Returns the tidied page, stored in `output`, or `bytes` itself if nothing changes. */
  tidy(bytes: Buffer, output = new ReusedBuffer()): Buffer {
    return editPieces(bytes, output, MEMBER_START, this.tidyPiece, this.inherited.partsOf(bytes));
  }

  private tidyText(page: ByteText): ByteText {
    const finder = new DeclarationFinder(page);
    const isRawText = rawTextTest(page);
    const edits: Edit[] = [];
    let star = nextOffset(page, '*', 0);
    let ampersand = nextOffset(page, '&', 0);
    while (star < page.length || ampersand < page.length) {
      const at = Math.min(star, ampersand);
      let done = at + 1;
      const letter = page[at + 1];
      if (at === star || (letter === 'a' && page.startsWith('&amp;', at)) || isTemplateBracket(page, at)) {
        const place = finder.placeAround(at);
        if (place) {
          const before = page.slice(place.start, place.end);
          const text = place.isAlias ? tidyCell(before, true) : this.tidyRepeatedCell(before);
          while ((edits.at(-1)?.end ?? 0) > place.start) edits.pop();
          if (text !== before) edits.push({ start: place.start, end: place.end, text });
          done = place.end;
        }
      } else if (letter !== '#') {
        const edit = numericEntityAt(page, at);
        // `&#9670;&nbsp;` starts every member's title and is never in a script, so skip the slow `isRawText` test for
        // it.
        if (edit && (page.endsWith('&#9670;', at) || !isRawText(at))) edits.push(edit);
      }
      if (star < done) star = nextOffset(page, '*', done);
      if (ampersand < done) ampersand = nextOffset(page, '&', done);
    }
    return applyEdits(page, edits);
  }

  private tidyRepeatedCell(html: ByteText): ByteText {
    const known = this.tidied.get(html);
    if (known !== undefined) return known;
    if ((this.remembered += html.length) > REMEMBERED_CHARACTERS) {
      this.tidied.clear();
      this.remembered = 0;
    }
    const copy = detached(html);
    const text = tidyCell(copy, false);
    this.tidied.set(copy, text);
    return text;
  }
}

function nextOffset(page: ByteText, character: string, from: number): number {
  const at = page.indexOf(character, from);
  return at < 0 ? page.length : at;
}

function isTemplateBracket(page: ByteText, at: number): boolean {
  return page[at - 1] === 'e' && page.startsWith('template&lt;', at - 'template'.length);
}

function tidyCell(html: ByteText, isAlias: boolean): ByteText {
  return (
    tidySimpleDeclaration(html) ?? tidyDeclaration(html, isAlias).replace(ALL_NAMED_ENTITIES, numericEntity)
  );
}

function numericEntityAt(page: ByteText, start: number): Edit | undefined {
  NAMED_ENTITY.lastIndex = start;
  if (!NAMED_ENTITY.test(page)) return undefined;
  const end = NAMED_ENTITY.lastIndex;
  const entity = page.slice(start, end);
  const text = numericEntity(entity);
  return text === entity ? undefined : { start, end, text };
}

const numericEntity = remembering((entity: string): string => {
  const characters = decodeEntities(entity);
  return characters === entity ? entity : [...characters].map((c) => `&#${c.codePointAt(0)};`).join('');
});

/**
 * Removes the tag file's folder from each `doxygen="…"` attribute. It is a path on the build machine, and must not be
 * shipped.
 */
function withoutTagFolders(page: ByteText): ByteText {
  const edits = findTagMarkers(page).map(({ folderStart: start, folder }) => ({
    start,
    end: start + folder.length,
    text: '',
  }));
  return applyEdits(page, edits);
}
