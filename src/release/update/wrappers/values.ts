import { isString } from '../../../capi/gir/c-types';
import type { GirTypeUse } from '../../../capi/gir/model';
import { NUMBER } from '../../../scaffold/gir/mapping/basic';
import { canonical, depthOf, type Mapping, type Place } from '../../../scaffold/gir/mapping/mapping';
import { attempt, refuse, Refusal } from '../../../scaffold/gir/refusal';
import type { Needed } from '../../../scaffold/gir/types/wrapped-type';
import type { BoundType } from '../binding/binding';
import { includesForOwnTypes, qualified, shortened } from '../binding/cpp-names';
import { lastWord, type CValueUse, type Precedent, type Role } from '../binding/precedents';
import { localRule, type TypePair } from '../edits/conversions';
import { offsetOf } from '../edits/layout';
import type { Job } from '../job';
import { glibmmContainer } from './containers';
import { withRightOwnership } from './ownership';

/** How a new macro passes one value. */
export interface Passing {
  /** The C++ type, as it is written in the macro. */
  readonly type: string;
  /**
   * Whether the value is an output parameter, which the macro marks with `{>>}`. `refreturn` says whether it is a
   * result that needs the macro's `refreturn` option, which adds a reference to the returned object.
   */
  readonly isOutput: boolean;
  readonly refreturn: boolean;
  /** The `#m4` line with the value's conversion. Empty if it needs none. */
  readonly lines: readonly string[];
  readonly needs: readonly Needed[];
  readonly sourceIncludes: readonly string[];
}

/** A C++ type, with the binding's names fully qualified, and its m4 conversion (`rule`). */
export interface Choice {
  readonly type: string;
  readonly rule: string | undefined;
  readonly isOutput?: boolean;
  readonly precedent?: Precedent;
}

const PLACES: Readonly<Record<Role, Place>> = {
  argument: 'argument',
  result: 'result',
  'signal argument': 'parameter',
  'signal result': 'result',
  property: 'value',
};

const typesIn = (type: GirTypeUse): GirTypeUse[] => [type, ...type.elements.flatMap(typesIn)];
const goesToC = ({ role }: CValueUse): boolean => role === 'argument' || role === 'signal result';

/**
 * Chooses C++ types for new members of one class: as the binding's existing macros do, or else as `init --gir` would.
 */
export class Values {
  constructor(
    private readonly job: Job,
    private readonly home: BoundType,
  ) {}

  /** Chooses the C++ type and the conversion for a value. Throws a `Refusal` if no macro can pass it. */
  pass(use: CValueUse): Passing {
    const { binding, library } = this.job;
    const mapping = attempt(() => this.mappingOf(use));
    const mapped = attempt(() => this.byMapping(use, mapping));
    const choice = this.byPrecedent(use, mapped instanceof Refusal ? undefined : mapped) ?? mapped;
    if (choice instanceof Refusal) throw choice;
    const { isOutput = false, precedent } = choice;
    const type = this.spelled(choice.type, use.role);
    const pair = pairOf(use, type, isOutput);
    // The module's shared m4 tables have one conversion for each pair of types, whoever owns the value. So use them
    // only if no ownership is transferred (`isPlain`), or for a `RefPtr` result, where `refreturn` can add a reference.
    const isPlain =
      use.role === 'argument' ? use.value.transfer !== 'full' && !isOutput : depthOf(use.cType) === 0;
    const isShared = isPlain || (use.role === 'result' && type.startsWith('Glib::RefPtr<'));
    const shared = isShared ? library.module.conversions.ruleAfter('', pair) : undefined;
    const wanted = shared ?? choice.rule;
    const { rule, refreturn } =
      use.role === 'result' && !isPlain && wanted !== undefined
        ? withRightOwnership(
            use,
            type,
            wanted,
            mapped instanceof Refusal || mapped.type !== choice.type ? undefined : mapped.rule,
          )
        : { rule: wanted, refreturn: false };
    const needsRule = use.role !== 'property' && type !== use.cType;
    if (needsRule && rule === undefined) refuse(`the binding has no conversion for ${type}`);
    const { namespaces } = this.home.declaration.scope;
    return {
      ...{ type, isOutput, refreturn },
      lines: needsRule && rule !== undefined ? [localRule(pair, rule)] : [],
      needs: [...includesForOwnTypes(binding, choice.type, namespaces), ...this.foreignNeeds(use, choice)],
      sourceIncludes: this.helperHeaders(rule ?? '', precedent),
    };
  }

  /** The result type of a method's const overload, and its conversion. */
  constVersion(use: CValueUse, { type, lines }: Passing): Pick<Passing, 'type' | 'lines'> {
    const constType = type.replace(/^(Glib::RefPtr<)?/, '$1const ');
    const pair = pairOf(use, constType, false);
    const rule = this.job.library.module.conversions.ruleAfter(lines.join('\n'), pairOf(use, type, false));
    // The const overload only calls the non-const one. A conversion must exist, but its code is never used.
    const isKnown = this.job.library.module.conversions.ruleAfter('', pair) !== undefined;
    return { type: constType, lines: isKnown || rule === undefined ? [] : [localRule(pair, rule)] };
  }

