#!/usr/bin/env bash
# What only a whole process can show: instances through the pipe, signals, heaps, the harness.
. "$(dirname "$0")/expect.sh"
copse=$root/bin/copse
check=$root/bin/copse-check

solves() {
  "$copse" <"$1" 2>err | tee answer | "$check" "$1" - && [ ! -s err ] &&
    [ "$(sed -n 's/^c expect //p' "$1")" = "$(sed -n 's/^[so] //p' answer | xargs)" ]
}

# Sends a signal once the log shows a line, and wants exit 0 and an answer with this status.
survives() {
  local signal=$1 marker=$2 status=$3 instance=$4
  shift 4
  : >log
  set -m # A background job would otherwise ignore SIGINT.
  "$copse" -v --time-limit 100 "$@" "$instance" >answer 2>log &
  set +m
  until grep -q "$marker" log || ! kill -0 $!; do sleep 0.05; done
  kill "-$signal" $! && wait $! && grep -qx "s $status" answer &&
    { [ "$status" = UNKNOWN ] || "$check" "$instance" answer; }
}

refuses() {
  local cause=$1
  shift
  "$@" >answer 2>err
  [ $? = 2 ] && [ ! -s answer ] && [ "$(wc -l <err)" = 1 ] && grep "$cause" err
}

ends_quietly() {
  "$copse" generate random 200000 400000 5 9 2>err | head -n 1 && [ ! -s err ] &&
    "$copse" "$root/instances/tree.gr" >&- 2>err && [ ! -s err ]
}

exits() {
  local code=$1
  shift
  "$@"
  [ $? = "$code" ]
}

to_full_disk() { "$@" >/dev/full; }
to_closed_stdout() { "$@" >&-; }

# Runs a command whose stdout is a pipe that has lost its reader.
to_broken_pipe() {
  rm -f fifo && mkfifo fifo && (exec 3<>fifo >fifo 3<&- && "$@")
}

names_its_kernel() {
  "$copse" engines 2>err | grep "^kernel: $1" && [ ! -s err ]
}

proves_the_easy_suite() {
  "$copse" generate suite graphs 7 --grade 1 && "$copse" bench run graphs --time-limit 100 &&
    cat results/scores.csv && grep -E '^copse,([0-9]+),\1,\1,0,' results/scores.csv
}

bare_jar_starts_the_checker() {
  mkdir one && cp "$root/instances/tree.gr" one &&
    "${JAVA_HOME:+$JAVA_HOME/bin/}java" -jar "$root/solver/target/copse.jar" bench run one --out bare &&
    grep '^copse,1,1,1,0,' bare/scores.csv
}

"$copse" --version
for instance in "$root"/instances/*.gr; do expect solves "$instance"; done

"$copse" generate hubs 4 5 60 no >sweep.gr
"$copse" generate random 2000 3000 600 1000 >weighted.gr
expect survives TERM kernel UNKNOWN sweep.gr --engine sieve
expect survives INT kernel UNKNOWN sweep.gr --engine sieve
expect survives TERM "branch-and-bound: no path better" FEASIBLE weighted.gr

printf 'p path 100000000 1 2\n1 2\n' >wide.gr
"$copse" generate random 300000 1500000 5 1000 >large.gr
expect refuses "line 1.*JAVA_OPTS" env JAVA_OPTS=-Xmx200m "$copse" wide.gr
expect refuses "JAVA_OPTS" env JAVA_OPTS=-Xmx24m "$copse" large.gr
expect refuses "JAVA_OPTS" env JAVA_OPTS=-Xmx24m "$check" large.gr /dev/null
expect ends_quietly

tree=$root/instances/tree.gr
proved=$root/instances/answers/tree.blocks.txt
expect exits 1 to_closed_stdout "$copse" check "$tree" /dev/null
expect exits 1 to_broken_pipe "$copse" check "$tree" /dev/null
expect exits 0 to_broken_pipe "$copse" "$tree"
if [ -w /dev/full ]; then
  expect exits 1 to_full_disk "$copse" "$tree"
  expect exits 2 to_full_disk "$copse" check "$tree" "$proved"
fi
expect refuses "cannot find" env JAVA_HOME="$scratch" "$check" "$tree" "$proved"
expect refuses "cannot start" env JAVA_OPTS=-Xmx1k "$check" "$tree" "$proved"
expect refuses "cannot start" env JAVA_OPTS=-XX:+NoSuchFlag "$copse" check "$tree" "$proved"
mkdir -p broken/lib && cp -R "$root/bin" broken
expect refuses "cannot read" broken/bin/copse-check "$tree" "$proved"
echo damaged >broken/lib/copse-check.jar
expect refuses "cannot start" broken/bin/copse-check "$tree" "$proved"

expect names_its_kernel '\(vector\|long\)'
JAVA_OPTS=-Xint expect names_its_kernel 'long.*because'

expect proves_the_easy_suite
expect bare_jar_starts_the_checker
conclude
