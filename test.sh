#!/usr/bin/env bash
# Builds and runs every test. It needs the .NET SDK and Node.js, and fetches the rest. Arguments go to `dotnet test`.
set -euo pipefail
cd "$(dirname "$0")"
export DOTNET_CLI_TELEMETRY_OPTOUT=1 DOTNET_NOLOGO=1

may_install() {
    grep -qsx ID=debian /etc/os-release && { ((EUID == 0)) || sudo -n true 2>/dev/null; }
}

find_chromium() {
    local name
    for name in chromium chromium-browser google-chrome "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"; do
        command -v "$name" && return
    done
    return 1
}

# Debian's own where we may install it, and elsewhere the build that Playwright keeps in the user's cache.
install_chromium() {
    if may_install; then
        .ci/install chromium fonts-noto-cjk >&2 && find_chromium
    else
        local playwright
        playwright=$(find "$PWD/tests" -type d -path '*/Release/*/.playwright/package' -print -quit)
        node "$playwright/cli.js" install --no-shell chromium >&2 &&
            node -p 'require(process.argv[1]).chromium.executablePath()' "$playwright"
    fi
}

find_python() {
    local name
    for name in python3 /usr/bin/python3 "$PWD/artifacts/python/bin/python3"; do
        "$name" -c 'import numpy, torch' 2>/dev/null && command -v "$name" && return
    done
    return 1
}

# Debian's own where we may install it, and elsewhere in an environment of our own.
install_python() {
    if may_install; then
        .ci/install libopenblas0-serial python3-numpy python3-torch >&2
    else
        python3 -m venv artifacts/python >&2 && artifacts/python/bin/python3 -m pip install --quiet numpy torch >&2
    fi && find_python
}

# Adds up a counter over the projects' result files.
count() {
    cat "$results"/*.trx 2>/dev/null | sed -n "s/.*<Counters.* $1=\"\([0-9]*\)\".*/\1/p" | awk '{ sum += $1 } END { print sum + 0 }' || true
}

dotnet build Pipeline.sln --configuration Release --verbosity quiet
CHROME_BIN=${CHROME_BIN:-$(find_chromium || install_chromium)}
export CHROME_BIN
if ZHUPI_PYTHON=${ZHUPI_PYTHON:-$(find_python || install_python)}; then
    export ZHUPI_PYTHON
else
    unset ZHUPI_PYTHON
    echo "PyTorch and NumPy could not be installed, so the tests that train a model cannot run. See CONTRIBUTING.md." >&2
fi

results=artifacts/test-results
rm -rf "$results"
status=0
dotnet test Pipeline.sln --configuration Release --no-build --logger trx --results-directory "$results" "$@" || status=$?

passed=$(count passed)
echo "$passed passed, $(($(count executed) - passed)) failed, $(($(count total) - $(count executed))) skipped"
((status == 0 && passed > 0))