  /**
   * Drops the qualifiers that a type does not need inside the class. A type nested in the class is written
   * `Class::Type`, except in a method's parameters, where it is just `Type`.
   */
  private spelled(type: string, role: Role): string {
    const { declaration, cppName } = this.home;
    const scope = role === 'argument' ? cppName.split('::') : declaration.scope.namespaces;
    return shortened(this.job.binding, type, scope, cppName);
  }

  private byPrecedent(use: CValueUse, mapped: Choice | undefined): Choice | undefined {
    const { shared, library } = this.job;
    const { type, direction } = use.value;
    const entity = library.gir.repository.entity(type.name);
    // Imitate no existing macro for a boolean or a wrapped enum: each has only one right C++ type, which `mapped`
    // already gives.
    if (mapped && direction === 'in' && (type.name === 'gboolean' || entity?.members.length))
      return undefined;
    const owner = this.home.declaration.cName;
    const fits = (precedent: Precedent): boolean =>
      isComparable(precedent, use, owner) && (precedent.role === use.role || mapped !== undefined);
    const precedent = shared.precedents().find(use, this.home.hg, owner, fits);
    if (!precedent) return undefined;
    if (precedent.role !== use.role) return { type: precedent.type, rule: '$3' };
    const { isOutput } = precedent;
    const rule =
      this.ruleOf(precedent) ?? (mapped?.type === precedent.type && !isOutput ? mapped.rule : undefined);
    if (use.value.nullable && goesToC(use) && rule?.includes('->')) return undefined;
    return { type: precedent.type, rule, isOutput, precedent };
  }

  /** The conversion that an existing macro uses, if that text would mean the same in this class. */
  private ruleOf(precedent: Precedent): string | undefined {
    const { hg, file, declaration, written, isOutput } = precedent;
    if (precedent.role === 'property') return undefined;
    const before = file.source.text.slice(0, offsetOf(file, declaration));
    const rule = hg.module.conversions.ruleAfter(
      before,
      pairOf(precedent, written.replace(/ ([&*])/g, '$1'), isOutput),
    );
    if (rule === undefined || declaration.scope.owner?.cName === this.home.declaration.cName) return rule;
    const { repository } = this.job.library.gir;
    const isC = (name: string): boolean => name === name.toUpperCase() || repository.type(name) !== undefined;
    const { namespaces } = declaration.scope;
    const { type: withQualifiers, isPortable } = qualified(this.job.binding, rule, namespaces, isC);
    if (!isPortable) return undefined;
    return namespaces.join() === this.home.declaration.scope.namespaces.join() ? rule : withQualifiers;
  }

  private mappingOf({ role, value, cType }: CValueUse, type = value.type): Mapping {
    const { mapper, catalogue } = this.job.scaffold().scaffold;
    for (const { name } of typesIn(type)) {
      const entity = catalogue.repository.entity(name);
      const isBasic =
        !entity || entity.kind === 'alias' || /^(GLib\.(S?List|Error)|GObject\.Value)$/.test(name);
      if (entity?.kind === 'callback') refuse('it is a function pointer');
      if (!isBasic && !catalogue.wrapperOf(entity)) refuse(`the binding has no type for ${entity.cName}`);
    }
    const isOutput = value.direction !== 'in' && !value.type.isArray;
    const isFilled =
      isOutput && catalogue.wrapperOf(catalogue.repository.entity(type.name))?.holding === 'inline';
    return mapper.map({
      type,
      cType:
        type !== value.type
          ? undefined
          : (isOutput && !isFilled ? cType.replace(/\*$/, '') : cType) || undefined,
      transfer: isFilled || type !== value.type ? 'none' : (value.transfer ?? 'none'),
      // A nullable string needs no special mapping here: its parameter gets the mark `{NULL}`, which makes the macro
      // pass an empty string as a null pointer.
      nullable: value.nullable && !isString(type) && role !== 'result' && !isOutput,
      place: isOutput || type !== value.type ? 'value' : PLACES[role],
    });
  }

  private byMapping(use: CValueUse, mapping: Mapping | Refusal): Choice {
    const { role, value } = use;
    const [element] = value.type.elements;
    if (element && role !== 'property') {
      const { type } = this.mappingOf(use, element);
      return glibmmContainer(use, type);
    }
    if (mapping instanceof Refusal) throw mapping;
    const choice = choiceOf(use, mapping);
    if (choice.rule?.includes('Bridge::')) refuse('it needs hand-written code');
    return choice;
  }

