const words = text => text.trim().split(/\s+/);

const FOLDERS = words(`
  [Dd]ebug [Dd]ebugPublic [Rr]elease [Rr]eleases x64 x86 [Ww][Ii][Nn]32 [Aa][Rr][Mm] [Aa][Rr][Mm]64 bld [Bb]in [Oo]bj
  [Ll]og [Ll]ogs .vs [Tt]est[Rr]esult* [Dd]ebugPS [Rr]eleasePS BenchmarkDotNet.Artifacts artifacts ipch $tf _ReSharper*
  .axoCover/* _NCrunch_* AutoTest.Net .sass-cache [Ee]xpress DocProject/buildhelp DocProject/Help/html publish
  PublishScripts csx ecf rcf AppPackages BundleArtifacts ClientBin Generated_Code _UpgradeReport_Files Backup*
  ServiceFabricBackup FakesAssemblies node_modules paket-files .fake .cr/personal __pycache__ OpenCover ASALocalRun
  .mfractor .localhistory .vshistory healthchecksdb MigrationBackup .ionide .history .idea
`);

const EXTENSIONS = words(`
  rsuser suo user userosscache sln.docstates userprefs VisualState.xml ilk meta obj iobj pch pdb ipdb pgc pgd rsp sbr
  tlb tli tlh tmp tmp_proj log tlog vspscc vssscc pidb svclog scc aps ncb opendb opensdf sdf cachefile VC.db psess vsp
  vspx sap e2e gpState [Rr]e[Ss]harper DotSettings.user dotCover coverage coveragexml mm.* [Pp]ublish.xml azurePubxml
  pubxml publishproj nupkg snupkg nuget.props nuget.targets build.csdef appx appxbundle appxupload [Cc]ache dbmdl
  dbproj.schemaview jfm pfx publishsettings rptproj.bak mdf ldf ndf rdl.data bim.layout GhostDoc.xml plg opt vbw dsw dsp
  pyc tss jmconfig btp.cs btm.cs odx.cs xsd.cs binlog nvuser code-workspace cab msi msix msm msp sln.iml
`);

const OTHERS = words(`
  mono_crash.* [Bb]uild[Ll]og.* TestResult.xml nunit-*.xml dlldata.c project.lock.json project.fragment.lock.json
  ScaffoldingReadMe.txt StyleCopReport.xml *_i.c *_p.c *_h.h *_wpftmp.csproj _Chutzpah* _TeamCity* coverage*.json
  coverage*.xml .*crunch*.local.xml nCrunchTemp_* **/[Pp]ackages/* !**/[Pp]ackages/build/ !?*.[Cc]ache/ ~$* *~
  Package.StoreAssociation.xml _pkginfo.txt orleans.codegen.cs UpgradeLog*.XML UpgradeLog*.htm .paket/paket.exe
  **/*.HTMLClient/GeneratedArtifacts **/*.DesktopClient/GeneratedArtifacts **/*.Server/GeneratedArtifacts
  **/*.Server/ModelManifest.xml _Pvt_Extensions FodyWeavers.xsd .vscode/* !.vscode/settings.json !.vscode/tasks.json
  !.axoCover/settings.json .DS_Store *.py[cod] *-[Bb]ackup([0-9]).rdl Thumbs.db
`);

/** About 200 patterns, of the kinds that `dotnet new gitignore` writes. */
export const GITIGNORE = [
  ...FOLDERS.map(folder => `${folder}/`),
  ...EXTENSIONS.map(extension => `*.${extension}`),
  ...OTHERS,
].join('\n');
