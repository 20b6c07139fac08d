import type { InC } from '../../binding/analysis/facts';
import type { CppParameter, CppSignature, Declaration } from '../../binding/declarations';
import type { CallbackScope } from '../../../capi/model';
import { call } from '../passes/lookup';
import type { Setting, Subject } from '../subject';
import { code, paragraph, plainText, type Block } from '../tree';

const WHEN: Readonly<Record<CallbackScope, string>> = {
  call: 'before this function returns',
  async: 'once, when the operation is finished',
  notified: 'whenever it is needed, until it is replaced or removed',
  forever: 'whenever it is needed',
};

const SAYS_NOTHING = /^(?:(?:an?|the) )?(?:slot|callback|function)(?: function| to call)?\.?$/i;
const SAYS_WHEN = /\b(?:when|whenever|after|once|each|every|before)\b/i;

export interface SlotSite {
  readonly setting: Setting;
  readonly subject: Subject;
  readonly declaration: Declaration;
  readonly parameter: CppParameter;
}

/** Extends a slot parameter's text with when the slot is called and with which arguments, if that is known. */
export function describeSlot(blocks: readonly Block[], site: SlotSite): readonly Block[] {
  const { setting, subject, declaration, parameter } = site;
  const [first, ...others] = blocks;
  if (first && first.kind !== 'paragraph') return blocks;
  const inC = slotInC(subject, parameter.name);
  const isAsyncReady = /\bSlotAsyncReady\b/.test(parameter.type);
  // The scope `call`, from introspection (GIR) data, says that a callback runs before the function returns. It is
  // ignored in two cases where it misleads: for the progress callback of an asynchronous call, and for a callback that
  // is passed only to be removed.
  const isDoubtful =
    inC?.scope === 'call' && /_async$|_(?:(?:de|un)register|remove|disconnect)/.test(subject.cName);
  const scope = isAsyncReady ? 'async' : isDoubtful ? undefined : inC?.scope;
  const own = first && !SAYS_NOTHING.test(plainText(first.content)) ? first.content : [];
  const when = scope && !SAYS_WHEN.test(plainText(own)) ? WHEN[scope] : undefined;
  const signature = setting.analysis.slotSignature(declaration, parameter.type);
  const withWhat = signature && !isAsyncReady ? ['Its signature is ', code(signature), '.'] : [];
  const lead =
    own.length > 0
      ? [...own, when ? ` It is called ${when}.` : '']
      : [when ? `Called ${when}.` : 'The slot to call.'];
  return [paragraph(...lead, ...(withWhat.length > 0 ? [' ', ...withWhat] : [])), ...others];
}

function slotInC({ parameters }: Subject, name: string): InC | undefined {
  for (const use of parameters.values()) if (use.kind === 'parameter' && use.name === name) return use.inC;
  return undefined;
}

/** The method that gives the result of an asynchronous call, as Doxygen links it. */
export function finishingMethod(
  { setting: { names, analysis }, subject, declaration }: Omit<SlotSite, 'parameter'>,
  { name }: CppSignature,
): string | undefined {
  const finishOf = (start: string): string => `${start.replace(/_async$/, '')}_finish`;
  const wrapper = subject.cName ? names.function(finishOf(subject.cName), subject.scope) : undefined;
  if (wrapper) return call(wrapper, { subject });
  const isBeside = analysis.membersBeside(declaration).some((member) => member.name === finishOf(name));
  return isBeside ? `${finishOf(name)}()` : undefined;
}
