dnl How output parameters are filled. $3 is the parameter, and $4 the C value.
include(initialize_glibmm.m4)

_INITIALIZATION(`Strength&',`BrewStrength',`$3 = static_cast<$1>($4)')
_INITIALIZATION(`Extras&',`BrewExtras',`$3 = static_cast<$1>($4)')
