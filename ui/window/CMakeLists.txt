estiva_library(window QT PUBLIC estiva_panels estiva_importer
    PRIVATE estiva_timeline estiva_study estiva_editor estiva_printing estiva_chain estiva_choices)
# This folder only connects the others: optimising it would slow the build and gain nothing.
target_compile_options(estiva_window PRIVATE $<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-O0>)
