import { SaxesParser } from 'saxes';
import { Failure, type Location } from '../base/diagnostics';
import { Source } from '../base/source';
import { TagFileBuilder } from './tagfile-builder';
import type { TagFile } from './tagfile-model';

export * from './tagfile-model';

/** Reads a tag file of any Doxygen version. `wantedAt` is the place that names the file. */
export function readTagFile(file: string, wantedAt?: Location): TagFile {
  return parseTagFile(Source.read(file, wantedAt));
}

export function parseTagFile(source: Source): TagFile {
  const builder = new TagFileBuilder();
  const parser = new SaxesParser();
  let doxygenVersion: string | undefined;
  let text = '';
  parser.on('error', (error) => {
    throw new Failure('bad-xml', source.locate(parser.position), error.message);
  });
  parser.on('text', (part) => (text += part));
  parser.on('opentag', ({ name, attributes }) => {
    if (name === 'tagfile') doxygenVersion = attributes['doxygen_version'];
    text = '';
    builder.open(name, attributes);
  });
  parser.on('closetag', ({ name, attributes }) => builder.close(name, attributes, text.trim()));
  parser.write(source.text).close();
  return { file: source.file, doxygenVersion, compounds: builder.finish() };
}
