import { describes, dropSentence, say, type Fact, type Table } from '../rule';

const after =
  (...names: string[]): Fact =>
  ({ previous }) =>
    previous?.rules.some((name) => names.includes(name)) ?? false;
const afterDropped: Fact = ({ previous }) => previous?.isDropped ?? false;
/** Advice about memory leaves its subject, the result, for "it" to mean. */
const afterLostSubject: Fact = (spot) =>
  afterDropped(spot) && !after('memory-sentence', 'failure-sentence')(spot);

/** What leans on the sentence before it shares that one's fate. */
export const leaning: Table = {
  concerns: '{otherwise}|{follows}|{pointsBack}|^it ',
  parts: {
    otherwise: '^(?:otherwise|if not|else),? ',
    follows:
      '^(?:this (?:allows|means|makes|way|is useful)|in (?:that|this) case|for example|you can then|that is)\\b',
    pointsBack: '^if {absent} is {null}, that ',
  },
  rules: [
    {
      name: 'no-other-case',
      fact: after('condition-holds'),
      find: '{otherwise}',
      effect: dropSentence,
      example: describes(
        'void f(Tray& tray)',
        'If @tray is not %NULL, all is fired. Otherwise it idles.',
        'All is fired.',
      ),
    },
    {
      name: 'the-only-case',
      fact: afterDropped,
      find: '{otherwise}',
      effect: say(''),
      example: describes(
        'void f(Tray& tray)',
        'If @tray is %NULL, it idles. Otherwise, all is fired.',
        'All is fired.',
      ),
    },
    {
      name: 'follows-from-the-dropped',
      fact: (spot) => afterDropped(spot) && !after('failure-sentence')(spot),
      find: '{follows}|{pointsBack}',
      effect: dropSentence,
      example: describes(
        'void f(Tray& tray)',
        'Fires. If @tray is %NULL, it idles. This allows a dry run.',
        'Fires.',
      ),
    },
    {
      name: 'it-is-the-dropped',
      fact: (spot) => afterLostSubject(spot) && after('condition-on-the-absent', 'it-is-the-dropped')(spot),
      find: 'it (?:{is}|must|should|does)\\b(?! (?:an? |not |also )?(?:error|possible|safe|important|recommended))',
      effect: dropSentence,
      example: describes('void f(Tray& tray{?})', 'Fires. @tray is the stand. It must be dry.', 'Fires.'),
    },
  ],
};
