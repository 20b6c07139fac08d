import type { Call } from '../../binding/analysis/facts';
import { isOutput, valueOf } from '../../binding/analysis/values';
import type { CppParameter, CppSignature, Declaration } from '../../binding/declarations';
import { wordsOf } from '../../binding/names/spelling';
import { useOf } from '../subject';
import { paragraph, section, type Block } from '../tree';
import type { CommentBuilder } from './comment-builder';
import { describeSlot } from './slots';

/**
 * Makes up a short text, such as "The heat.", for a parameter that the C docs do not describe. Doxygen warns if only
 * some parameters are described.
 */
function stockText(parameter: CppParameter): Block {
  const { form } = valueOf(parameter.type);
  const words = wordsOf(parameter.name.replace(/^(the|out)_/, '')).join(' ');
  if (form === 'slot') return paragraph('The slot to call.');
  if (form === 'bool') return paragraph(`The ${words} setting.`);
  return paragraph(`${isOutput(parameter) ? 'Receives the' : 'The'} ${words}.`);
}

/** Each named C++ parameter with its text. If the C docs have none, a text is made up, and `isStock` is true. */
export function describeParameters(
  builder: CommentBuilder,
  call: Call,
): { parameter: CppParameter; blocks: readonly Block[]; isStock: boolean }[] {
  return [...call.values]
    .filter(([{ name }]) => name !== '')
    .map(([parameter, value]) => {
      const part = parameter === call.result.receiver ? 'result' : 'parameter';
      const blocks = builder.translate(call.texts.get(parameter), part, value).filter(isNotVersion);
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
export function addSignature(
  builder: CommentBuilder,
  call: Call,
  declaration: Declaration,
  { returnType }: CppSignature,
): void {
  const { setting, subject } = builder;
  const described = describeParameters(builder, call);
  const hasAny = described.some(
    ({ isStock, parameter }) => !isStock || builder.has(`@param ${parameter.name}`),
  );
  for (const { parameter, blocks, isStock } of described) {
    builder.addLifted('param', (written) => {
      const use = useOf(subject, written);
      return (use?.kind === 'parameter' ? use.name : written) === parameter.name ? parameter.name : undefined;
    });
    const source = isStock ? undefined : call.texts.get(parameter);
    const isSlot = subject.kind === 'function' && call.values.get(parameter)?.form === 'slot';
    const words = isSlot ? describeSlot(blocks, { setting, subject, declaration, parameter }) : blocks;
    if (hasAny) builder.addSection(section('param', parameter.name, ...words), source);
  }
  if (valueOf(returnType).form === 'void') return;
  builder.addLifted('return');
  const { text } = call.result;
  const blocks = builder.translate(text, 'result');
  for (const block of blocks)
    if (block.kind === 'section' && !isNotVersion(block)) builder.addSection(block, text);
  const words = blocks.filter(isNotVersion);
  if (words.length > 0) builder.addSection(section('return', '', ...words), text);
}

/**
 * Adds the `@throws` sections, unless the comment has some already. `classes` is the comma-separated list of exception
 * classes from the wrapping macro's `errthrow` option. Without it, a function that throws gets `Glib::Error`.
 */
export function addThrows(builder: CommentBuilder, classes: string | undefined, throwsByHand = false): void {
  builder.addLifted('throws');
  if (builder.has('@throws')) return;
  if (!classes) {
    // Without `errthrow`, hand-written code may still throw the C function's `GError`. The rewritten C text no longer
    // mentions that parameter, so the comment must name the exception.
    if (throwsByHand || (builder.subject.throws && builder.hasCText))
      builder.addVerbatim('@throws', ['@throws Glib::Error'], 'generated');
    return;
  }
  const lines = classes.split(/(?<!\\),/).map((each) => `@throws ${each.trim().replaceAll('\\,', ',')}`);
  builder.addVerbatim('@throws', lines, 'option');
}

export function omittedFrom(overload: CppSignature, signature: CppSignature): string[] {
  return signature.parameters
    .map(({ name }) => name)
    .filter((name) => !overload.parameters.some((parameter) => parameter.name === name));
}
