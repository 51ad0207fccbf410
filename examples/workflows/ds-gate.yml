# Fails when a zone stops validating on any of its servers, or when the parent's DS no longer leads into it.
name: DS gate

on:
  schedule:
    - cron: '17 */6 * * *'
  workflow_dispatch:

permissions: {}

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: OWNER/dnssec-keyset@main
        with:
          zone: |
            example.com
            example.org
