name: Linux package

on:
  workflow_dispatch:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  package:
    runs-on: ubuntu-latest
    container: debian:12
    steps:
      - uses: actions/checkout@v4
      - run: ./run test
      - run: ./run package
      - name: Install the package and pack a sample
        run: |
          apt-get install -y ./build/release/estiva_*.deb
          cd "$(mktemp -d)"
          estiva-cli pack /usr/share/estiva/samples/export-order.csv --bin 40hc --out plan.pdf --out plan.html
      - uses: actions/upload-artifact@v4
        with:
          name: estiva-debian-12
          path: build/release/estiva_*.deb
          if-no-files-found: error
