#ifndef BREWMM_H
#define BREWMM_H

/** @mainpage brewmm Reference Manual
 *
 * brewmm is the C++ interface of libbrew, a library that drives coffee machines.
 * It is built on glibmm: objects are held by Glib::RefPtr, text is Glib::ustring,
 * and failures are thrown as Glib::Error.
 *
 * @section first_cup A first cup
 *
 * @code
 * #include <brewmm.h>
 * #include <iostream>
 *
 * int main()
 * {
 *   Brew::init();
 *
 *   auto machine = Brew::Machine::create("Gloria", "the kitchen");
 *   machine->signal_brewed().connect([](const auto& cup) { std::cout << cup->get_drink() << " is ready\n"; });
 *   machine->fill(500);
 *   machine->brew(Brew::Recipe::parse("Espresso: 9 g, 40 ml"));
 * }
 * @endcode
 *
 * @section tour Where to look
 *
 * | To | See |
 * |---|---|
 * | Make coffee | Brew::Machine, Brew::Cup |
 * | Say what to make | Brew::Recipe, Brew::Dose, Brew::Blend |
 * | Change how it is made | Brew::Program, Brew::Heater, Brew::Parts::Grinder |
 * | Learn what happened | Brew::Journal, Brew::Error |
 */

/** @defgroup brewmmValues Values
 * Small types that are copied, not shared.
 */

/** @defgroup brewmmEnums brewmm Enums and Flags
 * The settings of machines, cups and grinders.
 */

/// Everything in brewmm.
namespace Brew
{
/// Parts that are sold separately.
namespace Parts {}
}

#include <brewmm/blend.h>
#include <brewmm/cup.h>
#include <brewmm/dose.h>
#include <brewmm/enums.h>
#include <brewmm/frother.h>
#include <brewmm/grinder.h>
#include <brewmm/heater.h>
#include <brewmm/init.h>
#include <brewmm/journal.h>
#include <brewmm/machine.h>
#include <brewmm/percolator.h>
#include <brewmm/program.h>
#include <brewmm/reading.h>
#include <brewmm/recipe.h>
#include <brewmm/ticket.h>

#endif
