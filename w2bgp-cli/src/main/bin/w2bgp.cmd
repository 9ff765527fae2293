@echo off
rem Runs W2BGP from the installation that this script is in. The JVM is the installation's own if it has one, else that
rem of JAVA_HOME or the PATH. JAVA_OPTS adds to its flags.
setlocal EnableExtensions DisableDelayedExpansion

for %%F in ("%~dp0..") do set "W2BGP_HOME=%%~fF"

rem A bare java would be looked for in the current folder first.
set "W2BGP_JAVA="
for %%F in (java.exe) do set "W2BGP_JAVA=%%~$PATH:F"
if not defined JAVA_HOME goto runtime
set "W2BGP_JAVA=%JAVA_HOME:"=%\bin\java.exe"

:runtime
if not exist "%W2BGP_HOME%\runtime\bin\java.exe" goto check
set "W2BGP_JAVA=%W2BGP_HOME%\runtime\bin\java.exe"
set "PATH=%PATH%;%W2BGP_HOME%\runtime\bin"

:check
if exist "%W2BGP_JAVA%" goto run
echo w2bgp: no java in JAVA_HOME or the PATH; install Java 17 or later, or set JAVA_HOME to it 1>&2
exit /b 1

:run
rem The JVM logs to standard output, which is for results.
set "W2BGP_FLAGS=-Xlog:disable -Dguice_bytecode_gen_option=DISABLED --enable-native-access=org.xerial.sqlitejdbc --add-modules ALL-DEFAULT"

"%W2BGP_JAVA%" %W2BGP_FLAGS% "-Dw2bgp.home=%W2BGP_HOME%" %JAVA_OPTS% --module-path "%W2BGP_HOME%\lib" --module io.github.w2bgp.cli/io.github.w2bgp.cli.Main %*
exit /b %ERRORLEVEL%
