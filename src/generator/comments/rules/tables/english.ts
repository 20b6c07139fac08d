import { always } from '../facts';
import { describes, say, type Spot, type Table } from '../rule';
import { articleFor } from '../sentences';

/** The article for a name that C++ spells otherwise than C. */
function agreeing({ phrase, found, after }: Spot): string {
  const node = phrase.node(after.slice(1));
  const use = phrase.use(after.slice(1));
  if (use?.kind === 'parameter') return articleFor(found, use.name);
  const isOurs = node?.kind === 'name' || (node?.kind === 'code' && /^(?:int|unsigned)\b/.test(node.text));
  return isOurs ? articleFor(found, node.text) : found;
}

/** What C++ names would leave of C's English. */
export const english: Table = {
  concerns: '{a} {token}|{signal}|{property}',
  parts: {
    signals: '{signal}(?:(?:,|,? and|,? or) (?:the )?{signal})*',
    properties: '{property}(?:(?:,|,? and|,? or) (?:the )?{property})*',
    /** "The ::changed signal handler" is a handler. */
    isTheNoun: '(?! (?:handlers?|emissions?|values?|changes? (?:are|is)|notifications?)\\b)',
  },
  rules: [
    {
      name: 'signal-said-once',
      fact: always,
      find: "(?:{the} |(?<=^|[,;(] ?|\\b(?:to|of|for|emits?|and|or|in|on|see|when|if) |['’]s ))(?<names>{signals}) signals?\\b{isTheNoun}",
      effect: say('{names}'),
      example: describes(
        'void f()',
        'Emits the #KilnOven::door-opened signal.',
        'Emits signal_door_opened().',
      ),
    },
    {
      name: 'signal-as-an-adjective',
      fact: always,
      find: '(?<={signal}) signal(?= (?:handler|emission))',
      effect: say(''),
      example: describes(
        'void f()',
        'Use a ::door-opened signal handler.',
        'Use a signal_door_opened() handler.',
      ),
    },
    {
      name: 'property-said-once',
      fact: always,
      find: "(?:{the} |(?<=^|['’]s |\\b(?:its|of|to|see) ))(?<names>{properties}) propert(?:y|ies)\\b{isTheNoun}",
      effect: say('{names}'),
      example: describes('void f()', 'Raises the #KilnOven:heat property.', 'Raises property_heat().'),
    },
    {
      name: 'article',
      fact: (spot) => agreeing(spot) !== spot.found && (spot.found !== 'A' || spot.before === ''),
      find: '(?<![\\w@%/.-])an?(?= {token})',
      effect: say(agreeing),
      example: describes(
        'void f()',
        'Takes a #guint and an #KilnTray.',
        'Takes an `unsigned int` and a Kiln::Tray.',
      ),
    },
  ],
};
