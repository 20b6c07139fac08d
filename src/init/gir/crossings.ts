import { isString } from '../../capi/gir/c-types';
import type { GirEntity, GirTypeUse, GirValue } from '../../capi/gir/model';
import type { Catalogue, WrappedType } from './catalogue';

/** How a value passes between C and C++. In a rule, `$3` is the value and `$2` the type that it becomes. */
export interface Crossing {
  readonly cppType: string;
  /** The rule for these two types in general. */
  readonly rule: string;
  /** The rule for this value, if its ownership is not the usual one. */
  readonly specialRule?: string | undefined;
  /** Whether `refreturn` does what `specialRule` does. */
  readonly refreturn?: boolean;
  readonly uses?: WrappedType | undefined;
}

const NUMBER = /^(?:g(?:u?(?:char|short|int\d*|long)|float|double|s?size|offset|unichar)|GType|time_t)$/;
const LISTS = new Map([
  ['GLib.List', 'Glib::ListHandler<$T>::list_to_vector'],
  ['GLib.SList', 'Glib::SListHandler<$T>::slist_to_vector'],
]);
const OWNERSHIP = { none: 'NONE', container: 'SHALLOW', full: 'DEEP' };

const depthOf = (cType: string): number =>
  cType.split('*').length - 1 + Number(/\bg(const)?pointer$/.test(cType));
const stringType = ({ name }: GirTypeUse): string => (name === 'utf8' ? 'Glib::ustring' : 'std::string');
const isStringList = (type: GirTypeUse): boolean => type.zeroTerminated && type.elements.every(isString);
const castTo = (type: string, from: string): string => (from === type ? '$3' : `(${type})($3)`);

/** Chooses the C++ type for each parameter and result. `undefined` means that a person has to. */
export class Crossings {
  constructor(private readonly catalogue: Catalogue) {}

  /** An argument of a C function. */
  toC({ type, transfer, nullable, direction }: GirValue, cType: string): Crossing | undefined {
    if (direction !== 'in') {
      const target = depthOf(cType) === 1 ? this.scalar(type, cType.replace('*', '')) : undefined;
      return target?.rule === '$3' ? { cppType: `${target.cppType}&`, rule: '&($3)' } : undefined;
    }
    if (depthOf(cType) === 0) return this.scalar(type, cType);
    const [element] = type.elements;
    if (element && isStringList(type) && depthOf(cType) === 2 && transfer === 'none') {
      const rule = `const_cast<$2>(Glib::ArrayHandler<${stringType(element)}>::vector_to_array($3).data())`;
      return { cppType: `const std::vector<${stringType(element)}>&`, rule };
    }
    if (depthOf(cType) !== 1) return undefined;
    if (isString(type)) {
      if (!/^(const )?g?char\*$/.test(cType) || transfer !== 'none') return undefined;
      const rule = cType.startsWith('const') ? '$3.c_str()' : 'const_cast<$2>($3.c_str())';
      return { cppType: `const ${stringType(type)}&`, rule };
    }
    if (type.name === 'GObject.Value' && transfer === 'none')
      return { cppType: 'const Glib::ValueBase&', rule: 'const_cast<$2>(($3).gobj())' };
    const { entity, uses } = this.classOf(type) ?? {};
    if (!entity || !uses) return undefined;
    const asC = (code: string): string =>
      cType.replace('const ', '') === `${entity.cName}*` ? code : `($2)(${code})`;
    if (uses.holding === 'pointer') {
      if (transfer === 'full') return undefined;
      return nullable
        ? { cppType: `${uses.cppName}*`, rule: asC('Glib::unwrap($3)'), uses }
        : { cppType: `${uses.cppName}&`, rule: asC('($3).gobj()'), uses };
    }
    const isValue = uses.holding === 'value';
    const copy = isValue
      ? '($3).gobj_copy()'
      : this.catalogue.isObject(entity)
        ? 'Glib::unwrap_copy($3)'
        : '($3 ? $3->gobj_copy() : nullptr)';
    return {
      cppType: isValue ? `const ${uses.cppName}&` : `const Glib::RefPtr<${uses.cppName}>&`,
      rule: asC(isValue ? `const_cast<${entity.cName}*>(($3).gobj())` : 'Glib::unwrap($3)'),
      specialRule: transfer === 'full' ? asC(copy) : undefined,
      uses,
    };
  }

