find_library(ESTIVA_CLP_LIBRARY Clp REQUIRED)
find_library(ESTIVA_COINUTILS_LIBRARY CoinUtils REQUIRED)
find_path(ESTIVA_CLP_INCLUDE ClpSimplex.hpp PATH_SUFFIXES coin coin-or clp/coin REQUIRED)
find_path(ESTIVA_COINUTILS_INCLUDE CoinPragma.hpp PATH_SUFFIXES coin coin-or coinutils/coin REQUIRED)

# In dependency order: a folder may use only those before it.
estiva_folders(model geometry rules check securing run score bounds instances heuristics search pallets finish solve editing io batch)
