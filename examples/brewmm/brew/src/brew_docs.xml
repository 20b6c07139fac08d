<?xml version="1.0" encoding="UTF-8"?>
<!-- The reference text of libbrew, in gtk-doc and gi-docgen markup. -->
<root>

<enum name="BrewStrength">
<description>
How long the water stays on the coffee. See #BrewMachine:strength.
</description>
<parameters>
<parameter name="BREW_STRENGTH_MILD"><parameter_description>For the afternoon.</parameter_description></parameter>
<parameter name="BREW_STRENGTH_REGULAR"><parameter_description>What most people mean by coffee.</parameter_description></parameter>
<parameter name="BREW_STRENGTH_STRONG"><parameter_description>For the morning of a release.</parameter_description></parameter>
</parameters>
</enum>

<enum name="BrewExtras">
<description>
What a [class@Brew.Machine] adds to each drink.
</description>
<parameters>
<parameter name="BREW_EXTRAS_NONE"><parameter_description>Black coffee.</parameter_description></parameter>
<parameter name="BREW_EXTRAS_MILK"><parameter_description>A dash of milk.</parameter_description></parameter>
<parameter name="BREW_EXTRAS_SUGAR"><parameter_description>One spoon of sugar.</parameter_description></parameter>
</parameters>
</enum>

<enum name="BrewCupSize">
<description>
The sizes that a #BrewCup comes in. Each value is a volume in millilitres.
</description>
<parameters>
<parameter name="BREW_CUP_SIZE_ESPRESSO"><parameter_description>A demitasse.</parameter_description></parameter>
<parameter name="BREW_CUP_SIZE_REGULAR"><parameter_description>A cup with a saucer.</parameter_description></parameter>
<parameter name="BREW_CUP_SIZE_MUG"><parameter_description>A mug.</parameter_description></parameter>
</parameters>
</enum>

<enum name="BrewGrind">
<description>
How finely the beans are ground. brew_grinder_choose() picks one.
</description>
<parameters>
<parameter name="BREW_GRIND_00"><parameter_description>As fine as flour.</parameter_description></parameter>
<parameter name="BREW_GRIND_FINE"><parameter_description>Like table salt.</parameter_description></parameter>
<parameter name="BREW_GRIND_COARSE"><parameter_description>Like breadcrumbs.</parameter_description></parameter>
</parameters>
</enum>

<enum name="BrewFilter">
<description>
What keeps the grounds out of the cup.
</description>
<parameters>
<parameter name="BREW_FILTER_PAPER"><parameter_description>Used once.</parameter_description></parameter>
<parameter name="BREW_FILTER_METAL"><parameter_description>Rinsed and used again.</parameter_description></parameter>
</parameters>
</enum>

<enum name="BrewPressure">
<description>
The pressure of the water, in kilopascals.
</description>
<parameters>
<parameter name="BREW_PRESSURE_DRIP"><parameter_description>The pressure of the air.</parameter_description></parameter>
<parameter name="BREW_PRESSURE_ESPRESSO"><parameter_description>Nine times as much.</parameter_description></parameter>
</parameters>
</enum>

<enum name="BrewError">
<description>
Why there is no coffee.
</description>
<parameters>
<parameter name="BREW_ERROR_NO_WATER"><parameter_description>The tank holds less than the recipe needs.</parameter_description></parameter>
<parameter name="BREW_ERROR_BAD_RECIPE"><parameter_description>The recipe cannot be read, or cannot be made.</parameter_description></parameter>
<parameter name="BREW_ERROR_REFUSED"><parameter_description>A handler of #BrewMachine::refuse said no.</parameter_description></parameter>
</parameters>
</enum>

<function name="brew_dose_get_ratio">
<description>
Gets the millilitres of water for each gram of coffee in @dose.

Usual ratios are:

| Drink    | Ratio   |
|----------|---------|
| Espresso | 2 to 5  |
| Lungo    | 8 to 12 |
| Filter   | 15 to 18 |
</description>
<parameters>
<parameter name="dose"><parameter_description>a #BrewDose</parameter_description></parameter>
</parameters>
<return>the ratio, or 0 if there is no coffee</return>
</function>

