estiva_library(bounds PUBLIC estiva_score
    PRIVATE $<BUILD_INTERFACE:Boost::headers> ${ESTIVA_CLP_LIBRARY} ${ESTIVA_COINUTILS_LIBRARY})
target_include_directories(estiva_bounds SYSTEM PRIVATE ${ESTIVA_CLP_INCLUDE} ${ESTIVA_COINUTILS_INCLUDE})
