import { remembering } from '../../../base/remember';
import type { Source } from '../../../base/source';
import type { Abi, ClassDeclaration } from '../declarations';
import type { FileSet } from '../file-set';
import type { CppIndex } from './cpp-index';
import { singularsOf, typeName, unqualify, wordsOf } from './spelling';

/** Matches the names of members that macros generate, and that therefore do not appear in the text of an .hg file. */
const GENERATED =
  /^(?:(?:child_)?property|on)_|_vfunc$|^(?:create|gobj\w*|get_(?:base_)?type|(?:un)?reference|wrap|swap|code)$/;

/** A class and its ancestors. */
interface Ancestry {
  readonly classes: ClassDeclaration[];
  /** The bases that no class macro declares, such as those from a dependency. */
  readonly otherBases: string[];
}

/** Proves that a binding has nothing of a given C++ name. Where it cannot tell, the name is taken to exist. */
export class Existence {
  private readonly outlines: readonly Source[];

  constructor(
    private readonly modules: readonly FileSet[],
    private readonly index: () => CppIndex,
    private readonly abi: Abi,
  ) {
    this.outlines = modules.flatMap(({ outlines }) => outlines);
  }

  /** Whether any .hg file, hand-written header or dependency has this unqualified name. */
  readonly hasWord = remembering(
    (word: string): boolean => this.index().declaresAnywhere(word) || spells(this.outlines, word),
  );

  /**
   * Whether `name`, which the doc comment of the class `owner` mentions, certainly does not exist. It has a form such
   * as `load()`, `Tray::load()`, `Tray`, `Kiln::Tray` or `Kiln::HOT`.
   */
  lacks(name: string, owner: ClassDeclaration): boolean {
    const { scope, name: word } = unqualify(name.replace('()', ''));
    if (name === word) return this.lacksType(word);
    if (!name.endsWith('()'))
      return scope === owner.scope.namespaces[0] && this.lacksInNamespace(scope, word);
    if (scope === '')
      return this.lacksMember(owner, word) && !this.hasWord(word) && this.startsLikeMethod(word);
    const named = this.classNamed(scope, owner);
    return named !== undefined && this.lacksMember(named, word);
  }

  /** Whether `base` names a class of the binding that is not among the ancestors of `owner`. */
  lacksBase(base: string, owner: ClassDeclaration): boolean {
    const named = this.classNamed(base, owner);
    const { classes, otherBases } = this.ancestryOf(owner);
    if (!named || classes.some((each) => typeName(each) === typeName(named))) return false;
    // A hand-written base of `owner` might itself derive from `named`. That is ruled out only if the base is from
    // another library's namespace, or is an ancestor of `named`.
    const aboveNamed = this.ancestryOf(named).otherBases;
    const isForeign = (each: string): boolean =>
      each.includes('::') && !each.startsWith(`${owner.scope.namespaces[0]}::`);
    return otherBases.every((each) => isForeign(each) || aboveNamed.includes(each));
  }

  /**
   * Whether the unqualified `word` names a type that the binding lacks. It could be any capitalized word, so it is
   * taken for a type only if the name of some wrapped class starts with the same first word.
   */
  private lacksType(word: string): boolean {
    if (singularsOf(word).some((form) => this.declaresType(form) || this.hasWord(form))) return false;
    const sibling = new RegExp(String.raw`_CLASS_\w+\(\s*${wordsOf(word)[0]}(?![a-z])`);
    return this.outlines.some(({ text }) => sibling.test(text));
  }

  private declaresType(word: string): boolean {
    return this.modules.some((files) => files.declaringType(word).length > 0);
  }

  private lacksInNamespace(namespace: string, word: string): boolean {
    // In the older ABI, macros generate enumerators directly in the namespace, so a name in capitals may well exist.
    if (this.abi === '2.4' && !/[a-z]/.test(word)) return false;
    const forms = singularsOf(word);
    if (forms.some((form) => this.declaresType(form))) return false;
    return !forms.some((form) => {
      // A name followed by `;` does not count: that is a forward declaration, which may be left from a removed class.
      const unqualified = new RegExp(`(?<!::|\\w)${form}\\b(?!;)`);
      return (
        this.index().declares(`${namespace}::${form}`) ||
        this.outlines.some(({ text }) => text.includes(form) && unqualified.test(text))
      );
    });
  }

  private lacksMember(owner: ClassDeclaration, word: string): boolean {
    if (spells(this.outlinesOf([owner]), word)) return false;
    const { classes, otherBases } = this.ancestryOf(owner);
    if (spells(this.outlinesOf(classes), word)) return false;
    // Tag files do not tell what their classes inherit, so any class that no macro declares may be an ancestor.
    const mayBeAncestor = (scope: string): boolean => this.classNamed(scope, owner) === undefined;
    const isKnown = (base: string): boolean =>
      [base, `${owner.scope.namespaces.join('::')}::${base}`].some((each) => this.index().hasScope(each));
    return (
      otherBases.every(isKnown) &&
      !(otherBases.length > 0 && this.index().declaresAnywhere(word, mayBeAncestor))
    );
  }

  /**
   * Whether `word` starts with the same word as some known method. This tells a likely method, such as
   * `select_month()`, from a system function, such as `clock_gettime()`.
   */
  private startsLikeMethod(word: string): boolean {
    const [verb = ''] = word.split('_');
    const wrapped = new RegExp(String.raw`_WRAP_(?:METHOD|SIGNAL)\([^(]*[ *&]${verb}[_(]`);
    return (
      verb === 'signal' ||
      this.outlines.some(({ text }) => wrapped.test(text)) ||
      this.index().hasMethodStarting(`${verb}_`)
    );
  }

  /** Finds the class called `name` among those that macros declare. `name` may omit the namespaces around `from`. */
  private classNamed(name: string, from: ClassDeclaration): ClassDeclaration | undefined {
    const { namespaces } = from.scope;
    const spellings = [name, ...namespaces.map((_, at) => [...namespaces.slice(0, at + 1), name].join('::'))];
    return this.modules
      .flatMap((files) => files.declaringType(unqualify(name).name))
      .flatMap(({ declarations }) => declarations)
      .find((each): each is ClassDeclaration => each.kind === 'class' && spellings.includes(typeName(each)));
  }

  private ancestryOf(owner: ClassDeclaration): Ancestry {
    const { classes, otherBases }: Ancestry = { classes: [owner], otherBases: [] };
    for (const each of classes)
      for (const base of each.bases) {
        const named = this.classNamed(base, each);
        if (!named) otherBases.push(base);
        else if (!classes.includes(named)) classes.push(named);
      }
    return { classes, otherBases };
  }

  private readonly outlineAt = remembering((path: string) =>
    this.outlines.filter(({ file }) => file === path),
  );

  private outlinesOf(classes: readonly ClassDeclaration[]): Source[] {
    return classes.flatMap(({ at }) => this.outlineAt(at.file));
  }
}

/** Whether the code of some .hg file has `word`, or has a macro that may declare it. */
function spells(outlines: readonly Source[], word: string): boolean {
  if (GENERATED.test(word)) return true;
  const stem = word.replace(/^signal_/, '');
  const asSignal = stem === word ? '' : String.raw`|_WRAP_SIGNAL\([^(]*\b${stem}\s*\(`;
  let pattern: RegExp | undefined;
  return outlines.some(
    ({ text }) =>
      text.includes(stem) && (pattern ??= new RegExp(String.raw`\b${word}\b${asSignal}`)).test(text),
  );
}
