wordtime_test(practical wordtime::machine wordtime::roms PkgConfig::MPFR)
