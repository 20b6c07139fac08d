// {{copyright}}

#ifndef {{NAME}}_H
#define {{NAME}}_H

/** @mainpage {{name}} Reference Manual
 *
 * {{name}} is the C++ interface of {{library}}. Its classes are in the namespace ::{{Namespace}}.
 *
 * @code
 * #include <{{name}}.h>
 *
 * int main()
 * {
 *   {{Namespace}}::init();{{example}}
 * }
 * @endcode
 *
 * Compile a program with the flags that pkg-config gives:
 *
 * @code{.sh}
 * g++ -std=c++17 program.cc $(pkg-config --cflags --libs {{name}}-{{apiVersion}})
 * @endcode
 */

/// Everything in {{name}}.
namespace {{Namespace}} {}

#include <{{name}}/init.h>
{{includes}}

#endif
