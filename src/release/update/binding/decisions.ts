import path from 'node:path';
import type { GirEntity } from '../../../capi/gir/model';
import { memberName } from '../../../capi/keys';
import { isMissing, type Usage } from '../../../generator/binding/coverage';
import { stripComments } from '../../../generator/binding/cpp-text';
import { isLibraryFile } from '../../../project/tree';
import { docNameOf, type GirMemberInfo } from '../c-api/release';
import type { Binding, BoundType } from './binding';

const CPP_FILE = /\.(?:h|hh|hpp|cc|cpp|cxx)$/;
const C_NAME = /\b[a-z]\w*_\w+|\b[A-Z][A-Z\d]*_[A-Z\d_]+\b/g;

/**
 * The part of the C API that needs no new wrapper, because the binding already wraps it (with a macro or by hand) or
 * explicitly ignores it.
 */
export class HandledApi {
  private readonly usage: Usage;
  /** The C names in the hand-written code of the library. */
  private readonly inCode = new Set<string>();

  constructor(private readonly binding: Binding) {
    const { files, workspace, project, modules } = binding;
    this.usage = binding.usage();
    const isOwn = (file: string): boolean =>
      modules.some(({ name }) => path.basename(path.dirname(file)) === name);
    const plain = project.files.filter((file) => CPP_FILE.test(file) && isLibraryFile(file) && isOwn(file));
    for (const file of [
      ...files.flatMap((hg) => [hg.path, hg.ccg]),
      ...plain.map((each) => path.join(project.root, each)),
    ])
      for (const name of binding.remember(cNamesIn, workspace.text(file))) this.inCode.add(name);
  }

  has(member: GirMemberInfo, holder: GirEntity, home: BoundType | undefined): boolean {
    if ('kind' in member && member.cName) return this.hasName(member.cName);
    const isProperty = !('kind' in member);
    const name = isProperty
      ? docNameOf(member, holder)
      : `${holder.cName}::${member.name.replaceAll('_', '-')}`;
    if (!isMissing(this.usage, isProperty ? 'properties' : 'signals', name)) return true;
    const own = memberName(member.name);
    const accessor = isProperty
      ? `property_${own}`
      : member.kind === 'signal'
        ? `signal_${own}`
        : `${own}_vfunc`;
    return (
      home !== undefined &&
      this.binding
        .classOf(home)
        .handWritten()
        .some((each) => each.name === accessor)
    );
  }

  /** Whether the binding handles the function or constant of this name. */
  hasName(cName: string): boolean {
    return !isMissing(this.usage, 'functions', cName) || this.inCode.has(cName);
  }

  /** Whether an `_IGNORE` macro in a .hg file names the type, or the type's `get_type` function. */
  hasType({ cName, getType = '' }: GirEntity): boolean {
    return [cName, getType].some((name) => this.usage.ignored.functions.has(name));
  }

  /**
   * Finds the C++ class whose macro wraps the C function `cName`, and returns the C type that this class stands for.
   */
  ownerOf(cName: string): string | undefined {
    return this.usage.wrapped.functions.get(cName)?.scope.owner?.cName;
  }

  isCommentedOut(member: GirMemberInfo, { hg }: BoundType): boolean {
    const name = ('cName' in member && member.cName) || `"${member.name}"`;
    const macros = this.binding.workspace.text(hg.path).match(/(?:\/\/|\/\*|\bdnl\b)\s*_WRAP_.*/g) ?? [];
    return macros.some((macro) => macro.split(/[\s(),]+/).includes(name));
  }
}

function cNamesIn(text: string): string[] {
  return (
    stripComments(text.replace(/\bdnl\b.*/g, ''))
      .replace(/"[^"\n]*"/g, '')
      .match(C_NAME) ?? []
  );
}
