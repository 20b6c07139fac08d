// {{copyright}}

// What every header of {{name}} needs, with the C library's own.

#ifndef {{NAME}}_C_API_H
#define {{NAME}}_C_API_H

#include <glibmm/error.h>
#include <glibmm/refptr.h>
#include <glibmm/ustring.h>
#include <glibmm/value.h>

#include <array>
#include <map>
#include <optional>
#include <string>
#include <vector>

{{cIncludes}}

#endif
