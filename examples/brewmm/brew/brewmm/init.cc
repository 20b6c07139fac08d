#include <brewmm/init.h>
#include <brewmm/wrap_init.h>
#include <glibmm/init.h>

void Brew::init()
{
  Glib::init();
  wrap_init();
}
