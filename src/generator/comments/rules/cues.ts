import { roleMark } from './phrase';
import { ROLES, type Role } from './roles';

const INNERMOST_GROUP = /\\.|\[[^\]]*\]|\([^()]*\)/g;
/** Captures what a pattern cannot match without: a word, or a placeholder such as `{null}`, that is not optional. */
const REQUIRED = /\{(?:\w+:)?(\w+)\}(?![?*{])|\{[^}]*\}|([a-z]{3,})(?![?*])/g;

/**
 * Strings of which a sentence in lower case must contain one, if the pattern `find` is to match. Compiling and running
 * a rule's pattern costs far more than this test. Gives `['']` if the pattern requires nothing that is plain to see.
 */
export function cuesOf(find: string): string[] {
  let outline = find.replace(/\\./g, '~');
  for (let before = ''; before !== outline;)
    [before, outline] = [outline, outline.replace(INNERMOST_GROUP, '~')];
  return outline.split('|').map((alternative) => {
    let best = '';
    for (const [, part, word] of alternative.matchAll(REQUIRED)) {
      if (ROLES.includes(part as Role) && best.length < 5) best = roleMark(part as Role);
      else if (word && word.length > Math.max(best.length, best ? 4 : 0)) best = word;
    }
    return best;
  });
}
