wordtime_add_folders(*)
