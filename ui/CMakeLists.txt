# In dependency order: a folder may use only those before it.
estiva_folders(stage picture report document jobs scene workbench panels importer timeline study editor printing window)
