/* BrewMachine. */
#include "brew.h"

typedef struct
{
  char* name;
  char* location;
  guint water;
  BrewStrength strength;
  BrewExtras extras;
  BrewProgram* program;
  BrewJournal* journal;
  gboolean beeps;
  double celsius;
  GList* cups;
  BrewCupFunc after_next;
  gpointer after_next_data;
} BrewMachinePrivate;

enum { NAME = 1, LOCATION, WATER, STRENGTH, EXTRAS, PROGRAM, JOURNAL, NOTE, BEEPS, SERIAL };

static void heater_init(BrewHeaterInterface* iface);
G_DEFINE_TYPE_WITH_CODE(BrewMachine, brew_machine, G_TYPE_OBJECT,
  G_ADD_PRIVATE(BrewMachine) G_IMPLEMENT_INTERFACE(brew_heater_get_type(), heater_init))
#define STATE(self) ((BrewMachinePrivate*)brew_machine_get_instance_private((BrewMachine*)(self)))

static void heat(BrewHeater* self, double celsius) { STATE(self)->celsius = celsius; }
static double get_temperature(BrewHeater* self) { return STATE(self)->celsius; }

static void heater_init(BrewHeaterInterface* iface)
{
  iface->heat = heat;
  iface->get_temperature = get_temperature;
}

static void set_property(GObject* self, guint id, const GValue* value, GParamSpec* spec)
{
  BrewMachinePrivate* state = STATE(self);
  switch (id)
  {
  case NAME: g_free(state->name); state->name = g_value_dup_string(value); break;
  case LOCATION: g_free(state->location); state->location = g_value_dup_string(value); break;
  case STRENGTH: state->strength = g_value_get_enum(value); break;
  case EXTRAS: state->extras = g_value_get_flags(value); break;
  case PROGRAM: g_set_object(&state->program, g_value_get_object(value)); break;
  case NOTE: brew_journal_write(state->journal, g_value_get_string(value)); break;
  case BEEPS: state->beeps = g_value_get_boolean(value); break;
  }
}

static void get_property(GObject* self, guint id, GValue* value, GParamSpec* spec)
{
  BrewMachinePrivate* state = STATE(self);
  switch (id)
  {
  case NAME: g_value_set_string(value, state->name); break;
  case LOCATION: g_value_set_string(value, state->location); break;
  case WATER: g_value_set_uint(value, state->water); break;
  case STRENGTH: g_value_set_enum(value, state->strength); break;
  case EXTRAS: g_value_set_flags(value, state->extras); break;
  case PROGRAM: g_value_set_object(value, state->program); break;
  case JOURNAL: g_value_set_boxed(value, state->journal); break;
  case BEEPS: g_value_set_boolean(value, state->beeps); break;
  }
}

static void finalize(GObject* self)
{
  BrewMachinePrivate* state = STATE(self);
  if (state->after_next)
    state->after_next(NULL, state->after_next_data);
  g_free(state->name);
  g_free(state->location);
  g_object_unref(state->program);
  brew_journal_unref(state->journal);
  g_list_free_full(state->cups, g_object_unref);
  G_OBJECT_CLASS(brew_machine_parent_class)->finalize(self);
}

static void brewed(BrewMachine* self, BrewCup* cup) { brew_journal_write(STATE(self)->journal, cup->drink); }
static BrewCup* need_cup(BrewMachine* self) { return brew_program_get_spare_cup(STATE(self)->program); }

