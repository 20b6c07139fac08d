import type { GirCallable, GirEntity, GirProperty } from '../../../capi/gir/model';
import { memberName } from '../../../capi/keys';
import { setsProperties } from '../../../scaffold/gir/files/constructors';
import { addProperty } from '../../../scaffold/gir/files/data-members';
import type { HgDraft } from '../../../scaffold/gir/files/draft';
import { addMethod } from '../../../scaffold/gir/files/methods';
import { canDerive } from '../../../scaffold/gir/files/object-head';
import { addSignal } from '../../../scaffold/gir/files/signals';
import { addVfunc } from '../../../scaffold/gir/files/vfuncs';
import { attempt, refuse, Refusal } from '../../../scaffold/gir/refusal';
import type { OwnType } from '../../../scaffold/gir/types/wrapped-type';
import type { BoundType } from '../binding/binding';
import { apply, type Addition } from '../edits/apply';
import { placeInClass, type Member } from '../edits/placement';
import type { Job } from '../job';
import { clashes, constructorMacros, signaturesOf } from './constructors';
import { checkCallable, creatorName, fullName, methodMacro } from './methods';
import { PartialDraft } from './partial-draft';
import { propertyMacro, signalMacro } from './signals-and-properties';

/** Names that every wrapper class already has, and that a new method cannot take. */
const INHERITED = /^(?:(?:un)?reference|gobj(?:_copy)?|get(?:_base)?_type|swap)$/;

/**
 * Adds members to one C++ class. If an `add…` method cannot wrap the C API that it is given, it throws a `Refusal` and
 * changes nothing.
 */
export class ClassEditor {
  private readonly entity: GirEntity | undefined;

  constructor(
    private readonly job: Job,
    private readonly home: BoundType,
  ) {
    this.entity = job.library.gir.repository.type(home.declaration.cName);
  }

  addFunction(callable: GirCallable): void {
    const { job, home } = this;
    const existing = signaturesOf(job, home);
    const isCreator = !callable.instance && /^new(?:_|$)/.test(callable.name);
    const name = isCreator ? fullName(callable.name) : fullName(`_${callable.name}`).slice(1);
    const write = (draft: HgDraft, type: OwnType): void => addMethod(draft, callable, type);
    if (!job.binding.isFromGir) {
      checkCallable(job, callable);
      if (callable.kind === 'constructor' && this.addConstructor(callable)) return;
      if (INHERITED.test(name) || job.library.installed().cHeaders.isMacro(name))
        refuse(`${name} cannot be a member's name`);
    }
    if (name !== 'create' && existing.some((each) => each.name === name))
      refuse(`the class has a ${name}() already`);
    const byMacro = (): Addition =>
      methodMacro(job, home, callable, (parameters) => {
        const chosen = (isCreator ? [creatorName(job, callable), name] : [name]).find(
          (each) => !clashes(existing, each, parameters),
        );
        return chosen ?? refuse(`the class has a ${name}() with the same parameters`);
      });
    const addition = this.additionFrom(byMacro, write);
    // If the method is written out in full instead of with `_WRAP_METHOD`, leave `kind` undefined, which puts it at the
    // end of the class. It may use a slot (callback) type that is declared anywhere in the class.
    const kind = addition.lines.some((line) => line.startsWith('_WRAP_METHOD(')) ? 'method' : undefined;
    this.add({ kind, name, access: 'public' }, addition);
  }

  addProperty(property: GirProperty): void {
    const addition = this.additionFrom(
      () => propertyMacro(this.job, this.home, property),
      (draft) => addProperty(draft, property),
    );
    this.add({ kind: 'property', name: property.name, access: 'public' }, addition);
  }

