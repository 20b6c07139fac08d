// {{copyright}}

#ifndef {{NAME}}_WRAP_INIT_H
#define {{NAME}}_WRAP_INIT_H

#include <{{name}}config.h>

#ifndef DOXYGEN_SHOULD_SKIP_THIS
namespace {{Namespace}}
{
// Tells Glib::wrap() about the classes. The build generates the definition.
{{NAME}}_API void wrap_init();
}
#endif

#endif
