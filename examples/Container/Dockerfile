FROM mcr.microsoft.com/dotnet/sdk:8.0 AS build
COPY . /src
RUN dotnet publish /src/Container.csproj --output /app

FROM mcr.microsoft.com/dotnet/aspnet:8.0
ENV DOTNET_gcServer=false
ENV DOTNET_GCHeapHardLimitPercent=50
ENV DOTNET_SYSTEM_GLOBALIZATION_INVARIANT=false
COPY --from=build /app /app
ENTRYPOINT ["dotnet", "/app/Container.dll"]
