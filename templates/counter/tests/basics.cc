// {{copyright}}

#include <{{name}}.h>

int main()
{
  {{Namespace}}::init();

  const auto counter = {{Namespace}}::Counter::create();
  int changes = 0;
  counter->signal_changed().connect([&](int) { changes++; });
  counter->add();
  counter->add(41);

  g_assert_cmpint(counter->get_value(), ==, 42);
  g_assert_cmpint(counter->property_value().get_value(), ==, 42);
  g_assert_cmpint(changes, ==, 2);
}
