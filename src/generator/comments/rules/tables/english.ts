import { always } from '../facts';
import { describes, say, type Fact, type Spot, type Table } from '../rule';
import { articleFor } from '../sentences';

/** The article for a name that C++ spells otherwise than C. */
function agreeing({ phrase, found, after }: Spot): string {
  const node = phrase.node(after.slice(1));
  const use = phrase.use(after.slice(1));
  if (use?.kind === 'parameter') return articleFor(found, use.name);
  const isOurs = node?.kind === 'name' || (node?.kind === 'code' && /^(?:int|unsigned)\b/.test(node.text));
  return isOurs ? articleFor(found, node.text) : found;
}

/** No class is named before the signal or property, or the class that is named owns it. */
const ownerIsRepeated: Fact = ({ phrase, groups: { owner, names = '' } }) => {
  const [type, member] = [phrase.node(owner ?? ''), phrase.node(names)];
  return (
    !owner || (type?.kind === 'name' && member?.kind === 'name' && member.cName.startsWith(`${type.cName}:`))
  );
};

/** Fixes the grammar that breaks when C names are replaced by C++ names. */
export const english: Table = {
  concerns: '{a} (?:{token}|slot)|{signal}|{property}',
  parts: {
    signals: '{signal}(?:(?:,|,? and|,? or) (?:the )?{signal})*',
    properties: '{property}(?:(?:,|,? and|,? or) (?:the )?{property})*',
    /**
     * Matches unless a noun such as "handler" follows. In "the ::changed signal handler", "the" belongs to that noun.
     */
    isTheNoun: '(?! (?:handlers?|emissions?|values?|changes? (?:are|is)|notifications?)\\b)',
  },
  rules: [
    {
      name: 'member-said-once',
      fact: ownerIsRepeated,
      find: "(?:{the} (?:{owner:other} )?|(?<=^|[,;(] ?|\\b(?:its|to|of|for|emits?|and|or|in|on|see|when|if) |['’]s ))(?:{names:signals} signals?|{names:properties} propert(?:y|ies))\\b{isTheNoun}|\\bthe (?:signal (?={signal})|property (?={property}))(?<names>{token})|(?<={signal}) signal(?= (?:handler|emission))",
      effect: say('{names}'),
      example: describes(
        'void f()',
        'Emits the #KilnOven::door-opened signal, and raises the #KilnOven #KilnOven:heat property. Use a ::door-opened signal handler.',
        'Emits signal_door_opened(), and raises property_heat(). Use a signal_door_opened() handler.',
      ),
    },
    {
      name: 'callback-type-is-a-slot',
      fact: always,
      find: '\\b(?<article>a)n? slot(?: callback)?(?: function)?(?: pointer)?\\b(?<!\\ba slot)',
      effect: say('{article} slot'),
      example: describes(
        'void f(const SlotDone& slot)',
        'Takes an #OvenDoneFunc function pointer.',
        'Takes a slot.',
        'OvenDoneFunc func, gpointer user_data',
      ),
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
