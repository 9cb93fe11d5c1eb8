@echo off
rem Starts spibench. SPIBENCH_JAVA_OPTS adds options for Java, such as -Xmx128m.
setlocal EnableExtensions DisableDelayedExpansion
for %%A in ("%~dp0..\spibench.jar") do set "jar=%%~fA"
rem In a checkout, the jar is where the launcher in its root has built it.
if not exist "%jar%" for %%A in ("%~dp0..\..\..\target\quick\spibench.jar") do set "jar=%%~fA"
for %%J in (java.exe) do set "java=%%~$PATH:J"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
if not exist "%java%" goto no_java

set "options=-XX:+UseSerialGC -XX:-UsePerfData -Xlog:disable -XX:+DisplayVMOutputToStderr"
rem Moving the class archive to a random address would touch all its pages, which is slow.
set "options=%options% -XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0"
rem Most commands are short and wait for USB. They do best with the quick compiler, and with a small young heap, whose
rem memory is used again. A font scan, which the page can start too, computes for seconds and does best with Java's defaults.
set "tuning=-XX:TieredStopAtLevel=1 -Xmn16m"
for %%W in (%1 %2 %3 %4 %5 %6) do for %%C in (scan serve) do if "%%~W"=="%%C" set "tuning="
set "options=%options% %tuning%"

rem An archive of the classes that commands load halves their start. It fits one Java and one jar, so it is named
rem after their sizes and dates.
set "sharing="
if not defined LOCALAPPDATA goto run
for %%A in ("%jar%") do for %%J in ("%java%") do set "name=%%~zA-%%~tA-%%~zJ-%%~tJ"
set "name=%name:/=%"
set "name=%name::=%"
set "name=%name: =%"
set "folder=%LOCALAPPDATA%\spibench\cache"
set "archive=%folder%\classes-%name%.jsa"
rem Java crashes on an archive that was cut short, so an empty file beside it names its size.
for %%A in ("%archive%") do if not exist "%archive%.size%%~zA" call :make_archive <nul >nul 2>&1
for %%A in ("%archive%") do if exist "%archive%.size%%~zA" if not "%%~zA"=="0" set sharing="-XX:SharedArchiveFile=%archive%"

:run
"%java%" %options% %sharing% %SPIBENCH_JAVA_OPTS% -jar "%jar%" %*
exit /b %errorlevel%

:make_archive
mkdir "%folder%"
forfiles /p "%folder%" /m classes-* /d -30 /c "cmd /c del /f @path"
del /f "%archive%"
set "partial=%archive%.%random%"
"%java%" %options% "-XX:DumpLoadedClassList=%partial%.list" -cp "%jar%" spibench.tools.WarmUp
"%java%" %options% -Xshare:dump "-XX:SharedClassListFile=%partial%.list" "-XX:SharedArchiveFile=%partial%" -cp "%jar%" && move /y "%partial%" "%archive%"
del "%partial%.list"
rem After a failure the archive stays empty, so that not every command tries again.
if not exist "%archive%" type nul >"%archive%"
for %%A in ("%archive%") do type nul >"%archive%.size%%~zA"
exit /b 0

:no_java
echo error: Java was not found. Install Java 17 or later, or set JAVA_HOME. 1>&2
exit /b 2
