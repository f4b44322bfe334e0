#!/bin/sh
# Prints the C source of the table in language.h. The arguments are msgfmt and each CODE.po.
set -eu
msgfmt=$1
shift

echo '#include "text/language.h"'
name_of() {
    basename "$1" .po | tr @ _
}
for file; do
    "$msgfmt" --check-format --check-header --output-file=/dev/null "$file"
    # A catalogue's rule for plurals is an expression of C.
    rule=$(sed -n '/^$/q; s/^"\(.*\)"$/\1/p' "$file" | tr -d '\n' | sed 's/.*plural=\([^;]*\);.*/\1/')
    echo "static unsigned long form_$(name_of "$file")(unsigned long n) { (void)n; return $rule; }"
done
echo 'const struct language languages[] = {{"en", NULL, NULL},'
for file; do
    code=$(basename "$file" .po)
    echo "{\"$code\", (const unsigned char[]){"
    "$msgfmt" --endianness=little --no-hash --output-file=- "$file" | od -An -v -tu1 | sed 's/[0-9][0-9]*/&,/g'
    echo "0}, form_$(name_of "$file")},"
done
echo '};'
echo "const size_t language_count = $(($# + 1));"
