#!/bin/sh
# Remakes the screenshots in this folder from samples/exam.csv. Needs Chromium, curl and a CJK font, such as fonts-noto-cjk.
set -eu
cd "$(dirname "$0")/../.."
work=$(mktemp -d)
trap 'kill "${server:-}" 2>/dev/null && wait; rm -rf "$work"' EXIT

if [ -z "${ZHUPI:-}" ]; then
    dotnet build cli -c Release -o "$work/tool"
    ZHUPI="dotnet $work/tool/zhupi.dll"
fi

shoot() {
    # Chromium's sandbox cannot run as root, and the page is our own.
    "${CHROME_BIN:-chromium}" --headless --no-sandbox --hide-scrollbars --user-data-dir="$work/profile" \
        --run-all-compositor-stages-before-draw --virtual-time-budget=5000 \
        --window-size="$2" --screenshot="docs/images/$1.png" "$3"
}

$ZHUPI serve --port 0 --data "$work/data" >"$work/log" &
server=$!
until url=$(grep -o 'http://[0-9.:]*' "$work/log"); do
    kill -0 "$server"
    sleep 1
done
$ZHUPI grade samples/exam.csv --remote --data "$work/data" --out "$work/report"
shoot report 1200,1250 "file://$work/report/report.html#/overview"
shoot essay 1200,600 "file://$work/report/report.html#/essay/0"

# The first essay is reviewed, with a model-written comment, so that its sheet has one.
essay=$(head -n 1 "$work/report/essays.jsonl")
key=$(echo "$essay" | sed 's/.*"key":"\([^"]*\)".*/\1/')
echo "${essay%\}},\"comment\":\"經過寫得很清楚，請注意同音字。\",\"grade\":\"A-\"}" |
    curl -fsS -o /dev/null -X PUT -H 'Content-Type: application/json' --data-binary @- "$url/api/batches/exam/essays/$key/review"

for language in en zh-Hant zh-Hans; do
    page="$url/api/batches/exam/report?format=html&lang=$language"
    [ "$language" = zh-Hans ] && index=5 || index=6
    shoot "teachers-start.$language" 1000,480 "$url/?lang=$language"
    shoot "teachers-review.$language" 1000,680 "$page#/essay/$index"
    shoot "teachers-handback.$language" 1000,900 "$page#/handback"
done
