#!/usr/bin/env bash
# Runs the examples in the manual, or in the pages given by their paths from the root, and follows
# their links. The mark of a block says what must hold:
#
#   sh                  It succeeds.
#   console             It prints what it shows, comments aside. The line "x ..." is any proof.
#   console unordered   The same, with lines and words in any order, as a tree or a cycle has many.
#   java                It prints VERIFIED.
#   sh long             Nothing: it takes minutes or needs more than a checkout, and is left out.
. "$(dirname "$0")/expect.sh"
ln -s "$root/bin" "$root/instances" .

# Copies stdin, less the differences that this example allows.
comparable() {
  local example=$1 line
  grep -v '^c ' |
    if grep -qxF 'x ...' "$example"; then
      awk '/^x / { if (!proof) print "x ..."; proof = 1; next } { proof = 0; print }'
    else cat; fi |
    if [[ $example = *.unordered ]]; then
      while read -r line; do tr ' ' '\n' <<<"$line" | sort | paste -s -d ' ' -; done | sort
    else cat; fi
}

runs() {
  case $1 in
    *.sh) bash -e -o pipefail "$1" </dev/null ;;
    *.console | *.unordered)
      diff <(grep -v '^\$ ' "$1" | comparable "$1") <(bash -e <(sed -n 's/^\$ //p' "$1") | comparable "$1")
      ;;
    *.java)
      echo "import java.time.*; import org.copse.api.*;
        class Example { public static void main(String[] args) { $(cat "$1") } }" >Example.java
      java -cp "$root/solver/target/copse.jar" Example.java | grep VERIFIED
      ;;
  esac
}

# Prints the anchor of each heading in a page, as GitHub spells it.
anchors() {
  awk '/^```/ { code = !code } !code && sub(/^#+ /, "") { print tolower($0) }' "$1" |
    tr -d "\`'\"*,.:;?!()/+=^&" | tr ' ' -
}

links_hold() {
  local link target broken=0
  for link in $(grep -o ']([^) ]*)' "$1" | sed 's/^](//; s/)$//' | grep -v '^http'); do
    target=$(dirname "$1")/${link%%#*}
    [[ $link != \#* ]] || target=$1
    if [ ! -e "$target" ] || { [[ $link = *\#* ]] && ! grep -qxF -e "${link#*#}" <(anchors "$target"); }; then
      echo "broken link: $link"
      broken=1
    fi
  done
  return $broken
}

for page in ${*:-README.md DEVELOPERS.md $(cd "$root" && find docs -name '*.md' | sort)}; do
  name=${page//\//_} # Two folders may have a page of the same name.
  expect awk -v page="$name" '
    /^```/ {
      file = (!open && /^```(sh|console|console unordered|java)$/) ? sprintf("%s-%04d.%s", page, NR, $NF) : ""
      sub(/```/, "", file)
      open = !open
      next
    }
    file { print >file }
    END { if (open) { print "a block is not closed"; exit 1 } }' "$root/$page"
  for example in "$name"-*; do
    [ ! -f "$example" ] || expect runs "$example"
  done
  expect links_hold "$root/$page"
done
conclude
