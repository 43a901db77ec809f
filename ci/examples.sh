#!/usr/bin/env bash
# Runs the examples in the README and the docs. A block marked "sh" must succeed, one marked
# "console" must print what it shows, comments aside, and one marked "java" must print VERIFIED.
# Blocks marked "sh long" take minutes or need more than a checkout, and are left out.
. "$(dirname "$0")/expect.sh"
ln -s "$root/bin" "$root/instances" .

runs() {
  case $1 in
    *.sh) bash -e -o pipefail "$1" </dev/null ;;
    *.console) diff <(grep -v -e '^\$ ' -e '^c ' "$1") <(bash -e <(sed -n 's/^\$ //p' "$1") | grep -v '^c ') ;;
    *.java)
      echo "import java.time.*; import org.copse.api.*;
        class Example { public static void main(String[] args) { $(cat "$1") } }" >Example.java
      java -cp "$root/solver/target/copse.jar" Example.java | grep VERIFIED
      ;;
  esac
}

links_hold() {
  local link
  for link in $(grep -o ']([^)#]*' "$1" | cut -c 3- | grep -v '^http'); do
    ls "$(dirname "$1")/$link" || return 1
  done
}

for page in "$root/README.md" "$root"/docs/*.md; do
  name=${page##*/}
  awk -v page="$name" '
    /^```/ { file = (!open && /^```(sh|console|java)$/) ? sprintf("%s-%04d.%s", page, NR, substr($0, 4)) : ""; open = !open; next }
    file { print >file }' "$page"
  for example in "$name"-*; do
    [ ! -f "$example" ] || expect runs "$example"
  done
  expect links_hold "$page"
done
conclude