<function name="brew_recipe_parse">
<description>
Reads a recipe from a line of text, such as brew_recipe_to_string() writes.

|[&lt;!-- language="C" --&gt;
BrewRecipe *lungo = brew_recipe_parse ("Lungo: 9 g, 110 ml", &amp;error);
]|
</description>
<parameters>
<parameter name="text"><parameter_description>the name, the coffee and the water</parameter_description></parameter>
<parameter name="error"><parameter_description>return location for a #GError, or %NULL</parameter_description></parameter>
</parameters>
<return>a new #BrewRecipe. Free it with brew_recipe_free().</return>
</function>

<function name="brew_recipe_to_string">
<description>
Writes @recipe in the form that [func@Brew.Recipe.parse] reads:

```
Espresso: 9 g, 40 ml
```
</description>
<parameters>
<parameter name="recipe"><parameter_description>a `BrewRecipe`</parameter_description></parameter>
</parameters>
<return>a newly allocated string. Use g_free() to free it.</return>
</function>

<function name="brew_blend_add">
<description>
Pours more beans into the bag.
</description>
<parameters>
<parameter name="blend"><parameter_description>a #BrewBlend</parameter_description></parameter>
<parameter name="grams"><parameter_description>the weight of the beans</parameter_description></parameter>
</parameters>
</function>

<function name="brew_blend_get_weight">
<description>
Weighs @blend.
</description>
<parameters>
<parameter name="blend"><parameter_description>a #BrewBlend</parameter_description></parameter>
</parameters>
<return>the grams of all that brew_blend_add() has added</return>
</function>

<function name="brew_journal_write">
<description>
Adds a line to the end of the journal.
</description>
<parameters>
<parameter name="journal"><parameter_description>a #BrewJournal</parameter_description></parameter>
<parameter name="line"><parameter_description>the text, with no &lt;literal&gt;\n&lt;/literal&gt; in it</parameter_description></parameter>
</parameters>
</function>

<function name="brew_journal_get_text">
<description>
Gets all that has been written, &lt;emphasis&gt;oldest&lt;/emphasis&gt; line first.
</description>
<parameters>
<parameter name="journal"><parameter_description>a #BrewJournal</parameter_description></parameter>
</parameters>
<return>the text. It is owned by @journal and must not be freed.</return>
</function>

<function name="brew_cup_new">
<description>
Makes an empty cup.
</description>
<parameters>
<parameter name="size"><parameter_description>how much the cup holds</parameter_description></parameter>
</parameters>
<return>a new `BrewCup`</return>
</function>

<function name="brew_cup_get_size">
<description>
Gets the size of the cup. Unless one was chosen, it is %BREW_CUP_SIZE_REGULAR.
</description>
<parameters>
<parameter name="self"><parameter_description>a #BrewCup</parameter_description></parameter>
</parameters>
<return>the value of #BrewCup:size</return>
</function>

<function name="brew_cup_get_drink">
<description>
Gets the name of what is in @self.
</description>
<parameters>
<parameter name="self"><parameter_description>a #BrewCup</parameter_description></parameter>
</parameters>
<return>the name of the drink</return>
</function>

<function name="brew_cup_pour">
<description>
Fills the cup by hand. [method@Brew.Machine.brew] does this for you.
</description>
<parameters>
<parameter name="self"><parameter_description>a `BrewCup`</parameter_description></parameter>
<parameter name="drink"><parameter_description>the name of the drink</parameter_description></parameter>
</parameters>
</function>

<property name="BrewCup:size">
<description>
How much the cup holds.
</description>
</property>

<function name="brew_heater_heat">
<description>
Heats the water, and emits #BrewHeater::hot if it reaches 90 °C.
</description>
<parameters>
<parameter name="heater"><parameter_description>a #BrewHeater</parameter_description></parameter>
<parameter name="celsius"><parameter_description>the temperature to reach</parameter_description></parameter>
</parameters>
</function>

<function name="brew_heater_get_temperature">
<description>
Reads the thermometer.
</description>
<parameters>
<parameter name="heater"><parameter_description>a #BrewHeater</parameter_description></parameter>
</parameters>
<return>the temperature in degrees Celsius</return>
</function>

