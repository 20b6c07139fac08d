// {{copyright}}

#ifndef {{PREFIX}}_COUNTER_H
#define {{PREFIX}}_COUNTER_H

#include <glib-object.h>

G_BEGIN_DECLS

typedef struct _{{Namespace}}Counter {{Namespace}}Counter;
typedef struct _{{Namespace}}CounterClass {{Namespace}}CounterClass;

struct _{{Namespace}}Counter
{
  GObject parent;
  int value;
};

struct _{{Namespace}}CounterClass
{
  GObjectClass parent;
  void (*changed)({{Namespace}}Counter* self, int amount);
};

GType {{prefix}}_counter_get_type(void);
void {{prefix}}_counter_add({{Namespace}}Counter* self, int amount);
int {{prefix}}_counter_get_value({{Namespace}}Counter* self);

G_END_DECLS

#endif
