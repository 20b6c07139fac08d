dnl The generator reads this file first. It chooses the conversion tables.
include(convert_glibmm.m4)
include(convert_{{prefix}}.m4)
