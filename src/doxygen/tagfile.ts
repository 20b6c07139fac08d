import { Failure, type Location } from '../base/diagnostics';
import { RecentParses } from '../base/remember';
import { Source } from '../base/source';
import { parseXml, type Attributes } from '../base/xml';
import { TagFileBuilder } from './tagfile-builder';
import type { TagFile } from './tagfile-model';
import { readPlainTagFile } from './tagfile-quick';

export * from './tagfile-model';

/**
 * Reads a tag file of any Doxygen version. If it cannot be read, the error is reported at `wantedAt`: the place, such
 * as a line of gmmdoc.json, that asked for this tag file.
 */
export function readTagFile(file: string, wantedAt?: Location): TagFile {
  return parseTagFile(Source.read(file, wantedAt));
}

export function parseTagFile(source: Source): TagFile {
  let builder = new TagFileBuilder();
  const root =
    readPlainTagFile(source.text, builder) ?? readAnyTagFile(source, (builder = new TagFileBuilder()));
  return { file: source.file, doxygenVersion: root['doxygen_version'], compounds: builder.finish() };
}

const recent = new RecentParses<TagFile>();

/** Like `parseTagFile`, but reuses a recent result for the same text. The caller must not change it. */
export function sharedTagFile(source: Source): TagFile {
  return { ...recent.get('', source.text, () => parseTagFile(source)), file: source.file };
}

/** Reads a tag file into `builder` with the full XML parser. Returns the attributes of the root element. */
function readAnyTagFile(source: Source, builder: TagFileBuilder): Attributes {
  const open: Attributes[] = [];
  let root: Attributes | undefined;
  let text = '';
  parseXml(source, {
    open(name, attributes, offset) {
      if (!root && name !== 'tagfile') {
        const hint = "Doxygen's GENERATE_TAGFILE setting writes a tag file.";
        throw new Failure(
          'not-a-tag-file',
          source.locate(offset),
          `expected <tagfile>, but found <${name}>`,
          hint,
        );
      }
      root ??= attributes;
      open.push(attributes);
      text = '';
      builder.open(name, attributes);
    },
    text: (part) => void (text += part),
    close: (name) => builder.close(name, open.pop() ?? {}, text.trim()),
  });
  return root ?? {};
}
