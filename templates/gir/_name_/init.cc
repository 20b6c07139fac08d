// {{copyright}}

#include <{{name}}/init.h>
#include <{{name}}/c_api.h>
#include <{{name}}/wrap_init.h>
{{initIncludes}}
{{initDefinitions}}
