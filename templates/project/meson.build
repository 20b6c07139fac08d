# {{copyright}}

project('{{name}}', 'c', 'cpp',
  version: '0.1.0',
  meson_version: '>= 0.60.0',
  default_options: ['cpp_std=c++17', 'warning_level=2'],
)

# Names the library, its .pc file, and the folders of its headers and docs.
api_name = '{{name}}-{{apiVersion}}'
source_root = meson.current_source_dir()

# The build runs a one-file copy of gmmdoc, which a release carries with it.
# An installed gmmdoc keeps that copy up to date.
node = find_program('node', 'nodejs')
script_dir = 'untracked' / 'build_scripts'
bundle = source_root / script_dir / 'gmmdoc.cjs'
installed_gmmdoc = find_program('gmmdoc', required: not import('fs').is_file(bundle))
if installed_gmmdoc.found()
  compat_dir = run_command(installed_gmmdoc, 'path', 'compat', check: true).stdout().strip()
  run_command(node, compat_dir / 'mm-common-get', '--force',
    source_root / script_dir, source_root / 'untracked' / 'docs', check: true)
endif
gmmdoc = [node, bundle, 'gmmdoc']
meson.add_dist_script(node, bundle, 'dist-build-scripts', source_root, script_dir)

cpp_modules = [{{cppModules}}]
cpp_deps = []
foreach module : cpp_modules
  cpp_deps += dependency(module)
endforeach
{{cDependencies}}

{{moreSubdirs}}subdir('{{name}}')
subdir('tests')
subdir('docs/reference')

docdir = '${prefix}' / get_option('datadir') / 'doc' / api_name
import('pkgconfig').generate(binding,
  name: '{{name}}',
  filebase: api_name,
  description: 'C++ interface of {{library}}',
  subdirs: api_name,
  requires: cpp_modules,
  libraries: c_deps,
  variables: {
    'gmmprocm4dir': '${libdir}' / api_name / 'proc' / 'm4',
    'doxytagfile': docdir / 'reference' / api_name + '.tag',
    'htmlrefdir': docdir / 'reference' / 'html',
    'htmlrefpub': '{{docsUrl}}',{{moreVariables}}
  },
)
