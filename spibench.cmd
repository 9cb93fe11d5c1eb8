@echo off
rem Runs spibench from a checkout, building first whatever is missing or out of date.
setlocal EnableExtensions DisableDelayedExpansion
set "root=%~dp0"
set "app=%~dp0tools\target\quick"
if not exist "%app%\built" goto build
if not exist "%app%\spibench.jar" goto build

rem cmd cannot compare the dates of files. PowerShell exits with 1 if a source is newer than the build.
powershell -NoProfile -NonInteractive -Command "Set-Location -LiteralPath $env:root; $built = (Get-Item tools\target\quick\built).LastWriteTimeUtc; $sources = @(Get-Item pom.xml, *\pom.xml) + @(Get-Item *\src\main | Get-ChildItem -Recurse); exit [int](@($sources | Where-Object LastWriteTimeUtc -gt $built).Count -gt 0)" <nul >nul
if not errorlevel 1 goto run

:build
where /q mvn || goto no_maven
echo Building spibench... 1>&2
if not exist "%app%" mkdir "%app%"
if exist "%app%\built" del "%app%\built"
if exist "%app%\lib" rmdir /s /q "%app%\lib"
type nul >"%app%\building"
pushd "%root%"
call mvn -B -q -Dquick -Dmaven.test.skip -pl tools -am package <nul >"%app%\build.log" 2>&1
set "status=%errorlevel%"
popd
if not "%status%"=="0" goto failed
move /y "%app%\building" "%app%\built" >nul

:run
rem Without "call", which would expand the arguments a second time.
"%root%tools\src\dist\bin\spibench.cmd" %*

:no_maven
echo error: spibench must be built first, and Maven is not installed. Install JDK 17 and Maven. 1>&2
exit /b 2

:failed
type "%app%\build.log" 1>&2
exit /b 2
