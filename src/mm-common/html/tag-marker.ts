import type { ByteText } from './bytes';

/** The attribute `doxygen="TAGFILE:BASE"`, which Doxygen put on external links until 1.8.15. */
export interface TagMarker {
  /** The attribute's range: from the space before it to just after its closing quote. */
  readonly start: number;
  readonly end: number;
  readonly folderStart: number;
  /** The tag file's folder, with a final slash. Usually empty. */
  readonly folder: ByteText;
  readonly tagFile: ByteText;
  readonly base: ByteText;
}

// Search for the end of `doxygen=`: V8 finds a string of up to six characters by its first letter, which is very fast
// for a rare one like `x`.
const NEEDLE = 'xygen=';
const BEFORE_NEEDLE = ' do'.length;
const MARKER =
  /(?<=<[a-z]+(?: [^<>]{0,500})?)\sdoxygen="((?:[A-Za-z]:)?[^":<>]*[/\\])?([^":<>/\\]+):([^"<>]*)"/y;

export function findTagMarkers(page: ByteText): TagMarker[] {
  const markers: TagMarker[] = [];
  for (let at = page.indexOf(NEEDLE, BEFORE_NEEDLE); at >= 0; at = page.indexOf(NEEDLE, at + 1)) {
    const start = (MARKER.lastIndex = at - BEFORE_NEEDLE);
    const found = MARKER.exec(page);
    if (!found) continue;
    const [, folder = '', tagFile = '', base = ''] = found;
    markers.push({
      start,
      end: MARKER.lastIndex,
      folderStart: at + NEEDLE.length + 1,
      folder,
      tagFile,
      base,
    });
    at = MARKER.lastIndex;
  }
  return markers;
}