  /** The result of a C function. A constructor `creates` its own class, whatever type it declares. */
  fromC({ type, transfer = 'none' }: GirValue, cType: string, creates?: GirEntity): Crossing | undefined {
    if (cType === 'void') return { cppType: 'void', rule: '$3' };
    if (depthOf(cType) === 0) return this.scalar(type, cType);
    if (type.elements.length > 0) return this.listFromC(type, cType, OWNERSHIP[transfer]);
    if (depthOf(cType) !== 1) return undefined;
    if (isString(type)) {
      if (!/^(const )?g?char\*$/.test(cType)) return undefined;
      const suffix = `gchar_ptr_to_${type.name === 'utf8' ? 'ustring' : 'stdstring'}($3)`;
      const [copying, taking] = [`Glib::convert_const_${suffix}`, `Glib::convert_return_${suffix}`];
      if (cType.startsWith('const')) return { cppType: stringType(type), rule: copying };
      return {
        cppType: stringType(type),
        rule: taking,
        specialRule: transfer === 'none' ? copying : undefined,
      };
    }
    const { entity, uses } = this.classOf(type, creates) ?? {};
    if (!entity || !uses) return undefined;
    const pointer = castTo(`${entity.cName}*`, cType);
    const rule = `Glib::wrap(${pointer})`;
    if (uses.holding === 'pointer')
      return creates || transfer === 'full' ? undefined : { cppType: `${uses.cppName}*`, rule, uses };
    const cppType = uses.holding === 'value' ? uses.cppName : `Glib::RefPtr<${uses.cppName}>`;
    if (transfer === 'full') return { cppType, rule, uses };
    if (creates?.kind === 'class' && this.isFloating(creates))
      return { cppType, rule, specialRule: `Glib::wrap((${entity.cName}*)g_object_ref_sink($3))`, uses };
    return {
      cppType,
      rule,
      specialRule: `Glib::wrap(${pointer}, true)`,
      refreturn: uses.holding === 'refptr',
      uses,
    };
  }

  /** What a signal passes to its handlers, which only borrow it. */
  toHandler(value: GirValue, cType: string): Crossing | undefined {
    if (value.direction !== 'in' || value.transfer === 'full' || value.type.elements.length > 0)
      return undefined;
    const result = this.fromC({ ...value, transfer: 'none' }, cType);
    if (!result || depthOf(cType) === 0 || result.uses?.holding === 'pointer') return result;
    return {
      cppType: `const ${result.cppType}&`,
      rule: result.specialRule ?? result.rule,
      uses: result.uses,
    };
  }

  /** Only some types have a `Glib::Value`. */
  ofProperty(type: GirTypeUse): Pick<Crossing, 'cppType' | 'uses'> | undefined {
    if (isString(type)) return { cppType: stringType(type) };
    if (isStringList(type)) return { cppType: 'std::vector<Glib::ustring>' };
    if (/^g(boolean|u?int(64)?|u?long|float|double)$/.test(type.name)) return this.scalar(type, type.name);
    const entity = this.catalogue.repository.entity(type.name);
    const uses = entity?.getType ? this.catalogue.wrapperOf(entity) : undefined;
    if (!entity || !uses) return undefined;
    if (uses.holding === 'pointer') return { cppType: `${uses.cppName}*`, uses };
    if (uses.holding === 'refptr')
      return this.catalogue.isObject(entity) ? { cppType: `Glib::RefPtr<${uses.cppName}>`, uses } : undefined;
    return uses.holding === 'enum' || this.catalogue.own.has(entity)
      ? { cppType: uses.cppName, uses }
      : undefined;
  }

  private scalar(type: GirTypeUse, cType: string): Crossing | undefined {
    if (type.name === 'gboolean') return { cppType: 'bool', rule: 'static_cast<$2>($3)' };
    const entity = this.catalogue.repository.entity(type.name);
    if (NUMBER.test(entity?.kind === 'alias' ? entity.target.name : type.name))
      return { cppType: cType.replace(/^g(?=(?:int|long|float|double)$)/, ''), rule: '$3' };
    const uses = this.catalogue.wrapperOf(entity);
    return uses?.holding === 'enum'
      ? { cppType: uses.cppName, rule: 'static_cast<$2>($3)', uses }
      : undefined;
  }

  private listFromC(type: GirTypeUse, cType: string, ownership: string): Crossing | undefined {
    const [element] = type.elements;
    if (!element) return undefined;
    const { entity, uses } = this.classOf(element) ?? {};
    const isObject = uses?.holding === 'refptr' && entity && this.catalogue.isObject(entity);
    const item = isString(element)
      ? stringType(element)
      : isObject
        ? `Glib::RefPtr<${uses.cppName}>`
        : undefined;
    const isArray = isStringList(type) && /char\W.*\*$/.test(cType) && depthOf(cType) === 2;
    const handler = isArray ? 'Glib::ArrayHandler<$T>::array_to_vector' : LISTS.get(type.name);
    if (!item || !handler) return undefined;
    const list = isArray ? '$3' : castTo(`G${type.name.slice('GLib.'.length)}*`, cType);
    const ruleFor = (owned: string): string =>
      `${handler.replace('$T', item)}(${list}, Glib::OWNERSHIP_${owned})`;
    const usual = cType.startsWith('const') ? OWNERSHIP.none : OWNERSHIP.full;
    const specialRule = ownership === usual ? undefined : ruleFor(ownership);
    return { cppType: `std::vector<${item}>`, rule: ruleFor(usual), specialRule, uses };
  }

  private classOf(type: GirTypeUse, known?: GirEntity): { entity: GirEntity; uses: WrappedType } | undefined {
    const entity = known ?? this.catalogue.repository.entity(type.name);
    const uses = this.catalogue.wrapperOf(entity);
    return entity && uses && uses.holding !== 'enum' ? { entity, uses } : undefined;
  }

  private isFloating(entity: GirEntity): boolean {
    return this.catalogue.repository.lineage(entity).some(({ cName }) => cName === 'GInitiallyUnowned');
  }
}
