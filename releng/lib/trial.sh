# shellcheck shell=bash
# Shared by the trials in releng/checks. They use the Linux archive as a user would: unpacked outside the checkout, in
# an awkward path, read-only, with an empty home folder. The caller sets $root and sources common.sh.

scratch=$(mktemp -d)
chmod 755 "$scratch"
trap 'jobs -p | xargs -r kill 2>/dev/null || true; chmod -R u+w "$scratch"; rm -rf "$scratch"' EXIT
installed="$scratch/Program files, 100% (ü)/nonius"
mkdir "${installed%/*}"
tar -xzf "$dist"/nonius-*-linux-x86_64.tar.gz -C "${installed%/*}"
chmod -R a-w "$installed"
home="$scratch/a user, @home"
mkdir -m 777 "$home" "$scratch/work"
cd "$scratch/work" || exit

# Root may write anywhere, so it tries the product as nobody.
user=(env -u XDG_CACHE_HOME -u XDG_DATA_HOME -u NONIUS_EXTENSIONS -u NONIUS_JAVA_OPTS "HOME=$home")
if [ "$(id -u)" = 0 ]; then
  if [ -f "${XAUTHORITY:-}" ]; then
    install -o 65534 -m 600 "$XAUTHORITY" "$scratch/Xauthority"
    user+=("XAUTHORITY=$scratch/Xauthority")
  fi
  user=(setpriv --reuid=65534 --regid=65534 --clear-groups "${user[@]}")
fi

passed=0
failed=0
check() {
  if "$1"; then
    passed=$((passed + 1))
  else
    failed=$((failed + 1))
    echo "FAILED: $1"
    tail -n 5 out err 2>/dev/null || true
  fi
}

conclude() {
  echo "$1: $passed passed, $failed failed"
  [ "$failed" = 0 ]
}

# exits_with STATUS ARGUMENT...: runs the product with its output in the files out and err, and allows no stack trace.
# The array $before may hold variables to set, and then a command to run it under.
before=()
exits_with() {
  local expected=$1 status=0
  shift
  "${user[@]}" ${before[@]+"${before[@]}"} "$installed/nonius" "$@" >out 2>err || status=$?
  [ "$status" = "$expected" ] && ! grep -qP '^\tat ' err
}
