#!/bin/sh
# Prints dayan.html. The arguments are page.html, the script, the module, and the style sheets.
set -eu
template=$1 script=$2 module=$3
shift 3

# The policy lets this one script run, known by its hash. Its element starts with a line end.
hash=$({ echo && cat "$script"; } | sha256sum | cut -d ' ' -f 1 | tr a-f A-F | basenc --base16 -d | base64)
while IFS= read -r line; do
    case $line in
    @STYLE@) cat "$@" ;;
    @SCRIPT@) cat "$script" ;;
    @MODULE@) gzip -9n <"$module" | base64 -w 0 ;;
    *@HASH@*) printf '%s\n' "${line%@HASH@*}$hash${line#*@HASH@}" ;;
    *) printf '%s\n' "$line" ;;
    esac
done <"$template"
