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

meson.add_install_script(node, bundle, 'doc-reference', 'install_doc', source_root / 'untracked' / 'docs',
  reference[1].full_path(), get_option('datadir') / 'devhelp' / 'books' / api_name, reference_dir / 'html')
