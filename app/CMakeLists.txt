estiva_folders(cli gui)
