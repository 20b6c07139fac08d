import type { CppName } from '../../../generator/binding/names/spelling';
import { callNode, isNull, nameNode, nodesIn, plainName, type Call, type Expression } from '../c/syntax';
import type { Context } from '../context';
import { USTRING } from '../cpp/types';
import { refuse } from '../refusal';
import { memberOf, type Value } from '../value';
import { constructWith, receiverValue } from '../wrappers';

/**
 * Maps C functions to the hand-written C++ wrappers whose names cannot be derived from the C names. With `isSwapped`,
 * the C arguments are reversed, because the wrapper is a method of the last one.
 */
export const RENAMED_WRAPPERS: ReadonlyMap<string, CppName & { isSwapped?: boolean }> = new Map([
  ['pango_cairo_show_layout', { scope: 'Pango::Layout', name: 'show_in_cairo_context', isSwapped: true }],
  ['pango_cairo_layout_path', { scope: 'Pango::Layout', name: 'add_to_cairo_context', isSwapped: true }],
  [
    'pango_cairo_update_layout',
    { scope: 'Pango::Layout', name: 'update_from_cairo_context', isSwapped: true },
  ],
  ['pango_cairo_create_layout', { scope: 'Pango::Layout', name: 'create' }],
  ['gtk_print_run_page_setup_dialog', { scope: 'Gtk', name: 'run_page_setup_dialog' }],
]);

/** Translates `GTK_LABEL (gtk_builder_get_object (builder, "name"))` to `builder->get_widget<Gtk::Label>("name")`. */
export function builderObject(context: Context, call: Expression, className: string): Value | undefined {
  const { cpp } = context.tables;
  if (call.kind !== 'call' || call.callee !== 'gtk_builder_get_object') return undefined;
  const [builder, name] = call.args;
  if (!builder || !name) return undefined;
  const type = cpp.usualType(className);
  const getter = `get_${cpp.derives(className, 'Gtk::Widget') ? 'widget' : type.holder === 'pointer' ? refuse(className) : 'object'}`;
  // Give up if this gtkmm is too old to have the getter as a template, whose result type has a name like `T_Widget`.
  if (!cpp.functions('Gtk::Builder', getter).some(({ signature }) => /\bT_/.test(signature.returnType)))
    return undefined;
  return {
    text: `${memberOf(receiverValue(context, builder, 'Gtk::Builder'))}${getter}<${className}>(${context.valueAs(name, USTRING).text})`,
    type,
  };
}

/** A constructor call, and the later calls that replace the C constructor's variable arguments. */
export interface Construction {
  readonly value: Value;
  steps(object: Expression): Call[];
}

/**
 * The names of the `GtkDialogFlags` in an expression, such as `MODAL`. gtkmm has no such type, so each flag is
 * translated separately.
 */
function dialogFlags({ variables }: Context, flags: Expression | undefined): string[] {
  const written = variables.get(plainName(flags) ?? '')?.constant ?? flags ?? refuse('no dialog flags');
  return nodesIn([written]).flatMap((node) => {
    if ((node.kind === 'binary' && node.operator === '|') || (node.kind === 'number' && node.text === '0'))
      return [];
    return (
      (node.kind === 'name' ? /^GTK_DIALOG_(\w+)/.exec(node.name)?.[1] : undefined) ??
      refuse('dialog flags that vary')
    );
  });
}

function flagValue(flags: readonly string[], flag: string): Expression | undefined {
  return flags.includes(flag) ? nameNode('TRUE') : undefined;
}

function dialogSteps(dialog: Expression, flags: readonly string[], buttons: readonly Expression[]): Call[] {
  const steps = flags.includes('DESTROY_WITH_PARENT')
    ? [callNode('gtk_window_set_destroy_with_parent', dialog, nameNode('TRUE'))]
    : [];
  for (let at = 0; at < buttons.length && !isNull(buttons[at]); at += 2)
    steps.push(callNode('gtk_dialog_add_button', dialog, ...buttons.slice(at, at + 2)));
  return steps;
}

/** Translates the C constructors of GTK's dialogs. They take variable arguments, and gtkmm's constructors do not. */
export function dialogConstruction(context: Context, { callee, args }: Call): Construction | undefined {
  if (callee === 'gtk_file_chooser_dialog_new') {
    const [title, parent, action, ...buttons] = args;
    const value = constructWith(context, 'Gtk::FileChooserDialog', { title, parent, action });
    return { value, steps: (dialog) => dialogSteps(dialog, [], buttons) };
  }
  if (callee === 'gtk_dialog_new_with_buttons') {
    const [title, parent, written, ...buttons] = args;
    const flags = dialogFlags(context, written);
    const value = constructWith(context, 'Gtk::Dialog', {
      title,
      parent,
      modal: flagValue(flags, 'MODAL'),
      use_header_bar: flagValue(flags, 'USE_HEADER_BAR'),
    });
    return { value, steps: (dialog) => dialogSteps(dialog, flags, buttons) };
  }
  if (callee !== 'gtk_message_dialog_new' && callee !== 'gtk_message_dialog_new_with_markup')
    return undefined;
  const [parent, written, type, buttons, ...format] = args;
  const flags = dialogFlags(context, written);
  const isMarkup = callee.endsWith('markup');
  const message = callNode(isMarkup ? 'g_markup_printf_escaped' : 'g_strdup_printf', ...format);
  const use_markup = isMarkup ? nameNode('TRUE') : undefined;
  const value = constructWith(context, 'Gtk::MessageDialog', {
    parent,
    message,
    use_markup,
    type,
    buttons,
    modal: flagValue(flags, 'MODAL'),
  });
  return { value, steps: (dialog) => dialogSteps(dialog, flags, []) };
}
