#include "brew.h"

/**
 * BrewScale:
 *
 * Weighs coffee, up to a kilogram.
 *
 * Since: 1.4
 */
struct _BrewScale
{
  GObject parent;
  guint grams;
};

G_DEFINE_TYPE(BrewScale, brew_scale, G_TYPE_OBJECT)

static void brew_scale_init(BrewScale* self)
{
  self->grams = 0;
}

static void get_property(GObject* object, G_GNUC_UNUSED guint id, GValue* value, G_GNUC_UNUSED GParamSpec* spec)
{
  g_value_set_uint(value, BREW_SCALE(object)->grams);
}

static void brew_scale_class_init(BrewScaleClass* scale_class)
{
  G_OBJECT_CLASS(scale_class)->get_property = get_property;

  /**
   * BrewScale:grams:
   *
   * The weight on the scale.
   */
  g_object_class_install_property(G_OBJECT_CLASS(scale_class), 1,
    g_param_spec_uint("grams", NULL, NULL, 0, 1000, 0, G_PARAM_READABLE));

  /**
   * BrewScale::loaded:
   * @self: the scale
   * @grams: the weight that was added
   *
   * Emitted when something is put on the scale.
   */
  g_signal_new("loaded", brew_scale_get_type(), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1, G_TYPE_UINT);
}

/**
 * brew_scale_new:
 *
 * Makes an empty scale.
 *
 * Returns: (transfer full): the scale
 */
BrewScale* brew_scale_new(void)
{
  return g_object_new(brew_scale_get_type(), NULL);
}

/**
 * brew_scale_load:
 * @self: a scale
 * @grams: the weight to add
 * @error: return location for an error
 *
 * Puts something on the scale.
 *
 * Returns: %TRUE on success
 */
gboolean brew_scale_load(BrewScale* self, guint grams, GError** error)
{
  if (grams > 1000 - self->grams)
  {
    g_set_error_literal(error, BREW_ERROR, BREW_ERROR_REFUSED, "The scale is overloaded");
    return FALSE;
  }
  self->grams += grams;
  g_signal_emit_by_name(self, "loaded", grams);
  return TRUE;
}

/**
 * brew_scale_load_each:
 * @self: a scale
 * @first_grams: the first weight to add
 * @...: more weights, and then 0
 *
 * Puts several things on the scale, as far as they fit.
 */
void brew_scale_load_each(BrewScale* self, guint first_grams, ...)
{
  va_list weights;
  va_start(weights, first_grams);
  for (guint grams = first_grams; grams > 0; grams = va_arg(weights, guint))
    brew_scale_load(self, grams, NULL);
  va_end(weights);
}

/**
 * brew_scale_get_weight:
 * @self: a scale
 * @unit: the unit of the result
 *
 * Reads the scale.
 *
 * Returns: the weight
 */
double brew_scale_get_weight(BrewScale* self, BrewUnit unit)
{
  return unit == BREW_UNIT_OUNCE ? self->grams / 28.35 : self->grams;
}

/**
 * brew_machine_get_scale:
 * @self: a machine
 *
 * Gets the scale under the machine's cup.
 *
 * Returns: (transfer none) (nullable): the scale
 *
 * Since: 1.4
 */
BrewScale* brew_machine_get_scale(BrewMachine* self)
{
  return g_object_get_data(G_OBJECT(self), "scale");
}

/**
 * brew_machine_set_scale:
 * @self: a machine
 * @scale: a scale
 *
 * Puts a scale under the machine's cup.
 *
 * Since: 1.4
 */
void brew_machine_set_scale(BrewMachine* self, BrewScale* scale)
{
  g_object_set_data_full(G_OBJECT(self), "scale", g_object_ref(scale), g_object_unref);
}

/**
 * brew_machine_get_capacity:
 *
 * Gets the size of a machine's tank.
 *
 * Returns: the size in millilitres
 *
 * Deprecated: 1.4: Tanks now come in several sizes.
 */
