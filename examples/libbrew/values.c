/* Enums, the error domain, and the types that are not objects. */
#include "brew.h"
#include <stdio.h>

G_DEFINE_QUARK(brew-error-quark, brew_error)

G_DEFINE_ENUM_TYPE(BrewStrength, brew_strength, G_DEFINE_ENUM_VALUE(BREW_STRENGTH_MILD, "mild"),
  G_DEFINE_ENUM_VALUE(BREW_STRENGTH_REGULAR, "regular"), G_DEFINE_ENUM_VALUE(BREW_STRENGTH_STRONG, "strong"))
G_DEFINE_ENUM_TYPE(BrewCupSize, brew_size, G_DEFINE_ENUM_VALUE(BREW_CUP_SIZE_ESPRESSO, "espresso"),
  G_DEFINE_ENUM_VALUE(BREW_CUP_SIZE_REGULAR, "regular"), G_DEFINE_ENUM_VALUE(BREW_CUP_SIZE_MUG, "mug"))
G_DEFINE_FLAGS_TYPE(BrewExtras, brew_extras, G_DEFINE_ENUM_VALUE(BREW_EXTRAS_NONE, "none"),
  G_DEFINE_ENUM_VALUE(BREW_EXTRAS_MILK, "milk"), G_DEFINE_ENUM_VALUE(BREW_EXTRAS_SUGAR, "sugar"))

static BrewDose* brew_dose_copy(const BrewDose* dose) { return g_memdup2(dose, sizeof *dose); }
G_DEFINE_BOXED_TYPE(BrewDose, brew_dose, brew_dose_copy, g_free)

double brew_dose_get_ratio(const BrewDose* dose) { return dose->coffee ? (double)dose->water / dose->coffee : 0; }
int brew_dose_compare(const BrewDose* a, const BrewDose* b) { return a->coffee * b->water - b->coffee * a->water; }

G_DEFINE_BOXED_TYPE(BrewRecipe, brew_recipe, brew_recipe_copy, brew_recipe_free)

BrewRecipe* brew_recipe_new(void) { return g_new0(BrewRecipe, 1); }

BrewRecipe* brew_recipe_parse(const char* text, GError** error)
{
  char name[32];
  BrewRecipe parsed = { .name = name };
  if (sscanf(text, "%31[^:]: %d g, %d ml", name, &parsed.dose.coffee, &parsed.dose.water) == 3)
    return brew_recipe_copy(&parsed);
  g_set_error(error, BREW_ERROR, BREW_ERROR_BAD_RECIPE, "Not a recipe: %s", text);
  return NULL;
}

BrewRecipe* brew_recipe_copy(const BrewRecipe* recipe)
{
  BrewRecipe* copy = g_memdup2(recipe, sizeof *recipe);
  copy->name = g_strdup(recipe->name);
  if (copy->cup)
    g_object_ref(copy->cup);
  return copy;
}

void brew_recipe_free(BrewRecipe* recipe)
{
  g_clear_object(&recipe->cup);
  g_free(recipe->name);
  g_free(recipe);
}

gboolean brew_recipe_equal(const BrewRecipe* a, const BrewRecipe* b)
{
  return g_strcmp0(a->name, b->name) == 0 && a->dose.coffee == b->dose.coffee && a->dose.water == b->dose.water;
}

char* brew_recipe_to_string(const BrewRecipe* recipe)
{
  return g_strdup_printf("%s: %d g, %d ml", recipe->name ? recipe->name : "", recipe->dose.coffee, recipe->dose.water);
}

G_DEFINE_BOXED_TYPE(BrewTicket, brew_ticket, brew_ticket_copy, brew_ticket_free)

BrewTicket* brew_ticket_new(guint number) { return brew_ticket_copy(&(BrewTicket){ number }); }
BrewTicket* brew_ticket_copy(const BrewTicket* ticket) { return g_memdup2(ticket, sizeof *ticket); }
void brew_ticket_free(BrewTicket* ticket) { g_free(ticket); }

struct _BrewBlend { int grams; };

BrewBlend* brew_blend_new(void) { return g_new0(BrewBlend, 1); }
BrewBlend* brew_blend_copy(const BrewBlend* blend) { return g_memdup2(blend, sizeof *blend); }
void brew_blend_free(BrewBlend* blend) { g_free(blend); }
void brew_blend_add(BrewBlend* blend, int grams) { blend->grams += grams; }
int brew_blend_get_weight(const BrewBlend* blend) { return blend->grams; }
gboolean brew_blend_equal(BrewBlend* a, BrewBlend* b) { return a->grams == b->grams; }
int brew_blend_compare(BrewBlend* a, BrewBlend* b) { return a->grams - b->grams; }

struct _BrewJournal { char* text; };
G_DEFINE_BOXED_TYPE(BrewJournal, brew_journal, brew_journal_ref, brew_journal_unref)

static void clear_journal(gpointer journal) { g_free(((BrewJournal*)journal)->text); }

BrewJournal* brew_journal_new(void) { return g_rc_box_new0(BrewJournal); }
BrewJournal* brew_journal_ref(BrewJournal* journal) { return g_rc_box_acquire(journal); }
void brew_journal_unref(BrewJournal* journal) { g_rc_box_release_full(journal, clear_journal); }
const char* brew_journal_get_text(BrewJournal* journal) { return journal->text ? journal->text : ""; }

void brew_journal_write(BrewJournal* journal, const char* line)
{
  char* longer = g_strconcat(brew_journal_get_text(journal), line, "\n", NULL);
  g_free(journal->text);
  journal->text = longer;
}
