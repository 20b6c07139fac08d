import { HgDraft } from '../../../scaffold/gir/files/draft';
import { refuse } from '../../../scaffold/gir/refusal';
import type { OwnType } from '../../../scaffold/gir/types/wrapped-type';
import type { HgFile } from '../binding/binding';
import type { Addition } from '../edits/apply';
import { codeOf } from '../edits/layout';
import type { Job } from '../job';
import { requireBridge } from './init-project';

/**
 * A `HgDraft` that lets the code writer of `init --gir` produce one member for an existing file, instead of a whole file.
 */
export class PartialDraft extends HgDraft {
  private readonly present: ReadonlySet<string>;

  constructor(
    private readonly job: Job,
    hg: HgFile,
    self?: OwnType,
  ) {
    super(job.scaffold().scaffold, hg.name, self);
    const code = [hg.path, hg.ccg].map((file) => codeOf(job.binding.workspace.text(file))).join('\n');
    this.present = new Set(code.match(/(?<=\busing )Slot\w+|\b\w+_run_\w+/g));
  }

  /**
   * Reserves the name of a slot type or a C callback, and returns false if it is taken. Unlike in the base class, a
   * name that the existing .hg or .ccg file already uses counts as taken.
   */
  override claim(name: string): boolean {
    return !this.present.has(name) && super.claim(name);
  }

  /**
   * Converts what was written into this draft to an `Addition` for the existing file. Throws a `Refusal` if the member
   * could not be wrapped, or if its code needs helper templates that the binding's bridge.h lacks.
   */
  toAddition(): Addition {
    const [refused] = this.toDo;
    if (refused) refuse(refused.reason);
    const { preamble, trailer, callbacks } = this;
    const lines = trimmed(this.lines.map((line) => withOwnExportMacro(this.job, line.trimStart())));
    const cLinkage =
      callbacks.length > 0 ? ['extern "C"', '{', ...trimmed(callbacks), '} // extern "C"', ''] : [];
    const definitions = trimmed([...cLinkage, ...this.definitions]);
    requireBridge(this.job, [...lines, ...preamble, ...definitions].join('\n'));
    const needs = [
      ...[...this.includes].map((header) => ({ header })),
      ...[...this.mentioned].map(([ownClass, header]) => ({ header, ownClass })),
    ];
    return { lines, needs, preamble: trimmed(preamble), definitions, trailer };
  }
}

/** Removes empty lines at both ends, and collapses runs of empty lines into one. */
export function trimmed(lines: readonly string[]): string[] {
  const text = lines
    .join('\n')
    .replace(/^\n+|\n+$/g, '')
    .replace(/\n{3,}/g, '\n\n');
  return text ? text.split('\n') : [];
}

/**
 * Replaces the export macro in a line from the `init --gir` writer with the binding's own, or removes it if the binding
 * has none.
 */
export function withOwnExportMacro({ library, scaffold }: Job, line: string): string {
  const written = `${scaffold().scaffold.names.NAME}_API`;
  const own = library.module.exportMacro;
  if (own) return line.replaceAll(written, own);
  return line.replace(new RegExp(`(?:, )*, (?:decl_prefix )?${written}(?=\\))|${written} `), '');
}
