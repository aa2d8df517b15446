pkg_check_modules(MPFR REQUIRED IMPORTED_TARGET GLOBAL mpfr)

wordtime_library(real PUBLIC PkgConfig::MPFR)
