# In dependency order: a folder may use only those before it.
estiva_folders(model geometry rules check bounds instances heuristics finish search solve editing io)
