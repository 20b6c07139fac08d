import type { Value } from '../../../binding/analysis/facts';
import { valueOf } from '../../../binding/analysis/values';
import { returnsCOutput } from '../../subject';
import { plainText } from '../../tree';
import {
  all,
  either,
  inDescription,
  inParameter,
  inResult,
  isCopy,
  isFirst,
  not,
  parametersOf,
} from '../facts';
import { dropSentence, returns, say, takes, type Fact, type Spot, type Table } from '../rule';
import { articleFor } from '../sentences';

const parts = {
  terminated: '(?:{null}|\\bnull?|\\bzero|\\b0)[- ]terminated',
  charPointers: '(?:g?char|{other}) ?\\*\\*?',
  array:
    '(?:{chars:charPointers} )?(?:(?:array|list|vector)\\b|{cList})(?: of {chars:charPointers} pointers)?',
  place:
    '(?:(?:a )?pointer to (?:a )?)?(?:return |output |out |result )?(?:location|place|pointer|address|storage|variable)',
  toStore:
    '(?:in which |where |used )?to (?:store|place|put|return|receive|hold|set(?= {the} )|(?:fill|be (?:back-)?filled)(?: in)? with)',
  variable:
    '(?:(?:pointer to|address of) (?:an? )?{thing}|{other})(?: variable| pointer)? (?<typed>{toStore})',
  stored: '(?<what>.+?)(?: in| into|(?: pointer)? (?:will be|is) stored)?(?=$|,)',
  outLocation:
    '(?:either {null},? or )?(?:{the} )?(?:optional )?(?:{place} (?:for(?: storing)?|{toStore})|{variable}|return location of|back-filled with|where to store|location where(?= .* (?:will be|is) stored$))',
};

/** The container that the text describes. In a description, any container among the result and parameters. */
function containerAt({ topic }: Spot): Value | undefined {
  const others = topic.part === 'description' ? parametersOf(topic).map(({ value }) => value) : [];
  return [topic.value, ...others].find((value) => value?.form === 'container');
}

const hasContainer: Fact = (spot) => containerAt(spot) !== undefined;
const hasNoTerminator: Fact = (spot) =>
  hasContainer(spot) || (!inDescription(spot) && isCopy(spot.topic.value));
/**
 * Whether the parameter is a non-const reference that the call fills. Words such as "a tray to hold the pots" may also
 * describe an input, so they count only if the parameter is an output or they speak of a pointer or an address.
 */
const isFilledReference: Fact = ({ topic: { value }, found, groups }) =>
  /^(?!const).*&$/.test(value?.type ?? '') &&
  (!groups['typed'] || value?.isOutput === true || /pointer|address/i.test(found));
/** The sentence starts with a built-in number type, and the declaration has a number there too. */
const namesNumberType: Fact = ({ topic, phrase, groups }) => {
  const node = phrase.node(groups['type'] ?? '');
  return (
    topic.value?.form === 'number' &&
    node?.kind === 'code' &&
    valueOf(node.text).form === 'number' &&
    (groups['pointer'] !== undefined ||
      isFloatingPoint(node.text) !== isFloatingPoint(topic.value.type) ||
      /long/.test(node.text) !== /long/.test(topic.value.type))
  );
};
const saysWhatAStringParameterIs: Fact = ({ before, after, phrase }) => {
  const use = phrase.use(/(..) (?:should|must) be an? $/.exec(before)?.[1] ?? '');
  return use?.kind === 'parameter' && use.value.form === 'string' && after.startsWith('string');
};
const isFloatingPoint = (type: string): boolean => /float|double/.test(type);
/** The value is not a pointer. An output reference counts as none, even if it refers to a `RefPtr`. */
const isNoPointer: Fact = ({ topic: { value } }) =>
  value !== undefined && (value.isOutput ? value.type.endsWith('&') : !value.form.endsWith('pointer'));
const returnsByValue: Fact = (spot) =>
  inDescription(spot) && (isCopy(spot.topic.value) || spot.topic.value?.form === 'object');
