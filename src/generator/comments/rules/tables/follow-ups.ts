import { all, either } from '../facts';
import { describes, dropSentence, say, type Fact, type Table } from '../rule';

const after =
  (...names: string[]): Fact =>
  ({ previous }) =>
    previous?.rules.some((name) => names.includes(name)) ?? false;
const afterDropped: Fact = ({ previous }) => previous?.isDropped ?? false;
const isAbsentsNoun: Fact = ({ topic, groups: { noun } }) =>
  noun === undefined || topic.subject.parameters.get(noun)?.kind === 'absent';
/** The noun stands for a parameter that the sentence before named and the overload lacks: "callback" for `@tick_callback`. */
const isNounOfTheDropped: Fact = ({ phrase, previous, groups: { noun } }) =>
  phrase.tokensIn(previous?.words ?? '').some((token) => {
    const node = phrase.node(token);
    const isLost = /^(?:absent|destroy)$/.test(phrase.role(token) ?? '');
    return isLost && node?.kind === 'parameter' && node.name.endsWith(`_${noun}`);
  });

/** Drops or adjusts a sentence such as "Otherwise…" when a rule has changed the sentence before it. */
export const followUps: Table = {
  concerns: '',
  parts: {
    otherwise: '^(?:otherwise|if not|else),? ',
    follows:
      '^(?:this (?:allows|means|makes|way|is (?:because|useful|the expected|no longer))|in (?:that|this) case|for example|you can then|that is)\\b',
    pointsBack: '^if {absent} is {null}, that |^see .*\\bownership|^you can use .* to do this',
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
      find: '{otherwise}|^alternatively,? (?:(?<start>[^;]*?)\\balso )?',
      effect: say('{start}'),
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
      name: 'same-subject-as-the-dropped',
      fact: all(
        afterDropped,
        either(
          all(
            after('condition-on-the-absent', 'same-subject-as-the-dropped', 'follows-from-the-dropped'),
            isAbsentsNoun,
          ),
          isNounOfTheDropped,
        ),
      ),
      find: '(?:if )?the (?:{word} )??{noun:word} (?:{is}|does|may|must|can|will)\\b|it (?:must|should|does)\\b',
      effect: dropSentence,
      example: describes(
        'void f(Tray& tray{?})',
        'Fires. @tray is the stand. If the tray is wet, it cracks.',
        'Fires.',
      ),
    },
  ],
};
