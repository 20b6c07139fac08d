#ifndef BREWMM_CONFIG_H
#define BREWMM_CONFIG_H

/// Marks what a shared library exports. Only MSVC needs it to be more than empty.
#define BREWMM_API

/// Defined when libbrew was built with a steam wand.
#define BREWMM_HAVE_STEAM 1

#endif
