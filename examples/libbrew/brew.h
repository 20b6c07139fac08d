/* libbrew: a coffee machine as a GObject library. Its reference text is in ../brewmm/brew/src/brew_docs.xml. */
#ifndef BREW_H
#define BREW_H

#include <glib-object.h>

G_BEGIN_DECLS

typedef enum { BREW_STRENGTH_MILD, BREW_STRENGTH_REGULAR, BREW_STRENGTH_STRONG } BrewStrength;
GType brew_strength_get_type(void);

typedef enum { BREW_EXTRAS_NONE = 0, BREW_EXTRAS_MILK = 1 << 0, BREW_EXTRAS_SUGAR = 1 << 1 } BrewExtras;
GType brew_extras_get_type(void);

typedef enum { BREW_CUP_SIZE_ESPRESSO = 40, BREW_CUP_SIZE_REGULAR = 150, BREW_CUP_SIZE_MUG = 300 } BrewCupSize;
GType brew_size_get_type(void);

typedef enum { BREW_GRIND_00, BREW_GRIND_FINE, BREW_GRIND_COARSE } BrewGrind;
typedef enum { BREW_FILTER_PAPER, BREW_FILTER_METAL } BrewFilter;

#define BREW_BAR(n) ((n) * 100)
typedef enum { BREW_PRESSURE_DRIP = BREW_BAR(1), BREW_PRESSURE_ESPRESSO = BREW_BAR(9) } BrewPressure;

typedef enum { BREW_ERROR_NO_WATER, BREW_ERROR_BAD_RECIPE, BREW_ERROR_REFUSED } BrewError;
#define BREW_ERROR (brew_error_quark())
GQuark brew_error_quark(void);

typedef struct _BrewBlend BrewBlend;
typedef struct _BrewCup BrewCup;
typedef struct _BrewCupClass BrewCupClass;
typedef struct _BrewDose BrewDose;
typedef struct _BrewFrother BrewFrother;
typedef struct _BrewFrotherClass BrewFrotherClass;
typedef struct _BrewHeater BrewHeater;
typedef struct _BrewHeaterInterface BrewHeaterInterface;
typedef struct _BrewJournal BrewJournal;
typedef struct _BrewMachine BrewMachine;
typedef struct _BrewMachineClass BrewMachineClass;
typedef struct _BrewPercolator BrewPercolator;
typedef struct _BrewPercolatorClass BrewPercolatorClass;
typedef struct _BrewProgram BrewProgram;
typedef struct _BrewProgramClass BrewProgramClass;
typedef struct _BrewReading BrewReading;
typedef struct _BrewRecipe BrewRecipe;
typedef union _BrewTicket BrewTicket;

typedef void (*BrewCupFunc)(BrewCup* cup, gpointer user_data);
typedef void (*BrewStepFunc)(const char* step, gpointer user_data);

/* Values */

struct _BrewDose { int coffee; int water; };
GType brew_dose_get_type(void);
double brew_dose_get_ratio(const BrewDose* dose);
int brew_dose_compare(const BrewDose* a, const BrewDose* b);

struct _BrewReading { double celsius; guint water; };

struct _BrewRecipe { char* name; BrewDose dose; BrewCup* cup; gpointer tag; int spoons; };
GType brew_recipe_get_type(void);
BrewRecipe* brew_recipe_new(void);
BrewRecipe* brew_recipe_parse(const char* text, GError** error);
BrewRecipe* brew_recipe_copy(const BrewRecipe* recipe);
void brew_recipe_free(BrewRecipe* recipe);
gboolean brew_recipe_equal(const BrewRecipe* a, const BrewRecipe* b);
char* brew_recipe_to_string(const BrewRecipe* recipe);

union _BrewTicket { guint number; gpointer reserved; };
GType brew_ticket_get_type(void);
BrewTicket* brew_ticket_new(guint number);
BrewTicket* brew_ticket_copy(const BrewTicket* ticket);
void brew_ticket_free(BrewTicket* ticket);

BrewBlend* brew_blend_new(void);
BrewBlend* brew_blend_copy(const BrewBlend* blend);
void brew_blend_free(BrewBlend* blend);
void brew_blend_add(BrewBlend* blend, int grams);
int brew_blend_get_weight(const BrewBlend* blend);
gboolean brew_blend_equal(BrewBlend* a, BrewBlend* b);
int brew_blend_compare(BrewBlend* a, BrewBlend* b);

GType brew_journal_get_type(void);
BrewJournal* brew_journal_new(void);
BrewJournal* brew_journal_ref(BrewJournal* journal);
void brew_journal_unref(BrewJournal* journal);
void brew_journal_write(BrewJournal* journal, const char* line);
const char* brew_journal_get_text(BrewJournal* journal);

/* BrewCup */

struct _BrewCup { GInitiallyUnowned parent; BrewCupSize size; char* drink; };
struct _BrewCupClass { GInitiallyUnownedClass parent; };
GType brew_cup_get_type(void);
BrewCup* brew_cup_new(BrewCupSize size);
BrewCupSize brew_cup_get_size(BrewCup* self);
const char* brew_cup_get_drink(BrewCup* self);
void brew_cup_pour(BrewCup* self, const char* drink);

