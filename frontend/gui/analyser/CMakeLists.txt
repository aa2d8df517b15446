wordtime_panels(analyser wordtime::serial)
