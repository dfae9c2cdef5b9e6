#!/bin/sh
# Installs whatever `make test` and `make demo` still lack: Debian packages, then the virtual environment.
# Arguments name further Debian packages.
set -eu
cd "$(dirname "$0")/.."
PYTHON=${PYTHON:-python3}

if command -v dpkg-query >/dev/null; then
    missing=""
    for package in git redis-server postgresql chromium libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 "$@"; do
        dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q "ok installed" || missing="$missing $package"
    done
    "$PYTHON" -c "import ensurepip" 2>/dev/null || missing="$missing python3 python3-venv"
    if [ -n "$missing" ]; then
        echo "Installing$missing"
        [ "$(id -u)" = 0 ] && sudo="" || sudo=sudo
        $sudo apt-get update -qq
        # shellcheck disable=SC2086
        $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing
    fi
elif ! command -v redis-server >/dev/null; then
    echo "This is not Debian: install Redis, PostgreSQL, Chromium, Pango and git yourself, then run make again." >&2
    exit 1
fi

wanted=$(cat pyproject.toml constraints.txt | cksum)
if [ "$(cat .venv/installed 2>/dev/null)" != "$wanted" ]; then
    echo "Installing Python packages into .venv"
    [ -x .venv/bin/pip ] || "$PYTHON" -m venv .venv
    .venv/bin/pip install -q -c constraints.txt -e ".[dev]"
    echo "$wanted" > .venv/installed
fi
# An editable install has no bytecode, and under PYTHONDONTWRITEBYTECODE would never get any.
.venv/bin/python -m compileall -q checker workers
