# {{copyright}}

# Each has a .hg file and a .ccg file in src/.
hg_names = {{hgNames}}

# What the generator reads besides.
c_api_files = files(
{{cApiFiles}}
)
m4_files = files(
{{m4Files}}
)

hg_files = []
ccg_files = []
generated_names = []
foreach name : hg_names
  hg_files += files('..' / 'src' / name + '.hg')
  ccg_files += files('..' / 'src' / name + '.ccg')
  generated_names += [name + '.h', name + '.cc']
endforeach

dependency_flags = []
foreach module : cpp_modules
  dependency_flags += ['--dep', module]
endforeach

generated = custom_target('{{name}} sources',
  output: generated_names,
  command: [gmmdoc, 'generate', '-I', source_root / 'tools' / 'm4', dependency_flags,{{moreFlags}}
    source_root / 'src', '@OUTDIR@', hg_names],
  depend_files: [hg_files, ccg_files, c_api_files, m4_files],
)

wrap_init = custom_target('{{name}} wrap_init',
  input: hg_files,
  output: 'wrap_init.cc',
  command: [gmmdoc, 'wrap-init', '--namespace={{Namespace}}', '--parent_dir={{name}}', '@INPUT@'],
  capture: true,
)

generated_headers = []
foreach index : range(hg_names.length())
  generated_headers += generated[2 * index]
endforeach

settings = {
  'cpp_args': '-D{{NAME}}_BUILD',
  'include_directories': include_directories('..'),
  'implicit_include_directories': false,
  'dependencies': [cpp_deps, c_deps],
}

# It declares the private classes in its own way, so a unity build must not join it to the rest.
registration = static_library('wrap_init', wrap_init, generated_headers,
  override_options: ['unity=off'],
  pic: true,
  kwargs: settings,
)

binding = library(api_name, generated, 'init.cc',
  objects: registration.extract_all_objects(recursive: false),
  version: meson.project_version(),
  install: true,
  kwargs: settings,
)

binding_dep = declare_dependency(
  sources: generated_headers,
  link_with: binding,
  include_directories: '..',
  dependencies: [cpp_deps, c_deps],
)

install_headers('..' / '{{name}}.h', '..' / '{{name}}config.h', subdir: api_name)
install_headers({{moreHeaders}}'init.h', 'wrap_init.h', subdir: api_name / '{{name}}')
install_data(m4_files, install_dir: get_option('libdir') / api_name / 'proc' / 'm4')
meson.add_install_script(node, bundle, 'generate-binding', 'install_built_h_files',
  meson.current_build_dir(), get_option('includedir') / api_name / '{{name}}', hg_names)
