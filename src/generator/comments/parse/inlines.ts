import { anyOf, pattern } from '../patterns';
import { code, text, type Inline, type Style } from '../tree';
import { isTooDeep, matchAt, nested, type Dialect, type Parsed } from './dialect';
import { decodeEntities } from './elements';
import { inlineElementAt } from './inline-elements';
import { linkAt } from './links';
import { codeSpan } from './nodes';
import { gtkDocReference } from './references';

type Reader = (source: string, at: number, dialect: Dialect) => Parsed<Inline> | undefined;

const SPECIAL_CHARACTER = /[`@#%<[!*\\&]|(?<![^\s(])_/;
const BARE_MEMBER = /(?<![\w:%])::[a-z]|(?<![^\s(`]):[a-z]/;
const QUOTED_NAME = /["“][a-z][a-z\d_-]+["”]/;
const WORD_START = /(?<![\w:./-])/.source;
const C_NAME = /\w+\(\)|[a-z\d]+_\w|[A-Z][a-z\d]*(?:[A-Z_]|::[a-z])/;
const C_BUILT_IN = /g(?:u?(?:int|char|long|short)|boolean|double|float|pointer)\b/;
/** Where markup may start: a special character, an address, or a word that is shaped like a C name. */
const START = pattern(
  'g',
  anyOf(
    SPECIAL_CHARACTER,
    BARE_MEMBER,
    QUOTED_NAME,
    /(?<=non-)NULL\b|(?<=\(\)\/)[a-z]+_\w/,
    WORD_START + anyOf(C_NAME, C_BUILT_IN, /https?:\/\/|self@/),
  ),
);

export function parseInlines(source: string, dialect: Dialect): Inline[] {
  const nodes: Inline[] = [];
  let plainFrom = 0;
  const addPlain = (to: number): unknown =>
    to > plainFrom && addNode(nodes, text(source.slice(plainFrom, to)));
  for (let at = 0; !isTooDeep(dialect);) {
    const start = matchAt(START, source, at);
    if (!start) break;
    const parsed = (READERS[start[0].charAt(0)] ?? wordAt)(source, start.index, dialect);
    at = parsed?.end ?? start.index + 1;
    if (!parsed) continue;
    addPlain(start.index);
    for (const node of parsed.nodes) addNode(nodes, node);
    plainFrom = at;
  }
  addPlain(source.length);
  return nodes;
}

function addNode(nodes: Inline[], node: Inline): void {
  const last = nodes.at(-1);
  if (node.kind === 'text' && last?.kind === 'text') nodes[nodes.length - 1] = text(last.text + node.text);
  else nodes.push(node);
}

/** Makes a reader that converts the match of a sticky pattern into nodes. */
function reading(
  form: RegExp,
  read: (match: RegExpExecArray, dialect: Dialect) => Inline | undefined,
): Reader {
  return (source, at, dialect) => {
    const match = matchAt(form, source, at);
    const node = match && read(match, dialect);
    return node ? { nodes: [node], end: at + match[0].length } : undefined;
  };
}

function firstOf(...readers: Reader[]): Reader {
  return (source, at, dialect) => {
    for (const reader of readers) {
      const parsed = reader(source, at, dialect);
      if (parsed) return parsed;
    }
    return undefined;
  };
}

