services:
  web:
    build: .
    environment:
      DOTNET_GCHeapHardLimitPercent: 0x4B
      DOTNET_ThreadPool_MinThreads: 8
