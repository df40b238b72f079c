System.AppContext.SetSwitch("System.GC.Concurrent", false);