<signal name="BrewHeater::hot">
<description>
Emitted when the water is hot enough for coffee.
</description>
<parameters>
<parameter name="heater"><parameter_description>the object that received the signal</parameter_description></parameter>
</parameters>
</signal>

<function name="brew_program_get_title">
<description>
Gets the name that the display shows for this program.
</description>
<parameters>
<parameter name="self"><parameter_description>a #BrewProgram</parameter_description></parameter>
</parameters>
<return>the title</return>
</function>

<function name="brew_program_check">
<description>
Checks that the program can make @recipe. The standard program fails with
%BREW_ERROR_BAD_RECIPE if there is no coffee in it.
</description>
<parameters>
<parameter name="self"><parameter_description>a #BrewProgram</parameter_description></parameter>
<parameter name="recipe"><parameter_description>the recipe to check</parameter_description></parameter>
<parameter name="error"><parameter_description>return location for a #GError, or %NULL</parameter_description></parameter>
</parameters>
<return>%TRUE if the recipe can be made</return>
</function>

<function name="brew_program_get_seconds">
<description>
Estimates how long a drink takes.
</description>
<parameters>
<parameter name="self"><parameter_description>a #BrewProgram</parameter_description></parameter>
<parameter name="coffee"><parameter_description>the coffee, in grams</parameter_description></parameter>
<parameter name="water"><parameter_description>the water, in millilitres</parameter_description></parameter>
</parameters>
<return>the time in seconds</return>
</function>

<function name="brew_program_create_cup">
<description>
Makes a cup for brew_machine_brew_round().
</description>
<parameters>
<parameter name="self"><parameter_description>a #BrewProgram</parameter_description></parameter>
</parameters>
<return>an empty cup. Free it with g_object_unref().</return>
</function>

<function name="brew_program_get_spare_cup">
<description>
Gets the cup that is used when nobody brings one.
</description>
<parameters>
<parameter name="self"><parameter_description>a #BrewProgram</parameter_description></parameter>
</parameters>
<return>the spare cup</return>
</function>

<function name="brew_program_list_steps">
<description>
Calls @func with each step of the program. The standard steps are:

1. `grind`
2. `pour`
</description>
<parameters>
<parameter name="self"><parameter_description>a #BrewProgram</parameter_description></parameter>
<parameter name="func"><parameter_description>the function to call</parameter_description></parameter>
<parameter name="user_data"><parameter_description>data to pass to @func</parameter_description></parameter>
</parameters>
</function>

<function name="brew_program_adjust">
<description>
Changes @dose to suit the program. The standard one allows no more water
than fits in %BREW_CUP_SIZE_MUG.
</description>
<parameters>
<parameter name="self"><parameter_description>a #BrewProgram</parameter_description></parameter>
<parameter name="dose"><parameter_description>the dose to change</parameter_description></parameter>
</parameters>
</function>

<function name="brew_program_get_foam">
<description>
Gets the height of the foam.
</description>
<parameters>
<parameter name="self"><parameter_description>a #BrewProgram</parameter_description></parameter>
</parameters>
<return>the height in millimetres</return>
</function>

<function name="brew_machine_new">
<description>
Makes a machine with an empty tank.
</description>
<parameters>
<parameter name="name"><parameter_description>what to call the machine</parameter_description></parameter>
<parameter name="location"><parameter_description>where it stands</parameter_description></parameter>
</parameters>
<return>a new `BrewMachine`. Free it with g_object_unref().</return>
</function>

<function name="brew_machine_brew">
<description>
Makes one drink.

The [property@Brew.Machine:program] checks @recipe, and then the handlers of
[signal@Brew.Machine::refuse] have their say. The drink goes into the first of:

- @cup, if it is given
- the cup of the recipe
- the cup that [signal@Brew.Machine::need-cup] gives

::: note
    The tank never fills itself. Call [method@Brew.Machine.fill] first.

This makes a drink, and says how it went:

|[&lt;!-- language="C" --&gt;
GError *error = NULL;
BrewCup *cup;

// With no cup of ours, the machine finds one.
cup = brew_machine_brew (machine, recipe, NULL, &amp;error);
if (error != NULL)
  {
    g_printerr ("No coffee: %s\n", error-&gt;message);
    g_error_free (error);
  }
else
  {
    g_print ("Here is your %s\n", brew_cup_get_drink (cup));
    g_object_unref (cup);
  }
]|

