import type { Comment, CommentWriter } from '../comments/writer';

function kept({ authorComment }: { authorComment?: string | undefined }): Comment {
  return { text: authorComment === undefined ? '' : `/**${authorComment}\n */` };
}

const none = (): Comment => ({ text: '' });

/** Keeps what the author wrote, and takes nothing from the C docs. */
export const createCommentWriter: (setting: object, diagnostics: object) => CommentWriter = () => ({
  forClass: none,
  forMethod: kept,
  forMethodDocs: kept,
  forConstructor: kept,
  forSignal: kept,
  forDefaultHandler: none,
  forVfunc: kept,
  forProperty: kept,
  forEnum: kept,
  forEnumerator: none,
  forErrorClass: kept,
});
