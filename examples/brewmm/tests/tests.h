#ifndef BREWMM_TESTS_H
#define BREWMM_TESTS_H

#include <brewmm.h>
#include <glibmm.h>
#include <optional>

void add_machine_tests();
void add_subclass_tests();
void add_value_tests();

inline Brew::Recipe espresso()
{
  return Brew::Recipe::parse("Espresso: 9 g, 40 ml");
}

// The code of the Brew::Error that the work throws, if it throws one.
template <typename Work>
std::optional<Brew::Error::Code> error_of(Work work)
try
{
  work();
  return {};
}
catch (const Brew::Error& error)
{
  return error.code();
}

#endif
