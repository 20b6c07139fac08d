import { mayBeNull } from '../../result-facts';
import { returnsCOutput } from '../../subject';
import { all, either, inDescription, inParameter, isCopy, isFirst, not } from '../facts';
import { cannotBeNull, hasOverload, hasUnsetter, isAbsent, unsetter } from '../referent';
import { describes, dropClause, dropSentence, say, takes, type Fact, type Spot, type Table } from '../rule';

const parts = {
  forIt: '(?: (?:for|as|to|in) {argument})?',
  theNoun: '(?:it|this|the (?<noun>{word}(?: {word})?))(?: back)?',
  mayBe: '(?:may|can) (?:also |optionally )?be(?: left| set to)?',
  offer: '(?:(?:{mayBe}|use|pass|leave) )?{null}(?![- ]terminated)',
  youMay: "you (?:may|can|can['’]t|should|must)(?: also)? ",
  /** Why NULL is passed, as in "to unset it". A whole sentence in parentheses is not part of the purpose. */
  purpose: '(?:to|if|for|when|in|means?|indicates?)\\b(?:(?! {sentenceAside})[^;()]|{aside})*',
  sentenceAside: '\\([^()]*\\.\\)',
};

/**
 * The phrase is about passing NULL. For an output, "or NULL if there is none" may instead describe the value
 * received.
 */
const isAboutPassing: Fact = ({ topic, groups: { purpose = '' } }) =>
  !topic.value?.isOutput ||
  topic.value.none.kind === 'never' ||
  /^$|^to |\byou\b|\b(?:not|n['’]t) (?:need|requir|want)|interest/.test(purpose);

/**
 * Whether the match is a bare "or NULL" at the end of a result's text, and can be dropped because the comment gets a
 * fixed sentence such as "May be `nullptr`." instead.
 */
const isStatedAsFact: Fact = ({ topic, found, after, groups }) =>
  topic.part === 'result' &&
  topic.subject.kind === 'function' &&
  !groups['purpose'] &&
  after === '' &&
  /^,? or ..$/.test(found) &&
  mayBeNull(topic.subject, topic.setting);

/**
 * Whether "or NULL" is in the text of a C output parameter that C++ returns. There it offers to leave that output out,
 * which a C++ caller cannot do.
 */
const offersToSkipTheResult: Fact = ({ topic: { part, subject }, groups: { purpose = '' } }) =>
  part === 'result' &&
  !subject.resultInC?.nullable &&
  !/^(?:if|when) (?!you|not need)/.test(purpose) &&
  returnsCOutput(subject);

/** The C++ way to get the effect of passing NULL, if there is one. */
function otherWay(spot: Spot): string {
  const purpose = spot.groups['purpose']?.replace(/ \(.*/, '') ?? '';
  const isAim = /^(?:to|for|if) /.test(purpose);
  if (hasUnsetter(spot))
    return `Call ${unsetter(spot)} ${isAim && purpose !== 'to unset' ? purpose : 'to unset it'}.`;
  return hasOverload(spot) && isAim ? `Leave it out ${purpose}.` : '';
}

/** Rules for phrases such as "or NULL", where C++ cannot pass NULL. */
export const offers: Table = {
  concerns: '{null}',
  parts,
  rules: [
    {
      name: 'pass-is-the-unsetter',
      fact: all(inDescription, hasUnsetter),
      find: '\\b(?:pass|use|specify) {null}{forIt}(?=$|,| to )|\\b(?:passing|using|supplying) {null}{forIt}|\\bset(?:ting)? {theNoun} to {null}',
      effect: say((spot) => `${/^\w+ing /.test(spot.found) ? 'calling' : 'call'} ${unsetter(spot)}`),
      example: describes(
        'void set_tray(Tray& tray)',
        'To take it out, pass %NULL.',
        'To take it out, call unset_tray().',
      ),
    },
    {
      name: 'offer-clause',
      fact: either(
        all(either(inParameter, hasUnsetter), cannotBeNull, isAboutPassing),
        isStatedAsFact,
        offersToSkipTheResult,
      ),
      find: '{offer}(?:,? {purpose:purpose})?',
      effect: dropClause,
      adds: otherWay,
      example: takes(
        'void set_tray(Tray& tray)',
        'a tray, or %NULL to fire none',
        'A tray. Call unset_tray() to fire none.',
      ),
    },
    {
      name: 'offer-comes-first',
      fact: (spot) =>
        spot.groups['it']
          ? isAbsent(spot)
          : spot.groups['never']
            ? isCopy(spot.topic.value)
            : inParameter(spot) && cannotBeNull(spot),
      find: '^{null},? or |^{it:absent} {mayBe} {null}, but |(?<={a} )non-{null} |(?<=\\b(?:this|it) )(?<never>(?:will never be |is never |will always be non-){null}, (?:but|(?:al)?though) (?:it )?)',
      effect: say(''),
      example: takes('void f(const Glib::ustring& name)', 'a non-%NULL oven name', 'An oven name.'),
    },
    {
      name: 'offer-sentence',
      cues: ['pass', 'use', 'using', 'supply', 'specify', 'set', ' be '],
      fact: all(
        either(
          cannotBeNull,
          all(isAbsent, ({ groups }) => !groups['told']),
        ),
        not(isFirst),
      ),
      find: '(?<told>(?:to [^,]*, )?{youMay}?(?:(?:pass|use|using|supply|specify)(?:ing)? {null}{forIt}|set(?:ting)? (?:{theNoun} )?to {null}))|(?:(?:{named},? (?:and )?)*?{argument} |it |this )?{mayBe} {null}(?!.*(?:\\bbut |;| or ))',
      effect: dropSentence,
      example: describes(
        'void f(int& count)',
        'Counts. @count may be %NULL if nobody asks. Pass %NULL for @count to save time.',
        'Counts.',
      ),
    },
  ],
};