/* BrewHeater */

struct _BrewHeaterInterface
{
  GTypeInterface parent;
  void (*heat)(BrewHeater* self, double celsius);
  double (*get_temperature)(BrewHeater* self);
  void (*hot)(BrewHeater* self);
};
GType brew_heater_get_type(void);
void brew_heater_heat(BrewHeater* heater, double celsius);
double brew_heater_get_temperature(BrewHeater* heater);

/* BrewProgram */

struct _BrewProgram { GObject parent; BrewCup* spare; };
struct _BrewProgramClass
{
  GObjectClass parent;
  const char* (*get_title)(BrewProgram* self);
  gboolean (*check)(BrewProgram* self, const BrewRecipe* recipe, GError** error);
  int (*get_seconds)(BrewProgram* self, int coffee, int water);
  BrewCup* (*create_cup)(BrewProgram* self);
  BrewCup* (*get_spare_cup)(BrewProgram* self);
  void (*list_steps)(BrewProgram* self, BrewStepFunc func, gpointer user_data);
  void (*warm_up)(BrewProgram* self, BrewStepFunc func, gpointer user_data);
  void (*adjust)(BrewProgram* self, BrewDose* dose);
  int (*get_foam)(BrewProgram* self);
};
GType brew_program_get_type(void);
BrewProgram* brew_program_new(void);
const char* brew_program_get_title(BrewProgram* self);
gboolean brew_program_check(BrewProgram* self, const BrewRecipe* recipe, GError** error);
int brew_program_get_seconds(BrewProgram* self, int coffee, int water);
BrewCup* brew_program_create_cup(BrewProgram* self);
BrewCup* brew_program_get_spare_cup(BrewProgram* self);
void brew_program_list_steps(BrewProgram* self, BrewStepFunc func, gpointer user_data);
void brew_program_adjust(BrewProgram* self, BrewDose* dose);
int brew_program_get_foam(BrewProgram* self);

/* BrewMachine */

struct _BrewMachine { GObject parent; };
struct _BrewMachineClass
{
  GObjectClass parent;
  void (*brewed)(BrewMachine* self, BrewCup* cup);
  gboolean (*refuse)(BrewMachine* self, const BrewRecipe* recipe);
  BrewCup* (*need_cup)(BrewMachine* self);
  void (*measured)(BrewMachine* self, gpointer reading);
};
GType brew_machine_get_type(void);
BrewMachine* brew_machine_new(const char* name, const char* location);
guint brew_machine_get_capacity(void);
const char* brew_machine_get_name(BrewMachine* self);
void brew_machine_set_location(BrewMachine* self, const char* location);
char* brew_machine_describe(BrewMachine* self, const char* separator);
void brew_machine_fill(BrewMachine* self, guint millilitres);
guint brew_machine_get_water(BrewMachine* self);
BrewStrength brew_machine_get_strength(BrewMachine* self);
BrewExtras brew_machine_get_extras(BrewMachine* self);
gboolean brew_machine_get_status(BrewMachine* self, char** text, gboolean* is_hot);
void brew_machine_set_timer(BrewMachine* self, int minutes, int hours, const char* label);
BrewCup* brew_machine_brew(BrewMachine* self, const BrewRecipe* recipe, BrewCup* cup, GError** error);
gboolean brew_machine_brew_round(BrewMachine* self, const BrewRecipe** recipes, guint n_recipes, GError** error);
void brew_machine_after_next(BrewMachine* self, BrewCupFunc callback, gpointer user_data);
BrewCup* brew_machine_get_last_cup(BrewMachine* self);
GList* brew_machine_list_cups(BrewMachine* self);
void brew_machine_foreach_cup(BrewMachine* self, BrewCupFunc func, gpointer user_data);
void brew_machine_steam(BrewMachine* self);
G_DEPRECATED_FOR(brew_machine_fill) void brew_machine_top_up(BrewMachine* self);
G_DEPRECATED_FOR(brew_machine_list_cups) guint brew_machine_count_cups(BrewMachine* self);
void brew_machine_dump(BrewMachine* self);

/* BrewFrother, BrewGrinder and BrewPercolator */

struct _BrewFrother { GObject parent; double celsius; };
struct _BrewFrotherClass { GObjectClass parent; void (*frothed)(BrewFrother* self); };
GType brew_frother_get_type(void);
void brew_frother_froth(BrewFrother* self);

G_DECLARE_FINAL_TYPE(BrewGrinder, brew_grinder, BREW, GRINDER, GObject)
BrewGrinder* brew_grinder_new(void);
BrewGrind brew_grinder_choose(BrewGrinder* self, BrewPressure pressure);

struct _BrewPercolator { BrewMachine parent; };
struct _BrewPercolatorClass { BrewMachineClass parent; };
GType brew_percolator_get_type(void);
BrewPercolator* brew_percolator_new(const char* name, GError** error);
BrewFilter brew_percolator_get_filter(BrewPercolator* self);

G_END_DECLS

#endif
