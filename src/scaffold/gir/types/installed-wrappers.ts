import path from 'node:path';
import { isFolder, listFolder } from '../../../base/files';
import { Source } from '../../../base/source';
import type { GirEntity } from '../../../capi/gir/model';
import { cppTypeName, type Holding, type WrappedType } from './wrapped-type';

const WRAP_FUNCTION =
  /^\s*(?:\w+_API\s+)?(Glib::RefPtr<)?([A-Z][\w:]*)([>*&]?) (wrap\w*)\((\w+)\* \w+(, bool take_copy(?: = false)?)?\);/gm;
const VALUE = /^class (?:\w+ )?Value<(?:Glib::RefPtr<)?(\w+(?:::\w+)+)>+ : public (?:Glib::)?Value(\w+)/gm;
const TOP_ENUM = /^enum class (\w+)/gm;

/** The wrappers of glibmm and gtkmm that cannot be recognized from their headers by a pattern. */
const IRREGULAR: readonly (readonly [string, WrappedType])[] = [
  [
    'GObject',
    {
      cppName: 'Glib::Object',
      holding: 'shared',
      header: 'glibmm/object.h',
      hasValue: true,
      // Use the binding's own helper, since Glib::wrap() fails on an object of a class that no binding wraps.
      wrapFunction: 'Bridge::wrap_object',
    },
  ],
  ['GDate', { cppName: 'Glib::Date', holding: 'inline', header: 'glibmm/date.h', hasValue: false }],
  [
    'GtkTextIter',
    { cppName: 'Gtk::TextIter', holding: 'inline', header: 'gtkmm/textiter.h', hasValue: false },
  ],
];

/** The types that installed bindings wrap, found by scanning their headers. */
export class InstalledWrappers {
  private readonly classes = new Map<string, WrappedType>();
  /** The enums, by namespace and name in lower case, such as `gtkalign`. */
  private readonly enums = new Map<string, WrappedType>();

  wrapperOf({ cName, namespace, name, members, kind, parent }: GirEntity): WrappedType | undefined {
    if (members.length > 0) return this.enums.get((namespace + cppTypeName(name)).toLowerCase());
    const found = this.classes.get(cName);
    return found && (parent || kind === 'interface') ? { ...found, hasValue: true } : found;
  }

  /**
   * Scans the headers in `root/folder` for wrapper classes and enums. `girNamespace` is the C library's name in its GIR
   * file, by which enums are looked up. By default it is assumed to be the same as the C++ namespace.
   */
  read(root: string, folder: string, girNamespace?: string): void {
    if (!isFolder(path.join(root, folder))) return;
    for (const file of listFolder(path.join(root, folder)).filter((name) => name.endsWith('.h')))
      this.readHeader(`${folder}/${file}`, Source.read(path.join(root, folder, file)).text, girNamespace);
    for (const [cName, type] of IRREGULAR)
      if (type.header.startsWith(`${folder}/`)) this.classes.set(cName, type);
  }

  private readHeader(header: string, text: string, girNamespace: string | undefined): void {
    const values = new Map([...text.matchAll(VALUE)].map(([, cppName = '', base = '']) => [cppName, base]));
    for (const [, refPtr, name = '', mark, wrap, cName = '', copies] of text.matchAll(WRAP_FUNCTION)) {
      const cppName = name.includes('::') ? name : `Glib::${name}`;
      const byPointer = copies ? 'widget' : 'view';
      const holding: Holding = refPtr ? 'shared' : mark === '*' ? byPointer : mark ? 'inline' : 'boxed';
      if (holding === 'boxed' && !copies) continue;
      const derivation = new RegExp(`\\b${cppName.split('::').at(-1)}\\s*: public Glib::Interface\\b`);
      this.classes.set(cName, {
        cppName,
        holding,
        header,
        hasValue: values.has(cppName),
        isMixIn: derivation.test(text),
        wrapFunction: `Glib::${wrap}`,
      });
    }
    const namespace = /^namespace (?!Glib$)(\w+)$/m.exec(text)?.[1] ?? 'Glib';
    const topEnums = [...text.matchAll(TOP_ENUM)].map(([, name]) => `${namespace}::${name}`);
    const valueEnums = [...values].filter(([, base]) => /^_(Enum|Flags)$/.test(base)).map(([name]) => name);
    for (const cppName of [...topEnums, ...valueEnums]) {
      const [outermost = '', ...inner] = cppName.replace(/::Code$/, '').split('::');
      const key = [girNamespace ?? outermost, ...inner].join('').toLowerCase();
      this.enums.set(key, { cppName, holding: 'enum', header, hasValue: values.has(cppName) });
    }
  }
}
