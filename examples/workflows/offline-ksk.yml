# Checks a key signing request in its pull request, and answers it once it is merged.
# The repository's settings must allow Actions to create pull requests.
name: Offline KSK

on:
  pull_request:
  merge_group:
  push:
    branches: [main]
    paths: ['dns/keys/**', 'dns/requests/**']
  # A daily run warns before the response runs out.
  schedule:
    - cron: '23 4 * * *'
  workflow_dispatch:

permissions:
  contents: read

jobs:
  check:
    if: github.event_name == 'pull_request' || github.event_name == 'merge_group'
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: OWNER/dnssec-keyset@main
        with:
          # Add dns/responses on a second line, once it holds a response.
          keys: dns/keys
          ksr: dns/requests

  answer:
    if: github.event_name != 'pull_request' && github.event_name != 'merge_group'
    permissions:
      contents: write
      pull-requests: write
      issues: write
    concurrency: answer
    runs-on: ubuntu-latest
    # It holds the secrets. Limit it to the default branch in the repository's settings.
    environment: dnssec
    steps:
      - uses: actions/checkout@v7
      - uses: OWNER/dnssec-keyset@main
        with:
          keys: dns/keys
          ksr: dns/requests
          private-keys: ${{ secrets.DNSSEC_KSK }}
          output-dir: dns/responses
          file-names: portable
          pull-request: true
          issue: true
