import { Failure, type Diagnostics, type Location } from '../../base/diagnostics';
import { version } from '../../base/version';
import type { Abi, ClassDeclaration } from '../binding/declarations';
import type { ParsedFile, Piece, TextPiece } from '../binding/pieces';
import type { CApi } from '../../capi/model';
import type { CommentWriter } from '../comments/writer';
import type { Engine } from '../m4/engine';
import { assemble, type GeneratedCode } from './assemble';
import { endNamespace, startNamespace } from './macros/base';
import { checkMacroName, checkMacroUses } from './misspelt-macros';
import { diversionOf } from './sections';
import { Unit } from './unit';
import { wrap } from './wrap';
import {
  classComment,
  memberComment,
  withMemberComments,
  writeDefaultConstructorComment,
  type MemberCommentPiece,
} from './wrap/additions';
import { held, type Context } from './wrap/context';

export interface FileInput {
  readonly hg: ParsedFile;
  readonly ccg: ParsedFile | undefined;
  readonly abi: Abi;
  /** The m4 engine with the module's macros, from `loadLibrary`. It is forked, and never changed. */
  readonly library: Engine;
  readonly api: CApi;
  readonly comments: CommentWriter;
  readonly trace?: ((line: string) => void) | undefined;
}

/**
 * Stands in the m4 input for each piece that is not text, such as a declaration. m4 then calls back at the right
 * moment, so that the piece's code goes to the section that is current there.
 */
const PIECE_MACRO = '__GMMDOC_PIECE';

/** Generates the C++ of one .hg file and its .ccg. The result is unusable if an error was reported. */
export function generateCode(
  { hg, ccg, abi, library, api, comments, trace }: FileInput,
  diagnostics: Diagnostics,
): GeneratedCode {
  const unit: Unit = new Unit(
    library.fork(),
    abi,
    diagnostics,
    trace && ((line) => trace(unit.held.restore(line).text)),
  );
  const context = { unit, file: hg, api, comments };
  defineFileMacros(unit, hg);
  unit.engine.diversion = diversionOf('HEADER1');
  expand(context, hg);
  unit.engine.diversion = diversionOf('SRC_CUSTOM');
  if (ccg) expand(context, ccg);
  return assemble(unit, hg.name);
}

function defineFileMacros({ engine }: Unit, { defs, name, path }: ParsedFile): void {
  if (!defs) {
    throw new Failure(
      'bad-macro-call',
      { file: path, line: 1 },
      'this file has no _DEFS',
      'Start it with a line like _DEFS(foomm,foo).',
    );
  }
  const canonical = defs.module.replace(/[-/]/g, '_');
  engine.define('__MODULE__', defs.module);
  engine.define('__MODULE_CANONICAL__', canonical);
  engine.define('__FILE__', name);
  engine.define('__HEADER_GUARD__', `_${canonical}_${name}`.replace(/\W/g, '_').toUpperCase());
  engine.define('__DEPRECATION_GUARD__', `${canonical.toUpperCase()}_DISABLE_DEPRECATED`);
  engine.define('__GLIBMM_VERSION__', version);
}

function expand(context: Context, file: ParsedFile): void {
  const { unit } = context;
  const { source } = file;
  const pieces = file === context.file ? withMemberComments(file) : file.pieces;
  const starts: number[] = [];
  let text = '';
  pieces.forEach((piece, index) => {
    starts.push(text.length);
    text += 'start' in piece ? textFor(context, file, piece) : `\`'${PIECE_MACRO}(${index})`;
  });
  const locate = (offset: number): Location => {
    const index = starts.findLastIndex((start) => start <= offset);
    const piece = pieces[index];
    if (piece && 'start' in piece) return source.locate(piece.start + offset - (starts[index] ?? 0));
    return piece && 'declaration' in piece ? piece.declaration.at : { file: source.file };
  };
  unit.engine.defineNative(PIECE_MACRO, ([index]) => {
    const piece = pieces[Number(index)];
    if (piece) runPiece(context, piece);
  });
  const inCode = new Set(file.macroUses.map(({ name }) => name));
  unit.engine.onUnknownCall = (name) => {
    if (!inCode.has(name)) checkMacroName(unit, name, unit.at);
  };
  unit.engine.run(text, locate);
  checkMacroUses(unit, file);
}

function textFor(context: Context, file: ParsedFile, piece: TextPiece | MemberCommentPiece): string {
  const { kind, start, end } = piece;
  if ('member' in piece) return memberComment(context, piece);
  if (piece.describes && file === context.file) return classComment(context, piece, piece.describes);
  return kind === 'verbatim'
    ? context.unit.held.source(file.source, start, end)
    : file.source.text.slice(start, end);
}

function runPiece(context: Context, piece: Piece): void {
  const { unit } = context;
  const { engine } = unit;
  unit.declaredAt = 'declaration' in piece ? piece.declaration.at : undefined;
  switch (piece.kind) {
    case 'declaration':
      unit.diagnostics.attempt(() => wrap(context, piece.declaration));
      break;
    case 'default-constructor':
      unit.diagnostics.attempt(() => writeDefaultConstructorComment(context, piece));
      break;
    case 'namespace-start':
      // End HEADER1 at the first namespace, so that forward declarations added to it later come before that namespace.
      if (engine.diversion === diversionOf('HEADER1')) engine.diversion = diversionOf('HEADER2');
      startNamespace(unit, piece.name);
      break;
    case 'namespace-end':
      endNamespace(unit);
      break;
    case 'class-start':
      startClass(context, piece.declaration);
      break;
    case 'class-end':
      // An unknown kind of class is reported with the other unknown macros.
      if (engine.isDefined(`_CLASS_${piece.declaration.flavour}`))
        engine.call(`_END_CLASS_${piece.declaration.flavour}`, ['']);
      break;
  }
  unit.declaredAt = undefined;
}

function startClass(context: Context, declaration: ClassDeclaration): void {
  const comment = declaration.hasComment
    ? ''
    : held(context, context.comments.forClass(declaration), declaration.at);
  if (comment) context.unit.engine.write(`${comment}\n`);
  context.unit.engine.call('_CLASS_START', ['']);
}
