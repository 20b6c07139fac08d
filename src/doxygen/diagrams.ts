import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { docsOf } from '../api/anchors';
import type { Diagram } from '../api/doc';
import { forEachBlock } from '../api/doc-walk';
import { linkTo, type Link } from '../api/link';
import type { ApiSymbol } from '../api/model';
import type { SymbolIndex } from '../api/symbol-index';
import type { Diagnostics } from '../base/diagnostics';
import { environmentWith } from '../base/disk/environment';
import { writeScratchFile } from '../base/disk/scratch';
import { isFile, isFolder, listFolder, readBytes } from '../base/files';
import { formatSettings, QUOTING_ENVIRONMENT } from './doxyfile';
import { decodeEntities } from './entities';
import { dotProgram } from './helper-programs';
import type { DoxyfileOptions } from './look';
import type { Doxygen } from './program';

export interface DiagramTools extends DoxyfileOptions {
  readonly doxygen: Doxygen;
  /** An empty scratch folder. */
  readonly work: string;
}

interface Drawing {
  readonly diagram: Diagram;
  readonly symbol: ApiSymbol;
  /** The base name of the diagram's files. */
  readonly name: string;
}

/**
 * The marker that stands in for Doxygen's `\ref ` in a graph's source, where Graphviz would take `\r` for an escape.
 */
const REFERENCE = 'gmmdoc-ref:';
const TOOL_OPTIONS = [
  'PLANTUML_JAR_PATH',
  'PLANTUML_CFG_FILE',
  'PLANTUML_INCLUDE_PATH',
  'DIA_PATH',
  'DOT_PATH',
];
/** Keeps dot's command line within the system's length limit. */
const MOST_GRAPHS_AT_ONCE = 500;

/**
 * Draws the diagrams in the doc comments, for which Doxygen's XML has only the source text. Returns the images, keyed
 * by the file names that they are to have in the HTML folder.
 */
export function drawDiagrams(
  index: SymbolIndex,
  tools: DiagramTools,
  diagnostics: Diagnostics,
): Map<string, Buffer> {
  const drawings: Drawing[] = [];
  for (const symbol of index.api.symbols) {
    for (const blocks of [symbol.diagrams ?? [], ...docsOf(symbol).map(({ body }) => body)])
      forEachBlock(blocks, (diagram) => {
        // Skip Mermaid diagrams, which only a browser can draw.
        if (diagram.kind === 'diagram' && diagram.language !== 'mermaid')
          drawings.push({ diagram, symbol, name: `diagram-${drawings.length + 1}` });
      });
  }
  drawGraphs(
    drawings.filter(({ diagram }) => diagram.language === 'dot'),
    index,
    tools,
  );
  drawWithDoxygen(
    drawings.filter(({ diagram }) => diagram.language !== 'dot'),
    tools,
  );
  const pictures = new Map<string, Buffer>();
  const drawn = isFolder(path.join(tools.work, 'html')) ? listFolder(path.join(tools.work, 'html')) : [];
  const byName = new Map(
    drawn.map((file) => [/diagram-\d+(?=\..*(?<=\.(?:svg|png))$)/.exec(file)?.[0], file]),
  );
  for (const { diagram, symbol, name } of drawings) {
    const file = byName.get(name);
    delete diagram.references;
    if (diagram.language === 'dia') diagram.text = path.basename(diagram.text);
    if (file === undefined) {
      diagnostics.report(
        'not-drawn',
        undefined,
        `a ${diagram.language} diagram of ${symbol.qualifiedName} cannot be drawn`,
        'Check its syntax, and that the program which draws it is installed.',
      );
      continue;
    }
    diagram.image = { kind: 'image', file: name + path.extname(file) };
    pictures.set(diagram.image.file, readBytes(path.join(tools.work, 'html', file)));
  }
  return pictures;
}

