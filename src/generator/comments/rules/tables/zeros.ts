import type { Topic } from '../../subject';
import { all, inParameter, isFirst, parametersOf } from '../facts';
import { noneInWords } from '../../result-facts';
import { dropClause, say, takes, type Fact, type Spot, type Table } from '../rule';

/** The C type of the parameter or result that a text describes. */
function cTypeOf(topic: Topic): string {
  const inC =
    topic.part !== 'parameter'
      ? topic.subject.resultInC
      : parametersOf(topic).find(({ value }) => value === topic.value)?.inC;
  return inC?.type ?? '';
}

/** What C++ takes for C's 0: the enumerator with that value, or the empty value of a type that is no number. */
function zeroInCpp({ topic, phrase, found }: Spot): string | undefined {
  const { value, setting } = topic;
  const cType = cTypeOf(topic);
  if (value?.form === 'object' && setting.names.isEnum(cType)) {
    if (phrase.role(found) === 'null') return undefined;
    const zero = setting.api.enumeration(cType)?.values.find((each) => /^(?:0x)?0+$/.test(each.value));
    const name = zero && setting.names.constant(zero.cName);
    return name ? phrase.name(name) : phrase.code(`${value.type.replace(/\bconst\b|[&\s]/g, '')}{}`);
  }
  // Older hand-written comments have 0 in code font for a null pointer. A plain 0 is a number, and is left alone.
  if (!value || !topic.isAuthors || found === '0') return undefined;
  if (value.none.kind === 'nullptr')
    return phrase.role(found) === 'null' ? undefined : phrase.code('nullptr');
  return value.none.kind === 'empty' && (cType.endsWith('*') || value.form === 'string')
    ? noneInWords(value)
    : undefined;
}

const isZero: Fact = ({ phrase, found }) => {
  const node = phrase.node(found);
  return node?.kind !== 'code' || node.text !== '-1';
};
/** The zero is the value that the text describes. A description must say that the zero is the return value. */
const isOwnValue: Fact = ({ topic, before }) =>
  topic.part !== 'description' || before.endsWith('return value will be ');
const isNullable: Fact = ({ topic, found }) =>
  found.includes('unset') ||
  parametersOf(topic).some(({ value, inC }) => value === topic.value && inC.nullable === true);

/** Rules for a 0, -1 or NULL that means "none", where C++ uses another value. */
export const zeros: Table = {
  appliesTo: ({ value }) => !/^(?:number|bool|void)$/.test(value?.form ?? 'void'),
  concerns: '\\b0\\b|{number}|-1|{null}| to (?:unset|use|remove|disable|clear|reset)',
  correctsAuthors: true,
  rules: [
    {
      // Restores an "or NULL" that GTK's docs often lost when a `(nullable)` marker replaced it. That reversed the
      // meaning: "a tray, or NULL to unset it" became "a tray to unset it".
      name: 'lost-null',
      fact: all(inParameter, isFirst, isNullable, ({ topic }) => !topic.isAuthors),
      find: '(?<=^an? {thing}(?: {word})?),? (?<aim>to (?:unset|(?:use|reset to) the default|remove any|disable))\\b(?!.*{null})',
      effect: say(({ phrase, groups }) => `, or ${phrase.code('nullptr')} ${groups['aim']}`),
      example: takes(
        'void set_tray(Tray& tray)',
        'a #KilnTray to unset any old tray',
        'A Kiln::Tray. Call unset_tray() to unset any old tray.',
      ),
    },
    {
      // C passes a number, such as a column's index, where C++ passes an object.
      name: 'no-number',
      fact: ({ topic }) =>
        topic.part === 'parameter' &&
        topic.value?.type.endsWith('&') === true &&
        topic.value.form === 'object' &&
        /^g?int$/.test(cTypeOf(topic)),
      find: '(?<=or )(?:-1|{number})(?: (?:to|for|if) {restOfClause})?',
      effect: dropClause,
      example: takes('void f(const Column& column)', 'a column, or -1 to show none', 'A column.'),
    },
    {
      name: 'zero-in-cpp',
      fact: all(isZero, isOwnValue, (spot) => zeroInCpp(spot) !== undefined),
      find: '(?<=\\b(?:or|be|use|pass) |[,;] |^)(?:0|{number}|{null})(?=$|[,;)]| (?:to|for|if|when|on|otherwise|means) | otherwise$)',
      effect: say((spot) => zeroInCpp(spot) ?? ''),
      example: takes(
        'void f(Vents vents)',
        'the open vents, or 0 for none',
        'The open vents, or <tt>Vents{}</tt> for none.',
      ),
    },
  ],
};
