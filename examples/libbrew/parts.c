/* The small object types: BrewCup, BrewHeater, BrewFrother, BrewGrinder and BrewPercolator. */
#include "brew.h"

G_DEFINE_TYPE(BrewCup, brew_cup, G_TYPE_INITIALLY_UNOWNED)

static void cup_set_size(GObject* cup, guint id, const GValue* value, GParamSpec* spec)
{
  ((BrewCup*)cup)->size = g_value_get_enum(value);
}

static void cup_get_size(GObject* cup, guint id, GValue* value, GParamSpec* spec)
{
  g_value_set_enum(value, ((BrewCup*)cup)->size);
}

static void cup_finalize(GObject* cup)
{
  g_free(((BrewCup*)cup)->drink);
  G_OBJECT_CLASS(brew_cup_parent_class)->finalize(cup);
}

static void brew_cup_class_init(BrewCupClass* klass)
{
  GObjectClass* object = G_OBJECT_CLASS(klass);
  object->set_property = cup_set_size;
  object->get_property = cup_get_size;
  object->finalize = cup_finalize;
  g_object_class_install_property(object, 1, g_param_spec_enum("size", NULL, NULL, brew_size_get_type(),
    BREW_CUP_SIZE_REGULAR, G_PARAM_READWRITE | G_PARAM_CONSTRUCT_ONLY));
}

static void brew_cup_init(BrewCup* self) {}

BrewCup* brew_cup_new(BrewCupSize size) { return g_object_new(brew_cup_get_type(), "size", size, NULL); }
BrewCupSize brew_cup_get_size(BrewCup* self) { return self->size; }
const char* brew_cup_get_drink(BrewCup* self) { return self->drink; }

void brew_cup_pour(BrewCup* self, const char* drink)
{
  g_free(self->drink);
  self->drink = g_strdup(drink);
}

G_DEFINE_INTERFACE(BrewHeater, brew_heater, G_TYPE_OBJECT)
#define HEATER(heater) G_TYPE_INSTANCE_GET_INTERFACE(heater, brew_heater_get_type(), BrewHeaterInterface)

static void brew_heater_default_init(BrewHeaterInterface* iface)
{
  g_signal_new("hot", G_TYPE_FROM_INTERFACE(iface), G_SIGNAL_RUN_LAST, G_STRUCT_OFFSET(BrewHeaterInterface, hot),
    NULL, NULL, NULL, G_TYPE_NONE, 0);
}

double brew_heater_get_temperature(BrewHeater* heater) { return HEATER(heater)->get_temperature(heater); }

void brew_heater_heat(BrewHeater* heater, double celsius)
{
  HEATER(heater)->heat(heater, celsius);
  if (brew_heater_get_temperature(heater) >= 90)
    g_signal_emit_by_name(heater, "hot");
}

static void frother_heat(BrewHeater* self, double celsius) { ((BrewFrother*)self)->celsius = MIN(celsius, 65); }
static double frother_get_temperature(BrewHeater* self) { return ((BrewFrother*)self)->celsius; }

static void frother_heater_init(BrewHeaterInterface* iface)
{
  iface->heat = frother_heat;
  iface->get_temperature = frother_get_temperature;
}

G_DEFINE_TYPE_WITH_CODE(BrewFrother, brew_frother, G_TYPE_OBJECT,
  G_IMPLEMENT_INTERFACE(brew_heater_get_type(), frother_heater_init))

static void brew_frother_class_init(BrewFrotherClass* klass)
{
  g_signal_new("frothed", G_TYPE_FROM_CLASS(klass), G_SIGNAL_RUN_LAST, G_STRUCT_OFFSET(BrewFrotherClass, frothed),
    NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void brew_frother_init(BrewFrother* self) {}

void brew_frother_froth(BrewFrother* self) { g_signal_emit_by_name(self, "frothed"); }

struct _BrewGrinder { GObject parent; };
G_DEFINE_FINAL_TYPE(BrewGrinder, brew_grinder, G_TYPE_OBJECT)

static void brew_grinder_class_init(BrewGrinderClass* klass) {}
static void brew_grinder_init(BrewGrinder* self) {}

BrewGrinder* brew_grinder_new(void) { return g_object_new(brew_grinder_get_type(), NULL); }

BrewGrind brew_grinder_choose(BrewGrinder* self, BrewPressure pressure)
{
  return pressure == BREW_PRESSURE_ESPRESSO ? BREW_GRIND_00 : BREW_GRIND_COARSE;
}

G_DEFINE_TYPE(BrewPercolator, brew_percolator, brew_machine_get_type())

static void brew_percolator_class_init(BrewPercolatorClass* klass) {}
static void brew_percolator_init(BrewPercolator* self) {}

BrewFilter brew_percolator_get_filter(BrewPercolator* self) { return BREW_FILTER_METAL; }

BrewPercolator* brew_percolator_new(const char* name, GError** error)
{
  return g_object_new(brew_percolator_get_type(), "name", name, NULL);
}
