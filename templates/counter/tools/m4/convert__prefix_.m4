dnl How values cross between C and C++. $3 is the value.
_CONVERSION(`{{Namespace}}Counter*',`Glib::RefPtr<Counter>',`Glib::wrap($3)')
_CONVERSION(`const Glib::RefPtr<Counter>&',`{{Namespace}}Counter*',`Glib::unwrap($3)')
