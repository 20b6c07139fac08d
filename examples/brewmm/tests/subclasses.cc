// Virtual functions and default signal handlers, overridden in C++ and called from C.
#include "tests.h"

using namespace Brew;

namespace
{

struct ColdBrew : Program
{
  Glib::RefPtr<Cup> jar = Cup::create(Cup::Size::MUG);

  using Program::warm_up_vfunc;
  Glib::ustring get_title_vfunc() const override { return "Not the " + Program::get_title_vfunc() + " way"; }
  Glib::RefPtr<Cup> create_cup_vfunc() override { return Cup::create(Cup::Size::MUG); }
  Glib::RefPtr<Cup> get_spare_cup_vfunc() override { return jar; }
  void adjust_vfunc(Dose& dose) override { dose.set_coffee(2 * dose.get_coffee()); }

  bool check_vfunc(const Recipe& recipe) const override
  {
    if (recipe.get_name() == "Espresso")
      throw Error(Error::REFUSED, "Not cold");
    return Program::check_vfunc(recipe);
  }

  int get_seconds_vfunc(int water, int coffee) const override
  {
    if (coffee == 0)
      throw std::domain_error("never");
    return water / coffee;
  }

  void list_steps_vfunc(const SlotStep& slot) override
  {
    Program::list_steps_vfunc(slot);
    slot("wait");
  }
};

struct Unchanged : Program
{
};

struct Office : Machine
{
  Glib::ustring seen;

  void on_measured(const Reading& reading) override { seen += std::to_string(reading.get_water()); }
  void on_hot() override { seen += " hot"; }
  bool on_refuse(const Recipe& recipe) override { return recipe.get_name() == "Decaf"; }
  void heat_vfunc(double celsius) override { Machine::heat_vfunc(celsius + 1); }

  void on_brewed(const Glib::RefPtr<Cup>& cup) override
  {
    seen += " " + cup->get_drink();
    Machine::on_brewed(cup);
  }
};

struct Stove : Heater, Glib::Object
{
  double celsius = 20;

  Stove() : Glib::ObjectBase("Stove") {}
  void heat_vfunc(double wanted) override { celsius = wanted; }
  double get_temperature_vfunc() const override { return celsius; }
};

template <typename T>
Glib::RefPtr<T> make()
{
  return Glib::make_refptr_for_instance(new T);
}

} // anonymous namespace

void add_subclass_tests()
{
  g_test_add_func("/subclasses/vfuncs", [] {
    const auto program = make<ColdBrew>();
    g_assert_cmpstr(brew_program_get_title(program->gobj()), ==, "Not the Standard way");
    g_assert_cmpint(brew_program_get_seconds(program->gobj(), 10, 200), ==, 20);
    g_assert_true(program->create_cup()->get_size() == Cup::Size::MUG && program->get_spare_cup() == program->jar);
    Dose dose;
    program->adjust(dose);
    g_assert_cmpint(dose.get_coffee(), ==, 18);

    Glib::ustring steps;
    program->warm_up_vfunc([&](const auto& step) { steps += step; });
    program->list_steps([&](const auto& step) { steps += " " + step; });
    g_assert_true(steps == "warm grind pour wait");
  });

  g_test_add_func("/subclasses/vfuncs-that-throw", [] {
    const auto program = make<ColdBrew>();
    const auto machine = Machine::create();
    machine->property_program() = program;
    g_assert_true(error_of([&] { machine->brew(espresso()); }) == Error::REFUSED);
    g_assert_true(error_of([&] { program->check(Recipe()); }) == Error::INVALID_RECIPE);
    g_assert_cmpint(program->get_seconds(200, 0), ==, 30);
  });

  g_test_add_func("/subclasses/vfuncs-left-alone", [] {
    for (const auto& program : {Program::create(), Glib::RefPtr<Program>(make<Unchanged>())})
    {
      g_assert_true(program->get_title() == "Standard" && program->check(espresso()));
      g_assert_cmpint(program->get_seconds(200, 10), ==, 30);
      g_assert_cmpint(program->get_foam(), ==, 5);
      g_assert_true(program->get_spare_cup() == program->get_spare_cup());
      g_assert_true(program->create_cup() != program->get_spare_cup());
      Dose bucket(9, 5000);
      program->adjust(bucket);
      g_assert_cmpint(bucket.get_water(), ==, Cup::Size::MUG);
    }
  });

  g_test_add_func("/subclasses/default-handlers", [] {
    const auto office = make<Office>();
    office->fill(100);
    office->heat(89);
    office->brew(espresso());
    g_assert_true(error_of([&] { office->brew(Recipe::parse("Decaf: 9 g, 40 ml")); }) == Error::REFUSED);
    g_assert_true(office->seen == "100 hot Espresso");
    g_assert_true(office->property_journal().get_value()->get_text() == "Espresso\n");
  });

  g_test_add_func("/subclasses/interface", [] {
    const auto stove = make<Stove>();
    brew_heater_heat(stove->Heater::gobj(), 95);
    g_assert_cmpfloat(stove->celsius, ==, 95);
    g_assert_cmpfloat(stove->get_temperature(), ==, 95);
  });

  g_test_add_func("/subclasses/plug-in", [] {
    const auto frother = Parts::Frother::create();
    bool frothed = false;
    frother->signal_frothed().connect([&] { frothed = true; });
    frother->heat();
    frother->froth();
    g_assert_true(frothed && frother->get_temperature() == 65);
    g_assert_true(Parts::Frother::get_type(nullptr) == G_OBJECT_TYPE(frother->gobj()));
  });
}
