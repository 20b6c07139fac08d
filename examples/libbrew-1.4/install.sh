#!/bin/sh
# install.sh PREFIX: builds libbrew 1.4, and installs the library, its .pc file and its GIR file.
set -e
here=$(cd "$(dirname "$0")" && pwd)
mkdir -p "$1/lib/pkgconfig" "$1/share/gir-1.0"
cd "$1"

cc -shared -fPIC -I"$here" "$here"/../libbrew/*.c "$here/scale.c" -o lib/libbrew.so $(pkg-config --cflags --libs gobject-2.0)

cat > lib/pkgconfig/brew.pc <<END
Name: brew
Description: A coffee machine
Version: 1.4
Requires: gobject-2.0
Cflags: -I"$here"
Libs: -L"$PWD/lib" -lbrew
END

g-ir-scanner --quiet --no-libtool --namespace=Brew --nsversion=1.0 --include=GObject-2.0 --c-include=brew.h \
  --pkg-export=brew -Llib -lbrew -o share/gir-1.0/Brew-1.0.gir "$here/../libbrew/brew.h" "$here/brew.h" "$here/scale.c"
