#!/usr/bin/env bash
# Every way to get copse solves and verifies an instance: a clone, the archive, the single file and
# the Dockerfile's commands. The first three run on the default JDK and on the newest installed.
. "$(dirname "$0")/expect.sh"
instance=$root/instances/weighted-names.gr

copy_sources() {
  mkdir -p "$1" && tar -c -C "$root" --exclude=.git --exclude=target . | tar -x -C "$1"
}

newest_jdk() {
  for home in /usr/lib/jvm/* /Library/Java/JavaVirtualMachines/*/Contents/Home; do
    [ ! -x "$home/bin/javac" ] || echo "$(sed -n 's/^JAVA_VERSION="\([0-9]*\).*/\1/p' "$home/release") $home"
  done | sort -n | tail -n 1 | cut -d ' ' -f 2-
}

# Takes the solver, and then the checker's words. The sieve's run loads the vector kernel.
solves() {
  local solver=$1
  shift
  "$solver" --version && "$solver" <"$instance" >answer 2>err && "$@" "$instance" answer &&
    "$solver" --engine sieve --kernel vector --proof always "$root/instances/hubs-no.gr" >answer 2>>err &&
    "$@" "$root/instances/hubs-no.gr" answer && ! grep . err
}

clone() {
  rm -rf "a clone" links && mkdir links && git clone -q "file://$scratch/origin" "a clone" &&
    ln -s "$scratch/a clone/bin/copse" "../a clone/bin/copse-check" links
}

release() {
  "a clone/ci/release.sh" && mv "a clone/target/release" . &&
    mkdir "far away" && tar -xzf release/*.tar.gz --strip-components=1 -C "far away" &&
    jar -tf release/copse-[0-9]*-sources.jar | grep api/Network.java &&
    jar -tf release/copse-[0-9]*-javadoc.jar | grep api/Network.html
}

# Follows the Dockerfile with a folder for each stage in place of its base image.
follows_dockerfile() {
  local stage=image work=. user=() word rest from
  while read -r word rest; do
    case $word in
      FROM) case $rest in *" AS "*) stage=${rest##* } ;; *) stage=image ;; esac ;;
      WORKDIR) work=$scratch/$stage$rest && mkdir -p "$work" ;;
      COPY)
        if [ "$rest" = ". ." ]; then copy_sources "$work"; else
          read -r from word rest <<<"${rest#--from=}" && cp -R "$scratch/$from$word/." "$work/$rest"
        fi
        ;;
      RUN) (cd "$work" && "${user[@]}" sh -c "$rest") </dev/null ;;
      USER) [ "$(id -u)" != 0 ] || { chmod go+x "$scratch" && user=(setpriv "--reuid=$rest" "--regid=$rest" --clear-groups); } ;;
      ENTRYPOINT) (cd "$work" && "${user[@]}" "$scratch/$stage$(tr -d '[]"' <<<"$rest")") <"$instance" >answer ;;
      "" | "#") ;;
      *) echo "this test does not know $word" && false ;;
    esac || return 1
  done <"$root/Dockerfile"
  "$root/bin/copse-check" "$instance" answer
}

copy_sources origin
git -C origin init -q && git -C origin add -A &&
  git -C origin -c user.name=copse -c user.email= commit -q -m Sources

for jdk in "${JAVA_HOME:-}" "$(newest_jdk)"; do
  if [ -n "$jdk" ]; then export JAVA_HOME=$jdk; fi
  "${JAVA_HOME:+$JAVA_HOME/bin/}java" --version | head -n 1
  expect clone
  expect solves links/copse links/copse-check
  if [ ! -d release ]; then
    expect release
    rm -f answer
    expect follows_dockerfile
  fi
  expect solves "far away/bin/copse" "far away/bin/copse-check"
  expect solves release/*.run release/*.run check
  expect solves release/*.run "${JAVA_HOME:+$JAVA_HOME/bin/}java" -jar release/copse-check-*[0-9].jar
done
conclude
