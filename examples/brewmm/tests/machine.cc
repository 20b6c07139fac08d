// Methods, properties, signals and wrappers of GObjects.
#include "tests.h"

using namespace Brew;

static Glib::RefPtr<Machine> full_machine()
{
  auto machine = Machine::create("Gloria");
  machine->fill(Machine::get_capacity());
  return machine;
}

static void add_method_tests()
{
  g_test_add_func("/machine/optional-parameters", [] {
    g_assert_true(Machine::create()->describe() == "Machine in storage");
    const auto machine = Machine::create("Gloria", "the kitchen");
    g_assert_true(machine->describe() == "Gloria in the kitchen");
    g_assert_true(machine->describe("") == "Gloriathe kitchen"); // {?!NULL} passes an empty string on.
    machine->move_to("");                                        // {NULL} makes it null.
    g_assert_true(machine->describe("/") == "Gloria/storage");
  });

  g_test_add_func("/machine/output-parameters", [] {
    const auto machine = full_machine();
    machine->property_strength() = Strength::STRONG;
    machine->property_extras() = Extras::MILK;
    auto strength = Strength::MILD;
    auto extras = Extras::NONE;
    machine->get_strength(strength);
    machine->get_extras(extras);
    g_assert_true(strength == Strength::STRONG && extras == Extras::MILK);

    Glib::ustring text;
    bool is_hot = false;
    g_assert_true(machine->get_status(text) && text == "1500 ml");
    machine->heat();
    g_assert_true(machine->get_status(text, is_hot) && is_hot);
  });

  g_test_add_func("/machine/errors", [] {
    const auto machine = Machine::create();
    g_assert_true(error_of([&] { machine->brew(espresso()); }) == Error::NO_WATER);
    machine->top_up();
    g_assert_true(error_of([&] { machine->brew_round({espresso(), Recipe()}); }) == Error::INVALID_RECIPE);
    g_assert_cmpuint(machine->count_cups(), ==, 1);
  });

  g_test_add_func("/machine/slots", [] {
    const auto machine = full_machine();
    Glib::ustring seen;
    machine->after_next([&](const auto& cup) { seen += "next " + cup->get_drink(); });
    machine->brew_round({espresso(), Recipe::parse("Lungo: 9 g, 110 ml")});
    machine->foreach_cup([&](const auto& cup) { seen += ", " + cup->get_drink(); });
    g_assert_true(seen == "next Espresso, Espresso, Lungo");
  });

  g_test_add_func("/machine/properties", [] {
    const auto machine = Machine::create();
    guint water = 0;
    machine->property_water().signal_changed().connect([&] { water = machine->property_water(); });
    machine->fill(200);
    g_assert_cmpuint(water, ==, 200);
    machine->property_name() = "Hector";
    g_assert_true(machine->get_name() == "Hector");
    machine->property_note() = "Descaled";
    g_assert_true(machine->property_journal().get_value()->get_text() == "Descaled\n");
    g_assert_cmpint(Cup::create()->get_millilitres(), ==, 150);
    g_assert_true(Cup::create(Cup::Size::MUG)->property_size().get_value() == Cup::Size::MUG);
  });
}

static void add_signal_tests()
{
  g_test_add_func("/machine/signals", [] {
    const auto machine = Machine::create();
    Glib::ustring seen;
    machine->signal_measured().connect([&](const Reading& now) { seen += std::to_string(now.get_water()); });
    machine->signal_hot().connect([&] { seen += " hot"; });
    machine->signal_brewed().connect([&](const auto& cup) { seen += " " + cup->get_drink(); });
    machine->signal_beep().connect([&] { seen += " beep"; });
    machine->signal_steamed().connect([&] { seen += " steam"; });
    machine->property_beeps() = true;
    machine->fill(100);
    machine->heat();
    machine->brew(espresso());
    machine->steam();
    g_assert_true(seen == "100 hot Espresso beep steam");
  });

  g_test_add_func("/machine/detailed-signals", [] {
    const auto machine = Machine::create();
    Glib::ustring seen;
    machine->signal_alert("beans").connect([&](const auto&) { seen += "beans"; });
    machine->signal_alert("water").connect([&](const auto& message) { seen += message; });
    machine->signal_timer_set().connect([&](int hour, int) { seen += " " + std::to_string(hour); });
    machine->signal_timer_set("sunday").connect([&](int, int minute) { seen += ":" + std::to_string(minute); });
    error_of([&] { machine->brew(espresso()); });
    machine->set_timer(6, 15);
    machine->set_timer(9, 30, "sunday");
    g_assert_true(seen == "Fill the tank 6 9:30");
  });

  g_test_add_func("/machine/signal-results", [] {
    const auto machine = full_machine();
    const auto mug = Cup::create(Cup::Size::MUG);
    int asked = 0;
    machine->signal_need_cup().connect([&] { return mug; }, false);
    machine->signal_refuse().connect_notify([&](const Recipe&) { asked++; });
    g_assert_true(machine->brew(espresso()) == mug && asked == 1);

    machine->signal_refuse().connect([](const Recipe&) -> bool { throw std::runtime_error("closed"); }, false);
    g_assert_true(error_of([&] { machine->brew(espresso()); }) == Error::REFUSED);
  });
}

static void add_wrapper_tests()
{
  g_test_add_func("/wrappers/one-for-each-instance", [] {
    const auto machine = Glib::wrap(brew_machine_new("From C", nullptr));
    g_assert_true(Glib::wrap(machine->gobj(), true) == machine);
    g_assert_true(Glib::wrap(reinterpret_cast<BrewHeater*>(machine->gobj()), true) == machine);

    machine->fill(100);
    const auto own = Cup::create();
    g_assert_true(machine->brew(espresso(), own) == own && own->is_own());
    const auto spare = machine->brew(espresso());
    g_assert_true(!spare->is_own() && std::as_const(*machine).get_last_cup() == spare);
    g_assert_true(machine->list_cups() == (std::vector{own, spare}));
  });

  g_test_add_func("/wrappers/floating-reference", [] { g_assert_false(g_object_is_floating(Cup::create()->gobj())); });

  g_test_add_func("/wrappers/deprecated-class", [] {
    const auto machine = Glib::wrap(reinterpret_cast<BrewMachine*>(brew_percolator_new("Old", nullptr)));
    g_assert_true(std::dynamic_pointer_cast<Percolator>(machine)->get_filter() == Filter::METAL);
    g_assert_true(Percolator::create("Older")->get_name() == "Older");
  });

  g_test_add_func("/wrappers/final-type", [] {
    {
      const auto ours = Parts::Grinder::create();
      const auto theirs = Glib::wrap(brew_grinder_new());
      g_assert_true(G_OBJECT_TYPE(ours->gobj()) == brew_grinder_get_type());
      g_assert_true(theirs->choose(Pressure::ESPRESSO) == Grind::POWDER && Parts::Grinder::count() == 2);
    }
    g_assert_cmpint(Parts::Grinder::count(), ==, 0);
  });
}

void add_machine_tests()
{
  add_method_tests();
  add_signal_tests();
  add_wrapper_tests();
}