function drawGraphs(drawings: readonly Drawing[], index: SymbolIndex, { work, pathsOf }: DiagramTools): void {
  const cwd = path.join(work, 'html');
  for (const { diagram, name } of drawings)
    writeScratchFile(path.join(cwd, `${name}.dot`), diagram.text.replace(/[\\@]ref +/g, REFERENCE));
  for (let at = 0; at < drawings.length; at += MOST_GRAPHS_AT_ONCE) {
    const files = drawings.slice(at, at + MOST_GRAPHS_AT_ONCE).map(({ name }) => `${name}.dot`);
    spawnSync(dotProgram(pathsOf('DOT_PATH')[0]), ['-Tsvg', '-Tcmapx', '-O', ...files], {
      cwd,
      env: environmentWith(),
      stdio: 'ignore',
    });
  }
  for (const { diagram, symbol, name } of drawings) {
    const map = path.join(cwd, `${name}.dot.cmapx`);
    const linkOf = (written: string): Link | undefined => {
      const target = diagram.references
        ? diagram.references[written]
        : (index.resolve(written.replace(/\(.*/, ''), symbol.qualifiedName)[0] ??
          index.get(`page:${written}`) ??
          index.get(`topic:${written}`));
      return target?.address ? linkTo(target) : undefined;
    };
    const areas = Array.from(
      (isFile(map) ? readBytes(map).toString() : '').matchAll(/<area [^>]*>/g),
    ).flatMap(([tag]): NonNullable<Diagram['areas']> => {
      const [shape = '', coords = '', url = '', title = ''] = ['shape', 'coords', 'href', 'title'].map(
        (each) => decodeEntities(new RegExp(` ${each}="([^"]*)`).exec(tag)?.[1] ?? ''),
      );
      if (!url.startsWith(REFERENCE)) return url ? [{ shape, coords, title: title || url, url }] : [];
      const link = linkOf(url.slice(REFERENCE.length));
      return link ? [{ shape, coords, title: title || url.slice(REFERENCE.length), link }] : [];
    });
    if (areas.length > 0) diagram.areas = areas;
    // Remove the SVG's own links. It is shown with `<img>`, where they do not work, and `areas` replaces them.
    const picture = path.join(cwd, `${name}.dot.svg`);
    if (isFile(picture))
      writeScratchFile(
        picture,
        readBytes(picture)
          .toString()
          .replace(/ xlink:href="[^"]*"/g, ''),
      );
  }
}

/**
 * Draws msc, PlantUML and Dia diagrams by running Doxygen on a page that holds only them. Doxygen has mscgen built in,
 * and knows how to run the other two.
 */
function drawWithDoxygen(drawings: readonly Drawing[], { doxygen, work, pathsOf }: DiagramTools): void {
  if (drawings.length === 0) return;
  const commands = drawings.map(({ diagram: { language, text }, name }) => {
    if (language === 'plantuml') return `@startuml{${name}}\n${text}\n@enduml`;
    const source =
      language === 'dia'
        ? isFile(text) && readBytes(text)
        : /^\s*msc\s*\{/m.test(text)
          ? text
          : `msc {\n${text}\n}\n`;
    writeScratchFile(path.join(work, `${name}.${language}`), source || '');
    return `@${language}file ${name}.${language}`;
  });
  writeScratchFile(path.join(work, 'diagrams.md'), commands.join('\n\n'));
  const tools = Object.fromEntries(TOOL_OPTIONS.map((option) => [option, pathsOf(option)]));
  const settings = {
    INPUT: 'diagrams.md',
    MSCFILE_DIRS: '.',
    DIAFILE_DIRS: '.',
    DOT_IMAGE_FORMAT: 'svg',
    GENERATE_LATEX: false,
    HAVE_DOT: false,
    ...tools,
  };
  spawnSync(doxygen.program, ['-'], {
    cwd: work,
    env: environmentWith(QUOTING_ENVIRONMENT),
    input: formatSettings(settings),
    stdio: ['pipe', 'ignore', 'ignore'],
  });
}
