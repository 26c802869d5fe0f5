name: macOS package

on:
  workflow_dispatch:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  package:
    # Earlier versions of Xcode have no std::jthread.
    runs-on: macos-26
    steps:
      - uses: actions/checkout@v4
      - run: brew install cmake ninja boost icu4c uchardet libzip expat libxlsxwriter freexl clp qt
      - name: Build
        run: |
          cmake --preset release -DESTIVA_WERROR=OFF -DESTIVA_TESTS=OFF \
            "-DCMAKE_PREFIX_PATH=$(brew --prefix);$(brew --prefix icu4c);$(brew --prefix expat)"
          cmake --build --preset release
          cmake --install build/release --prefix "$PWD/installed" --component programs
      - name: Make the bundle whole, with the command line inside it
        run: |
          app=image/Estiva.app
          mkdir image
          mv installed/estiva.app "$app"
          mv installed/bin/estiva-cli "$app/Contents/MacOS"
          mv installed/share/estiva/samples LICENSE image
          mkdir -p "$app/Contents/PlugIns/renderers"
          renderer=$app/Contents/PlugIns/renderers/libopenglrenderer.dylib
          install "$(qmake6 -query QT_INSTALL_PLUGINS)/renderers/libopenglrenderer.dylib" "$renderer"
          macdeployqt "$app" "-libpath=$(brew --prefix)/lib" \
            "-executable=$app/Contents/MacOS/estiva-cli" "-executable=$renderer"
          codesign --force --deep --sign - "$app"
          ln -s /Applications image/Applications
          hdiutil create -volname Estiva -srcfolder image Estiva.dmg
      - name: Pack a sample
        run: >-
          image/Estiva.app/Contents/MacOS/estiva-cli pack image/samples/export-order.csv --bin 40hc
          --out plan.pdf --out plan.html
      - uses: actions/upload-artifact@v4
        with:
          name: estiva-macos
          path: Estiva.dmg
          if-no-files-found: error
