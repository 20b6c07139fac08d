import type { GirEntity, GirInfo } from '../../capi/gir/model';
import { memberName } from '../../capi/keys';
import type { Declaration, MethodDocsDeclaration } from '../../generator/binding/declarations';
import type { BoundType, HgFile } from './binding/binding';
import { docNameOf } from './c-api/release';
import { afterLine, closeOf, codeOf, indentAt, offsetOf, startOfLine } from './edits/layout';
import type { Job } from './job';

const [START, END] = ['_DEPRECATE_IFDEF_START', '_DEPRECATE_IFDEF_END'];
const SILENCE = 'G_GNUC_BEGIN_IGNORE_DEPRECATIONS';

/**
 * Marks the wrappers of newly deprecated C API as deprecated in the .hg files. The marks include no explanatory text,
 * since the generator takes that from the C docs.
 */
export function markDeprecations(job: Job): void {
  const { binding, library, release } = job;
  const deprecated = new Set(
    job.entities.flatMap((entity) =>
      [...entity.callables, ...entity.properties]
        .filter((member) => release.hasDeprecation(member))
        .map((member) => memberName(docNameOf(member, entity))),
    ),
  );
  const types = job.oldTypes.filter(({ entity }) => release.hasDeprecation(entity));
  for (const { entity } of types) deprecated.add(entity.cName);
  const wholeFiles = markClasses(
    job,
    types.filter(({ bound }) => bound.declaration.kind === 'class'),
  );
  for (const hg of binding.files.filter(({ module, isBuilt }) => module === library.module && isBuilt)) {
    if (wholeFiles.has(hg) || binding.parsed(hg).isDeprecated) continue;
    // An edit shifts the text after it, so go backwards, and parse the file again for each declaration.
    for (let index = binding.parsed(hg).declarations.length - 1; index >= 0; index--) {
      const declaration = binding.parsed(hg).declarations[index];
      const name = declaration && cNameOf(declaration);
      if (declaration && name && deprecated.has(memberName(name))) markMember(job, hg, declaration, name);
    }
  }
  reportHandWritten(job);
}

function cNameOf(declaration: Declaration): string | undefined {
  const owner = declaration.scope.owner?.cName;
  switch (declaration.kind) {
    case 'signal':
      return `${owner}::${declaration.cName}`;
    case 'property':
      return declaration.isChild ? undefined : `${owner}:${declaration.cName}`;
    case 'method':
    case 'method-docs':
    case 'constructor':
    case 'enum':
    case 'error':
      return declaration.cName;
    default:
      return undefined;
  }
}

