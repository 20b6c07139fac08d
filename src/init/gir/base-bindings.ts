import path from 'node:path';
import type { Diagnostics } from '../../base/diagnostics';
import { isFolder, listFolder } from '../../base/files';
import { Source } from '../../base/source';
import type { GirEntity } from '../../capi/gir/model';
import type { GirRepository } from '../../capi/gir/repository';
import { pkgConfigVariable } from '../../project/pkg-config';
import type { WrappedType } from './catalogue';

export interface BaseBinding {
  /** The GIR file of the C library that it wraps. */
  readonly gir: string;
  readonly module: string;
  readonly headerFolders: readonly string[];
  readonly init: { readonly call: string; readonly header: string };
  /** The macro file that brings its conversions. */
  readonly tables: string;
}

const GLIBMM: BaseBinding = {
  gir: 'GLib-2.0',
  module: 'glibmm-2.68',
  headerFolders: ['glibmm'],
  init: { call: 'Glib::init()', header: 'glibmm/init.h' },
  tables: 'convert_glibmm.m4',
};

/** The bindings that a new one can build on. Each one's `init` covers those before it. */
const BASE_BINDINGS: readonly BaseBinding[] = [
  GLIBMM,
  {
    ...GLIBMM,
    gir: 'Gio-2.0',
    module: 'giomm-2.68',
    headerFolders: ['giomm'],
    init: { call: 'Gio::init()', header: 'giomm/init.h' },
  },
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

const WRAP_FUNCTION =
  /^\s*(Glib::RefPtr<)?(\w+(?:::\w+)+)([>*]?) wrap\((\w+)\* object, bool take_copy = false\);/gm;
const ENUM_VALUE = /^class (?:\w+ )?Value<(\w+(?:::\w+)+)> : public Glib::Value_(?:Enum|Flags)</gm;

/** The installed C++ bindings of the libraries that a GIR file includes. Their headers say what they wrap. */
export class BaseBindings {
  readonly used: BaseBinding[] = [GLIBMM];
  private readonly classes = new Map<string, WrappedType>();
  /** By the C++ name without its `::`, in lower case. */
  private readonly enums = new Map<string, WrappedType>();

  constructor(repository: GirRepository, diagnostics: Diagnostics) {
    for (const binding of BASE_BINDINGS) {
      const [name = '', version] = binding.gir.split('-');
      const namespace = repository.namespace(name);
      if (
        binding !== GLIBMM &&
        (!namespace || namespace.version !== version || repository.named.includes(namespace))
      )
        continue;
      const includeDir = pkgConfigVariable(binding.module, 'includedir');
      if (!includeDir) {
        const message = `${binding.module} is not installed, so what uses ${name}'s types is left to do`;
        diagnostics.report('missing-base-binding', undefined, message);
        continue;
      }
      if (binding !== GLIBMM) this.used.push(binding);
      for (const folder of binding.headerFolders)
        this.readHeaders(path.join(includeDir, binding.module), folder);
    }
    this.classes.set('GObject', { cppName: 'Glib::Object', holding: 'refptr', header: 'glibmm/object.h' });
  }

  get init(): BaseBinding['init'] {
    return (this.used.at(-1) ?? GLIBMM).init;
  }

  wrapperOf({ cName, namespace, name, members }: GirEntity): WrappedType | undefined {
    return members.length > 0 ? this.enums.get((namespace + name).toLowerCase()) : this.classes.get(cName);
  }

  private readHeaders(root: string, folder: string): void {
    if (!isFolder(path.join(root, folder))) return;
    for (const file of listFolder(path.join(root, folder)).filter((name) => name.endsWith('.h'))) {
      const header = `${folder}/${file}`;
      const { text } = Source.read(path.join(root, header));
      for (const [, refPtr, cppName = '', mark, cName = ''] of text.matchAll(WRAP_FUNCTION)) {
        const isMixIn = new RegExp(`\\b${cppName.split('::').at(-1)}\\s*: public Glib::Interface\\b`).test(
          text,
        );
        this.classes.set(cName, {
          cppName,
          holding: refPtr ? 'refptr' : mark ? 'pointer' : 'value',
          header,
          isMixIn,
        });
      }
      for (const [, cppName = ''] of text.matchAll(ENUM_VALUE))
        this.enums.set(cppName.replaceAll('::', '').toLowerCase(), { cppName, holding: 'enum', header });
    }
  }
}
