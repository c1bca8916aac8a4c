@echo off
rem Runs Nerode from the unpacked archive. See docs\install.md.
setlocal DisableDelayedExpansion
if defined JAVA_HOME (set "NERODE_JAVA=%JAVA_HOME:"=%\bin\java.exe") else (set "NERODE_JAVA=java.exe")
"%NERODE_JAVA%" -fullversion >nul 2>&1
if errorlevel 1 (
  >&2 echo error: Java was not found. Install Java 17 or later, or set JAVA_HOME to it.
  exit /b 2
)
rem Java 22 to 24 take a pipe for a terminal, unless jdk.console is set.
"%NERODE_JAVA%" -XX:+DisplayVMOutputToStderr -Xlog:disable -XX:TieredStopAtLevel=1 -XX:SoftRefLRUPolicyMSPerMB=5 -Djdk.console=java.base -jar "%~dp0lib\nerode.jar" %*
exit /b %ERRORLEVEL%
