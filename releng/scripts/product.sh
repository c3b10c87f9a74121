# Shared by ./towpath and ./check, which set $root to the checkout.
products=$root/releng/org.towpath.product/target/products
stamp=$products/built
product=$products/towpath/linux/gtk/x86_64/towpath
if [ -d /System/Library ]; then
  product=$products/towpath/macosx/cocoa/aarch64/Towpath.app/Contents/Eclipse
fi

# A folder under src counts too, because deleting a file changes only its folder.
is_stale() {
  [ -f "$stamp" ] || return 0
  [ -n "$(find "$root/bundles" "$root/features" "$root/examples" "$root/docs" "$root/target-platform" "$root/pom.xml" \
    "$root/releng/emf" "$root/releng/org.towpath.product" \
    \( -name target -o -name lib -o -name src-gen -o -name '.*' -o -name pom.tycho -o -name plugin.properties \) -prune -o \
    \( -type f -o -path "$root/bundles/*/src/*" \) -newer "$stamp" -print)" ]
}

# Holds until the calling shell ends.
lock_build() {
  if command -v flock >/dev/null; then
    exec 9<"$root/pom.xml"
    flock 9
  fi
}

# Runs Maven with these arguments. With --progress first, its log goes to a file and only the modules are shown.
build_product() {
  command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java" >/dev/null ||
    { echo "towpath: Java was not found; install a JDK, 17 or newer" >&2; return 1; }
  work=$(mktemp -d)
  : >"$work/started"
  if [ "$1" = --progress ]; then
    { (cd "$root" && ./mvnw -B -ntp clean package) 2>&1 && : >"$work/built"; } | tee "$work/build.log" |
      while IFS= read -r line; do
        case $line in *'] Building '*'['*/*']') module=${line#*Building } && module=${module#\[*\] } && echo "  [${line##*[} ${module%% [0-9]*}" >&2 ;; esac
      done
    if [ ! -f "$work/built" ]; then
      tail -n 30 "$work/build.log" >&2
      echo "towpath: the build failed; its log is $work/build.log" >&2
      return 1
    fi
  else
    (cd "$root" && ./mvnw -B -ntp "$@") || { rm -r "$work"; return 1; }
  fi
  "$product/prepare" || echo "towpath: it could not be prepared, and will be slower to start" >&2
  touch -r "$work/started" "$stamp"
  rm -r "$work"
}
