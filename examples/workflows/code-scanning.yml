# Raises a code scanning alert for each finding, on the line that names its zone. An alert closes once its fault is gone.
name: DNSSEC alerts

on:
  schedule:
    - cron: '29 */6 * * *'
  workflow_dispatch:

permissions:
  contents: read
  security-events: write
  # The upload needs this only in a private repository.
  actions: read

jobs:
  scan:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: OWNER/dnssec-keyset@main
        with:
          zones-file: dns/zones.txt
          sarif-file: dnssec.sarif
      - uses: github/codeql-action/upload-sarif@v4
        # Also when the check fails, since that is when there are findings.
        if: ${{ !cancelled() && hashFiles('dnssec.sarif') != '' }}
        with:
          sarif_file: dnssec.sarif
          category: dnssec
