wordtime_test(exact wordtime::study wordtime::roms wordtime::test_support PkgConfig::MPFR)
