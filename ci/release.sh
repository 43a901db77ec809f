#!/bin/sh
# Builds the release in target/release. With --binaries, leaves out the sources and the Javadoc.
set -eu
cd "$(dirname "$0")/.."
profile=-Prelease
[ "${1:-}" != --binaries ] || profile=
mvn -B -q -Dstyle.color=never -Dmaven.test.skip=true $profile package >&2
touch solver/target/copse.jar

version=$(sed -n 's/^version=//p' solver/target/maven-archiver/pom.properties)
out=target/release
home=target/copse-$version
rm -rf "$out" "$home"
mkdir -p "$out" "$home/lib"
cp -R bin docs instances README.md DEVELOPERS.md LICENSE NOTICE "$home"
cp solver/target/copse.jar checker/target/copse-check.jar "$home/lib"
tar -czf "$out/copse-$version.tar.gz" -C target "copse-$version"
cp checker/target/copse-check.jar "$out/copse-check-$version.jar"

# A jar is read from its end, so a script can stand in front of it.
{
  echo '#!/bin/sh'
  cat bin/jvm.sh
  echo 'case "${1:-} ${2:-}" in "check "* | "bench run") require_start "$0" ;; esac'
  echo 'set -f'
  echo 'exec "$java" $solver_flags ${JAVA_OPTS:-} -jar "$0" "$@"'
  cat solver/target/copse.jar
} >"$out/copse-$version.run"
chmod +x "$out/copse-$version.run"

for kind in ${profile:+sources javadoc}; do
  cp "solver/target/copse-$version-$kind.jar" "$out"
  cp "checker/target/copse-check-$kind.jar" "$out/copse-check-$version-$kind.jar"
done
ls "$out"/*
