#!/usr/bin/env bash
# Opens the report in Chromium. Without this step, its test is skipped where Chromium is missing.
set -euo pipefail
# shellcheck source=.ci/tools.sh
source .ci/tools.sh
need_debian chromium
mvn -q -B -pl plugins/report -am test -Dtest=BrowserTest -Dsurefire.failIfNoSpecifiedTests=false -Dskerry.browser=required
