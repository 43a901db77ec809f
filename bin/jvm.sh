# Finds the JVM and chooses its flags. Shared by the launchers and the single-file solver.

# Ends a launcher that cannot do its job. The codes 0, 1 and 3 are verdicts.
give_up() {
  printf 'copse: %s\n' "$1" >&2
  exit 2
}

if [ -n "${JAVA_HOME:-}" ]; then java=$JAVA_HOME/bin/java; else java=java; fi
command -v "$java" >/dev/null || give_up "cannot find $java; install JDK 17 or later, or set JAVA_HOME"

# Under the plain C locale the JVM would garble names and paths that are not ASCII.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in C | POSIX) export LC_ALL=C.UTF-8 ;; esac

# The JVM's own warnings would go to stdout, into the answer.
common_flags="-Xlog:disable -XX:+DisplayVMOutputToStderr -XX:-UsePerfData -XX:MaxRAMPercentage=60"

# A replay repeats the solver's search, so it needs the optimising compiler as much as the solver does.
checker_flags=$common_flags

solver_flags="$common_flags -XX:MaxNewSize=256m -XX:Tier3DelayOn=100000"
[ ! -d /sys/kernel/mm/transparent_hugepage ] || solver_flags="$solver_flags -XX:+UseTransparentHugePages"
[ ! -t 2 ] || [ "${TERM:-}" = dumb ] || solver_flags="$solver_flags -Dcopse.terminal=true"
[ "${1:-}" != check ] || solver_flags=$checker_flags

# A JVM that cannot start exits with 1, the code of INVALID. So a launcher of a command that gives a
# verdict first tries the jar $1, unless $archive shows that it has started and nothing new is asked.
require_start() {
  asked=${JAVA_OPTS:-}${JAVA_TOOL_OPTIONS:-}${JDK_JAVA_OPTIONS:-}${_JAVA_OPTIONS:-}
  [ -z "${archive:-}" ] || [ -n "$asked" ] || [ "$(ulimit -v)" != unlimited ] || return 0
  said=$(set -f && "$java" $checker_flags ${JAVA_OPTS:-} --dry-run -jar "$1" 2>&1 </dev/null) ||
    give_up "Java cannot start: $(printf '%s' "$said" | tr '\n\t' '  ')"
}
