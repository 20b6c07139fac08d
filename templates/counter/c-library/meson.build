# {{copyright}}

# This folder stands in for the C library to be wrapped. Once src/ wraps a real one, remove
# the folder, and have the top meson.build say: c_deps = [dependency('its-module')]
gobject_dep = dependency('gobject-2.0')
c_library = library('{{prefix}}-counter', '{{prefix}}-counter.c', dependencies: gobject_dep, install: true)
c_deps = [declare_dependency(link_with: c_library, include_directories: '.', dependencies: gobject_dep)]
