<!-- An entry here replaces the fields that it gives in the entry of the same name in {{prefix}}_docs.xml. -->
<root>
</root>
