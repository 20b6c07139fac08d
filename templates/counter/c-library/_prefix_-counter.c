// {{copyright}}

#include "{{prefix}}-counter.h"

G_DEFINE_TYPE({{Namespace}}Counter, {{prefix}}_counter, G_TYPE_OBJECT)

static void get_property(GObject* self, G_GNUC_UNUSED guint id, GValue* value, G_GNUC_UNUSED GParamSpec* spec)
{
  g_value_set_int(value, (({{Namespace}}Counter*)self)->value);
}

static void {{prefix}}_counter_class_init({{Namespace}}CounterClass* klass)
{
  G_OBJECT_CLASS(klass)->get_property = get_property;
  g_object_class_install_property(G_OBJECT_CLASS(klass), 1,
    g_param_spec_int("value", NULL, NULL, G_MININT, G_MAXINT, 0, G_PARAM_READABLE));
  g_signal_new("changed", G_TYPE_FROM_CLASS(klass), G_SIGNAL_RUN_LAST,
    G_STRUCT_OFFSET({{Namespace}}CounterClass, changed), NULL, NULL, NULL, G_TYPE_NONE, 1, G_TYPE_INT);
}

static void {{prefix}}_counter_init({{Namespace}}Counter* self)
{
  self->value = 0;
}

void {{prefix}}_counter_add({{Namespace}}Counter* self, int amount)
{
  self->value += amount;
  g_object_notify(G_OBJECT(self), "value");
  g_signal_emit_by_name(self, "changed", amount);
}

int {{prefix}}_counter_get_value({{Namespace}}Counter* self)
{
  return self->value;
}
