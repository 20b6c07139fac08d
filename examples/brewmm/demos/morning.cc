// Brews the first cup of the day. The docs show these calls on the pages of their members.
#include <brewmm.h>
#include <iostream>

int main()
{
  Brew::init();

  auto machine = Brew::Machine::create("Gloria", "the kitchen");
  machine->fill(Brew::Machine::get_capacity());
  machine->property_strength() = Brew::Strength::STRONG;

  try
  {
    auto cup = machine->brew(Brew::Recipe::parse("Espresso: 9 g, 30 ml"));
    std::cout << machine->describe() << " made " << cup->get_drink() << std::endl;
  }
  catch (const Brew::Error& error)
  {
    std::cerr << error.what() << std::endl;
    return 1;
  }
}
