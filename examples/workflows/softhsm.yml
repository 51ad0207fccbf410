# Signs the keyset inside a SoftHSMv2 token. docs/tokens.md shows how to make and pack the token.
# The repository's settings must allow Actions to create pull requests.
name: Sign in a token

on: workflow_dispatch

permissions:
  contents: write
  pull-requests: write

concurrency: sign

jobs:
  sign:
    runs-on: ubuntu-latest
    # It holds the secrets. Limit it to the default branch in the repository's settings.
    environment: dnssec
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - run: sudo apt-get update && sudo apt-get install -y softhsm2
      - uses: OWNER/dnssec-keyset@main
        with:
          keys: dns/keys
          softhsm-token: ${{ secrets.SOFTHSM_TOKEN }}
          pkcs11-uri: pkcs11:token=dns;object=ksk
          pkcs11-pin: ${{ secrets.PKCS11_PIN }}
          output-dir: dns/keysets
          file-names: portable
          pull-request: true