Since: 1.0
</description>
<parameters>
<parameter name="self"><parameter_description>a `BrewMachine`</parameter_description></parameter>
<parameter name="recipe"><parameter_description>what to make</parameter_description></parameter>
<parameter name="cup"><parameter_description>the cup to fill</parameter_description></parameter>
<parameter name="error"><parameter_description>return location for a #GError, or %NULL</parameter_description></parameter>
</parameters>
<return>the full cup. Free it with g_object_unref().</return>
</function>

<function name="brew_machine_brew_round">
<description>
Makes a drink for each of @recipes, each in a new cup, as brew_machine_brew()
does. It stops at the first that fails.
</description>
<parameters>
<parameter name="self"><parameter_description>a #BrewMachine</parameter_description></parameter>
<parameter name="recipes"><parameter_description>what to make</parameter_description></parameter>
<parameter name="n_recipes"><parameter_description>the length of @recipes</parameter_description></parameter>
<parameter name="error"><parameter_description>return location for a #GError, or %NULL</parameter_description></parameter>
</parameters>
<return>%TRUE if all were made</return>
</function>

<function name="brew_machine_fill">
<description>
Adds water to the tank. What is beyond brew_machine_get_capacity() runs off.
</description>
<parameters>
<parameter name="self"><parameter_description>a #BrewMachine</parameter_description></parameter>
<parameter name="millilitres"><parameter_description>how much to add</parameter_description></parameter>
</parameters>
</function>

<function name="brew_machine_get_water">
<description>
Gets the water that is left in @self.
</description>
<parameters>
<parameter name="self"><parameter_description>a #BrewMachine</parameter_description></parameter>
</parameters>
<return>the volume in millilitres</return>
</function>

<function name="brew_machine_get_capacity">
<description>
Gets the size of the tank, which is the same for each #BrewMachine.
</description>
<return>the volume in millilitres</return>
</function>

<function name="brew_machine_get_name">
<description>
Gets the name that was given to brew_machine_new().
</description>
<parameters>
<parameter name="self"><parameter_description>a #BrewMachine</parameter_description></parameter>
</parameters>
<return>the name</return>
</function>

<function name="brew_machine_set_location">
<description>
Records that the machine has been moved. See #BrewMachine:location.
</description>
<parameters>
<parameter name="self"><parameter_description>a #BrewMachine</parameter_description></parameter>
<parameter name="location"><parameter_description>the new place, or %NULL for none</parameter_description></parameter>
</parameters>
</function>

<function name="brew_machine_describe">
<description>
Names the machine and its place, e.g. "Gloria in the kitchen".
</description>
<parameters>
<parameter name="self"><parameter_description>a #BrewMachine</parameter_description></parameter>
<parameter name="separator"><parameter_description>what goes between the two</parameter_description></parameter>
</parameters>
<return>the description. Free it with g_free().</return>
</function>

<function name="brew_machine_get_strength">
<description>
Gets the strength of the next drink. A new machine is set to [enum@Brew.Strength.MILD].
</description>
<parameters>
<parameter name="self"><parameter_description>a `BrewMachine`</parameter_description></parameter>
</parameters>
<return>the strength</return>
</function>

<function name="brew_machine_get_extras">
<description>
Gets what is added to the next drink, as [flags@Brew.Extras].
</description>
<parameters>
<parameter name="self"><parameter_description>a `BrewMachine`</parameter_description></parameter>
</parameters>
<return>the extras</return>
</function>

<function name="brew_machine_get_status">
<description>
Reads the display.

To look into a machine whose tank is empty:

|[&lt;!-- language="C" --&gt;
if (!brew_machine_get_status (machine, &amp;text, NULL))
  brew_machine_dump (machine);
]|
</description>
<parameters>
<parameter name="self"><parameter_description>a #BrewMachine</parameter_description></parameter>
<parameter name="text"><parameter_description>return location for what it shows</parameter_description></parameter>
<parameter name="is_hot"><parameter_description>return location for whether the boiler is hot</parameter_description></parameter>
</parameters>
<return>%TRUE if there is water in the tank, %FALSE otherwise</return>
</function>

