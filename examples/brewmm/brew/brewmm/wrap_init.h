#ifndef BREWMM_WRAP_INIT_H
#define BREWMM_WRAP_INIT_H

#include <brewmmconfig.h>

#ifndef DOXYGEN_SHOULD_SKIP_THIS
namespace Brew
{
// Tells Glib::wrap() about the classes. "gmmdoc wrap-init" writes the definition.
BREWMM_API void wrap_init();
}
#endif

#endif
