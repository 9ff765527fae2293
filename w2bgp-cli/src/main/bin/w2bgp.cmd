@echo off
rem Runs W2BGP from the installation that this script is in. JAVA_HOME chooses the JVM, and JAVA_OPTS adds to its flags.
setlocal EnableExtensions DisableDelayedExpansion

for %%F in ("%~dp0..") do set "W2BGP_HOME=%%~fF"
set "W2BGP_JAVA=java"
if defined JAVA_HOME set "W2BGP_JAVA=%JAVA_HOME:"=%\bin\java.exe"

rem The JVM logs to standard output, which is for results.
set "W2BGP_FLAGS=-Xlog:disable -Dguice_bytecode_gen_option=DISABLED --enable-native-access=org.xerial.sqlitejdbc --add-modules ALL-DEFAULT"

"%W2BGP_JAVA%" %W2BGP_FLAGS% "-Dw2bgp.home=%W2BGP_HOME%" %JAVA_OPTS% --module-path "%W2BGP_HOME%\lib" --module io.github.w2bgp.cli/io.github.w2bgp.cli.Main %*
exit /b %ERRORLEVEL%
