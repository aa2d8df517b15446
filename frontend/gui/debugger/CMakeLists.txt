wordtime_panels(debugger wordtime::console wordtime::desktop)
