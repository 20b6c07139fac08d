import type { ClassDeclaration } from '../../binding/declarations';
import { cFunctionName } from '../../binding/names/spelling';
import type { Setting } from '../subject';
import type { AuthorDraft } from './draft';

const ONE_WORD_METHOD = /(?<![\w:.%>`]|[@\\][acp] )[a-z]+(?=\(\))/g;

/** Corrects `load()` to `load_*()` if the class has no `load()`, but has several methods such as `load_tray()`. */
export function renameMethodFamilies(
  draft: AuthorDraft,
  owner: ClassDeclaration,
  { api, names }: Setting,
): void {
  const namesFamily = (word: string): boolean => {
    const prefix = cFunctionName(api, owner.cName, `${word}_`);
    const members = api
      .methodsOf(owner.cName)
      .filter(({ cName }) => cName.startsWith(prefix) && names.function(cName)?.name.startsWith(`${word}_`));
    return members.length > 1 && names.existence.lacks(`${owner.cppName}::${word}()`, owner);
  };
  for (const sentence of draft.sentences)
    for (const word of new Set(sentence.text.match(ONE_WORD_METHOD)))
      if (namesFamily(word)) draft.rename(sentence, `${word}()`, `<tt>${word}_*()</tt>`);
}
