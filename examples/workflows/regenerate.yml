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

concurrency: regenerate

jobs:
  regenerate:
    runs-on: ubuntu-latest
    # It holds the secrets. Limit it to the default branch in the repository's settings.
    environment: dnssec
    steps:
      - uses: actions/checkout@v5
      - uses: OWNER/dnssec-keyset@main
        id: keyset
        with:
          keys: dns/keys
          private-keys: ${{ secrets.DNSSEC_KSK }}
          output-dir: dns/keysets
      # Also after a failure: a warning of a future break must not let today's signatures expire.
      - name: Open a pull request
        if: ${{ !cancelled() && steps.keyset.outputs.changed == 'true' }}
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          git switch -C dnssec-keyset
          git add --all dns/keysets
          git -c user.name='github-actions[bot]' -c user.email='41898282+github-actions[bot]@users.noreply.github.com' \
            commit -m 'Regenerate the DNSSEC keyset'
          git push --force origin dnssec-keyset
          if [ -z "$(gh pr list --head dnssec-keyset --json number --jq '.[].number')" ]; then
            gh pr create --head dnssec-keyset --title 'Regenerate the DNSSEC keyset' --body 'Merge this before the old signatures expire.'
          fi
