import type { CppParameter, CppSignature, Scope } from '../../binding/declarations';
import { wordsOf } from '../../binding/names/spelling';
import { fitParameters, type Fit, type Pairing } from '../fit';
import { useOf, type Subject } from '../subject';
import { code, paragraph, section, type Block, type Inline } from '../tree';
import { valueOf, valueOfParameter } from '../values';
import type { Draft } from './draft';
import { subjectIn } from './subjects';

export function fitCallable(
  scope: Scope,
  cName: string,
  pairing: Pairing,
  overload: CppSignature,
): { fit: Fit; subject: Subject } {
  const fit = fitParameters(pairing, overload);
  const receiver = overload.parameters.find(({ takesResult }) => takesResult);
  const result = valueOf(receiver?.type ?? overload.returnType);
  return { fit, subject: subjectIn(scope, cName, result, fit.uses, fit.throws) };
}

/** Doxygen warns if only some parameters are described, so one that C does not have gets a few words. */
function stockText(parameter: CppParameter): Block {
  const { form, isOutput } = valueOfParameter(parameter);
  const words = wordsOf(parameter.name.replace(/^(the|out)_/, '')).join(' ');
  if (form === 'slot') return paragraph('The slot to call.');
  if (form === 'bool') return paragraph(`The ${words} setting.`);
  return paragraph(`${isOutput ? 'Receives the' : 'The'} ${words}.`);
}

/** Each parameter of `overload` with its text, or none if C describes none. */
export function describeParameters(
  draft: Draft,
  fit: Fit,
  overload: CppSignature,
): { parameter: CppParameter; blocks: readonly Block[]; isStock: boolean }[] {
  return overload.parameters
    .filter(({ name }) => name !== '')
    .map((parameter) => {
      const part = parameter.takesResult ? 'result' : 'parameter';
      const value = parameter.takesResult ? valueOf(parameter.type) : valueOfParameter(parameter);
      const blocks = draft.translate(fit.texts.get(parameter), part, value).filter(isNotVersion);
      return {
        parameter,
        blocks: blocks.length > 0 ? blocks : [stockText(parameter)],
        isStock: blocks.length === 0,
      };
    });
}

function isNotVersion(block: Block): boolean {
  return block.kind !== 'section' || block.command !== 'newin';
}

/** Adds `@param` in the declaration's order, and `@return`. */
export function addSignature(draft: Draft, fit: Fit, overload: CppSignature): void {
  const described = describeParameters(draft, fit, overload);
  const hasAny = described.some(
    ({ isStock, parameter }) => !isStock || draft.has(`@param ${parameter.name}`),
  );
  for (const { parameter, blocks, isStock } of described) {
    draft.addLifted('param', (written) => {
      const use = useOf(draft.subject, written);
      return (use?.kind === 'parameter' ? use.name : written) === parameter.name ? parameter.name : undefined;
    });
    const source = isStock ? undefined : fit.texts.get(parameter);
    if (hasAny) draft.addSection(section('param', parameter.name, ...blocks), source);
  }
  if (valueOf(overload.returnType).form === 'void') return;
  draft.addLifted('return');
  const blocks = draft.translate(fit.returns, 'result');
  for (const block of blocks)
    if (block.kind === 'section' && !isNotVersion(block)) draft.addSection(block, fit.returns);
  const words = blocks.filter(isNotVersion);
  if (words.length > 0) draft.addSection(section('return', '', ...words), fit.returns);
}

/** The `errthrow` option's classes, unless the text names the exceptions itself. */
export function addThrows(draft: Draft, classes: string | undefined): void {
  draft.addLifted('throws');
  if (!classes || draft.has('@throws')) return;
  const lines = classes.split(/(?<!\\),/).map((each) => `@throws ${each.trim().replaceAll('\\,', ',')}`);
  draft.addVerbatim('@throws', lines, 'option');
}

export function omittedFrom(overload: CppSignature, signature: CppSignature): string[] {
  return signature.parameters
    .filter((parameter) => !overload.parameters.includes(parameter))
    .map(({ name }) => name);
}

/** The text may still speak of what a `{?}` overload leaves out. */
export function addOmissions(draft: Draft, omitted: readonly string[]): void {
  if (omitted.length === 0 || !draft.hasText) return;
  const names = omitted.flatMap((name, index): (Inline | string)[] => [
    index === 0 ? '' : index === omitted.length - 1 ? ' and ' : ', ',
    code(name),
  ]);
  draft.add('overload', [paragraph('This overload leaves out ', ...names, '.')]);
}