function isGuarded(text: string, offset: number): boolean {
  const before = codeOf(text).slice(0, offset);
  const opened = Math.max(
    before.lastIndexOf(START),
    before.search(/#\s*ifndef \w+_DISABLE_DEPRECATED(?![^]*#\s*endif)/),
  );
  return opened > before.lastIndexOf(END);
}

function markMember(job: Job, hg: HgFile, declaration: Declaration, name: string): void {
  const { binding, report } = job;
  const file = binding.parsed(hg);
  const { text } = file.source;
  const isMarked = 'deprecated' in declaration && declaration.deprecated !== undefined;
  // `ignore_deprecations` means that the C++ method is to stay, even though the C function is deprecated.
  const isKept = declaration.kind === 'method' && declaration.ignoreDeprecations;
  if (isMarked || isKept || isGuarded(text, offsetOf(file, declaration))) return;
  if (declaration.kind === 'constructor')
    return report.needsManualWork(
      name,
      'C has deprecated it; the constructor does not call it, and may stay',
      declaration.at,
    );
  if (
    (declaration.kind === 'enum' || declaration.kind === 'error') &&
    isStillUsed(job, hg, declaration.cppName)
  )
    return report.needsManualWork(
      name,
      'C has deprecated it, but wrappers that are not deprecated may use it',
      declaration.at,
    );
  const close = closeOf(file, declaration);
  const at =
    codeOf(text).slice(0, close).trimEnd().length < close &&
    /\/[/*]/.test(text.slice(offsetOf(file, declaration), close))
      ? close
      : text.slice(0, close).trimEnd().length;
  if (declaration.kind === 'method-docs' && !guardHandWritten(job, hg, declaration))
    report.needsManualWork(
      name,
      `C has deprecated it, so put ${START} and ${END} around its hand-written wrapper`,
      declaration.at,
    );
  // `guardHandWritten` may have inserted a line above the macro, so find out how far the macro has moved.
  const shift =
    binding.workspace
      .text(hg.path)
      .indexOf(text.slice(offsetOf(file, declaration), close), offsetOf(file, declaration)) -
    offsetOf(file, declaration);
  binding.workspace.replace(hg.path, at + shift, at + shift, ', deprecated');
  if (!report.deprecated.includes(name)) report.deprecated.push(name);
}

function isStillUsed({ binding }: Job, { module }: HgFile, cppName: string): boolean {
  const files = binding.files.filter((hg) => hg.module === module && !binding.parsed(hg).isDeprecated);
  const lines = files.flatMap((hg) => codeOf(binding.workspace.text(hg.path)).split(/(?=_WRAP_)/));
  return lines.some(
    (line) =>
      new RegExp(`\\b${cppName}\\b`).test(line) && !/\bdeprecated\b|^_WRAP_(?:ENUM|GERROR)/.test(line),
  );
}

/**
 * Puts deprecation guards around a hand-written method's declaration and definition. Returns false if either is hard to
 * delimit.
 */
function guardHandWritten({ binding }: Job, hg: HgFile, declaration: MethodDocsDeclaration): boolean {
  const { workspace } = binding;
  const { signature, scope } = declaration;
  const file = binding.parsed(hg);
  const [text, source] = [file.source.text, workspace.text(hg.ccg)];
  const start = offsetOf(file, declaration);
  const statement = /^[^;{]*;/.exec(codeOf(text).slice(closeOf(file, declaration)))?.[0];
  if (!signature || !statement || /\bvirtual\b|\boverride\b|#|_WRAP_/.test(statement)) return false;
  const qualifier = scope.classes.map((name) => `${name}::`).join('');
  const heads = new RegExp(
    String.raw`^(?:\S.*[ &*])?${qualifier}${signature.name}\(([^{;]*)\)( const)?\s*\n\{\n(?:.*\n)*?\}.*\n?`,
    'gm',
  );
  const squeezed = (list: string): string => list.replace(/\s+/g, '');
  const parameters = squeezed(signature.parameters.map(({ type, name }) => type + name).join());
  const definition = [...source.matchAll(heads)].find(
    ([whole, list = '', isConst]) =>
      squeezed(list) === parameters &&
      Boolean(isConst) === signature.isConst &&
      !whole.startsWith(qualifier + signature.name),
  );
  // Give up if a doc comment is above the macro, since the guard would separate the two.
  if (!definition || /\*\/\s*$|\/\/\/.*\s*$/.test(text.slice(0, start))) return false;
  const indent = indentAt(text, start);
  workspace.insertLines(hg.path, afterLine(text, closeOf(file, declaration) + statement.length), [
    indent + END,
  ]);
  workspace.insertLines(hg.path, startOfLine(text, start), [indent + START]);
  workspace.insertLines(hg.ccg, definition.index + definition[0].length, [
    'G_GNUC_END_IGNORE_DEPRECATIONS',
    END,
  ]);
  workspace.insertLines(hg.ccg, definition.index, [START, SILENCE]);
  return true;
}

/**
 * Adds `_IS_DEPRECATED` to the .hg files of deprecated classes, and returns those files. The macro hides a whole file
 * from builds that disable deprecated API, so a file is left unmarked if any non-deprecated file includes its header.
 */
function markClasses(job: Job, classes: readonly { entity: GirEntity; bound: BoundType }[]): Set<HgFile> {
  const { binding, report, library } = job;
  const { workspace } = binding;
  const isDeprecated = (each: Declaration): boolean =>
    each.kind !== 'class' || library.gir.repository.type(each.cName)?.isDeprecated === true;
  const unmarked = classes.filter(({ bound }) => !binding.parsed(bound.hg).isDeprecated);
  const files = new Set(
    unmarked.map(({ bound }) => bound.hg).filter((hg) => binding.parsed(hg).declarations.every(isDeprecated)),
  );
  const isNeeded = ({ header }: HgFile): boolean =>
    binding.files.some(
      (other) =>
        !files.has(other) &&
        !binding.parsed(other).isDeprecated &&
        [other.path, other.ccg].some((file) => workspace.text(file).includes(`<${header}>`)),
    );
  for (let needed; (needed = [...files].find(isNeeded));) files.delete(needed);
  for (const { entity, bound } of unmarked)
    if (files.has(bound.hg)) report.deprecated.push(entity.cName);
    else if (!/[@\\]deprecated\b/.test(binding.classOf(bound).comment ?? ''))
      report.needsManualWork(entity.cName, 'C has deprecated it, but current classes need its file', bound);
  for (const hg of files) {
    const text = workspace.text(hg.path);
    workspace.insertLines(hg.path, afterLine(text, codeOf(text).indexOf('_DEFS')), ['_IS_DEPRECATED']);
    const source = workspace.text(hg.ccg);
    const includes = [...source.matchAll(/^#include.*\n/gm)].at(-1);
    // Turn off the compiler's deprecation warnings in the .ccg file. No `G_GNUC_END_IGNORE_DEPRECATIONS` is written, so
    // that they stay off in the generated code, which comes after the .ccg file's code.
    if (!source.includes(SILENCE))
      workspace.insertLines(hg.ccg, includes ? includes.index + includes[0].length : source.length, [
        '',
        SILENCE,
      ]);
  }
  return files;
}

/** Reports deprecated C functions that only hand-written code calls, since they have no macro to mark. */
function reportHandWritten({ binding, oldTypes, release, report }: Job): void {
  const { wrapped } = binding.usage();
  const isNews = (info: GirInfo): boolean => release.hasDeprecation(info);
  for (const { entity, bound } of oldTypes.filter((each) => !binding.parsed(each.bound.hg).isDeprecated))
    for (const { cName } of entity.callables.filter(
      (each) => each.cName && isNews(each) && !wrapped.functions.has(each.cName),
    )) {
      const source = binding.workspace.text(bound.hg.ccg);
      const at = codeOf(source).search(new RegExp(`\\b${cName}\\s*\\(`));
      const isSilenced = source.lastIndexOf(SILENCE, at) > source.lastIndexOf('G_GNUC_END_IGNORE', at);
      if (at >= 0 && !isGuarded(source, at) && !isSilenced)
        report.needsManualWork(cName, 'C has deprecated it, and hand-written code calls it', bound);
    }
}
