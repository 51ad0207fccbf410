# Signs the keyset again when its keys change or its signatures age, and opens a pull request with the result.
# The repository's settings must allow Actions to create pull requests.
name: Regenerate the keyset

on:
  schedule:
    - cron: '23 4 * * *'
  workflow_dispatch:

permissions:
  contents: write
  pull-requests: write
  issues: write

concurrency: regenerate

jobs:
  regenerate:
    runs-on: ubuntu-latest
    # It holds the secrets. Limit it to the default branch in the repository's settings.
    environment: dnssec
    steps:
      - uses: actions/checkout@v7
      - uses: OWNER/dnssec-keyset@main
        with:
          keys: dns/keys
          private-keys: ${{ secrets.DNSSEC_KSK }}
          output-dir: dns/keysets
          file-names: portable
          pull-request: true
          issue: true
