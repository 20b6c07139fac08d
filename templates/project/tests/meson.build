# {{copyright}}

test('basics', executable('basics', 'basics.cc', dependencies: binding_dep))