  /**
   * Adds a signal. `handler` is the C class's default handler for it, which becomes a C++ virtual function. Pass a
   * handler only for a new class, since a new virtual function would break the ABI of an existing one.
   */
  addSignal(signal: GirCallable, owner: string, handler: GirCallable | undefined): void {
    const member = { kind: 'signal', name: memberName(signal.name), access: 'public' } as const;
    const withHandler =
      handler &&
      attempt(() => this.additionByInitWriter((draft, type) => addSignal(draft, signal, type, handler)));
    if (withHandler && !(withHandler instanceof Refusal)) return this.add(member, withHandler);
    const addition = this.additionFrom(
      () => signalMacro(this.job, this.home, signal, owner),
      (draft, type) => addSignal(draft, signal, type, undefined),
    );
    this.add(member, addition);
  }

  /** Wraps a C virtual function. Call this only for a new class: it would break the ABI of an existing one. */
  addVfunc(vfunc: GirCallable): void {
    const addition = this.additionByInitWriter((draft, type) => {
      if (type.flavour !== 'interface' && !canDerive(type.entity, draft.scaffold.catalogue))
        refuse('the class cannot be derived from');
      addVfunc(draft, vfunc, undefined, type);
    });
    this.add({ kind: undefined, name: vfunc.name, access: 'protected' }, addition);
  }

  add(member: Member, addition: Addition): void {
    const { binding, table } = this.job;
    const { hg, declaration } = this.home;
    const place = placeInClass(binding.parsed(hg), binding.classOf(this.home), member);
    apply(binding, { hg, namespaces: declaration.scope.namespaces, table, place }, addition);
  }

  /**
   * Wraps a C constructor that only sets properties as a C++ constructor, and returns whether it did so. A widget gets
   * a public constructor. Any other class gets a protected one, for subclasses, and a public `create()`.
   */
  private addConstructor(callable: GirCallable): boolean {
    const { job, home } = this;
    const type = this.ownType();
    const isWidget = type?.holding === 'widget';
    const onlySetsProperties =
      type?.flavour === 'object' && setsProperties(callable, type, new PartialDraft(job, home.hg, type));
    if (isWidget && !onlySetsProperties)
      refuse('it does more than set properties, so its constructor needs a body');
    if (!onlySetsProperties || !(isWidget || callable.name === 'new' || callable.result.transfer !== 'full'))
      return false;
    const { constructor, create } = constructorMacros(job, home, callable);
    this.add({ kind: 'constructor', name: '', access: isWidget ? 'public' : 'protected' }, constructor);
    if (!isWidget) this.add({ kind: 'create', name: '', access: 'public' }, create);
    return true;
  }

  /**
   * Makes a member's code in one of two ways: `byMacro` imitates the binding's existing macros, and `write` uses the
   * code writer of `init --gir`. A project from `init --gir` always uses `write`. Other projects use it as the
   * fallback.
   */
  private additionFrom(byMacro: () => Addition, write: (draft: HgDraft, type: OwnType) => void): Addition {
    if (this.job.binding.isFromGir) return this.additionByInitWriter(write);
    const macro = attempt(byMacro);
    if (!(macro instanceof Refusal)) return macro;
    const additionByInitWriter = attempt(() => this.additionByInitWriter(write));
    // Throw the refusal from `byMacro` if `write` has failed too, or if the reason is one that `write` must not work
    // around. For example, after "no type for", `write` would pass the unwrapped type as a raw C pointer, which a
    // hand-written binding never does.
    if (
      additionByInitWriter instanceof Refusal ||
      /no type for|frees|floating|already|same parameters/.test(macro.message)
    )
      throw macro;
    return additionByInitWriter;
  }

  private additionByInitWriter(write: (draft: HgDraft, type: OwnType) => void): Addition {
    const type = this.ownType() ?? refuse('its class is written by hand');
    const draft = new PartialDraft(this.job, this.home.hg, type);
    write(draft, type);
    return draft.toAddition();
  }

  private ownType(): OwnType | undefined {
    return this.entity && this.job.scaffold().scaffold.catalogue.own.get(this.entity);
  }
}
