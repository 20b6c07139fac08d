import path from 'node:path';
import { Failure, type Diagnostics } from '../../../base/diagnostics';
import type { GirNamespace } from '../../../capi/gir/namespace';
import type { GirRepository } from '../../../capi/gir/repository';
import { pkgConfigModules, pkgConfigVariable } from '../../../project/pkg-config';
import { GLIB_INIT, type BaseInit } from '../../wrapped-sources';
import { InstalledWrappers } from './installed-wrappers';

export interface BaseBinding {
  /** The name of the GIR file that describes the C library which this binding wraps, such as `Gio-2.0`. */
  readonly gir: string;
  readonly module: string;
  readonly headerFolders: readonly string[];
  readonly init?: BaseInit;
  /** The m4 file with this binding's conversions. */
  readonly tables?: string;
}

const GLIBMM: BaseBinding = {
  gir: 'GLib-2.0',
  module: 'glibmm-2.68',
  headerFolders: ['glibmm'],
  init: GLIB_INIT,
  tables: 'convert_glibmm.m4',
};

const GNOME_BINDINGS: readonly BaseBinding[] = [
  GLIBMM,
  {
    gir: 'Gio-2.0',
    module: 'giomm-2.68',
    headerFolders: ['giomm'],
    init: { call: 'Gio::init()', header: 'giomm/init.h' },
  },
  { gir: 'cairo-1.0', module: 'cairomm-1.16', headerFolders: [] },
  {
    gir: 'Pango-1.0',
    module: 'pangomm-2.48',
    headerFolders: ['pangomm'],
    init: { call: 'Pango::init()', header: 'pangomm/init.h' },
    tables: 'convert_pango.m4',
  },
  {
    gir: 'Gtk-4.0',
    module: 'gtkmm-4.0',
    headerFolders: ['gdkmm', 'gtkmm'],
    init: { call: 'Gtk::init_gtkmm_internals()', header: 'gtkmm/init.h' },
    tables: 'convert_gtkmm.m4',
  },
];

/** The installed C++ bindings of the libraries that a GIR file includes. */
export class BaseBindings {
  readonly used: BaseBinding[] = [];
  readonly wrappers = new InstalledWrappers();

  /**
   * `chosen` lists the pkg-config modules of other `init --gir` bindings to build on. If it is absent, installed ones
   * are detected.
   */
  constructor(repository: GirRepository, chosen: readonly string[] | undefined, diagnostics: Diagnostics) {
    const included = includedNamespaces(repository);
    const old = ['Gtk-3.0', 'Gdk-3.0', 'Gtk-2.0'].find((id) => included.includes(id));
    if (old) {
      const message = `this library uses ${old}, and a new binding builds on glibmm-2.68 and gtkmm-4.0`;
      const hint =
        'Use its version for GTK 4, or write the .hg files for gtkmm-3.0 by hand, with gmmdoc defs.';
      throw new Failure('unsupported-library', { file: repository.named[0]?.file ?? '' }, message, hint);
    }
    for (const binding of GNOME_BINDINGS.filter((each) => each === GLIBMM || included.includes(each.gir))) {
      if (this.add(binding)) continue;
      const message = `${binding.module} is not installed, so the types of ${binding.gir} keep their C form`;
      diagnostics.report('missing-base-binding', undefined, message);
      if (binding === GLIBMM) this.used.push(binding);
    }
    const others = included.filter((id) => !/^G(Lib|Object|Module|io)-/.test(id));
    const candidates = others.length > 0 ? pkgConfigModules()?.filter((name) => /mm-[\d.]+$/.test(name)) : [];
    for (const module of chosen ?? candidates?.sort() ?? []) {
      const binding = bindingFromGir(module);
      const isWanted = binding && others.includes(binding.gir) && !this.has(binding.gir);
      if (isWanted) this.add(binding, binding.gir.split('-')[0]);
      else if (chosen && !this.used.some((each) => each.module === module)) {
        const message = `${module} is no installed binding, from init --gir, of a library that this one includes`;
        throw new Failure('unknown-dependency', undefined, message, 'Install it, or set PKG_CONFIG_PATH.');
      }
    }
  }

  has(gir: string): boolean {
    return this.used.some((binding) => binding.gir === gir);
  }

  private add(binding: BaseBinding, girNamespace?: string): boolean {
    const includeDir = pkgConfigVariable(binding.module, 'includedir');
    if (!includeDir) return false;
    this.used.push(binding);
    for (const folder of binding.headerFolders)
      this.wrappers.read(path.join(includeDir, binding.module), folder, girNamespace);
    return true;
  }
}

export function girId({ name, version }: GirNamespace): string {
  return `${name}-${version}`;
}

/** The namespaces that a GIR file includes, directly or indirectly, whether or not their files are installed. */
function includedNamespaces(repository: GirRepository): string[] {
  const ids = new Set<string>();
  repository.search('', ({ includes }) => includes.forEach(({ id }) => ids.add(id)));
  return [...ids];
}

/** Reads an installed binding that `init --gir` made. Its .pc file names the GIR file that it wraps. */
function bindingFromGir(module: string): BaseBinding | undefined {
  const gir = /^[\w.+-]+$/.test(module) ? pkgConfigVariable(module, 'wrapped_gir') : undefined;
  const namespace = gir && pkgConfigVariable(module, 'cpp_namespace');
  if (!gir || !namespace) return undefined;
  const folder = module.replace(/-[\d.]+$/, '');
  const init = { call: `${namespace}::init()`, header: `${folder}/init.h` };
  return { gir, module, headerFolders: [folder], init };
}
