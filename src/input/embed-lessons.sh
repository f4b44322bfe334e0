#!/bin/sh
# Prints the C source of the table in lessons.h. Each argument is a lesson's file, NAME.txt.
set -eu

echo '#include "input/lessons.h"'
echo 'const struct lesson lessons[] = {'
for file; do
    echo "{\"$(basename "$file" .txt)\", (const unsigned char[]){"
    od -An -v -tu1 "$file" | sed 's/[0-9][0-9]*/&,/g'
    echo '0}},'
done
echo '};'
echo "const size_t lesson_count = $#;"
