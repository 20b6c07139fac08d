// "gmmdoc init --gir" renews this list. Your own headers go in {{name}}.h.

{{includes}}
