/* libbrew 1.4, the next release: all of 1.2, and a scale. docs/releases.md brings brewmm up to it. */
#ifndef BREW_1_4_H
#define BREW_1_4_H

#include "../libbrew/brew.h"

G_BEGIN_DECLS

/**
 * BrewUnit:
 * @BREW_UNIT_GRAM: Grams.
 * @BREW_UNIT_OUNCE: Ounces.
 *
 * What a scale counts in.
 *
 * Since: 1.4
 */
typedef enum { BREW_UNIT_GRAM, BREW_UNIT_OUNCE } BrewUnit;

G_DECLARE_FINAL_TYPE(BrewScale, brew_scale, BREW, SCALE, GObject)
BrewScale* brew_scale_new(void);
gboolean brew_scale_load(BrewScale* self, guint grams, GError** error);
double brew_scale_get_weight(BrewScale* self, BrewUnit unit);
void brew_scale_load_each(BrewScale* self, guint first_grams, ...);

BrewScale* brew_machine_get_scale(BrewMachine* self);
void brew_machine_set_scale(BrewMachine* self, BrewScale* scale);

G_END_DECLS

#endif
