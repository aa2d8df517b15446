wordtime_test(rivals wordtime::study wordtime::roms wordtime::test_support PkgConfig::MPFR)