  /** The headers needed for the types from other libraries that a value uses. */
  private foreignNeeds({ value }: CValueUse, { type, precedent }: Choice): Needed[] {
    const { binding, scaffold } = this.job;
    const { catalogue } = scaffold().scaffold;
    const entities = typesIn(value.type).flatMap(({ name }) => catalogue.repository.entity(name) ?? []);
    const wrappers = entities
      .filter(({ cName }) => !binding.types.has(cName))
      .map((each) => catalogue.wrapperOf(each));
    const words = new Set(type.toLowerCase().match(/\w+/g));
    const ofPrecedent = wrappers.includes(undefined) ? includedBy(precedent?.file.source.text ?? '') : [];
    return [
      ...wrappers.flatMap((wrapper) => wrapper?.header ?? []),
      ...ofPrecedent.filter((header) => words.has(/(\w+)\.h$/.exec(header)?.[1] ?? '')),
      ...(type.includes('std::vector') ? ['vector'] : []),
    ].map((header) => ({ header }));
  }

  /** The headers that declare the functions which a rule calls. */
  private helperHeaders(rule: string, precedent: Precedent | undefined): string[] {
    const { binding } = this.job;
    const called = rule.match(/(?<!Glib::|std::|[\w.]|>::)[a-z]\w+(?=\()/g) ?? [];
    const included = precedent
      ? includedBy(binding.workspace.text(precedent.hg.ccg) + precedent.file.source.text)
      : [];
    const declaresOne = (header: string): boolean =>
      !binding.files.some((hg) => hg.header === header) &&
      called.some((name) => binding.headerText(header).includes(` ${name}(`));
    return [
      ...included.filter(declaresOne),
      ...(/Glib::(S?List|Array)Handler</.test(rule) ? ['glibmm/vectorutils.h'] : []),
    ];
  }
}

function includedBy(text: string): string[] {
  return text.match(/(?<=^#include <)[^>]+/gm) ?? [];
}

/** Whether an existing macro that passes the same C type is a good model for this value. */
function isComparable(
  precedent: Precedent,
  { value: { type }, cType, name }: CValueUse,
  owner: string,
): boolean {
  // A macro may wrap a C number as something special, such as an enum, so imitate it only if it keeps the plain number
  // type. What a `gpointer` points to depends on the class, so imitate only a macro of the same class.
  if (NUMBER.test(type.name))
    return sameNumber(precedent.type, type.name) || sameNumber(precedent.type, cType);
  if (type.name === 'gpointer') return precedent.declaration.scope.owner?.cName === owner;
  if (!isString(type)) return true;
  // File names are `std::string`, as they need not be UTF-8. GIR has the type `filename` for them, but C libraries
  // often describe them as ordinary text, so also guess from the parameter's name.
  if (type.name === 'filename') return precedent.type.includes('std::string');
  const isFileName = precedent.value.type.name === 'filename' || /file|path|dir|uri/.test(precedent.name);
  return /string&?$/.test(precedent.type) && (!isFileName || lastWord(precedent.name) === lastWord(name));
}

/** Whether two spellings name one C type: `guint` and `unsigned int`. */
function sameNumber(cppType: string, cType: string): boolean {
  const plain = (type: string): string =>
    canonical(type.replace(/[&*]$/, '')).replace(/^(?:std::)?size_t$/, 'gsize');
  return plain(cppType) === plain(cType);
}

function choiceOf(use: CValueUse, mapping: Mapping): Choice {
  const { type, inPlace, hasValue } = mapping;
  if (use.role === 'property') {
    if (!hasValue && use.value.type.name !== 'GType') refuse('Glib::Value cannot hold it');
    return { type, rule: undefined };
  }
  // For a returned `RefPtr`, strip the parts of the conversion that add a reference (`Bridge::sink()` and `, true`).
  // Where the caller does not own the result, the macro's `refreturn` option adds the reference instead.
  if (use.role === 'result' && type.startsWith('Glib::RefPtr<'))
    return {
      type,
      rule: mapping
        .fromC('$3')
        .replace(/^Bridge::sink\((.*)\)$/, '$1')
        .replace(/, true\)$/, ')'),
    };
  if (use.value.direction === 'in')
    return { type, rule: goesToC(use) ? mapping.toC('$3') : mapping.fromC('$3') };
  if (use.role !== 'argument') refuse('it is an output');
  if (inPlace) return { type: `${type}&`, rule: inPlace.address('$3') };
  if (use.value.direction === 'inout') refuse('C both reads and replaces it');
  return { type: `${type}&`, rule: `$3 = ${mapping.fromC('$4')}`, isOutput: true };
}

function pairOf(use: CValueUse, type: string, isOutput: boolean): TypePair {
  const { role, cType } = use;
  if (isOutput) return { macro: '_INITIALIZATION', first: type, second: cType.replace(/\*$/, '') };
  if (goesToC(use)) return { macro: '_CONVERSION', first: type, second: cType };
  // The m4 conversion tables list a returned `char*`, which the caller must free, under the name `return-char*` (or
  // `return-gchar*`), to tell it from a `char*` parameter.
  const first = role === 'result' ? cType.replace(/^g?char\*$/, 'return-$&') : cType;
  return { macro: '_CONVERSION', first, second: type };
}
