# "gmmdoc init --gir" renews this list. Your own .hg files go in {{name}}/meson.build.
hg_names_from_gir = [
{{hgNames}}
]
