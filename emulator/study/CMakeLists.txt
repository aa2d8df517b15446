find_package(Threads REQUIRED)
pkg_check_modules(MPFR REQUIRED IMPORTED_TARGET GLOBAL mpfr)

wordtime_library(study PUBLIC wordtime::machine PRIVATE fmt::fmt PkgConfig::MPFR Threads::Threads)
wordtime_add_folders(report)
