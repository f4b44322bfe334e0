#!/bin/sh
# Prints the C source of the text in wordings.h: the files given, less comments and blank lines.
set -eu

echo '#include "input/wordings/wordings.h"'
echo 'const unsigned char wordings_text[] = {'
grep -h '^[^#]' "$@" | od -An -v -tu1 | sed 's/[0-9][0-9]*/&,/g'
echo '0};'
