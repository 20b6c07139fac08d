<?xml version="1.0" encoding="UTF-8"?>
<!-- Text that reads better in C++. An entry replaces only the fields that it gives. -->
<root>

<substitute_type_name from="BrewCupSize" to="Brew::Cup::Size" />
<substitute_enumerator_name from="BREW_GRIND_00" to="Brew::Grind::POWDER" />
<substitute_enumerator_name from_prefix="BREW_CUP_SIZE_" to_prefix="Brew::Cup::Size::" />

<function name="brew_recipe_parse">
<description>
Reads a recipe from a line of text, such as brew_recipe_to_string() writes.

|[&lt;!-- language="C++" --&gt;
const auto lungo = Brew::Recipe::parse("Lungo: 9 g, 110 ml");
]|
</description>
</function>

<function name="brew_machine_set_location">
<parameters>
<parameter name="self">
<parameter_description>a #BrewMachine</parameter_description>
</parameter>
<parameter name="location">
<parameter_description>Where the machine now stands. An empty string puts it in storage.</parameter_description>
</parameter>
</parameters>
</function>

</root>
