name: Windows package

on:
  workflow_dispatch:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  package:
    runs-on: windows-latest
    defaults:
      run:
        shell: msys2 {0}
    steps:
      - uses: actions/checkout@v4
      - uses: msys2/setup-msys2@v2
        with:
          msystem: UCRT64
          update: true
          pacboy: >-
            gcc:p cmake:p ninja:p boost:p icu:p uchardet:p libzip:p expat:p libxlsxwriter:p libfreexl:p
            coin-or-clp:p qt6-base:p qt6-3d:p qt6-svg:p qt6-tools:p qt6-translations:p
      - name: Build
        run: |
          cmake --preset release -DESTIVA_WERROR=OFF -DESTIVA_TESTS=OFF
          cmake --build --preset release
          cmake --install build/release --prefix Estiva --component programs --strip
      - name: Add Qt and the other libraries
        run: |
          windeployqt6 Estiva/bin/estiva.exe Estiva/bin/estiva-cli.exe
          mkdir -p Estiva/bin/renderers
          cp "$MINGW_PREFIX/share/qt6/plugins/renderers/openglrenderer.dll" Estiva/bin/renderers
          find Estiva/bin \( -name '*.exe' -o -name '*.dll' \) -exec ldd {} + |
            awk -v prefix="$MINGW_PREFIX" 'index($3, prefix) == 1 { print $3 }' | sort -u | xargs cp -t Estiva/bin
          cp LICENSE Estiva
      - name: Pack a sample, without MSYS2 on the path
        shell: cmd
        run: Estiva\bin\estiva-cli pack Estiva\share\estiva\samples\export-order.csv --bin 40hc --out plan.pdf --out plan.html
      - uses: actions/upload-artifact@v4
        with:
          name: estiva-windows
          path: Estiva
          if-no-files-found: error
