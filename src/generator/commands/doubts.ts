import path from 'node:path';
import { Diagnostics, type Location } from '../../base/diagnostics';
import { CHECKS, doubtsIn } from '../comments/doubts';
import { STALE_KINDS } from '../comments/doubts/stale';
import { discoverProject, type ProjectOptions } from '../../project/project';
import { commentsOfProject } from './comments-of-project';

export type DoubtsOptions = Pick<ProjectOptions, 'dir' | 'dependencies' | 'girFiles'>;

/** A comment that seems to contradict its declaration. */
export interface CommentDoubt {
  /** The kind of doubt, such as `null-pointer`. */
  readonly check: string;
  readonly reason: string;
  /** The suspect sentence from the comment, without markup. */
  readonly sentence: string;
  readonly cName: string;
  readonly declaration: string;
  /** The location of the declaration. If several overloads share the text, that of the first. */
  readonly at: Location;
  /** The location of the text in the C docs, or in the author's comment. */
  readonly textAt: Location;
  /**
   * An XML entry with the C text, to paste into `overrideFile` and reword. Both are empty if the author wrote the text.
   */
  readonly override: string;
  readonly overrideFile: string;
}

/** The comments of a binding that seem untrue, the worst first. */
export function doubts(options: DoubtsOptions, diagnostics: Diagnostics): CommentDoubt[] {
  const project = discoverProject(options, diagnostics);
  if (!project) return [];
  // Report only errors, since one can hide a doubt. Notes and warnings are left to `build`.
  const quiet = new Diagnostics({ ...diagnostics.severities, 'doubtful-comment': 'off' });
  const found = new Map<string, CommentDoubt>();
  for (const { module, stem, declaration, above, comment } of commentsOfProject(project, quiet)) {
    const all = [...doubtsIn(comment.passages ?? []), ...(comment.doubts ?? [])];
    for (const doubt of all) {
      const { check, sentence, cName, at, override, isAuthors } = doubt;
      // A class's description may have several stale sentences, and each needs rewording.
      const key = JSON.stringify([check.name, cName, at, comment.doubts?.includes(doubt) ? sentence : '']);
      if (found.has(key)) continue;
      found.set(key, {
        check: check.name,
        reason: `The comment ${check.reason}.`,
        sentence,
        cName,
        declaration: above,
        at: declaration.at,
        textAt: at,
        override: override(),
        overrideFile: isAuthors
          ? ''
          : path.join(module.sourceDir, `${stem ?? module.name}_docs_override.xml`),
      });
    }
  }
  diagnostics.addAll(quiet.all.filter(({ severity }) => severity === 'error'));
  const order = [...CHECKS.map(({ name }) => name), ...Object.keys(STALE_KINDS)];
  const rank = ({ check }: CommentDoubt): number => order.indexOf(check);
  return [...found.values()].sort((a, b) => rank(a) - rank(b));
}
