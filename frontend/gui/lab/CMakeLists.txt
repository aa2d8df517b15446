wordtime_panels(lab wordtime::report wordtime::roms)
