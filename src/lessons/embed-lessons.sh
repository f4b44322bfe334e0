#!/bin/sh
# Prints the C source of the tables in lessons.h. Each argument is lessons/NAME.txt, or a
# translation of one, lessons/CODE/NAME.txt.
set -eu

# table NAME FILE...: of the originals if NAME is lesson, and otherwise of the translations.
table() {
    name=$1
    shift
    count=0
    echo "const struct lesson ${name}s[] = {"
    for file; do
        folder=$(basename "$(dirname "$file")")
        case $name:$folder in
        lesson:lessons) code=en ;;
        lesson:* | *:lessons) continue ;;
        *) code=$folder ;;
        esac
        echo "{\"$(basename "$file" .txt)\", \"$code\", (const unsigned char[]){"
        od -An -v -tu1 "$file" | sed 's/[0-9][0-9]*/&,/g'
        echo '0}},'
        count=$((count + 1))
    done
    echo '{0}};'
    echo "const size_t ${name}_count = $count;"
}

echo '#include "lessons/lessons.h"'
table lesson "$@"
table translated_lesson "$@"
