# In dependency order: a folder may use only those before it.
estiva_folders(scene picture report document jobs view3d workbench panels importer timeline study editor printing chain choices window)
