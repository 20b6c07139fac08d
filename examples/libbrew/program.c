/* BrewProgram: each public function calls the virtual function of the same name. */
#include "brew.h"

G_DEFINE_TYPE(BrewProgram, brew_program, G_TYPE_OBJECT)
#define CLASS(self) ((BrewProgramClass*)G_OBJECT_GET_CLASS(self))

static const char* get_title(BrewProgram* self) { return "Standard"; }
static int get_seconds(BrewProgram* self, int coffee, int water) { return coffee + water / 10; }
static BrewCup* create_cup(BrewProgram* self) { return g_object_ref_sink(brew_cup_new(BREW_CUP_SIZE_REGULAR)); }
static BrewCup* get_spare_cup(BrewProgram* self) { return self->spare; }
static void warm_up(BrewProgram* self, BrewStepFunc func, gpointer user_data) { func("warm", user_data); }
static void adjust(BrewProgram* self, BrewDose* dose) { dose->water = MIN(dose->water, BREW_CUP_SIZE_MUG); }

static gboolean check(BrewProgram* self, const BrewRecipe* recipe, GError** error)
{
  if (recipe->dose.coffee > 0)
    return TRUE;
  g_set_error(error, BREW_ERROR, BREW_ERROR_BAD_RECIPE, "The recipe has no coffee in it");
  return FALSE;
}

static void list_steps(BrewProgram* self, BrewStepFunc func, gpointer user_data)
{
  func("grind", user_data);
  func("pour", user_data);
}

static void finalize(GObject* self)
{
  g_object_unref(((BrewProgram*)self)->spare);
  G_OBJECT_CLASS(brew_program_parent_class)->finalize(self);
}

static void brew_program_class_init(BrewProgramClass* klass)
{
  G_OBJECT_CLASS(klass)->finalize = finalize;
  klass->get_title = get_title;
  klass->check = check;
  klass->get_seconds = get_seconds;
  klass->create_cup = create_cup;
  klass->get_spare_cup = get_spare_cup;
  klass->list_steps = list_steps;
  klass->warm_up = warm_up;
  klass->adjust = adjust;
}

static void brew_program_init(BrewProgram* self) { self->spare = create_cup(self); }

BrewProgram* brew_program_new(void) { return g_object_new(brew_program_get_type(), NULL); }
const char* brew_program_get_title(BrewProgram* self) { return CLASS(self)->get_title(self); }
BrewCup* brew_program_create_cup(BrewProgram* self) { return CLASS(self)->create_cup(self); }
BrewCup* brew_program_get_spare_cup(BrewProgram* self) { return CLASS(self)->get_spare_cup(self); }
void brew_program_adjust(BrewProgram* self, BrewDose* dose) { CLASS(self)->adjust(self, dose); }
int brew_program_get_foam(BrewProgram* self) { return CLASS(self)->get_foam ? CLASS(self)->get_foam(self) : 0; }

gboolean brew_program_check(BrewProgram* self, const BrewRecipe* recipe, GError** error)
{
  return CLASS(self)->check(self, recipe, error);
}

int brew_program_get_seconds(BrewProgram* self, int coffee, int water)
{
  return CLASS(self)->get_seconds(self, coffee, water);
}

void brew_program_list_steps(BrewProgram* self, BrewStepFunc func, gpointer user_data)
{
  CLASS(self)->list_steps(self, func, user_data);
}
