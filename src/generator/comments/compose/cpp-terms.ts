import type { ClassDeclaration } from '../../binding/declarations';
import { cFunctionName } from '../../binding/names/spelling';
import { Phrase, tokenPattern } from '../rules/phrase';
import type { Setting } from '../subject';
import { mapRuns, plainText, type Block } from '../tree';

// The wording rules in `../rules` fit a sentence to one function's parameters and result, but most sentences of a
// class's description are about no single function. This file rewords the C idioms in such sentences.

/** A quick test, so that most paragraphs are not searched. */
const MAY_HOLD_IDIOM = /ref(?:erence)? ?count|user.data|nullptr/;

const ADD_REFERENCE = /\b(?:increment|increase?)(ing)? the ref(?:erence)? ?count (?:of|on)\b/g;
/**
 * Matches "and user_data" at the end of a callback's arguments, as in "gets a tray, a heat and user_data". It is
 * removed, because a slot (a C++ callback) has no such argument.
 */
const AND_USER_DATA =
  /(?:, ((?:an? |the )?\w+))?,? and (?:the |a )?user[_ ]data(?: pointer)?(?=[,.;)]| and )/g;
const RECEIVES =
  /\b(?:callback|function|handler)\b[^.]*\b(?:gets|receives|takes|is passed|called with)\b[^.]*$/;
/** Matches "the label is NULL", or "label and colour are NULL". */
const IS_NULL = new RegExp(
  String.raw`\b(\w+)(?: (?:and|or) (?:the )?(\w+))? (?:is|are) (?:not )?(${tokenPattern('null')})`,
  'g',
);

/** The C description of `owner`, with C++ terms for reference counts, user data and null strings. */
export function inCppTerms(blocks: readonly Block[], owner: ClassDeclaration, setting: Setting): Block[] {
  const isString = (attribute: string): boolean => {
    const getter = setting.names.function(cFunctionName(setting.api, owner.cName, `get_${attribute}`));
    return /^(?:Glib::ustring|std::string)$/.test(getter?.returnType ?? '');
  };
  return mapRuns(blocks, (run) => {
    if (!MAY_HOLD_IDIOM.test(plainText(run)) || !Phrase.canHold(run)) return run;
    const phrase = new Phrase();
    const encoded = phrase.encode(run);
    const reworded = encoded
      .replace(ADD_REFERENCE, (_, ending: string = '') => `keep${ending} a reference to`)
      .replace(AND_USER_DATA, (written, last: string | undefined, index: number, whole: string) => {
        if (!RECEIVES.test(whole.slice(0, index))) return written;
        return last ? ` and ${last}` : '';
      })
      .replace(IS_NULL, (written, first: string, second: string | undefined, token: string) =>
        isString(first) && isString(second ?? first) ? written.replace(token, 'empty') : written,
      );
    return reworded === encoded ? run : phrase.decode(reworded);
  });
}
