import path from 'node:path';
import type { GirEntity } from '../../../capi/gir/model';
import { pkgConfigVariable } from '../../../project/pkg-config';
import { InstalledWrappers } from '../../../scaffold/gir/types/installed-wrappers';
import type { Holding, WrappedType } from '../../../scaffold/gir/types/wrapped-type';
import type { Binding, BoundType } from './binding';

/**
 * How C++ holds an instance (by `RefPtr`, pointer or value), keyed by the suffix of the `_CLASS_*` macro that declares
 * its class. `_CLASS_GENERIC` has no entry: such a class is written by hand, so the macro does not tell.
 */
const HOLDINGS: Readonly<Record<string, Holding>> = {
  GTKOBJECT: 'widget',
  GOBJECT: 'shared',
  INTERFACE: 'shared',
  OPAQUE_REFCOUNTED: 'shared',
  BOXEDTYPE: 'boxed',
  OPAQUE_COPYABLE: 'boxed',
  BOXEDTYPE_STATIC: 'inline',
};

/** Finds the C++ type for a C type: in the binding's .hg files, its plain headers, or its dependencies' headers. */
export class WrappedTypes {
  private readonly inHeaders = new InstalledWrappers();

  constructor(private readonly binding: Binding) {
    const { dependencies, headers } = binding.project;
    for (const { name } of dependencies) {
      const includeDir = pkgConfigVariable(name, 'includedir');
      const folder = name.replace(/-[\d.]+$/, '');
      const girNamespace = pkgConfigVariable(name, 'wrapped_gir')?.split('-')[0];
      for (const each of folder === 'gtkmm' ? ['gdkmm', folder] : [folder])
        if (includeDir) this.inHeaders.read(path.join(includeDir, name), each, girNamespace || undefined);
    }
    for (const { name } of binding.modules) {
      const plain = headers.find(({ includeName }) => path.posix.dirname(includeName) === name);
      if (plain) this.inHeaders.read(path.dirname(path.dirname(plain.source.file)), name);
    }
  }

  wrapperOf(entity: GirEntity): WrappedType | undefined {
    const bound = this.binding.types.get(entity.cName);
    if (bound) return bound.hg.isBuilt ? this.fromMacro(bound, entity) : undefined;
    const found = this.inHeaders.wrapperOf(entity);
    const lacksTemplate = !this.binding.isFromGir && found?.wrapFunction?.startsWith('Bridge::');
    return found && lacksTemplate ? { ...found, wrapFunction: 'Glib::wrap' } : found;
  }

  private fromMacro(
    { hg, declaration, cppName }: BoundType,
    { getType }: GirEntity,
  ): WrappedType | undefined {
    const { header } = hg;
    if (declaration.kind !== 'class') {
      const hasValue = declaration.kind !== 'enum-docs' && declaration.gtypeFunction !== 'NO_GTYPE';
      return {
        cppName: declaration.kind === 'error' ? `${cppName}::Code` : cppName,
        holding: 'enum',
        header,
        hasValue,
      };
    }
    const { flavour, cName } = declaration;
    const says = (macro: string): boolean =>
      this.binding.parsed(hg).macroUses.some(({ name, owner }) => name === macro && owner?.cName === cName);
    const holding = HOLDINGS[flavour];
    if (!holding || says('_NO_WRAP_FUNCTION')) return undefined;
    const hasValue = flavour.startsWith('OPAQUE_') ? says('_IS_REFCOUNTED_BOXEDTYPE') : getType !== undefined;
    return { cppName, holding, header, hasValue, isMixIn: flavour === 'INTERFACE' };
  }
}