const codeSpanAt = reading(/(?<!`)(`{1,3})(?!`)([^]+?)(?<!`)\1(?!`)/y, ([, , content = ''], dialect) =>
  // Old texts quote `like this', which is no code span.
  /^[^`']*\w'(\W|$)/.test(content) && !/^\S*'.*'/.test(content)
    ? undefined
    : codeSpan(content.trim().replace(/\s+/g, ' '), dialect),
);

/** Reads a name whose backticks also enclose, by mistake, the punctuation or space after it. */
const nameAndStopAt: Reader = (source, at, dialect) => {
  const [whole, name = '', stop = ''] =
    matchAt(/`([A-Z][a-z]*[A-Z]\w+)([.,]| | objects)`/y, source, at) ?? [];
  return whole ? { nodes: [codeSpan(name, dialect), text(stop)], end: at + whole.length } : undefined;
};

const STYLE_COMMANDS: Readonly<Record<string, Style>> = { b: 'strong', e: 'emphasis', em: 'emphasis' };

const doxygenCommandAt = reading(
  /(?<!\w)[@\\](a|b|c|e|em|p|ref) +([\w:]*\w(?:\(\))?)/y,
  ([, command = '', word = ''], dialect) => {
    if (!dialect.isOverride || dialect.isParameter(command)) return undefined;
    const style = STYLE_COMMANDS[command];
    if (style) return { kind: 'styled', style, content: [text(word)] };
    if (command === 'ref') return { kind: 'name', text: word, cName: '' };
    return command === 'c' ? codeSpan(word, dialect) : { kind: 'parameter', name: word };
  },
);

/** Reads `@ith` as "`i`-th", if the function has a parameter `i`. */
const ordinalAt: Reader = (source, at, dialect) => {
  const [whole, name = ''] = matchAt(/@([a-z])th\b/y, source, at) ?? [];
  return whole && dialect.isParameter(name)
    ? { nodes: [{ kind: 'parameter', name }, text('-th')], end: at + whole.length }
    : undefined;
};

const parameterAt = reading(/(?<!\w)@([A-Za-z_]\w*)((?:->\w+)*)(\(\))?/y, ([, name = '', field], dialect) => {
  if (field) return code(name + field);
  // C docs also put `@` before a constant or a type, by mistake.
  const isTypo = /^[A-Z]+_[A-Z\d_]+$|^(TRUE|FALSE|NULL)$|^[A-Z][a-z]*[A-Z]\w*[a-z]$/.test(name);
  return isTypo && !dialect.isParameter(name) ? gtkDocReference(name) : { kind: 'parameter', name };
});

const MEMBER_MARK = /::?|(?<=Class|Iface|Interface)(?:\.|->)/;
const SIGIL_NAME = String.raw`([A-Za-z]\w+(?:${anyOf(MEMBER_MARK)}[a-z][\w-]*(?<!-))?(?:\(\))?)`;
const sigilAt = reading(
  pattern('y', /(?:(?<![\w&/])|(?<=\w\/)(?=.[A-Z]))(?:##?|%)/, SIGIL_NAME, /(\.[a-z_]+\b)?/),
  ([whole, name = '', field]) => {
    if (/^(?:True|False|Null|true|false|null)$/.test(name)) return gtkDocReference(name.toUpperCase());
    if (/^(?:int|long|short|char|bool|float|double|void)$/.test(name) && whole.startsWith('#'))
      return name === 'char' ? gtkDocReference('gchar') : code(name);
    // A type of a library that does not capitalize them, such as `#xmlDoc`.
    if (/^#[a-z]+[A-Z][a-z]/.test(whole)) return code(name + (field ?? ''));
    // Not a colour, a preprocessor line or a printf() format.
    if (!/^[A-Z]|_|^g[a-z]{3}/.test(name) || /^#[\dA-F]{3,12}$|^#(RGB|RRGGBB)/.test(whole)) return undefined;
    return field ? code(name + field) : gtkDocReference(name);
  },
);

/** Reads a parameter that is mistyped as `#name`, `%name` or `@@name`. */
const mistypedParameterAt = reading(
  /(?<![\w&/])(?:[#%]|@@)([a-z]\w+)\b(?![(:-])/y,
  ([, name = ''], dialect) => (dialect.isParameter(name) ? { kind: 'parameter', name } : undefined),
);

/** Reads a C call that has `@` before the function's name by mistake: `@kiln_fire (@oven)`. */
const mistypedCallAt = reading(/@([a-z]+_\w+) \(@(\w+)\)/y, ([, name = '', argument], dialect) =>
  dialect.isParameter(name) ? undefined : code(`${name} (${argument})`),
);

/** Reads `@Since:` and `@see`, which are commands of other doc tools, as the plain words "Since" and "See". */
const mistypedWordAt = reading(
  /(?<!\w)@(?:(Since)(?=:| \d)|(see):?(?=\s))/y,
  ([, since, see = ''], dialect) => (dialect.isParameter(see) ? undefined : text(since ?? 'See')),
);

const numberAt = reading(/(?<![^\s(])%(-?\d)(?![\w$%]|\.\w)/y, ([, digits = '']) => code(digits));

/** Reads a quoted signal or property name. A name with no hyphen counts only if "signal" or "property" follows. */
const quotedMemberAt = reading(pattern('y', QUOTED_NAME, /(?=\s+(signal|propert)|)/), ([whole, noun]) => {
  const name = whole.slice(1, -1);
  if (!noun && !name.includes('-')) return undefined;
  const kind = noun === 'propert' ? 'property' : 'signal';
  return {
    kind: 'reference',
    target: { kind, owners: [], name, isExact: true },
    text: whole,
    otherwise: 'text',
  };
});

const bareMemberAt = reading(/::?[a-z][a-z\d_-]*(?<!-)(?:\(\))?/y, ([name]) =>
  gtkDocReference(name, name.startsWith('::') ? 'code' : 'text'),
);

const OPENING_MARKS = /(?<![\w*:]|"(?=\*"))(\*\*|\*|__(?!_)|_(?!_))(?=[\w`#%@"“])/;
const TWO_LINES_AT_MOST = /([^*\n]{0,300}?(?:\n[^*\n]{0,300}?)?[^\s*])/;
const emphasisAt = reading(
  pattern('y', OPENING_MARKS, TWO_LINES_AT_MOST, String.raw`\1(?![\w*])`),
  ([, marks = '', content = ''], dialect) =>
    // One word between double underscores, such as `__FILE__`, is a name and not bold text.
    marks === '__' && !content.includes(' ')
      ? undefined
      : {
          kind: 'styled',
          style: marks.length === 2 ? 'strong' : 'emphasis',
          content: parseInlines(content, nested(dialect)),
        },
);

const wordAt = firstOf(
  reading(/see_also:/y, () => text('See also:')),
  reading(/self@(?!\w)/y, () => ({ kind: 'parameter', name: 'self' })),
  reading(/https?:\/\/(?:[^\s<>"'`()]|\([^\s()]*\))+(?<![.,;:!?\]])/y, ([url]) => ({
    kind: 'link',
    url: decodeEntities(url),
    content: [text(decodeEntities(url))],
  })),
  // Quoted flags are literal text, as for a UI file, so they keep their C names.
  reading(/(?<=["“])[A-Z]+_\w+(?:\|[A-Z]+_\w+)+(?=["”])/y, ([flags]) => code(flags)),
  reading(/(?<=["“])[a-z]\w*(?=["”])/y, ([word], dialect) =>
    dialect.isParameter(word) ? text(word) : undefined,
  ),
  // A call with arguments is C code, so its name is not translated.
  reading(/[a-z]\w*_free\w*\(\w+\)|[a-z]\w*_\w+ ?\((?:&?\w+,\s*)+&?\w+\)/y, ([call]) =>
    code(call.replace(/\s+/g, ' ')),
  ),
  reading(/\w+\(\)|[a-z]\w*_\w+ \(\)/y, ([call]) => gtkDocReference(call)),
  reading(/\w+(?:::?[a-z][\w-]*(?<!-))?(?![\w(@/-]|::|\.\w)/y, ([word]) => gtkDocReference(word, 'text')),
  reading(/[A-Z]\w*(?:Class|Iface|Interface)(?:\.|->)[a-z][\w-]*(?<!-)(?:\(\))?/y, ([field]) =>
    gtkDocReference(field, 'code'),
  ),
  reading(/[A-Z]\w*::[a-z]\w*\(\)/y, ([call]) => gtkDocReference(call, 'text')),
  reading(/(?:NULL|TRUE|FALSE)\b/y, ([word]) => gtkDocReference(word)),
);

const READERS: Readonly<Record<string, Reader>> = {
  '`': firstOf(
    nameAndStopAt,
    codeSpanAt,
    reading(/`([A-Z][a-z]*[A-Z]\w*[a-z])\b(?!')/y, ([, unclosed = '']) => gtkDocReference(unclosed, 'code')),
  ),
  '@': firstOf(doxygenCommandAt, mistypedWordAt, mistypedCallAt, mistypedParameterAt, ordinalAt, parameterAt),
  '\\': firstOf(
    doxygenCommandAt,
    // A property's short text comes from a C string literal, and may still have that literal's escaped quotes.
    reading(/\\"(\w[\w ]*)\\"/y, ([, words]) => text(`"${words}"`)),
    reading(/\\([#%@*_`[\]<>|])/y, ([, escaped = '']) => text(escaped)),
  ),
  '#': firstOf(
    reading(/#([A-Z]\w*(?:::[A-Z]\w*)+)/y, ([, cppName = '']) => text(cppName)),
    mistypedParameterAt,
    sigilAt,
  ),
  '%': firstOf(mistypedParameterAt, sigilAt, numberAt),
  '"': quotedMemberAt,
  '“': quotedMemberAt,
  ':': firstOf(
    reading(/::notify::?[a-z][\w-]*\w/y, ([detailed]) => code(detailed.replace(/^::notify:+/, 'notify::'))),
    bareMemberAt,
  ),
  '*': emphasisAt,
  _: firstOf(emphasisAt, wordAt),
  // A text that also has a bare `&` is about entities, so they are not decoded.
  '&': reading(/&#?\w+;/y, ({ 0: entity, input }) =>
    text(input.includes(' & ') ? entity : decodeEntities(entity)),
  ),
  '<': inlineElementAt,
  '[': linkAt,
  '!': linkAt,
};