<function name="brew_machine_set_timer">
<description>
Sets the time at which the machine wakes, and emits #BrewMachine::timer-set.
</description>
<parameters>
<parameter name="self"><parameter_description>a #BrewMachine</parameter_description></parameter>
<parameter name="minutes"><parameter_description>the minute, from 0 to 59</parameter_description></parameter>
<parameter name="hours"><parameter_description>the hour, from 0 to 23</parameter_description></parameter>
<parameter name="label"><parameter_description>which timer to set</parameter_description></parameter>
</parameters>
</function>

<function name="brew_machine_get_last_cup">
<description>
Gets the cup that was filled last.
</description>
<parameters>
<parameter name="self"><parameter_description>a #BrewMachine</parameter_description></parameter>
</parameters>
<return>the cup, or %NULL before the first drink</return>
</function>

<function name="brew_machine_list_cups">
<description>
Lists the cups that have been filled, oldest first.
</description>
<parameters>
<parameter name="self"><parameter_description>a #BrewMachine</parameter_description></parameter>
</parameters>
<return>the cups. Free the list with g_list_free().</return>
</function>

<function name="brew_machine_count_cups">
<description>
Counts the cups that have been filled.
</description>
<parameters>
<parameter name="self"><parameter_description>a #BrewMachine</parameter_description></parameter>
</parameters>
<return>the number of cups</return>
</function>

<function name="brew_machine_foreach_cup">
<description>
Calls @func for each cup that brew_machine_list_cups() would list.
</description>
<parameters>
<parameter name="self"><parameter_description>a #BrewMachine</parameter_description></parameter>
<parameter name="func"><parameter_description>the function to call</parameter_description></parameter>
<parameter name="user_data"><parameter_description>data to pass to @func</parameter_description></parameter>
</parameters>
</function>

<function name="brew_machine_after_next">
<description>
Has @callback called once, after the next drink.
</description>
<parameters>
<parameter name="self"><parameter_description>a #BrewMachine</parameter_description></parameter>
<parameter name="callback"><parameter_description>the function to call</parameter_description></parameter>
<parameter name="user_data"><parameter_description>data to pass to @callback</parameter_description></parameter>
</parameters>
</function>

<function name="brew_machine_steam">
<description>
Opens the steam wand.

&lt;warning&gt;&lt;para&gt;Steam burns. Point the wand at the drip tray.&lt;/para&gt;&lt;/warning&gt;
</description>
<parameters>
<parameter name="self"><parameter_description>a #BrewMachine</parameter_description></parameter>
</parameters>
</function>

<function name="brew_machine_top_up">
<description>
Fills the tank to the brim.

Deprecated: 1.2: Use brew_machine_fill() instead.
</description>
<parameters>
<parameter name="self"><parameter_description>a #BrewMachine</parameter_description></parameter>
</parameters>
</function>

<property name="BrewMachine:name">
<description>
What the machine is called.
</description>
</property>

<property name="BrewMachine:location">
<description>
Where the machine stands.
</description>
</property>

<property name="BrewMachine:water">
<description>
The water in the tank, in millilitres.
</description>
</property>

<property name="BrewMachine:strength">
<description>
The strength of the next drink.
</description>
</property>

<property name="BrewMachine:extras">
<description>
What is added to the next drink.
</description>
</property>

<property name="BrewMachine:program">
<description>
The [class@Brew.Program] that makes the drinks.
</description>
</property>

<property name="BrewMachine:journal">
<description>
The [struct@Brew.Journal] in which the machine records its drinks.
</description>
</property>

<property name="BrewMachine:note">
<description>
Setting this adds a line to #BrewMachine:journal.
</description>
</property>

<property name="BrewMachine:beeps">
<description>
Whether #BrewMachine::beep follows each drink.
</description>
</property>

<signal name="BrewMachine::brewed">
<description>
Emitted when a drink is ready. The default handler writes it in the journal.

This handler keeps the tank from running dry:

|[&lt;!-- language="C" --&gt;
static void
on_brewed (BrewMachine *machine, BrewCup *cup, gpointer user_data)
{
  if (brew_cup_get_size (cup) == BREW_CUP_SIZE_MUG)
    brew_machine_fill (machine, 250);
}

BrewMachine *machine = brew_machine_new ("Gloria", NULL);
g_signal_connect (machine, "brewed", G_CALLBACK (on_brewed), NULL);
]|
</description>
<parameters>
<parameter name="self"><parameter_description>the machine</parameter_description></parameter>
<parameter name="cup"><parameter_description>the full cup</parameter_description></parameter>
</parameters>
</signal>

<signal name="BrewMachine::refuse">
<description>
Emitted before a drink is made, to ask whether it should be.
</description>
<parameters>
<parameter name="self"><parameter_description>the machine</parameter_description></parameter>
<parameter name="recipe"><parameter_description>what is about to be made</parameter_description></parameter>
</parameters>
<return>%TRUE to refuse the drink</return>
</signal>

<signal name="BrewMachine::need-cup">
<description>
Emitted when a drink has no cup. The default handler gives the
one from brew_program_get_spare_cup().
</description>
<parameters>
<parameter name="self"><parameter_description>the machine</parameter_description></parameter>
</parameters>
<return>a cup that the handler keeps a reference to</return>
</signal>

<signal name="BrewMachine::measured">
<description>
Emitted when the sensors have been read.
</description>
<parameters>
<parameter name="self"><parameter_description>the machine</parameter_description></parameter>
<parameter name="reading"><parameter_description>what they showed</parameter_description></parameter>
</parameters>
</signal>

<signal name="BrewMachine::alert">
<description>
Emitted when the machine needs attention. The detail names the part, such as `water`.
</description>
<parameters>
<parameter name="self"><parameter_description>the machine</parameter_description></parameter>
<parameter name="message"><parameter_description>what to do about it</parameter_description></parameter>
</parameters>
</signal>

<signal name="BrewMachine::timer-set">
<description>
Emitted by [method@Brew.Machine.set_timer]. The detail is the label of the timer.
</description>
<parameters>
<parameter name="self"><parameter_description>the machine</parameter_description></parameter>
<parameter name="minute"><parameter_description>the minute</parameter_description></parameter>
<parameter name="hour"><parameter_description>the hour</parameter_description></parameter>
</parameters>
</signal>

<signal name="BrewMachine::steamed">
<description>
Emitted after brew_machine_steam().
</description>
<parameters>
<parameter name="self"><parameter_description>the machine</parameter_description></parameter>
</parameters>
</signal>

<signal name="BrewMachine::beep">
<description>
Emitted after each drink, if #BrewMachine:beeps is %TRUE.
</description>
<parameters>
<parameter name="self"><parameter_description>the machine</parameter_description></parameter>
</parameters>
</signal>

<function name="brew_frother_froth">
<description>
Whisks the milk.
</description>
<parameters>
<parameter name="self"><parameter_description>a #BrewFrother</parameter_description></parameter>
</parameters>
</function>

<signal name="BrewFrother::frothed">
<description>
Emitted when the milk is ready.
</description>
<parameters>
<parameter name="self"><parameter_description>the frother</parameter_description></parameter>
</parameters>
</signal>

<function name="brew_grinder_choose">
<description>
Chooses the grind for a pressure. The higher the pressure, the finer the
grind, down to %BREW_GRIND_00.
</description>
<parameters>
<parameter name="self"><parameter_description>a #BrewGrinder</parameter_description></parameter>
<parameter name="pressure"><parameter_description>the pressure that the machine works at</parameter_description></parameter>
</parameters>
<return>the grind</return>
</function>

<function name="brew_percolator_new">
<description>
Makes a percolator.
</description>
<parameters>
<parameter name="name"><parameter_description>what to call it</parameter_description></parameter>
<parameter name="error"><parameter_description>return location for a #GError, or %NULL</parameter_description></parameter>
</parameters>
<return>a new #BrewPercolator</return>
</function>

<function name="brew_percolator_get_filter">
<description>
Gets the kind of filter in @self.
</description>
<parameters>
<parameter name="self"><parameter_description>a #BrewPercolator</parameter_description></parameter>
</parameters>
<return>the filter</return>
</function>

</root>