static void brew_machine_class_init(BrewMachineClass* klass)
{
  GObjectClass* object = G_OBJECT_CLASS(klass);
  object->set_property = set_property;
  object->get_property = get_property;
  object->finalize = finalize;
  klass->brewed = brewed;
  klass->need_cup = need_cup;

  GParamSpec* properties[] = {
    [NAME] = g_param_spec_string("name", NULL, NULL, NULL, G_PARAM_READWRITE),
    [LOCATION] = g_param_spec_string("location", NULL, NULL, NULL, G_PARAM_READWRITE),
    [WATER] = g_param_spec_uint("water", NULL, NULL, 0, G_MAXUINT, 0, G_PARAM_READABLE),
    [STRENGTH] = g_param_spec_enum("strength", NULL, NULL, brew_strength_get_type(), 0, G_PARAM_READWRITE),
    [EXTRAS] = g_param_spec_flags("extras", NULL, NULL, brew_extras_get_type(), 0, G_PARAM_READWRITE),
    [PROGRAM] = g_param_spec_object("program", NULL, NULL, brew_program_get_type(), G_PARAM_READWRITE),
    [JOURNAL] = g_param_spec_boxed("journal", NULL, NULL, brew_journal_get_type(), G_PARAM_READABLE),
    [NOTE] = g_param_spec_string("note", NULL, NULL, NULL, G_PARAM_WRITABLE),
    [BEEPS] = g_param_spec_boolean("beeps", NULL, NULL, FALSE, G_PARAM_READWRITE),
    [SERIAL] = g_param_spec_uint("serial", NULL, NULL, 0, G_MAXUINT, 0, G_PARAM_READABLE),
  };
  g_object_class_install_properties(object, G_N_ELEMENTS(properties), properties);

#define SIGNAL(name, flags, slot, accumulator, ...) \
  g_signal_new(name, G_TYPE_FROM_CLASS(klass), G_SIGNAL_RUN_LAST | flags, slot, accumulator, NULL, NULL, __VA_ARGS__)
#define SLOT(member) G_STRUCT_OFFSET(BrewMachineClass, member)
  SIGNAL("brewed", 0, SLOT(brewed), NULL, G_TYPE_NONE, 1, brew_cup_get_type());
  SIGNAL("refuse", 0, SLOT(refuse), g_signal_accumulator_true_handled, G_TYPE_BOOLEAN, 1, brew_recipe_get_type());
  SIGNAL("need-cup", 0, SLOT(need_cup), g_signal_accumulator_first_wins, G_TYPE_POINTER, 0);
  SIGNAL("measured", 0, SLOT(measured), NULL, G_TYPE_NONE, 1, G_TYPE_POINTER);
  SIGNAL("alert", G_SIGNAL_DETAILED, 0, NULL, G_TYPE_NONE, 1, G_TYPE_STRING);
  SIGNAL("timer-set", G_SIGNAL_DETAILED, 0, NULL, G_TYPE_NONE, 2, G_TYPE_INT, G_TYPE_INT);
  SIGNAL("steamed", 0, 0, NULL, G_TYPE_NONE, 0);
  SIGNAL("beep", 0, 0, NULL, G_TYPE_NONE, 0);
  SIGNAL("service", 0, 0, NULL, G_TYPE_NONE, 0);
}

static void brew_machine_init(BrewMachine* self)
{
  STATE(self)->program = brew_program_new();
  STATE(self)->journal = brew_journal_new();
}

BrewMachine* brew_machine_new(const char* name, const char* location)
{
  return g_object_new(brew_machine_get_type(), "name", name, "location", location, NULL);
}

guint brew_machine_get_capacity(void) { return 1500; }
const char* brew_machine_get_name(BrewMachine* self) { return STATE(self)->name; }
void brew_machine_set_location(BrewMachine* self, const char* location) { g_object_set(self, "location", location, NULL); }
guint brew_machine_get_water(BrewMachine* self) { return STATE(self)->water; }
BrewStrength brew_machine_get_strength(BrewMachine* self) { return STATE(self)->strength; }
BrewExtras brew_machine_get_extras(BrewMachine* self) { return STATE(self)->extras; }
BrewCup* brew_machine_get_last_cup(BrewMachine* self) { return STATE(self)->cups ? STATE(self)->cups->data : NULL; }
GList* brew_machine_list_cups(BrewMachine* self) { return g_list_reverse(g_list_copy(STATE(self)->cups)); }
guint brew_machine_count_cups(BrewMachine* self) { return g_list_length(STATE(self)->cups); }
void brew_machine_steam(BrewMachine* self) { g_signal_emit_by_name(self, "steamed"); }
void brew_machine_top_up(BrewMachine* self) { brew_machine_fill(self, brew_machine_get_capacity()); }
void brew_machine_dump(BrewMachine* self) { g_print("%s", brew_journal_get_text(STATE(self)->journal)); }

