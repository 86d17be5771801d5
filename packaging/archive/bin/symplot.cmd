@echo off
rem Runs Symplot from the jars in ..\lib. It needs Java 17 or later, and writes nothing beside them.
rem JAVA_HOME chooses the Java; JAVA_OPTS adds JVM options.
setlocal DisableDelayedExpansion

set "SYMPLOT_JAVA="
if defined JAVA_HOME set "SYMPLOT_JAVA=%JAVA_HOME%\bin\java.exe"
if not defined JAVA_HOME for %%J in (java.exe) do set "SYMPLOT_JAVA=%%~$PATH:J"
if not defined SYMPLOT_JAVA goto missing
if not exist "%SYMPLOT_JAVA%" goto missing

rem The Vector API is left to JAVA_OPTS: the JVM announces it on standard error at every start.
"%SYMPLOT_JAVA%" --enable-native-access=ALL-UNNAMED -XX:+UseParallelGC -XX:-UsePerfData %JAVA_OPTS% -cp "%~dp0..\lib\*" org.symplot.cli.Main %*
exit /b %ERRORLEVEL%

:missing
>&2 echo symplot: Java was not found. Install version 17 or later, or set JAVA_HOME.
exit /b 1
