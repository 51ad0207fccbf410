# Checks a key signing request in its pull request, and answers it once it is merged.
# The repository's settings must allow Actions to create pull requests.
name: Offline KSK

on:
  pull_request:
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
    if: github.event_name == 'pull_request'
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: OWNER/dnssec-keyset@main
        with:
          # Add dns/responses on a second line, once it holds a response.
          keys: dns/keys
          ksr: dns/requests

  answer:
    if: github.event_name != 'pull_request'
    permissions:
      contents: write
      pull-requests: write
    concurrency: answer
    runs-on: ubuntu-latest
    # It holds the secrets. Limit it to the default branch in the repository's settings.
    environment: dnssec
    steps:
      - uses: actions/checkout@v5
      - uses: OWNER/dnssec-keyset@main
        id: keyset
        with:
          keys: dns/keys
          ksr: dns/requests
          private-keys: ${{ secrets.DNSSEC_KSK }}
          output-dir: dns/responses
      # Also after a failure: a new zone fails with ds-absent, and needs its response first.
      - name: Open a pull request
        if: ${{ !cancelled() && steps.keyset.outputs.changed == 'true' }}
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          git switch -C dnssec-responses
          git add --all dns/responses
          git -c user.name='github-actions[bot]' -c user.email='41898282+github-actions[bot]@users.noreply.github.com' \
            commit -m 'Answer the key signing requests'
          git push --force origin dnssec-responses
          if [ -z "$(gh pr list --head dnssec-responses --json number --jq '.[].number')" ]; then
            gh pr create --head dnssec-responses --title 'Answer the key signing requests' --body 'Merge this, and import each response on its name server.'
          fi