/** Whether the text documents an enum. An enumerator may stand for a type of value, and describe it by its C type. */
const ofEnum: Fact = ({ topic: { setting, subject } }) =>
  subject.kind === 'type' && setting.names.isEnum(subject.cName);
const namesChars: Fact = ({ phrase, groups }) =>
  plainText(phrase.decode(groups['chars'] ?? '')).includes('char');
/** The parameter is a string in C and an object in C++, as a tree path is. */
const isObjectForString: Fact = ({ topic }) =>
  topic.value?.form === 'object' &&
  !/string|quark/i.test(topic.value.type) &&
  parametersOf(topic).some(({ value, inC }) => value === topic.value && /char\*$/.test(inC.type));
/**
 * Whether the matched words mean a C++ container of this declaration. "Array" and "hash table" may also mean what a
 * variant holds, or another function's argument.
 */
const namesTheContainer: Fact = (spot) => {
  const { given, own, table } = spot.groups;
  const isTable =
    table !== undefined ||
    spot.phrase.decode(spot.found).some((node) => 'text' in node && node.text.startsWith('GHashTable'));
  if (isTable) return containerAt(spot)?.noun === 'map';
  return given ? spot.topic.value?.form === 'container' : hasContainer(spot) && !(own && inDescription(spot));
};
const ofStrings = ({ groups, after }: Spot, group: string): string =>
  groups[group] && !after.startsWith(' of ') ? ' of strings' : '';
function containerNoun(spot: Spot): string {
  const noun = containerAt(spot)?.noun ?? 'array';
  return spot.before === '' ? `${articleFor('a', noun)} ${noun}` : noun;
}

/** Whether the match is a plural such as "GLists". It is not after "a" or "an", or at the start of the sentence. */
const isPlural: Fact = ({ phrase, before, found }) =>
  /^G\w+s$/.test(plainText(phrase.decode(found))) && !/^$|\ban? (?:\w+ )?$/i.test(before);

function received(spot: Spot): string {
  const { what = '' } = spot.groups;
  const isBareType = what.length === 2 && spot.phrase.role(what) === 'other';
  return `${inResult(spot) ? '' : 'receives '}${isBareType ? 'the ' : ''}${what.replace(/^an uninitialized /, 'the ')}`;
}

