#include "tests.h"

int main(int argc, char** argv)
{
  g_test_init(&argc, &argv, nullptr);
  Brew::init();
  add_value_tests();
  add_machine_tests();
  add_subclass_tests();
  return g_test_run();
}
