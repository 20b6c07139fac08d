// Enums, errors, and the classes that are not GObjects.
#include "tests.h"
#include <sstream>

using namespace Brew;

void add_value_tests()
{
  g_test_add_func("/values/enums", [] {
    auto extras = Extras::MILK | Extras::SUGAR;
    extras &= ~Extras::MILK;
    g_assert_true(extras == Extras::SUGAR);
    const int millilitres = Cup::Size::MUG;
    g_assert_cmpint(millilitres, ==, 300);
    g_assert_cmpint(static_cast<int>(Grind::POWDER), ==, BREW_GRIND_00);
    g_assert_true(Glib::Value<Strength>::value_type() == brew_strength_get_type());
    g_assert_true(Glib::Value<Cup::Size>::value_type() == brew_size_get_type());
  });

  g_test_add_func("/values/errors", [] {
    g_assert_true(error_of([] { Recipe::parse("tea"); }) == Error::INVALID_RECIPE);
    g_assert_true(Error(Error::NO_WATER, "dry").matches(BREW_ERROR, BREW_ERROR_NO_WATER));
  });

  g_test_add_func("/values/static-boxed", [] {
    Dose lungo;
    lungo.set_coffee(10);
    lungo.set_water(110);
    g_assert_cmpfloat(lungo.get_ratio(), ==, 11);
    g_assert_true(lungo < Dose() && Dose(1, 11) == lungo && Dose() >= lungo);
    g_assert_true(&Glib::wrap(lungo.gobj()) == &lungo);
  });

  g_test_add_func("/values/boxed", [] {
    auto recipe = espresso();
    const auto before = recipe;
    g_assert_true(recipe == before);
    recipe.set_name("Doppio");
    recipe.set_dose(scaled(Dose(9, 40), 2));
    g_assert_true(recipe != before && recipe.get_name() == "Doppio" && recipe.get_dose().get_coffee() == 18);

    const auto cup = Cup::create();
    recipe.set_cup(Cup::create());
    recipe.set_cup(cup);
    recipe.set_tag(&recipe);
    const auto moved = std::move(recipe);
    g_assert_true(moved.get_cup() == cup && moved.get_tag() == &recipe && moved.get_spoons() == 0);

    std::ostringstream text;
    text << moved;
    g_assert_true(text.str() == "Doppio: 18 g, 80 ml");
  });

  g_test_add_func("/values/boxed-union", [] {
    Ticket first, second;
    g_assert_cmpuint(Ticket(first.gobj()).get_number() + 1, ==, second.get_number());
  });

  g_test_add_func("/values/opaque-copyable", [] {
    Blend light;
    light.add();
    auto heavy = light;
    g_assert_true(heavy == light);
    heavy.add(50);
    g_assert_true(heavy > light && light.get_weight() == 250 && heavy.get_weight() == 300);
  });

  g_test_add_func("/values/opaque-refcounted", [] {
    const auto journal = Journal::create();
    Glib::wrap(journal->gobj(), true)->write("Descaled");
    g_assert_true(journal->get_text() == "Descaled\n");
  });
}
