# {{copyright}}

wanted = get_option('build-documentation')
if wanted == 'false' or not find_program('doxygen', required: wanted == 'true').found()
  subdir_done()
endif

# gmmdoc.json has the settings. gmmdoc knows when there is nothing to do.
reference_dir = get_option('datadir') / 'doc' / api_name / 'reference'
reference = custom_target('{{name}} reference',
  output: [api_name + '.tag', api_name + '.devhelp2'],
  command: [gmmdoc, 'build', source_root, '--name', api_name, '--out', meson.current_build_dir() / '..'],
  build_always_stale: true,
  install: true,
  install_dir: [reference_dir, false],
)

# Compiles the examples in the comments and guides. It runs none of them.
compiler = meson.get_compiler('cpp')
if compiler.get_argument_syntax() == 'gcc'
  examples_env = environment()
  examples_env.set('CXX', '"' + '" "'.join(compiler.cmd_array()) + '"')
  foreach folder : get_option('pkg_config_path')
    examples_env.append('PKG_CONFIG_PATH', folder)
  endforeach
  test('examples', node,
    args: [bundle, 'gmmdoc', 'examples', source_root, '--name', api_name, '--out', meson.current_build_dir() / '..'],
    env: examples_env,
    timeout: 600,
  )
endif

meson.add_install_script(node, bundle, 'doc-reference', 'install_doc', source_root / 'untracked' / 'docs',
  reference[1].full_path(), get_option('datadir') / 'devhelp' / 'books' / api_name, reference_dir / 'html')
