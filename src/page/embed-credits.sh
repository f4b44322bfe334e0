#!/bin/sh
# Prints the C source of the table of credits. The argument is the folder of licences.
set -eu

# credit FILE NAME LICENCE SOURCE
credit() {
    echo "{\"$2 $(cat "$folder/$1.version")\", \"$3\", \"$4\", (const unsigned char[]){"
    od -An -v -tu1 "$folder/$1" | sed 's/[0-9][0-9]*/&,/g'
    echo '0}},'
}

folder=$1
echo '#include "page/page.h"'
echo 'const struct credit credits[] = {'
credit gmp GMP 'LGPL 3 or later' https://gmplib.org
credit utf8proc utf8proc 'MIT and Unicode' https://github.com/JuliaStrings/utf8proc
credit uchardet uchardet 'MPL 1.1, GPL 2 or later, or LGPL 2.1 or later' \
    https://www.freedesktop.org/wiki/Software/uchardet/
credit wasi-libc 'wasi-libc, with musl,' 'MIT and others' https://github.com/WebAssembly/wasi-libc
credit compiler-rt compiler-rt 'Apache 2.0 with LLVM exceptions' https://compiler-rt.llvm.org
credit pako pako 'MIT and zlib' https://github.com/nodeca/pako
echo '{0}};'
