import type { DocTarget } from './docs';
import type { GirRepository } from './repository';

/** GIR files do not say where their docs are published. These are the gi-docgen sites of GTK and what it uses. */
const SITES = new Map(
  Object.entries({
    'GLib-2.0': 'glib',
    'GObject-2.0': 'gobject',
    'GModule-2.0': 'gmodule',
    'Gio-2.0': 'gio',
    'Atk-1.0': 'atk',
    'GdkPixbuf-2.0': 'gdk-pixbuf',
    'Pango-1.0': 'Pango',
    'PangoCairo-1.0': 'PangoCairo',
    'Gdk-3.0': 'gdk3',
    'Gtk-3.0': 'gtk3',
    'Gdk-4.0': 'gdk4',
    'Gsk-4.0': 'gsk4',
    'Gtk-4.0': 'gtk4',
  }),
);

const TYPE_PAGES = new Map(
  Object.entries({
    alias: 'alias',
    bitfield: 'flags',
    callback: 'callback',
    class: 'class',
    constant: 'const',
    enumeration: 'enum',
    interface: 'iface',
    record: 'struct',
    union: 'union',
  }),
);

export function docUrlOf(target: DocTarget, repository: GirRepository): string | undefined {
  const { namespace } = target.holder;
  const site = SITES.get(`${namespace}-${repository.namespace(namespace)?.version}`);
  const page = site && pageOf(target);
  return page && `https://docs.gtk.org/${site}/${page}`;
}

function pageOf({ holder, callable, property, member }: DocTarget): string | undefined {
  if (property) return `property.${holder.name}.${property.name}.html`;
  if (!callable) {
    const kind = holder.errorDomain ? 'error' : TYPE_PAGES.get(holder.kind);
    if (!kind || holder.classStructOf) return undefined;
    return `${kind}.${holder.name}.html${member ? `#${member.name.replaceAll('_', '-')}` : ''}`;
  }
  if (!holder.cName) return `func.${callable.name}.html`;
  const classOwner = holder.classStructOf?.split('.')[1];
  const kinds = {
    constructor: 'ctor',
    method: 'method',
    signal: 'signal',
    vfunc: 'vfunc',
    function: 'type_func',
    macro: 'type_func',
  };
  return `${classOwner ? 'class_method' : kinds[callable.kind]}.${classOwner ?? holder.name}.${callable.name}.html`;
}
