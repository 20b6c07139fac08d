import type { CppSignature, Declaration } from '../../binding/declarations';
import type { CFunction } from '../../../capi/model';
import { paragraphsOf, wordsIn, type Paragraph } from '../author/paragraphs';
import { wrap } from '../print/blocks';
import { mayBeNull, noneInWords, pointerOwner } from '../result-facts';
import type { Setting, Subject } from '../subject';
import { paragraph, type Block } from '../tree';
import { finishingMethod } from './slots';

/**
 * A fixed sentence about a declaration, such as "May be `nullptr`.", to be added to its comment. The wording is the
 * same whether the rest of the comment comes from the C docs or from the binding's author.
 */
export interface StatedFact {
  /** The section that the fact is appended to: `return`, or `param` with the parameter's `name`. */
  readonly command: 'return' | 'param';
  readonly name: string;
  readonly sentence: string;
  /** Whether the section's words already give the fact with more detail. */
  isSaid(section: string): boolean;
}

const SAYS_NULL = /nullptr|NULL|\bnull\b|\bempty\b|\binvalid\b|<tt>0</;

/** The facts about a result: that it may be null, and who owns it if it is a raw pointer. */
export function resultFacts(subject: Subject, setting: Setting): StatedFact[] {
  const { result, receiver } = subject;
  const place = receiver
    ? ({ command: 'param', name: receiver } as const)
    : ({ command: 'return', name: '' } as const);
  const facts: StatedFact[] = [];
  if (result && mayBeNull(subject, setting)) {
    const none = result.none.kind === 'empty' ? noneInWords(result) : '`nullptr`';
    facts.push({ ...place, sentence: `May be ${none}.`, isSaid: (section) => SAYS_NULL.test(section) });
  }
  const owner = pointerOwner(subject);
  if (owner) {
    const sentence = `Ownership ${owner === 'caller' ? 'passes' : 'does not pass'} to the caller.`;
    facts.push({ ...place, sentence, isSaid: () => false });
  }
  return facts;
}

/** For an asynchronous call, the sentence that tells which `_finish()` method gives the result. */
export function asyncFacts(
  subject: Subject,
  setting: Setting,
  declaration: Declaration,
  overload: CppSignature,
): StatedFact[] {
  const slot = overload.parameters.find(({ type }) => /\bSlotAsyncReady\b/.test(type));
  const finish = slot && finishingMethod({ setting, subject, declaration }, overload);
  if (!slot || !finish) return [];
  const sentence = `The slot receives the Gio::AsyncResult to pass to ${finish}.`;
  return [{ command: 'param', name: slot.name, sentence, isSaid: (section) => section.includes(finish) }];
}

/** A remark for an asynchronous call that takes no slot, since its C text may promise a result or an error. */
export function noSlotRemark(subject: Subject, callable: CFunction | undefined): Block[] {
  if (subject.result?.form !== 'void' || !subject.isFullyPaired) return [];
  if (!callable?.parameters.some(({ type }) => type === 'GAsyncReadyCallback')) return [];
  const takesCallback = [...subject.parameters.values()].some(
    (use) =>
      use.kind === 'parameter' && (use.value.form === 'slot' || use.inC.type === 'GAsyncReadyCallback'),
  );
  return takesCallback
    ? []
    : [
        paragraph(
          'This overload takes no slot, so it does not report when the operation ends, or whether it failed.',
        ),
      ];
}

/** The paragraph of `lines` that a fact belongs in. */
export function sectionFor(lines: readonly string[], { command, name }: StatedFact): Paragraph | undefined {
  return paragraphsOf(lines).find((each) => each.command === command && each.name === name);
}

/** `lines` with the fact at the end of `section`, unless the section already states the fact. */
export function withFact(lines: readonly string[], section: Paragraph, fact: StatedFact): readonly string[] {
  const words = wordsIn(lines, section);
  if (fact.isSaid(words)) return lines;
  const last = (lines[section.end - 1] ?? '').trimEnd();
  const stop = words.trim() === '' || /[.!?:]["”)]?$/.test(last) ? '' : '.';
  const margin = /^ */.exec(last)?.[0] ?? '';
  return lines.toSpliced(
    section.end - 1,
    1,
    ...wrap(fact.sentence, `${margin}${last.trimStart()}${stop} `, '  '),
  );
}
