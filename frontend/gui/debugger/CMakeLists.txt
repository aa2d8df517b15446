wordtime_panels(debugger wordtime::console wordtime::session)
