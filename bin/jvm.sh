# Finds the JVM and chooses its flags. Shared by the launchers and the single-file solver.

if [ -n "${JAVA_HOME:-}" ]; then java=$JAVA_HOME/bin/java; else java=java; fi
if ! command -v "$java" >/dev/null; then
  echo "copse: cannot find $java; install JDK 17 or later, or set JAVA_HOME" >&2
  exit 1
fi

# Under the plain C locale the JVM would garble names and paths that are not ASCII.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in C | POSIX) export LC_ALL=C.UTF-8 ;; esac

# The JVM's own warnings would go to stdout, into the answer.
common_flags="-Xlog:disable -XX:+DisplayVMOutputToStderr -XX:-UsePerfData -XX:MaxRAMPercentage=60"

# Most checks end before the optimising compiler would pay off.
checker_flags="$common_flags -XX:TieredStopAtLevel=1"

solver_flags="$common_flags -XX:MaxNewSize=256m -XX:Tier3DelayOn=100000"
[ ! -d /sys/kernel/mm/transparent_hugepage ] || solver_flags="$solver_flags -XX:+UseTransparentHugePages"
[ ! -t 2 ] || [ "${TERM:-}" = dumb ] || solver_flags="$solver_flags -Dcopse.terminal=true"
[ "${1:-}" != check ] || solver_flags=$checker_flags
