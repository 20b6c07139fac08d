import type { DocTarget } from './docs';
import type { GirEntity } from './model';
import type { GirRepository } from './repository';

const GTK = 'https://docs.gtk.org';
const GNOME = 'https://gnome.pages.gitlab.gnome.org';

/** GIR files do not say where their docs are published. These are the gi-docgen sites of GNOME's libraries. */
const SITES = new Map(
  Object.entries({
    'GLib-2.0': `${GTK}/glib`,
    'GObject-2.0': `${GTK}/gobject`,
    'GModule-2.0': `${GTK}/gmodule`,
    'Gio-2.0': `${GTK}/gio`,
    'GLibUnix-2.0': `${GTK}/glib-unix`,
    'GioUnix-2.0': `${GTK}/gio-unix`,
    'Atk-1.0': `${GTK}/atk`,
    'GdkPixbuf-2.0': `${GTK}/gdk-pixbuf`,
    'Pango-1.0': `${GTK}/Pango`,
    'PangoCairo-1.0': `${GTK}/PangoCairo`,
    'Gdk-3.0': `${GTK}/gdk3`,
    'Gtk-3.0': `${GTK}/gtk3`,
    'Gdk-4.0': `${GTK}/gdk4`,
    'Gsk-4.0': `${GTK}/gsk4`,
    'Gtk-4.0': `${GTK}/gtk4`,
    'Adw-1': `${GNOME}/libadwaita/doc/1-latest`,
    'GtkSource-5': `${GNOME}/gtksourceview/gtksourceview5`,
    'Json-1.0': `${GNOME}/json-glib`,
    'Secret-1': `${GNOME}/libsecret`,
    'Rsvg-2.0': `${GNOME}/librsvg/Rsvg-2.0`,
  }),
);

/** The URL of the published docs of a library such as `Gtk-4.0`, if it is known. */
export function publishedSite(id: string): string | undefined {
  return SITES.get(id);
}

/** Older GIR files list these names in Gio, but their published docs have moved to another site. */
const MOVED_FROM_GIO =
  /^(?:DesktopAppInfo|FileDescriptorBased|Unix(?:Mount|InputStream|OutputStream)|unix_(?:mount|is_))/;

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

/** The name and version of an entity's library, such as `Gtk-4.0`. */
export function libraryOf({ namespace }: GirEntity, repository: GirRepository): string {
  return `${namespace}-${repository.namespace(namespace)?.version}`;
}

export function docUrlOf(target: DocTarget, repository: GirRepository): string | undefined {
  const { holder } = target;
  const site = SITES.get(libraryOf(holder, repository));
  const page = site && !(holder.namespace === 'Gio' && MOVED_FROM_GIO.test(holder.name)) && pageOf(target);
  return page ? `${site}/${page}` : undefined;
}

const CALLABLE_PAGES = {
  constructor: 'ctor',
  method: 'method',
  signal: 'signal',
  vfunc: 'vfunc',
  function: 'type_func',
  macro: 'type_func',
} as const;

function pageOf({ holder, callable, property, member, field }: DocTarget): string | undefined {
  if (property) return `property.${holder.name}.${property.name}.html`;
  if (field && !callable) return undefined;
  if (!callable) {
    const kind = holder.errorDomain ? 'error' : TYPE_PAGES.get(holder.kind);
    const isHidden = holder.classStructOf || (holder.kind === 'record' && holder.name.endsWith('Private'));
    return kind && !isHidden ? `${kind}.${holder.name}.html${member ? `#${member.name}` : ''}` : undefined;
  }
  // Macros that cast to a type or test for it have no page. The doc sites also hide every macro that is named like one.
  if (callable.kind === 'macro' && (!callable.doc || /(?:^|_)(?:IS|GET)_/.test(callable.name)))
    return undefined;
  if (!holder.cName) return `func.${callable.name}.html`;
  const classOwner = holder.classStructOf?.split('.')[1];
  const kind = classOwner ? 'class_method' : CALLABLE_PAGES[callable.kind];
  return `${kind}.${classOwner ?? holder.name}.${callable.name}.html`;
}
