import { plainText } from '../../tree';
import { all, isFirst, not, ofType, parametersOf, sentenceAt } from '../facts';
import { describes, dropSentence, keep, say, type Fact, type Spot, type Table } from '../rule';

/** The sentence is about a C header, a null callback or an error argument, none of which C++ code uses. */
const isAboutCOnly: Fact = ({ phrase, groups: { header, callback } }) => {
  const words = plainText(phrase.decode(header ?? callback ?? ''));
  return header ? /<[\w/-]+\.h>/.test(words) : !callback || /Slot|callback|notif/.test(words);
};

/** The method through which C++ overrides the function that a text is about. */
function vfuncBeside({ topic: { setting, subject } }: Spot): string | undefined {
  const own = setting.names.function(subject.cName, subject.scope)?.name;
  return own && setting.names.member(subject.owner?.cName ?? '', `${own}_vfunc`)?.name;
}

/** Whether the sentence names no method. One that does has already said how to emit the signal. */
const namesNoMethod: Fact = (spot) =>
  !spot.phrase.tokensIn(sentenceAt(spot)).some((token) => spot.phrase.role(token) === 'function');

const lacksVolatile: Fact = ({ topic }) =>
  !parametersOf(topic).some(({ value }) => value.type.includes('volatile'));

/** The C++ name of the class that holds the documented member or enum. */
function enclosingClass({ topic: { subject, setting } }: Spot): string {
  if (!subject.owner) return '';
  if (subject.kind !== 'type') return subject.scope;
  return (setting.names.isEnum(subject.cName) && setting.names.type(subject.owner.cName)) || '';
}

/** Rules for instructions that apply to C code but not to C++ code. */
export const onlyInC: Table = {
  concerns:
    'pkg-config|this example|for an example|available from C|another language|overrid|implement this|(?:to|must|should) (?:manually )?emit|the introduction|this section| qualifier|pass (?:in )?{null}|{error}',
  rules: [
    {
      name: 'c-only-remark',
      fact: all(ofType, isAboutCOnly),
      find: '(?<header>.*\\bpkg-config.*)|(?:if [^,]*, )?you (?:can|may) pass (?:in )?{null} (?:for|as) the (?<callback>{thing}(?: {word})?)|if (?:an? )?{error} is (?:present|given|non-{null})\\b',
      effect: dropSentence,
      example: describes(
        'enum KilnHeat',
        'How hot. Note that `<kiln/heat.h>` needs the kiln-unix pkg-config file. You can pass %NULL for the callback.',
        'How hot.',
      ),
    },
    {
      // Drops a pointer to an example that has no link here, or a remark that holds only for C or for other bindings.
      name: 'is-for-other-readers',
      cues: ['example', 'from c', 'another language', 'qualifier'],
      fact: all(not(isFirst), lacksVolatile),
      find: '{token} is used in this example$|see this {word}(?: and {word})? for an example\\b|this {word} is only available from C$|if you need it from another language|.*\\bhas a {thing} qualifier, this is a historical',
      effect: dropSentence,
      example: describes(
        'void f(int& count)',
        'Fires. #KilnTray is used in [this example][kiln-demo]. While @count has a `volatile` qualifier, this is a historical slip.',
        'Fires.',
      ),
    },
    {
      name: 'not-virtual',
      fact: ({ topic }) => topic.subject.kind === 'function' && topic.subject.owner !== undefined,
      find: "(?<!not |n['’]t )\\b(?:overrid(?:e|ing)|implement) (?:either )?this (?:one )?(?:virtual )?(?:function|method|vfunc)",
      effect: keep,
      adds: (spot) => {
        const vfunc = vfuncBeside(spot);
        return `In C++, this method is not virtual${vfunc ? `: override ${spot.phrase.name(`${vfunc}()`)}` : ', so only C code can override it'}.`;
      },
      example: describes(
        'void f()',
        'Ovens must override this function.',
        'Ovens must override this function. In C++, this method is not virtual, so only C code can override it.',
      ),
    },
    {
      name: 'proxy-cannot-emit',
      fact: all(namesNoMethod, ({ topic }) => topic.subject.kind === 'function'),
      find: '\\b(?:caller|you) (?:{word} )?(?:needs? to|must|should|ha(?:ve|s) to) (?:manually )?emit (?:the )?{signal}',
      effect: keep,
      adds: ({ phrase }) =>
        `In C++, a signal proxy cannot emit: call ${phrase.code('g_signal_emit_by_name()')} on ${phrase.code('gobj()')}.`,
      example: describes(
        'void f()',
        'You must emit ::door-opened.',
        'You must emit signal_door_opened(). In C++, a signal proxy cannot emit: call `g_signal_emit_by_name()` on `gobj()`.',
      ),
    },
    {
      // A gtk-doc page starts with the class's description, which C docs call its introduction or overview.
      name: 'introduction',
      fact: (spot) => enclosingClass(spot) !== '',
      find: '(?<=\\b(?:see|in) )the (?:(?:introduction|overview|description) (?:of|to|for) this section|introduction(?! to | of ))',
      effect: say((spot) => `the description of ${spot.phrase.name(enclosingClass(spot))}`),
      example: describes(
        'void f()',
        'See the introduction for more.',
        'See the description of Kiln::Oven for more.',
      ),
    },
  ],
};