char* brew_machine_describe(BrewMachine* self, const char* separator)
{
  const char* location = STATE(self)->location;
  return g_strconcat(STATE(self)->name, separator ? separator : " in ", location ? location : "storage", NULL);
}

void brew_machine_fill(BrewMachine* self, guint millilitres)
{
  BrewMachinePrivate* state = STATE(self);
  state->water = MIN(state->water + millilitres, brew_machine_get_capacity());
  g_object_notify(G_OBJECT(self), "water");
  g_signal_emit_by_name(self, "measured", &(BrewReading){ state->celsius, state->water });
}

gboolean brew_machine_get_status(BrewMachine* self, char** text, gboolean* is_hot)
{
  *text = g_strdup_printf("%u ml", STATE(self)->water);
  if (is_hot)
    *is_hot = STATE(self)->celsius >= 90;
  return STATE(self)->water > 0;
}

void brew_machine_set_timer(BrewMachine* self, int minutes, int hours, const char* label)
{
  g_autofree char* signal = g_strconcat("timer-set::", label ? label : "default", NULL);
  g_signal_emit_by_name(self, signal, minutes, hours);
}

BrewCup* brew_machine_brew(BrewMachine* self, const BrewRecipe* recipe, BrewCup* cup, GError** error)
{
  BrewMachinePrivate* state = STATE(self);
  gboolean refused = FALSE;
  if (!brew_program_check(state->program, recipe, error))
    return NULL;
  g_signal_emit_by_name(self, "refuse", recipe, &refused);
  if (refused)
  {
    g_set_error(error, BREW_ERROR, BREW_ERROR_REFUSED, "No %s today", recipe->name);
    return NULL;
  }
  if (state->water < (guint)recipe->dose.water)
  {
    g_signal_emit_by_name(self, "alert::water", "Fill the tank");
    g_set_error(error, BREW_ERROR, BREW_ERROR_NO_WATER, "Only %u ml of water left", state->water);
    return NULL;
  }
  if (!cup)
    cup = recipe->cup;
  if (!cup)
    g_signal_emit_by_name(self, "need-cup", &cup);

  state->water -= recipe->dose.water;
  state->cups = g_list_prepend(state->cups, g_object_ref(cup));
  brew_cup_pour(cup, recipe->name);
  g_signal_emit_by_name(self, "brewed", cup);
  if (state->beeps)
    g_signal_emit_by_name(self, "beep");
  BrewCupFunc callback = state->after_next;
  state->after_next = NULL;
  if (callback)
    callback(cup, state->after_next_data);
  return g_object_ref(cup);
}

gboolean brew_machine_brew_round(BrewMachine* self, const BrewRecipe** recipes, guint n_recipes, GError** error)
{
  for (guint i = 0; i < n_recipes; i++)
  {
    BrewCup* cup = brew_program_create_cup(STATE(self)->program);
    BrewCup* full = brew_machine_brew(self, recipes[i], cup, error);
    g_object_unref(cup);
    if (!full)
      return FALSE;
    g_object_unref(full);
  }
  return TRUE;
}

void brew_machine_after_next(BrewMachine* self, BrewCupFunc callback, gpointer user_data)
{
  if (STATE(self)->after_next)
    STATE(self)->after_next(NULL, STATE(self)->after_next_data);
  STATE(self)->after_next = callback;
  STATE(self)->after_next_data = user_data;
}

void brew_machine_foreach_cup(BrewMachine* self, BrewCupFunc func, gpointer user_data)
{
  for (GList* link = g_list_last(STATE(self)->cups); link; link = link->prev)
    func(link->data, user_data);
}
