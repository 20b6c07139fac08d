import { anyOf } from '../patterns';
import { section, type Block, type Section } from '../tree';
import { matchAt, type Dialect, type Parsed } from './dialect';

const VERSION = String.raw`(\d+(?:\.\d+){0,2})`;
const SINCE = new RegExp(String.raw`[Ss]ince(?::\s*| +)(?:[A-Za-z+]+ )?${VERSION}\.?[ \t]*(?=\n|$)`, 'y');
const DEPRECATED = new RegExp(String.raw`Deprecated:\s*(?:(?:[Ss]ince:? )?${VERSION}[.:,]*\s*)?`, 'y');
const COMMANDS = new Map<string, Section['command']>(
  Object.entries({
    ...{ throw: 'throws', throws: 'throws', exception: 'throws', param: 'param', return: 'return' },
    ...{
      returns: 'return',
      note: 'note',
      warning: 'warning',
      see: 'see',
      sa: 'see',
      deprecated: 'deprecated',
    },
  } as const),
);

/** The source of a pattern for the start of a line that may open a section. */
export const SECTION_START = anyOf(
  /[Ss]ince:? *[\d.]+[ \t]*(?:\n|$)/,
  /Deprecated:|Return(?:s| value)?(?::| \((?:transfer|nullable))|Stability:|Virtual: \w+\n/,
  String.raw`[@\\]${anyOf('newin', ...COMMANDS.keys())}\b`,
);

/** The `@newin` section for a version such as `2.50`. */
export function newin(version: string): Section {
  const [major = '0', minor = '0', ...micro] = version.match(/\d+/g) ?? [];
  return section('newin', [major, minor, ...micro.slice(0, 1)].join(','));
}

/** gtk-doc's `Since:` and `Deprecated:`, a `Note:`, or one of Doxygen's section commands. */
export function sectionAt(source: string, at: number, dialect: Dialect): Parsed<Block> | undefined {
  const withBody = (head: string, command: Section['command'], argument = ''): Parsed<Block> => {
    const start = at + head.length;
    const isEmpty =
      /\n[ \t]*\n\s*$/.test(head) || (/\n\s*$/.test(head) && matchAt(NEXT_SECTION, source, start));
    const body =
      isEmpty || start >= source.length
        ? { nodes: [], end: start }
        : dialect.read.paragraphAt(source, start, dialect);
    return { nodes: [section(command, argument, ...body.nodes)], end: body.end };
  };
  let match = matchAt(SINCE, source, at) ?? matchAt(/[@\\]newin\{([\d, ]+)\}/y, source, at);
  if (match) return { nodes: [newin(match[1] ?? '')], end: at + match[0].length };
  // These lines are dropped, since they are meant for binding generators and not for readers.
  if ((match = matchAt(/(?:Stability|Virtual|Rename to): \w+[ \t]*(?=\n|$)/y, source, at)))
    return { nodes: [], end: at + match[0].length };
  if ((match = matchAt(/Return(?:s| value)?(?::\s+| (?=\((?:transfer|nullable)))/y, source, at)))
    return withBody(match[0], 'return');
  if ((match = matchAt(DEPRECATED, source, at))) return withBody(match[0], 'deprecated', match[1]);
  if ((match = matchAt(/(note|warning)(?: ?\d)?:\s+/iy, source, at)))
    return withBody(match[0], match[1]?.toLowerCase() === 'note' ? 'note' : 'warning');
  const [head = '', name = ''] = matchAt(/[@\\](\w+)(?:\[[a-z, ]+\])?\s+/y, source, at) ?? [];
  const command = dialect.isParameter(name) ? undefined : COMMANDS.get(name);
  if (command === 'throws' || command === 'param') {
    const [word, argument] = matchAt(/([A-Za-z_][\w:]*(?<!:))[.:]?\s*/y, source, at + head.length) ?? [];
    return word ? withBody(head + word, command, argument) : undefined;
  }
  return command && dialect.isOverride ? withBody(head, command) : undefined;
}

const NEXT_SECTION = new RegExp(SECTION_START, 'y');