/** Rules that reword C's lists, terminated arrays and output pointers as C++ containers, strings and references. */
export const containers: Table = {
  concerns:
    'terminat|{cList}|location|pointer|address|place to|storage|where to|hash ?table|\\barray|\\bstrv|{other} (?:string|\\w+ing |to |for the result)| to (?:fill|initialize)|back-filled|variable to|string representation',
  parts,
  rules: [
    {
      name: 'receives',
      fact: all(
        isFirst,
        either(
          all(inParameter, isFilledReference),
          all(inResult, ({ topic }) => topic.value?.form !== 'c-pointer'),
        ),
      ),
      find: '^{outLocation} {stored}',
      effect: say(received),
      example: takes('void f(int& count)', 'return location for the count', 'Receives the count.'),
    },
    {
      name: 'result-is-not-filled',
      cues: [' to fill', ' to be filled', ' to set', ' to initialize', 'for the result', 'must be'],
      fact: all(inResult, ({ topic }) => returnsCOutput(topic.subject)),
      find: '(?<=^{the} (?:{thing} ){0,2}?{thing}) (?:to (?:fill|be filled|set|initialize)(?: in)?|for the result)$|^(?<bare>[a-z]+) to (?:fill|be filled|set|initialize)(?: in)?$|^the (?:array|buffer) must be (?:capable of|large enough|able to) .*',
      effect: say(({ groups: { bare } }) =>
        bare ? `the ${bare.replace(/^[A-Z][a-z]+$/, (word) => word.toLowerCase())}` : '',
      ),
      example: { ...takes('Tray f()', 'a #KilnTray to fill', 'A Kiln::Tray.'), inC: 'KilnTray* tray' },
    },
    {
      name: 'declared-number-type',
      fact: all(not(inDescription), isFirst, namesNumberType),
      find: '(?<=^(?:{a} )?){type:other}(?<pointer> pointer)?(?= \\w+ing )',
      effect: say(({ phrase, topic }) => phrase.code(topic.value?.type.replace(/\bconst |&/g, '') ?? '')),
      example: takes('void f(int& count)', 'a #glong pointer giving the count', 'An `int` giving the count.'),
    },
    {
      name: 'no-pointer',
      fact: (spot) => (spot.before === '' ? !inDescription(spot) && isNoPointer(spot) : returnsByValue(spot)),
      find: '^(?:{the} )?(?:const )?(?:string )?pointer to (?:(?<noun>string)|(?={the} |(?:in|out)put ))|(?<=^(?:returns|gets|retrieves) )a pointer to (?={the} )',
      effect: say(({ groups }) => (groups['noun'] ? 'a string' : '')),
      example: takes('void f(const Tray& tray)', 'a pointer to the tray', 'The tray.'),
    },
    {
      name: 'no-string',
      fact: all(inParameter, isObjectForString),
      find: '(?<={other}) string\\b|(?<=^(?:{the} )?)string (?:representation )?of (?:{the} )?',
      effect: say(''),
      example: takes(
        'void f(const Path& path)',
        'the #KilnTray string to look at',
        'The Kiln::Tray to look at.',
      ),
    },
    {
      name: 'only-says-terminated',
      fact: all(hasNoTerminator, not(isFirst)),
      cues: ['terminat'],
      find: '(?:for convenience,? )?(?:the|this|it)\\b[^,;]* (?:(?:{is}|should be) (?:always )?(?:{terminated}(?:$|, so )|terminated (?:by|with) [^,;]*$)|has an? (?:extra )?(?:{null}|null?|zero) terminator(?:$|, not included ))',
      effect: dropSentence,
      example: returns('std::vector<int> f()', 'the shelves. The array is zero-terminated.', 'The shelves.'),
    },
    {
      name: 'terminated-array',
      cues: ['terminated'],
      fact: either(hasContainer, all(ofEnum, namesChars)),
      find: '(?<gap>(?<=\\b(?:empty|created|allocated)), )?{terminated},? (?:{array}|(?<chars>(?:g?char|{other}) ?\\*\\*)$)',
      effect: say(
        (spot) => `${spot.groups['gap'] ? ' ' : ''}${containerNoun(spot)}${ofStrings(spot, 'chars')}`,
      ),
      example: returns('std::vector<int> f()', 'a %NULL-terminated array of shelves', 'A vector of shelves.'),
    },
    {
      name: 'terminated',
      cues: ['terminated'],
      fact: either(
        all(
          hasNoTerminator,
          either(not(inDescription), ({ after }) => /^\S+ (?:array|list)/.test(after)),
        ),
        saysWhatAStringParameterIs,
      ),
      find: '(?<=^|{the} (?:{word} )?){terminated},? (?={thing})',
      effect: say(''),
      example: takes('void f(const Glib::ustring& name)', 'a nul-terminated ASCII name', 'An ASCII name.'),
    },
    {
      name: 'c-list',
      fact: namesTheContainer,
      find: '{cList}(?: list\\b)?|(?<table>\\bhash ?table\\b)|(?<=\\breturns? an? (?:empty )?|\\breturned |\\ban empty (?=array is returned))(?<given>array)\\b|(?<=^{the} (?:new )?)(?<own>(?<strings>string )?array\\b|(?<strings>strv\\b))(?<end> of .* terminated by {token}$)?',
      effect: say(
        (spot) =>
          containerNoun(spot) +
          (isPlural(spot) ? 's' : '') +
          ofStrings(spot, 'strings') +
          (spot.groups['end'] ?? '').replace(/ terminated by .*/, ''),
      ),
      example: returns('std::vector<int> f()', '#GList of shelves', 'A vector of shelves.'),
    },
  ],
};
