/** Matches GObject type registration and class struct setup, which C++ replaces with deriving and overriding. */
const TYPE_SYSTEM =
  /\bG_(?:DEFINE|DECLARE)_\w*(?:TYPE|INTERFACE)|\w_(?:class|iface|interface)_init\s*\(|\w(?:Iface|Interface) \*iface\)|\bg_param_spec_\w+\s*\(|\bswitch \(prop_id\)|\w_(?:dispose|finalize)\s*\(GObject\b|_init_(?:template|delegate)\s*\(/;
const ALLOCATION =
  /^(?:g_)?(?:malloc0?|realloc|free|new0?|strfreev|clear_pointer|clear_object)$|_(?:ref|ref_sink|unref|free)$/;
const CALL = /\b(?!if|while|for|sizeof)([a-z]\w*)\s*\(/g;

/** Whether an example is only about C's memory management or GObject's macros, and so tells a C++ reader nothing. */
export function isOnlyForC(text: string): boolean {
  const code = text.replace(/"(?:\\.|[^"\\\n])*"|\/\/.*|\/\*[^]*?\*\//g, '');
  const calls = [...code.matchAll(CALL)].map(([, name = '']) => name);
  return TYPE_SYSTEM.test(code) || (calls.length > 0 && calls.every((name) => ALLOCATION.test(name)));
}
