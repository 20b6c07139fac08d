dnl How values cross between libbrew and brewmm. $3 is the value.

_CONV_ENUM(Brew,Strength)
_CONV_ENUM(Brew,Extras)
_CONV_ENUM(Brew,Filter)
_CONV_ENUM(Brew,Grind)
_CONV_ENUM(Brew,Pressure)
_CONV_INCLASS_ENUM(Brew,Cup,Size)

_CONVERSION(`BrewCup*',`Glib::RefPtr<Cup>',`Glib::wrap($3)')
_CONVERSION(`BrewCup*',`Glib::RefPtr<const Cup>',`Glib::wrap($3)')
_CONVERSION(`const Glib::RefPtr<Cup>&',`BrewCup*',__CONVERT_REFPTR_TO_P)
_CONVERSION(`Glib::RefPtr<Cup>',`BrewCup*',__CONVERT_REFPTR_TO_P)

_CONVERSION(`BrewDose',`Dose',`Dose(&$3)')
_CONVERSION(`Dose',`BrewDose',`*$3.gobj()')
_CONVERSION(`Dose&',`BrewDose*',__FR2P)

_CONVERSION(`BrewRecipe*',`Recipe',`Glib::wrap($3)')
_CONVERSION(`const Recipe&',`const BrewRecipe*',__FR2P)
_CONVERSION(`const BrewRecipe*',`const Recipe&',`Glib::wrap(const_cast<BrewRecipe*>($3), true)')

dnl A macro of this binding's own. _BREW_TO_STREAM(method) adds an operator<< that prints what the method gives.
define(`_BREW_TO_STREAM',`dnl
/// Writes what $1`'() gives.
  friend std::ostream& operator<<(std::ostream& stream, const __CPPNAME__& value);
_CC_INCLUDE(ostream)dnl
_PUSH(SECTION_CC)
std::ostream& operator<<(std::ostream& stream, const __CPPNAME__& value)
{
  return stream << value.$1`'();
}
_POP()')
