# Icons, samples and translations, compiled into whatever links estiva_resources.
find_package(Qt6 6.4 REQUIRED COMPONENTS LinguistTools)
estiva_library(resources PUBLIC Qt6::Core)

file(GLOB files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} icons/*.svg samples/* *.qss)
qt_add_resources(estiva_resources estiva PREFIX / FILES ${files})

file(GLOB catalogues CONFIGURE_DEPENDS translations/estiva_*.ts)
set(compiled "")
foreach(catalogue IN LISTS catalogues)
    cmake_path(GET catalogue STEM name)
    set(qm ${CMAKE_CURRENT_BINARY_DIR}/${name}.qm)
    add_custom_command(OUTPUT ${qm} DEPENDS ${catalogue} VERBATIM
        COMMAND Qt6::lrelease -silent ${catalogue} -qm ${qm})
    list(APPEND compiled ${qm})
endforeach()
qt_add_resources(estiva_resources translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})

add_custom_target(update_translations VERBATIM
    COMMENT "Collecting the texts to translate"
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
    COMMAND Qt6::lupdate -I . -locations none -no-obsolete engine ui app/gui -ts ${catalogues})
