export type EntryKind =
  | 'namespace'
  | 'class'
  | 'struct'
  | 'union'
  | 'concept'
  | 'module'
  | 'enum'
  | 'enumerator'
  | 'typedef'
  | 'constructor'
  | 'method'
  | 'signal'
  | 'property'
  | 'vfunc'
  | 'function'
  | 'variable'
  | 'macro'
  | 'topic'
  | 'page'
  | 'file';

/** One thing that the finished pages document. The search index and the books are made of these. */
export interface SiteEntry {
  readonly kind: EntryKind;
  /** Unqualified, such as `set_text` or `signal_clicked`; for a topic or a page, its title. */
  readonly name: string;
  /** The qualified scope, such as `Gtk::Label`. Empty at the top. */
  readonly owner: string;
  /** `page#anchor`, relative to the HTML folder. Each overload is an entry; a const twin is not. */
  readonly link: string;
  /** Plain text. */
  readonly brief: string;
  /** What it wraps: `gtk_label_set_text`, `GtkLabel`, `GtkLabel::activate-link`, `GtkLabel:label`, `GTK_ALIGN_FILL`. */
  readonly cNames: readonly string[];
  /** The version that brought it, such as `4.6`. */
  readonly since?: string | undefined;
  readonly isDeprecated: boolean;
  /** For a class: the qualified names of all its ancestors, the nearest first. */
  readonly ancestors: readonly string[];
}
