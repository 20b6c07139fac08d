#ifndef BREWMM_INIT_H
#define BREWMM_INIT_H

#include <brewmmconfig.h>

namespace Brew
{

/** Prepares glibmm and brewmm. Call it before anything else in this library. */
BREWMM_API void init();

} // namespace Brew

#endif
