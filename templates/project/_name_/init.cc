// {{copyright}}

#include <{{name}}/init.h>
#include <{{name}}/wrap_init.h>
#include <{{baseInitHeader}}>

void {{Namespace}}::init()
{
  {{baseInit}};
  wrap_init();
}
