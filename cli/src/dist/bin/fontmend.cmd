@echo off
rem Starts fontmend. FONTMEND_JAVA_OPTS adds JVM options.
setlocal EnableExtensions DisableDelayedExpansion
rem Otherwise a java.exe among the fonts of the working folder would be found first.
set NoDefaultCurrentDirectoryInExePath=1

rem A user who has JVM options gets none of our tuning, since Java refuses two collectors, or a cache with -Xshare:off.
set TUNED=yes
if defined JAVA_TOOL_OPTIONS set TUNED=
if defined JDK_JAVA_OPTIONS set TUNED=
if defined _JAVA_OPTIONS set TUNED=
if defined FONTMEND_JAVA_OPTS set TUNED=

rem Standard output is for results, so whatever Java itself says goes to standard error.
set OPTIONS=-XX:+DisplayVMOutputToStderr -Xlog:all=off:stdout
if defined TUNED set OPTIONS=%OPTIONS% -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:MaxRAMPercentage=75
if not defined TUNED set OPTIONS=%OPTIONS% -Xlog:all=warning:stderr

set "RUNTIME=%~dp0..\runtime"
if exist "%RUNTIME%" goto standalone
set JAVA=java.exe
if exist "%JAVA_HOME%\bin\java.exe" set "JAVA=%JAVA_HOME%\bin\java.exe"
set PROGRAM=-jar "%~dp0..\lib\fontmend.jar"
rem Windows cannot delete a library that is in use, so without a cache each run would leave Brotli in the temporary folder.
set CACHE=
if defined LOCALAPPDATA set CACHE="-Dfontmend.cache=%LOCALAPPDATA%\fontmend"
goto start

:standalone
set "JAVA=%RUNTIME%\bin\java.exe"
set PROGRAM="-Dbrotli4j.library.path=%RUNTIME%\lib\brotli.dll" -m dev.fontmend.cli/dev.fontmend.cli.Main
set CACHE=
if defined TUNED if exist "%RUNTIME%\lib\fontmend.aot" set CACHE="-XX:AOTCache=%RUNTIME%\lib\fontmend.aot"

:start
rem A JVM that cannot start exits with 1, which means findings here. So fontmend is asked to say those with 81.
"%JAVA%" %OPTIONS% %CACHE% -Dfontmend.shell=cmd -Dfontmend.exitCodeForFindings=81 %FONTMEND_JAVA_OPTS% %PROGRAM% %*
set CODE=%ERRORLEVEL%
if %CODE%==81 exit /b 1
if not %CODE%==1 if not %CODE%==9009 exit /b %CODE%
echo fontmend: Java did not start, or crashed. It must be Java 17 or later, on the PATH or in JAVA_HOME, and accept the 1>&2
echo options in FONTMEND_JAVA_OPTS, JAVA_TOOL_OPTIONS, JDK_JAVA_OPTIONS and _JAVA_OPTIONS. 1>&2
exit /b 3
