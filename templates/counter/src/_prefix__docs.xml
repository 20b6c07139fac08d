<root>

<function name="{{prefix}}_counter_add">
<description>
Adds @amount to #{{Namespace}}Counter:value, and emits #{{Namespace}}Counter::changed.
</description>
<parameters>
<parameter name="self"><parameter_description>a #{{Namespace}}Counter</parameter_description></parameter>
<parameter name="amount"><parameter_description>what to add, which may be negative</parameter_description></parameter>
</parameters>
</function>

<function name="{{prefix}}_counter_get_value">
<description>
Reads the counter.
</description>
<parameters>
<parameter name="self"><parameter_description>a #{{Namespace}}Counter</parameter_description></parameter>
</parameters>
<return>the sum of all that {{prefix}}_counter_add() has added</return>
</function>

<property name="{{Namespace}}Counter:value">
<description>
The sum so far.
</description>
</property>

<signal name="{{Namespace}}Counter::changed">
<description>
Emitted after each call of {{prefix}}_counter_add().
</description>
<parameters>
<parameter name="self"><parameter_description>the counter</parameter_description></parameter>
<parameter name="amount"><parameter_description>what was added</parameter_description></parameter>
</parameters>
</signal>

</root>
