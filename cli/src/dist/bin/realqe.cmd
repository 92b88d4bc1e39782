@echo off
rem Starts realqe. REALQE_MEMORY sets the largest heap, such as 8g; REALQE_JAVA_OPTS adds options for java.
setlocal
set "REALQE_JAVA=java"
if defined JAVA_HOME set "REALQE_JAVA=%JAVA_HOME%\bin\java"
if not defined REALQE_MEMORY set "REALQE_MEMORY=1700m"
set "REALQE_NATIVE="
if "%~1"=="shell" set "REALQE_NATIVE=--enable-native-access=ALL-UNNAMED"
"%REALQE_JAVA%" %REALQE_NATIVE% -Xlog:disable -XX:+UseSerialGC -XX:-UsePerfData -Xmx%REALQE_MEMORY% %REALQE_JAVA_OPTS% -jar "%~dp0..\lib\realqe.jar" %*
exit /b %ERRORLEVEL%
