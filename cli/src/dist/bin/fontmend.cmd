@echo off
rem Starts fontmend. FONTMEND_JAVA_OPTS adds JVM options.
setlocal
set "FONTMEND_JAVA=java"
if exist "%JAVA_HOME%\bin\java.exe" set "FONTMEND_JAVA=%JAVA_HOME%\bin\java.exe"
"%FONTMEND_JAVA%" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:MaxRAMPercentage=75 %FONTMEND_JAVA_OPTS% -jar "%~dp0..\lib\fontmend.jar" %*
exit /b %ERRORLEVEL%
