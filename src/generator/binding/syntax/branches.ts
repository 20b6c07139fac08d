import { bracketBalance, isDirective, tokenize, type Token } from './tokens';

/** The code that the compiler sees for one choice of `#if` branches. */
export interface Configuration {
  readonly tokens: readonly Token[];
  /**
   * The number of opening minus closing brackets in each chosen branch where they differ. `#ifndef` branches, such as
   * include guards, are left out, since they are assumed to be always compiled.
   */
  readonly unbalanced: readonly number[];
}

interface Group {
  /** Whether the code around this `#if` ... `#endif` group is in a chosen branch. */
  readonly isReached: boolean;
  hasChosen: boolean;
  isActive: boolean;
  isOptional: boolean;
  balance: number;
}

const NEVER = /^if\s*\(?\s*(?:0|false)\b\s*(?!.*\|\|)/;
const WITH_NOTHING_DEFINED =
  /^(?:el)?if(?:ndef\b|\s*\(?\s*(?:!|1\b|true\b))|^else|\bdef(?:ined)?\W*__cplusplus|^ifdef\s+__cplusplus/;

/**
 * The offsets of unbalanced braces in `#else` and `#if 0` branches. A parser that reads all branches must skip these
 * braces, or it would count one twice where both `#if` and `#else` open the same block.
 */
export function duplicateBraces(text: string): ReadonlySet<number> {
  if (!/^[ \t]*#[ \t]*(?:el(?:se|if)|if\W+0)/m.test(text)) return new Set();
  const { tokens } = tokenize(text);
  const chosen = new Set(configuration(tokens, 'first').tokens);
  const ignored = new Set<number>();
  let run: Token[] = [];
  for (const token of tokens) {
    if (!chosen.has(token)) {
      if (token.text === '{' || token.text === '}') run.push(token);
      continue;
    }
    // Braces that are balanced within their branch are kept: they do no harm, and may enclose a class.
    if (bracketBalance(run.map((each) => each.text).join('')) !== 0)
      run.forEach(({ offset }) => ignored.add(offset));
    run = [];
  }
  return ignored;
}

/**
 * Chooses one branch of each `#if`: the first, or the one that holds where no macro is defined. Conditions are not
 * evaluated further.
 */
export function configuration(all: readonly Token[], choice: 'first' | 'default'): Configuration {
  const tokens: Token[] = [];
  const unbalanced: number[] = [];
  const groups: Group[] = [];
  const leave = (group: Group): void => {
    if (group.balance !== 0 && group.isOptional) unbalanced.push(group.balance);
    group.balance = 0;
  };
  const enter = (group: Group, directive: string): void => {
    const isDefault = WITH_NOTHING_DEFINED.test(directive) && !/^ifndef\s+__cplusplus/.test(directive);
    const holds = !NEVER.test(directive) && (choice === 'first' || isDefault);
    group.isActive = group.isReached && !group.hasChosen && holds;
    group.hasChosen ||= holds;
    group.isOptional = !directive.startsWith('ifndef');
  };
  for (const token of all) {
    const group = groups.at(-1);
    const isActive = group?.isActive ?? true;
    if (isActive) tokens.push(token);
    if (!isDirective(token)) {
      if (group && isActive && token.text.length === 1) group.balance += bracketBalance(token.text);
      continue;
    }
    const directive = token.text.slice(1).trim();
    if (directive.startsWith('if')) {
      const inner = { isReached: isActive, hasChosen: false, isActive: false, isOptional: true, balance: 0 };
      groups.push(inner);
      enter(inner, directive);
    } else if (group && /^(?:el(?:se|if)|endif)/.test(directive)) {
      leave(group);
      if (directive.startsWith('endif')) groups.pop();
      else enter(group, directive);
    }
  }
  return { tokens, unbalanced };
}
