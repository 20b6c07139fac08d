import type { Call } from '../../binding/analysis/facts';
import type { SignalDeclaration } from '../../binding/declarations';
import type { Setting } from '../subject';
import { code, paragraph, section, text, type Block, type Inline } from '../tree';
import type { Comment } from '../writer';
import { authorLines } from '../author/lines';
import { describeParameters } from './callable';
import { CommentBuilder } from './comment-builder';
import { cppName } from './methods';
import { subjectIn, subjectOfCall, withUsualInstance } from './subjects';

export function signalComment(
  setting: Setting,
  declaration: SignalDeclaration,
  withDetail: boolean,
): Comment {
  const { scope, signature, detailName } = declaration;
  const owner = scope.owner?.cName ?? '';
  const cName = `${owner}::${declaration.cName}`;
  const doc = setting.api.doc(cName);
  const call = setting.analysis.ofHandler(declaration, doc);
  const flags = setting.api.signal(owner, declaration.cName)?.flags;
  const subject = subjectOfCall('handler', scope, cName, call);
  const builder = new CommentBuilder(
    setting,
    doc && doc.parameters.size <= signature.parameters.length
      ? withUsualInstance(subject, setting.api)
      : subject,
    declaration.at,
  );
  const detail = withDetail ? detailName : undefined;
  const omitted = detailName && !withDetail ? [detailName] : [];
  builder.addAuthorText(authorLines(declaration.authorComment, omitted));
  builder.addDescription(doc?.description);
  if (!builder.hasText) builder.add('description', [paragraph('The ', code(declaration.cName), ' signal.')]);

  const parameters = signature.parameters.map(({ type, name }) => `${type} ${name}`.trim()).join(', ');
  const slot = paragraph(code(`${signature.returnType} on_my_${signature.name}(${parameters})`));
  builder.add('slot prototype', [section('par', 'Slot prototype', slot)]);

  // These parameters belong to the slot. As `@param` and `@return` they would describe `signal_x()` itself.
  const items = describeParameters(builder, call)
    .filter(({ isStock, parameter }) => !isStock && !builder.has(`@param ${parameter.name}`))
    .map(({ parameter, blocks }) => ledBy(parameter.name, blocks));
  const source = [...call.texts.values()][0];
  if (items.length > 0)
    builder.add(
      'slot parameters',
      [section('par', 'Slot parameters', { kind: 'list', ordered: false, items })],
      source,
    );
  addSlotResult(builder, call);
  if (flags)
    builder.add('flags', [section('par', 'Signal flags', paragraph(flags))], {
      origin: 'defs',
      at: declaration.at,
    });
  builder.addVersions(declaration, doc);
  if (detail)
    builder.addSection(
      section('param', detail, paragraph('The slot is called only for emissions with this detail.')),
    );
  return builder.finish();
}

/** Adds the "Slot result" section. Its text is a `Returns:` line in the C description, or else the signal's result. */
function addSlotResult(builder: CommentBuilder, { result }: Call): void {
  if (builder.has('@return') || result.place === 'absent') return;
  const lifted = builder.liftedSection('return');
  const blocks = lifted?.section.blocks ?? builder.translate(result.text, 'result');
  if (blocks.length > 0)
    builder.add('slot result', [section('par', 'Slot result', ...blocks)], lifted?.source ?? result.text);
}

function ledBy(name: string, [first, ...others]: readonly Block[]): Block[] {
  const lead: Inline[] = [{ kind: 'styled', style: 'emphasis', content: [text(name)] }, text(': ')];
  if (first?.kind === 'paragraph') return [paragraph(...lead, ...first.content), ...others];
  return [paragraph(...lead), ...(first ? [first] : []), ...others];
}

export function defaultHandlerComment(
  setting: Setting,
  { scope, signature, cName, at }: SignalDeclaration,
): Comment {
  const builder = new CommentBuilder(setting, subjectIn(scope, cName), at);
  builder.add('description', [
    paragraph('The default handler of ', cppName(`signal_${signature.name}()`), '.'),
  ]);
  return builder.finish();
}
