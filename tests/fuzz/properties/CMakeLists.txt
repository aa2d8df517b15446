find_package(rapidcheck REQUIRED)
wordtime_test(property fuzz_checks wordtime::test_support rapidcheck fmt::fmt)
