// {{copyright}}

#ifndef {{NAME}}_INIT_H
#define {{NAME}}_INIT_H

#include <{{name}}config.h>

namespace {{Namespace}}
{

/** Prepares {{name}} and what it builds on. Call it before anything else in this library. */
{{NAME}}_API void init();
{{initOverload}}
} // namespace {{Namespace}}

#endif
