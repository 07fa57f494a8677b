#!/usr/bin/env bash
# Installs what the tests need on Debian or Ubuntu, then runs them all with none skipped.
set -euo pipefail
cd "$(dirname "$0")/.."

packages=(aapt android-framework-res aspell aspell-de aspell-en chromium default-jdk-headless gettext git gnumeric hugo libxml2-utils mariadb-server mono-mcs php-cli php-illuminate-translation php-intl php-symfony-config php-symfony-translation php-xml python3 ruby-actionpack ruby-activemodel ruby-i18n ruby-rails-i18n)

absent=()
for package in "${packages[@]}"; do
  dpkg-query --show --showformat='${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || absent+=("$package")
done
if [ ${#absent[@]} -gt 0 ]; then
  as_root=(env DEBIAN_FRONTEND=noninteractive)
  [ "$(id -u)" = 0 ] || as_root=(sudo "${as_root[@]}")
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" apt-get install -y -qq --no-install-recommends "${absent[@]}"
fi

[ -d node_modules ] || npm ci
UNUHI_TEST_ALL=1 npm test -- "$@"
