@echo off
rem Runs the dotclock.jar beside this file, on Windows.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
if not defined JAVA_HOME where /q java || goto missing
if defined JAVA_HOME if not exist "%java%" goto missing
"%java%" -XX:+UseSerialGC -Xms24m -Xmn16m -XX:+IgnoreUnrecognizedVMOptions -XX:InlineSmallCode=500 -XX:Tier4BackEdgeThreshold=1000000 -Djava.awt.headless=true -Dsun.misc.unsafe.memory.access=allow %JAVA_OPTS% -jar "%~dp0dotclock.jar" %*
exit /b %errorlevel%

:missing
echo dotclock: cannot find Java; install it, 17 or later, or set JAVA_HOME 1>&2
exit /b 1
